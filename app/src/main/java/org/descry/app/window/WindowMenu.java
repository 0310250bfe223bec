package org.descry.app.window;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.descry.app.panes.PaneButtons;
import org.descry.app.panes.PaneId;
import org.descry.app.ui.Controls;

/** The commands that arrange the window itself: its panes, the size of its text, and the whole screen. */
final class WindowMenu extends Menu {
    WindowMenu(Stage stage, PaneArea area, TextSizeViewModel textSize, Theme theme, Consumer<String> status) {
        super("_Window");
        Menu maximise = new Menu("Maximise");
        Menu shown = new Menu("Show");
        for (PaneId pane : PaneId.values()) {
            maximise.getItems().add(Controls.item(pane.title(), "", () -> area.toggleMaximised(pane)));
            if (pane != PaneId.GRID) {
                CheckMenuItem item = new CheckMenuItem(pane.title());
                item.setOnAction(event -> area.toggleFolded(pane));
                area.model()
                        .maximised()
                        .subscribe(alone -> item.setSelected(!area.model().isFolded(pane)));
                shown.getItems().add(item);
            }
        }
        CheckMenuItem dark = new CheckMenuItem("Dark theme");
        dark.selectedProperty().bindBidirectional(theme.dark());
        // Escape has other work here.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.fullScreenProperty().subscribe((old, full) -> status.accept(full ? "F11 leaves full screen." : ""));
        MenuItem larger = Controls.item("Larger text", "Shortcut+'+'", () -> status.accept(textSize.larger()));
        MenuItem smaller = Controls.item("Smaller text", "Shortcut+'-'", () -> status.accept(textSize.smaller()));
        MenuItem usual = Controls.item("Usual text size", "Shortcut+0", () -> status.accept(textSize.usual()));
        getItems()
                .addAll(
                        Controls.item("Next pane", "F6", area::focusNext),
                        Controls.item(
                                "Maximise or restore this pane",
                                PaneButtons.KEYS.getName(),
                                () -> area.toggleMaximised(requireNonNullElse(
                                        area.model().maximised().getValue(),
                                        area.panes().focused()))),
                        maximise,
                        shown,
                        Controls.item("Reset the panes", "", area.model()::reset),
                        new SeparatorMenuItem(),
                        larger,
                        smaller,
                        usual,
                        Controls.item("Full screen", "F11", () -> stage.setFullScreen(!stage.isFullScreen())),
                        dark);
        stage.addEventFilter(KeyEvent.ANY, event -> zoomKey(event, larger, smaller, usual));
    }

    /** Plus shares a key with equals or needs Shift, and the keypad has its own. The grid must not zoom as well. */
    private static void zoomKey(KeyEvent event, MenuItem larger, MenuItem smaller, MenuItem usual) {
        if (!event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        MenuItem item = switch (event.getCode()) {
            case PLUS, EQUALS, ADD -> larger;
            case MINUS, SUBTRACT -> smaller;
            case DIGIT0, NUMPAD0 -> usual;
            default -> null;
        };
        if (item != null || List.of("+", "=", "-", "0").contains(event.getCharacter())) {
            event.consume();
        }
        if (item != null && event.getEventType() == KeyEvent.KEY_PRESSED) {
            item.fire();
        }
    }
}
