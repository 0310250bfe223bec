package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.application.Platform;
import javafx.scene.input.Clipboard;
import org.descry.app.workspace.Workers;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Call;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UnexpectedErrorTest extends WindowTest {
    private Thread.UncaughtExceptionHandler usual;

    @BeforeEach
    void reportErrors() {
        usual = Thread.getDefaultUncaughtExceptionHandler();
        Thread.setDefaultUncaughtExceptionHandler(window.errorReports());
    }

    @AfterEach
    void stopReporting() {
        Thread.setDefaultUncaughtExceptionHandler(usual);
        interact(() -> Clipboard.getSystemClipboard().clear());
    }

    @Test
    void errorsOfAnyThreadShareOneDialogAndTheLayoutStays() throws Exception {
        List<Call> work = addHeap();
        Platform.runLater(() -> fail("in the window"));
        awaitText("Something went wrong");
        Workers.thread("worker", () -> fail("in the background")).start();
        interact(() -> window.workspace().jobs().run("Counting", progress -> fail("in a job"), result -> {}));
        await(() -> details().contains("in the background") && details().contains("in a job"));
        assertThat(dialogsShown()).isOne();
        press("Copy the details");
        interact(() -> assertThat(Clipboard.getSystemClipboard().getString())
                .contains(
                        "Java " + Runtime.version(),
                        "in the window",
                        "thread \"worker\"",
                        "Counting failed",
                        "UnexpectedErrorTest.fail"));
        answer("Close");
        assertThat(replay().calls()).isEqualTo(work);
        await(() -> !autosaves().isEmpty());
        assertThat(LayoutReader.read(autosaves().get(0)).calls()).isEqualTo(work);
    }

    @Test
    void anErrorThatRepeatsGoesToTheStatusBar() {
        Runnable faulty = () -> fail("at " + System.nanoTime());
        Platform.runLater(faulty);
        awaitText("Something went wrong");
        answer("Close");
        Platform.runLater(faulty);
        awaitText("The unexpected error happened again");
        assertThat(dialogsShown()).isZero();
    }

    @Test
    void aLayoutTooLargeForMemorySaysSoAndLeavesTheOpenOne() {
        List<Call> work = addHeap();
        interact(() -> window.workspace()
                .load(
                        "Opening huge.json",
                        progress -> {
                            throw new OutOfMemoryError();
                        },
                        () -> {}));
        awaitText("Descry ran out of memory");
        assertThat(replay().calls()).isEqualTo(work);
        assertThat(window.document().isModified()).isTrue();
    }

    private String details() {
        return lookup("#errorDetails").queryTextInputControl().getText();
    }

    private static Object fail(String where) {
        throw new IllegalStateException(where);
    }
}
