package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AssumedFormTest extends WindowTest {
    @BeforeEach
    void openAViewOfAnAssumedResource() throws IOException {
        openCalls(
                "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 8}, 'assumed': true}",
                "{'call': 'CreateCommittedResource', 'name': 'data', 'assumed': true, 'note': 'not in capture'}",
                """
            {'call': 'CreateUnorderedAccessView', 'resource': 'data', 'dest': {'heap': 'views', 'index': 0},
             'desc': {'ViewDimension': 'BUFFER', 'Buffer': {'NumElements': 100000, 'StructureByteStride': 16}}}""");
    }

    @Test
    void assumedObjectsSaySoAndCauseNoError() {
        clickSlot(0);
        assertThat(textAt("#heapFacts")).contains("assumed");
        assertThat(showsText("assumed, not in capture")).isTrue();
        assertThat(showsText("The resource is assumed.")).isTrue();
        assertThat(textAt("#verdict")).isEqualTo("Valid");
    }

    @Test
    void describingTheResourceHasItsViewsCheckedInFull() {
        press("assumed, not in capture");
        assertThat(hasField("Width")).isFalse();
        press("#field-assumed");
        enter("Width", "1024");
        press("#commit");
        assertThat(replay().scope().resource("data").width()).isEqualTo(1024);
        assertThat(heap("views").at(0).state()).isEqualTo(SlotState.FAULTY);
    }
}
