package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.scene.text.Text;
import org.descry.app.code.ShownText;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.model.backend.BackendChoice;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;
import org.descry.model.state.slot.Heap;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class ShaderTabTest extends WindowTest {
    private static final int DISPATCH = 20;

    private CodeArea area() {
        return lookup("#shaderEditor").query();
    }

    private String committed() {
        return replay().calls().get(DISPATCH).get(Param.SHADER);
    }

    private void keys(KeyCode... keys) {
        push(keys);
        settle();
    }

    /** JavaFX makes one only for a real drag, which Monocle does not always end cleanly. */
    private static Dragboard emptyDragboard() throws ReflectiveOperationException {
        Class<?> toolkit = Class.forName("com.sun.javafx.tk.Toolkit");
        Object peer = toolkit.getMethod("createLocalClipboard")
                .invoke(toolkit.getMethod("getToolkit").invoke(null));
        return (Dragboard) Class.forName("com.sun.javafx.scene.input.DragboardHelper")
                .getMethod("createDragboard", Class.forName("com.sun.javafx.tk.TKClipboard"))
                .invoke(null, peer);
    }

    private void editTheDispatch() {
        openExample("table-off-by-one");
        interact(() -> window.selection().selectCall(DISPATCH));
        press("#edit-hlsl");
    }

    @Test
    void theEditorIsMadeWhenACallWithCodeIsSelected() {
        openExample("table-off-by-one");
        assertThat(window.shader().tab().getUserData()).isNull();
        interact(() -> window.selection().selectCall(DISPATCH));
        settle();
        assertThat(area().getText()).isEqualTo(committed());
        assertThat(area().getStyleOfChar(0, 0)).containsExactly("keyword");
        assertThat(area().getStyleOfChar(5, "RWBuffer<uint> ".length())).containsExactly("is-error");
        assertThat(showsText("9 lines")).isTrue();
    }

    @Test
    void aClickOnAHintAndF12EachSelectTheSlot() {
        editTheDispatch();
        press("→ views[2]");
        assertThat(window.selection().target()).isEqualTo(new Target.Slots(SlotRange.of(2)));
        assertThat(area().getText()).isEqualTo(committed());
        interact(() -> area().moveTo(6, 3));
        keys(KeyCode.F12);
        assertThat(window.selection().target()).isEqualTo(new Target.Slots(SlotRange.of(5)));
    }

    @Test
    void aFixThatMovesATableSaysThatItDoesNotWaitForCommit() {
        editTheDispatch();
        assertThat(lookup("Move table 2 to slot 3").queryButton().getAccessibleHelp())
                .contains("at once", "Undo");
    }

    @Test
    void keysInTheEditorChangeTheTextAndLeaveTheLayoutAlone() {
        editTheDispatch();
        press("Move table 2 to slot 3");
        List<Call> calls = List.copyOf(replay().calls());
        String before = committed();
        keys(KeyCode.SHORTCUT, KeyCode.E);
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        keys(KeyCode.DELETE);
        assertThat(area().getText()).isEqualTo(before.substring(1));
        keys(KeyCode.SHORTCUT, KeyCode.Z);
        keys(KeyCode.HOME);
        keys(KeyCode.TAB);
        keys(KeyCode.ENTER);
        assertThat(area().getText()).isEqualTo("    \n    " + before);
        keys(KeyCode.SHIFT, KeyCode.TAB);
        keys(KeyCode.SHIFT, KeyCode.RIGHT);
        keys(KeyCode.SHORTCUT, KeyCode.C);
        keys(KeyCode.SHORTCUT, KeyCode.END);
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(area().getText()).isEqualTo("    \n" + before + "s");
        assertThat(replay().calls()).isEqualTo(calls);

        keys(KeyCode.BACK_SPACE);
        keys(KeyCode.SHORTCUT, KeyCode.ENTER);
        assertThat(committed()).isEqualTo("    \n" + before);
        assertThat(stage.getScene().getFocusOwner()).isSameAs(area());
        keys(KeyCode.ESCAPE);
        assertThat(stage.getScene().getFocusOwner()).isNotSameAs(area());
    }

    @Test
    void leavingAnEditAsksFirst() {
        editTheDispatch();
        String before = committed();
        write("  ", 0);
        clickOn("→ views[2]");
        answer("Cancel");
        assertThat(area().getText()).isEqualTo("  " + before);
        clickOn("→ views[2]");
        answer("Discard");
        assertThat(area().getText()).isEqualTo(before);
        assertThat(committed()).isEqualTo(before);
    }

    @Test
    void typingWhileASlotHasAnEditAsksAboutThatEdit() {
        editTheDispatch();
        press("→ views[2]");
        enter("Buffer.NumElements", "7");
        keys(KeyCode.SHORTCUT, KeyCode.E);
        Platform.runLater(() -> area().insertText(0, " "));
        awaitText("not committed");
        answer("Cancel");
        assertThat(area().getText()).isEqualTo(committed());
        assertThat(textOf("Buffer.NumElements")).isEqualTo("7");
    }

    @Test
    void aLoadedFileKeepsItsLineEndingsAndOneThatIsMissingChangesNothing() throws IOException {
        editTheDispatch();
        chosenFile = folder.resolve("blur.hlsl");
        clickOn("#load-hlsl");
        awaitText("Loading blur.hlsl failed");
        keys(KeyCode.ESCAPE);
        assertThat(area().getText()).isEqualTo(committed());

        String text = "Texture2D<float4> scene : register(t0);\r\n";
        Files.writeString(chosenFile, text);
        press("#loadShader");
        press("#commitShader");
        assertThat(committed()).isEqualTo(text);
    }

    @Test
    void aFileThatIsDroppedOnTheEditorBecomesItsText() throws Exception {
        editTheDispatch();
        Path file = Files.writeString(folder.resolve("dropped.hlsl"), "Texture2D<float4> dropped : register(t0);");
        Dragboard board =
                WaitForAsyncUtils.asyncFx(ShaderTabTest::emptyDragboard).get();
        interact(() -> {
            board.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
            area().fireEvent(new DragEvent(
                    DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
        });
        settle();
        assertThat(area().getText()).isEqualTo(Files.readString(file));
        assertThat(replay().calls()).hasSize(DISPATCH + 1);
    }

    @Test
    void aProblemLeadsToItsPlaceAndTheEndOfALongTextIsColoured() throws IOException {
        openCalls("{'call': 'CreateRootSignature', 'name': 'root', 'hlsl': '" + "\\n".repeat(2000)
                + "CBV(b0), Smapler(s0)'}");
        interact(() -> window.actions().nextProblem());
        settle();
        assertThat(area().getCurrentParagraph()).isEqualTo(2000);
        assertThat(area().getCaretColumn()).isEqualTo(9);
        await(() -> area().getStyleOfChar(2000, 0).contains("keyword"));
    }

    @Test
    void aLongSignatureIsCheckedOnceTypingPauses() throws IOException {
        openCalls("{'call': 'CreateRootSignature', 'name': 'root', 'hlsl': 'CBV(b0)" + "\\n// padding".repeat(4000)
                + "'}");
        interact(() -> window.selection().selectCall(0));
        press("#edit-hlsl");
        write("CBV(b1), ", 0);
        awaitText("Cost 4 of 64");
    }

    @Test
    void aPastedTextPastTheLimitIsKeptWholeAndOnlyItsStartIsShown() {
        editTheDispatch();
        String text = "// padding\n".repeat(ShownText.MOST_LINES) + "Texture2D last : register(t9);";
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        keys(KeyCode.SHORTCUT, KeyCode.A);
        keys(KeyCode.SHORTCUT, KeyCode.V);
        assertThat(showsText("covers last (t9)")).isTrue();
        assertThat(area().getLength()).isLessThan(text.length());
        assertThat(area().isEditable()).isFalse();
        press("#commitAnyway");
        assertThat(committed()).isEqualTo(text);
    }

    @Test
    void theBindingsTabHasHeadingsAndWrapsItsMessages() {
        openExample("table-off-by-one");
        press("Bindings");
        assertThat(List.of("Variable", "Register", "Parameter", "The address of frame"))
                .allMatch(this::showsText);
        assertThat(lookup("#bindings .holds").queryAllAs(Label.class))
                .anyMatch(label -> label.getText().contains("holds a TEXTURE2D view"))
                .allMatch(label -> ((Text) label.lookup(".text")).getText().equals(label.getText()));
    }

    @Test
    void theCppOfADispatchAsksForAPipelineStateOnlyIfNoneIsSet() throws IOException {
        openCalls(
                "{'call': 'CreateComputePipelineState', 'name': 'p'}",
                "{'call': 'Dispatch'}",
                "{'call': 'SetPipelineState', 'pipeline': 'p'}",
                "{'call': 'Dispatch'}");
        interact(() -> window.selection().selectCall(1));
        press("C++");
        CodeArea code = lookup("#cpp").query();
        assertThat(code.getText()).contains("Set your pipeline state");
        interact(() -> window.selection().selectCall(3));
        assertThat(code.getText()).contains("Dispatch(").doesNotContain("Set your pipeline state");

        clickOn(code);
        keys(KeyCode.TAB);
        assertThat(stage.getScene().getFocusOwner().getId()).isEqualTo("cppCopy");
    }

    @Test
    void draggedTextIsAnEditLikeAnyOther() {
        openExample("table-off-by-one");
        keys(KeyCode.SHORTCUT, KeyCode.E);
        interact(() -> area().selectRange(0, "struct ".length()));
        interact(() -> area().moveSelectedText(area().getAbsolutePosition(1, 0)));
        settle();
        String moved = area().getText();
        write("x", 0);
        settle();
        assertThat(area().getText())
                .startsWith("Light")
                .hasSizeBetween(moved.length() - "struct ".length() + 1, moved.length() + 1);
        assertThat(window.selection().step().index()).isEqualTo(DISPATCH);
    }

    @Test
    void keysThatMeanSomethingElseInTextLeaveTheLayoutAlone() {
        openExample("table-off-by-one");
        List<Call> before = List.copyOf(replay().calls());
        keys(KeyCode.SHORTCUT, KeyCode.E);
        keys(KeyCode.SHORTCUT, KeyCode.D);
        keys(KeyCode.ALT, KeyCode.UP);
        keys(KeyCode.BACK_SPACE);
        assertThat(replay().calls()).isEqualTo(before);
    }

    @Test
    void theEditorLetsGoOfAReplayThatWasReplaced() {
        openExample("particles");
        keys(KeyCode.SHORTCUT, KeyCode.E);
        interact(() -> window.selection().selectCall(replay().steps().size() - 1));
        settle();
        WeakReference<Heap> old = new WeakReference<>(heap("views"));
        interact(() -> window.workspace().switchBackend(BackendChoice.emulated(), () -> {}));
        settle();
        await(() -> {
            System.gc();
            return old.get() == null;
        });
        assertThat(area().getText()).contains("RWStructuredBuffer");
    }
}
