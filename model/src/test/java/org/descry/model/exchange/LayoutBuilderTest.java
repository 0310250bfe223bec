package org.descry.model.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.layout.Provenance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LayoutBuilderTest {
    private final LayoutBuilder out = new LayoutBuilder();

    @BeforeEach
    void chooseTheApi() {
        out.setHeader(Layout.empty(Api.D3D12));
    }

    private void create(ImportedObject resource) throws IOException {
        out.add(out.creating(resource, Calls.CREATE_RESOURCE.call()));
    }

    private Call release(ImportedObject object) {
        return Calls.release(Api.D3D12, out.keyOf(object));
    }

    private List<Call> calls() throws IOException {
        return out.finish().layout().calls();
    }

    @Test
    void aLateNameReachesEarlierCalls() throws IOException {
        ImportedObject buffer = new ImportedObject("m_buffer");
        create(buffer);
        out.add(release(buffer));
        buffer.rename("particles");
        buffer.rename(" ");

        assertThat(calls())
                .containsExactly(
                        Calls.CREATE_RESOURCE.call().with(Param.NAME, "particles"),
                        Calls.release(Api.D3D12, "particles"));
    }

    @Test
    void aSharedNameGetsANumberOrTheSourcesId() throws IOException {
        for (String name : List.of("a", "a 2", "a", "", "#0")) {
            create(new ImportedObject(name));
        }
        create(new ImportedObject("mesh", "7"));
        create(new ImportedObject("mesh", "9"));
        create(new ImportedObject("sky", "11"));

        assertThat(calls())
                .map(Call::newName)
                .containsExactly("a", "a 2", "a 3", "object", "#0", "mesh #7", "mesh #9", "sky");
    }

    @Test
    void whatIsUsedAndNeverCreatedIsAssumedFirst() throws IOException {
        ImportedObject heap = new ImportedObject("samplers");
        heap.useAsHeap(HeapType.SAMPLER, 8);
        heap.useAsHeap(null, 3);
        out.keyOf(new ImportedObject("unused"));
        out.add(release(heap));

        List<Call> calls = calls();
        assertThat(calls).map(Call::isAssumed).containsExactly(true, false);
        assertThat(calls.get(0).newName()).isEqualTo("samplers");
        assertThat(calls.get(0).desc()).isEqualTo(HeapDesc.of(HeapType.SAMPLER, 8, false));
    }

    @Test
    void thePartsKeepTheirOrderHoweverTheyCome() throws IOException {
        for (LayoutBuilder.Part part :
                List.of(LayoutBuilder.Part.CALLS, LayoutBuilder.Part.OBJECTS, LayoutBuilder.Part.CONTENTS)) {
            out.add(part, Calls.CREATE_RESOURCE.call().with(Param.NAME, part.name()));
        }

        assertThat(calls()).map(Call::newName).containsExactly("OBJECTS", "CONTENTS", "CALLS");
    }

    @Test
    void theFirstCallPastTheLimitIsRefusedWithItsLine() throws IOException {
        Call call = release(new ImportedObject("a")).withProvenance(Provenance.of("a.cpp", 7));
        out.limitCalls(2, "Too many.");
        out.add(call);
        out.add(call);

        assertThatThrownBy(() -> out.add(call)).hasMessage("Line 7: Too many.");
        assertThatThrownBy(out::finish).as("an assumed object is a call too").hasMessage("Too many.");
    }

    @Test
    void questionsComeOnceEachByLineAndWithoutALayout() throws IOException {
        out.ask(new Question("height", "a.cpp", 9, List.of(), ""));
        out.ask(new Question("width", "a.cpp", 2, List.of(), ""));
        out.ask(new Question("height", "a.cpp", 1, List.of(), ""));

        Imported result = out.finish();
        assertThat(result.layout()).isNull();
        assertThat(result.questions()).map(Question::place).containsExactly("a.cpp:2", "a.cpp:9");
    }
}
