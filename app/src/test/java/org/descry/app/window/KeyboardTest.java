package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class KeyboardTest extends WindowTest {
    @Test
    void aViewIsMadeWithoutTheMouse() throws IOException {
        openCalls(
                "{'call': 'CreateDescriptorHeap', 'name': 'views', 'desc': {'NumDescriptors': 8}}",
                "{'call': 'CreateCommittedResource', 'name': 'data', 'desc': {'Dimension': 'BUFFER', 'Width': 1024, 'Flags': 4}}");
        type(KeyCode.ENTER);
        settle();
        assertThat(focusedPane()).isEqualTo("InspectorPane");
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        settle();
        assertThat(heap("views").at(0).call().viewed()).isEqualTo("data");
    }

    @Test
    void anEmptyWindowStartsOnNewHeap() {
        assertThat(((Button) stage.getScene().getFocusOwner()).getText()).isEqualTo("New heap");
    }

    @Test
    void f6GoesRoundEveryPane() {
        openExample("culling");
        List<String> visited = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            type(KeyCode.F6);
            settle();
            visited.add(focusedPane());
        }
        assertThat(visited)
                .containsExactly("InspectorPane", "DetailTabs", "CallLists", "Sidebar", "Sidebar", "HeapArea");
    }

    @Test
    void tabLeavesATextBoxAndControlEnterConfirmsItsDialog() {
        menu("_File", "Import from text...");
        TextArea box = lookup("#importText").query();
        String layout = "{\"descry\": 1, \"api\": \"D3D11\", \"calls\": []}";
        clickOn(box);
        interact(() -> box.setText(layout));
        type(KeyCode.TAB);
        assertThat(box.getText()).isEqualTo(layout);
        assertThat(box.getScene().getFocusOwner()).isNotSameAs(box);
        clickOn(box);
        push(KeyCode.SHORTCUT, KeyCode.ENTER);
        await(() -> replay().api().name().equals("D3D11"));
        assertThat(dialogsShown()).isZero();
    }

    @Test
    void helpListsTheKeysAndTheVersions() {
        menu("_Help", "Keys");
        assertThat(textAt(".manual-section.target > .heading")).isEqualTo("Keys");
        type(KeyCode.ESCAPE);
        menu("_Help", "About Descry");
        assertThat(showsText("Java " + Runtime.version())).isTrue();
    }

    private String focusedPane() {
        return Stream.iterate(stage.getScene().getFocusOwner(), Objects::nonNull, Node::getParent)
                .map(node -> node.getClass().getSimpleName())
                .filter(List.of("InspectorPane", "DetailTabs", "CallLists", "Sidebar", "HeapArea")::contains)
                .findFirst()
                .orElse("none");
    }
}
