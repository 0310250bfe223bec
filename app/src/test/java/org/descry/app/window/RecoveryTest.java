package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.descry.app.workspace.Settings;
import org.descry.model.d3d.descs.Api;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Call;
import org.descry.model.layout.Layout;
import org.junit.jupiter.api.Test;

class RecoveryTest extends WindowTest {
    private static final String OFFER = "Restore the unsaved work in";
    private static final String NOTHING = "No window has left unsaved work behind.";

    @Test
    void theAutosaveFollowsEditsAndGoesWithSaveUndoDiscardAndQuit() {
        for (Runnable ending : List.<Runnable>of(
                () -> menu("_File", "Save"), () -> press("#undo"), () -> giveUp("New"), () -> giveUp("Quit"))) {
            awaitAutosaveOf(addHeap());
            ending.run();
            await(() -> folder.resolve("autosave").toFile().list().length == 0);
        }
        assertThat(stage.isShowing()).isFalse();
    }

    @Test
    void restoredWorkIsUnsavedAndStillNoticesAChangeOnDisk() throws IOException {
        openCalls();
        List<Call> work = abandonWork();
        Files.writeString(chosenFile, "theirs");
        recover(chosenFile + " were saved. The work was autosaved on ");
        answer("Restore");
        assertThat(replay().calls()).isEqualTo(work);
        assertThat(stage.getTitle()).isEqualTo("*layout.json - Descry");
        awaitAutosaveOf(addHeap());
        menu("_File", "Save");
        answer("Overwrite");
        await(() -> autosaves().isEmpty());
    }

    @Test
    void onlyDiscardDiscards() {
        abandonWork();
        for (Runnable putOff :
                List.<Runnable>of(() -> type(KeyCode.ESCAPE), () -> answer("Later"), this::closeTheDialog)) {
            recover(OFFER);
            putOff.run();
            settle();
            assertThat(dialogsShown()).isZero();
            assertThat(autosaves()).hasSize(1);
        }
        menu("_File", "Quit");
        interact(this::openWindow);
        recover(OFFER);
        answer("Discard");
        assertThat(folder.resolve("autosave")).isEmptyDirectory();
    }

    @Test
    void eachOfSeveralAutosavesIsOfferedTheNewestFirst() throws IOException {
        List<Call> older = abandonWork();
        Files.setLastModifiedTime(autosaves().get(0), FileTime.fromMillis(0));
        openExample("n-body");
        abandonWork();
        recover(OFFER + " n-body?");
        answer("Later");
        awaitText(OFFER + " Untitled?");
        answer("Restore");
        assertThat(replay().calls()).isEqualTo(older);
        assertThat(autosaves()).hasSize(2);
    }

    @Test
    void theWorkOfARunningWindowIsNotOffered() {
        awaitAutosaveOf(addHeap());
        recover(NOTHING);
        assertThat(autosaves()).hasSize(1);
    }

    @Test
    void workThatReachedItsFileIsNotOffered() throws IOException {
        openCalls();
        abandonWork();
        Files.write(chosenFile, Files.readAllBytes(autosaves().get(0)));
        recover(NOTHING);
        assertThat(autosaves()).isEmpty();
    }

    @Test
    void aDamagedAutosaveIsKeptAndReported() throws IOException {
        abandonWork();
        Path damaged = Files.writeString(autosaves().get(0), "{\"descry\": 1, ");
        Files.writeString(Path.of(damaged.toString().replace(".json", ".properties")), "name=\\u12");
        recover(OFFER);
        answer("Restore");
        awaitText("It is kept as " + damaged + ".damaged");
        answer("Close");
        assertThat(Path.of(damaged + ".damaged")).hasContent("{\"descry\": 1, ");
        recover(NOTHING);
    }

    @Test
    void aFailingAutosaveIsToldOnceAndTriedAgain() throws IOException {
        Path obstacle = Files.writeString(folder.resolve("autosave"), "a file in the folder's place");
        interact(() -> window.document().replaceWithImported("pasted", Layout.empty(Api.D3D12), null, true, () -> {}));
        awaitText("Your work cannot be autosaved");
        answer("Close");
        addHeap();
        addHeap();
        Files.delete(obstacle);
        awaitAutosaveOf(addHeap());
        assertThat(dialogsShown()).isZero();
    }

    @Test
    void theThemeAndRecentFilesAreOnDiskBeforeTheWindowCloses() throws IOException {
        openCalls();
        menu("_Window", "Dark theme");
        Settings read = new Settings(folder);
        assertThat(read.isOn("dark", true)).isFalse();
        assertThat(read.recentFiles()).containsExactly(chosenFile);
    }

    /** Edits, ends the window without a question, and opens another. */
    private List<Call> abandonWork() {
        List<Call> work = addHeap();
        interact(stage::hide);
        interact(this::openWindow);
        return work;
    }

    private void recover(String expected) {
        menu("_File", "Recover unsaved work...");
        awaitText(expected);
    }

    private void giveUp(String command) {
        menu("_File", command);
        answer("Don't save");
    }

    private void closeTheDialog() {
        Window dialog = shown("Later").getScene().getWindow();
        interact(() -> dialog.fireEvent(new WindowEvent(dialog, WindowEvent.WINDOW_CLOSE_REQUEST)));
    }

    private void awaitAutosaveOf(List<Call> work) {
        await(() -> autosaves().size() == 1
                && LayoutReader.read(autosaves().get(0)).calls().equals(work));
    }
}
