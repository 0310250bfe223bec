package org.descry.app.window;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListCell;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.descry.app.examples.Example;
import org.descry.app.grid.HeapPane;
import org.descry.app.ui.Scrolling;
import org.descry.app.workspace.Settings;
import org.descry.model.layout.Call;
import org.descry.model.replay.Replay;
import org.descry.model.state.slot.Heap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window at 1280x720, with only the system's file chooser replaced. */
public abstract class WindowTest extends ApplicationTest {
    @TempDir
    protected static Path temporary;

    protected Path folder;
    protected Path chosenFile;
    protected MainWindow window;
    protected Stage stage;

    @Override
    public void start(Stage unused) throws IOException {
        folder = Files.createTempDirectory(temporary, "test");
        chosenFile = folder.resolve("layout.json");
        openWindow();
    }

    /** Another window on the same settings folder, which the other members then refer to. */
    protected void openWindow() {
        stage = new Stage();
        Settings settings = new Settings(folder);
        settings.put("width", 1280);
        settings.put("height", 720);
        Dialogs dialogs = new Dialogs(stage) {
            @Override
            public Optional<Path> chooseFileToOpen(Path near) {
                return Optional.of(chosenFile);
            }

            @Override
            public Optional<Path> chooseSource() {
                return Optional.of(chosenFile);
            }

            @Override
            public Optional<Path> chooseFileToSave(Path near, String suggestedName) {
                return Optional.of(chosenFile);
            }
        };
        window = new MainWindow(stage, settings, dialogs, address -> {});
        stage.setX(0);
        stage.setY(0);
        window.show();
    }

    @AfterEach
    void closeEveryWindow() {
        WaitForAsyncUtils.waitForFxEvents();
        interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    }

    protected Replay replay() {
        return window.workspace().replay();
    }

    protected Heap heap(String name) {
        return replay().scope().heap(name);
    }

    /** Waits for the job and the backend. */
    protected void settle() {
        WaitForAsyncUtils.waitForFxEvents();
        await(() -> window.workspace().isSettled());
        WaitForAsyncUtils.waitForFxEvents();
    }

    protected void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(
                    120, SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
        } catch (TimeoutException e) {
            throw new AssertionError("The window never came to the awaited state", e);
        }
    }

    protected void openExample(String id) {
        Example example = Example.all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        interact(() -> window.document().open(example));
        settle();
    }

    /** Opens a Direct3D 12 layout of these calls, written with single quotes. */
    protected void openCalls(String... calls) throws IOException {
        String json = "{'descry': 1, 'api': 'D3D12', 'calls': [" + String.join(",", calls) + "]}";
        Files.writeString(chosenFile, json.replace('\'', '"'));
        interact(() -> window.document().open(chosenFile));
        settle();
    }

    protected void press(String query) {
        Node node = shown(query);
        scrollTo(node);
        clickOn(node);
        settle();
    }

    protected void answer(String text) {
        clickOn((Node node) ->
                node instanceof Button button && text.equals(button.getText()) && node.getScene() != stage.getScene());
        settle();
    }

    /** Commits a new heap, and returns the calls that the layout then has. */
    protected List<Call> addHeap() {
        int before = replay().calls().size();
        press("#newHeap");
        press("#commit");
        assertThat(replay().calls()).hasSize(before + 1);
        return List.copyOf(replay().calls());
    }

    /** The layouts in the autosave folder. */
    protected List<Path> autosaves() {
        File[] files = folder.resolve("autosave").toFile().listFiles((parent, name) -> name.endsWith(".json"));
        return files == null ? List.of() : Stream.of(files).map(File::toPath).toList();
    }

    protected void awaitText(String part) {
        await(() -> showsText(part));
        settle();
    }

    protected long dialogsShown() {
        return Window.getWindows().stream()
                .filter(each -> each instanceof Stage dialog && dialog.getOwner() != null)
                .count();
    }

    protected void menu(String menu, String item) {
        clickOn(menu);
        press(item);
    }

    /** Several panes have a button of the same name. */
    protected void openExportMenu() {
        clickOn("_File");
        clickOn(lookup("Export")
                .match((Node node) -> node.getScene() != stage.getScene())
                .<Node>query());
        settle();
    }

    protected Point2D position(long slot) {
        return ((HeapPane) lookup((Node node) -> node instanceof HeapPane).query()).screenPosition(slot);
    }

    protected void clickSlot(long slot) {
        clickOn(position(slot));
        settle();
    }

    /** Replaces a field's text, key by key. */
    protected void enter(String path, String text) {
        TextField field = (TextField) field(path);
        scrollTo(field);
        clickOn(field);
        interact(field::selectAll);
        write(text, 0);
        settle();
    }

    protected void choose(String path, String item) {
        Node box = field(path);
        scrollTo(box);
        clickOn(box);
        clickOn((Node node) -> node instanceof ListCell<?> cell
                && cell.getText() != null
                && (cell.getText().equals(item) || cell.getText().startsWith(item + " ("))
                && node.getScene().getWindow() instanceof PopupWindow);
        settle();
    }

    protected Node field(String path) {
        return lookup("#field-" + path.replace('.', '-')).query();
    }

    protected boolean hasField(String path) {
        return lookup("#field-" + path.replace('.', '-')).tryQuery().isPresent();
    }

    protected String textOf(String path) {
        return ((TextField) field(path)).getText();
    }

    protected String textAt(String query) {
        return lookup(query).queryLabeled().getText();
    }

    /** The messages about one member. */
    protected List<String> findingsAt(String path) {
        return partsOfFindings(path, ".message")
                .map(node -> ((Label) node).getText())
                .toList();
    }

    protected void pressFix(String path, String titlePart) {
        Node fix = partsOfFindings(path, ".fix")
                .filter(node -> ((Button) node).getText().contains(titlePart))
                .findFirst()
                .orElseThrow();
        scrollTo(fix);
        clickOn(fix);
        settle();
    }

    protected Node shown(String query) {
        return lookup(query).match(WindowTest::isShown).query();
    }

    protected boolean showsText(String part) {
        return lookup((Node node) -> node instanceof Labeled label
                        && label.getText() != null
                        && label.getText().contains(part)
                        && isShown(node))
                .tryQuery()
                .isPresent();
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }

    private Stream<Node> partsOfFindings(String path, String query) {
        return lookup(".inspector .finding").queryAll().stream()
                .filter(finding -> path.equals(finding.getUserData()))
                .flatMap(finding -> finding.lookupAll(query).stream());
    }

    private void scrollTo(Node target) {
        for (Node node = target; node != null; node = node.getParent()) {
            if (node.getParent() != null
                    && !Collections.disjoint(node.getParent().getStyleClass(), List.of("call-form", "messages"))) {
                Node row = node;
                ScrollPane pane =
                        (ScrollPane) row.getParent().getParent().getParent().getParent();
                interact(() -> Scrolling.reveal(pane, row));
                interact(pane::layout);
            }
        }
    }
}
