package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import javafx.scene.input.KeyCode;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Call;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class SaveTest extends WindowTest {
    @Test
    void aNameWithoutAnExtensionGetsOneAndAsksBeforeItReplacesAFile() throws IOException {
        Dialogs dialogs = window.dialogs();
        assertThat(dialogs.withExtension(folder.resolve("new"), "a.json")).contains(folder.resolve("new.json"));
        assertThat(dialogs.withExtension(folder.resolve("new.txt"), "a.json")).contains(folder.resolve("new.txt"));

        Files.writeString(folder.resolve("old.json"), "kept");
        Future<Optional<Path>> chosen =
                WaitForAsyncUtils.asyncFx(() -> dialogs.withExtension(folder.resolve("old"), "a.json"));
        awaitText("Replace old.json?");
        answer("Cancel");
        assertThat(WaitForAsyncUtils.waitFor(chosen)).isEmpty();
    }

    private static final String OURS = "{\"descry\": 1, \"api\": \"D3D12\", \"note\": \"first\", \"calls\": []}";
    private static final String THEIRS = OURS.replace("first", "other");

    private Path file;
    private List<Call> work;

    @Test
    void aChangeThatKeepsTheSizeAndTimeIsNoticedAndEscapeLosesNeitherSide() throws IOException {
        edit(OURS);
        FileTime time = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(Files.writeString(file, THEIRS), time);
        save("layout.json has changed on disk");
        type(KeyCode.ESCAPE);
        settle();
        assertThat(dialogsShown()).isZero();
        assertThat(file).hasContent(THEIRS);
        assertThat(replay().calls()).isEqualTo(work);
        assertThat(stage.getTitle()).startsWith("*");
    }

    @Test
    void aTouchedOrDeletedFileAndOurOwnSaveAreNoChange() throws Exception {
        edit(OURS);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        menu("_File", "Save");
        work = addHeap();
        menu("_File", "Save");
        assertSavedTo(file);
        Files.delete(file);
        menu("_File", "Save");
        assertSavedTo(file);
    }

    @Test
    void overwriteReplacesOnlyTheChangeThatWasAskedAbout() throws Exception {
        edit(OURS);
        Files.writeString(file, THEIRS);
        save("has changed on disk");
        Files.writeString(file, "changed again");
        answer("Overwrite");
        assertThat(file).hasContent("changed again");
        answer("Overwrite");
        assertSavedTo(file);
    }

    @Test
    void saveAsKeepsBothSides() throws Exception {
        edit(OURS);
        Files.writeString(file, THEIRS);
        save("has changed on disk");
        saveAsCopy();
        assertThat(file).hasContent(THEIRS);
    }

    @Test
    void reloadTakesTheFileAndDoesNotGoOnToQuit() throws IOException {
        edit(OURS);
        Files.writeString(file, THEIRS);
        menu("_File", "Quit");
        answer("Save");
        answer("Reload");
        assertThat(window.workspace().session().header().note()).isEqualTo("other");
        assertThat(window.document().isModified()).isFalse();
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void aReadOnlyFileSaysSoAndOffersSaveAs() throws Exception {
        edit(OURS);
        assertThat(file.toFile().setReadOnly()).isTrue();
        menu("_File", "New");
        answer("Save");
        awaitText("The file is read-only.");
        answer("Cancel");
        assertThat(replay().calls()).isEqualTo(work);
        save("layout.json was not saved");
        saveAsCopy();
        assertThat(file).hasContent(OURS);
    }

    @Test
    void commentsAreDroppedOnlyAfterOneWarning() throws Exception {
        edit("\n// Why\n" + OURS);
        save("The first is on line 2.");
        answer("Cancel");
        assertThat(file).content().contains("// Why");
        save("Saving drops the comments");
        answer("Drop the comments");
        work = addHeap();
        menu("_File", "Save");
        assertSavedTo(file);
    }

    @Test
    void saveAsSparesTheComments() throws Exception {
        edit("/* Why */" + OURS);
        save("Saving drops the comments");
        saveAsCopy();
        assertThat(file).hasContent("/* Why */" + OURS);
    }

    @Test
    void theChooserListsFilesOfTheKindThatIsWritten() {
        assertThat(Dialogs.filterFor("n-body.v2.svg").getExtensions()).containsExactly("*.svg");
        assertThat(Dialogs.filterFor("my-lab.lab.json").getExtensions()).containsExactly("*.json");
    }

    private void edit(String text) throws IOException {
        file = Files.writeString(chosenFile, text);
        interact(() -> window.document().open(file));
        settle();
        work = addHeap();
    }

    private void save(String question) {
        menu("_File", "Save");
        awaitText(question);
    }

    private void saveAsCopy() throws UnreadableLayoutException {
        chosenFile = folder.resolve("copy.json");
        answer("Save as...");
        assertSavedTo(chosenFile);
    }

    private void assertSavedTo(Path path) throws UnreadableLayoutException {
        assertThat(LayoutReader.read(path).calls()).isEqualTo(work);
        assertThat(stage.getTitle()).isEqualTo(path.getFileName() + " - Descry");
        assertThat(dialogsShown()).isZero();
    }
}
