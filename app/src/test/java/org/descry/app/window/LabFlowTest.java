package org.descry.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.stage.Stage;
import org.descry.api.UnreadableLayoutException;
import org.descry.app.workspace.Settings;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Call;
import org.descry.model.tools.lab.Grade;
import org.descry.model.tools.lab.Lab;
import org.descry.model.tools.lab.Labs;
import org.junit.jupiter.api.Test;

class LabFlowTest extends WindowTest {

    private final Lab first = Labs.builtIn().get(0);

    @Test
    void theWelcomeScreenStartsTheFirstLabAndHintsComeOneAtATime() {
        press("Learn with the labs");
        awaitGrade();
        assertThat(textAt("#labTitle")).isEqualTo(first.title());
        assertThat(showsText(first.text().get(0))).isTrue();
        assertThat(lookup(".given-hint").queryAll()).isEmpty();
        press("#labHint");
        assertThat(lookup(".given-hint").queryAll()).hasSize(1);
    }

    @Test
    void theFormsDefaultsDoNotSolveTheFirstLab() {
        start(first);
        addHeap();
        for (int slot = 0; slot < 2; slot++) {
            clickSlot(slot);
            press("#commit");
        }
        assertThat(replay().calls()).hasSize(first.starter().calls().size() + 3);
        assertThat(Grade.of(first, window.workspace().session().layout()).score())
                .isLessThan(50);
    }

    @Test
    void progressSurvivesSwitchingLabsAndARestart() {
        start(first);
        List<Call> work = addHeap();
        start(Labs.builtIn().get(1));
        start(first);
        assertThat(replay().calls()).isEqualTo(work);
        work = addHeap();

        interact(window::quit);
        assertThat(stage.isShowing()).isFalse();
        interact(() -> {
            stage = new Stage();
            window = new MainWindow(stage, new Settings(folder), new Dialogs(stage), address -> {});
            window.show();
        });
        start(first);
        assertThat(replay().calls()).isEqualTo(work);
    }

    @Test
    void aSolvedLabLeadsToTheNextAndStaysDoneAfterStartingOver() {
        start(first);
        press("#newHeap");
        enter("NumDescriptors", "2");
        press("#commit");
        clickSlot(0);
        choose("kind", "SRV");
        choose("resource", "photo");
        press("#commit");
        clickSlot(1);
        choose("kind", "UAV");
        choose("resource", "blurred");
        press("#commit");
        await(() -> textAt("#labTally").equals("All goals met"));
        press("#nextLab");
        assertThat(textAt("#labTitle")).isEqualTo(Labs.builtIn().get(1).title());

        menu("_Labs", "1. " + first.title() + " (done)");
        menu("_Labs", "Start over...");
        answer("Cancel");
        assertThat(replay().calls()).isNotEqualTo(first.starter().calls());
        menu("_Labs", "Start over...");
        answer("Start over");
        start(first);
        assertThat(replay().calls()).isEqualTo(first.starter().calls());
        clickOn("_Labs");
        assertThat(showsText(first.title() + " (done)")).isTrue();
    }

    @Test
    void damagedProgressIsSetAside() throws IOException {
        Files.createDirectories(folder.resolve("labs"));
        Files.writeString(folder.resolve("labs/first-heap.json"), "{\"descry\": 1, ");
        Files.writeString(folder.resolve("labs/first-heap.score"), "lots");
        start(first);
        assertThat(showsText("set aside")).isTrue();
        assertThat(folder.resolve("labs/first-heap.json.damaged")).hasContent("{\"descry\": 1, ");
        assertThat(folder.resolve("labs/first-heap.score.damaged")).hasContent("lots");
        assertThat(replay().calls()).isEqualTo(first.starter().calls());
    }

    @Test
    void workThatCannotBeKeptIsNotLostWithoutAQuestion() throws IOException {
        Files.writeString(folder.resolve("labs"), "a file in the folder's place");
        start(first);
        assertThat(showsText("Your progress cannot be saved")).isTrue();
        answer("Close");
        addHeap();
        menu("_Labs", "Leave the lab");
        assertThat(showsText("Save the changes")).isTrue();
        answer("Cancel");
    }

    @Test
    void saveAsWritesAPlainLayoutAndAnotherDocumentLeavesTheLab() throws UnreadableLayoutException {
        start(first);
        List<Call> work = addHeap();
        menu("_File", "Save as...");
        assertThat(LayoutReader.read(chosenFile).calls()).isEqualTo(work);
        openExample("n-body");
        assertThat(lookup("#labTitle").tryQuery()).isEmpty();
        addHeap();
        assertThat(LayoutReader.read(folder.resolve("labs/first-heap.json")).calls())
                .isEqualTo(work);
    }

    @Test
    void aDraftedLabCanBeTriedOpenedAndDropped() {
        chosenFile = folder.resolve("week-3.json");
        openExample("n-body");
        menu("_Labs", "Make a lab from this layout...");
        answer("Try it");
        awaitGrade();
        assertThat(textAt("#labTitle")).isEqualTo("Week 3");
        List<Call> work = addHeap();
        for (Runnable reopen : List.<Runnable>of(
                () -> menu("_File", "Open..."),
                () -> menu("_Labs", "Open a lab file..."),
                () -> interact(() -> {
                    window.imports().take(List.of(chosenFile.toFile()), null);
                }))) {
            menu("_Labs", "Leave the lab");
            assertThat(window.labs().lab()).isNull();
            reopen.run();
            awaitGrade();
            assertThat(replay().calls()).isEqualTo(work);
        }
    }

    @Test
    void anEmptyLayoutMakesNoLab() {
        menu("_Labs", "Make a lab from this layout...");
        assertThat(showsText("Making a lab failed")).isTrue();
        assertThat(chosenFile).doesNotExist();
    }

    private void start(Lab lab) {
        interact(() -> window.labs().start(lab));
        awaitGrade();
    }

    private void awaitGrade() {
        settle();
        await(() -> window.labs().grade() != null);
        settle();
    }
}
