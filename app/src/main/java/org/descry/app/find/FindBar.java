package org.descry.app.find;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.descry.app.ui.Controls;
import org.descry.app.ui.ProgressLine;

/** The Find field, with its count, its buttons and the hint that floats below it. */
public final class FindBar extends HBox {
    private static final double HINT_WIDTH = 300;
    private static final double INSET = 3;
    private static final String HELP =
            "Words that must all hold: a slot or range (1000-2000), a kind (uav), a state (stale), or part of a resource's name or a format.";
    private final TextField field = new TextField();
    private final ProgressLine progress;
    private final Label hint = Controls.wrapped("", "find-hint");

    /** @param leave takes the keyboard after Escape */
    public FindBar(FindViewModel find, Runnable leave) {
        getStyleClass().add("find-bar");
        field.setId("find");
        field.setPromptText("Find: uav, stale, 100-200");
        field.setAccessibleText("Find slots");
        Controls.tip(field, () -> HELP);
        field.textProperty().bindBidirectional(find.text());
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                field.clear();
                leave.run();
            } else if (event.getCode() == KeyCode.ENTER && !event.isShortcutDown()) {
                event.consume();
                Runnable move = event.isShiftDown() ? find::previous : find::next;
                move.run();
            }
        });
        Label count = Controls.label("", "help");
        count.setId("findCount");
        hint.setId("findHint");
        hint.setManaged(false);
        hint.setMouseTransparent(true);
        hint.visibleProperty()
                .bind(field.focusedProperty().and(hint.textProperty().isNotEmpty()));
        Button previous = arrow("findPrevious", "Previous match (Shift+F3)", find::previous);
        Button next = arrow("findNext", "Next match (F3)", find::next);
        progress = new ProgressLine("findProgress", "Searching", find.progress());
        progress.setManaged(false);
        count.textProperty().bind(find.summary());
        getChildren().addAll(count, field, previous, next, progress, hint);
        Runnable refresh = () -> {
            hint.setText(find.hint());
            field.setAccessibleHelp(find.hint().isEmpty() ? find.summary().getValue() + " " + HELP : find.hint());
            field.pseudoClassStateChanged(Styles.STATE_DANGER, !find.hint().isEmpty());
            previous.setDisable(!find.canMove());
            next.setDisable(!find.canMove());
            requestLayout();
        };
        find.matches().subscribe(found -> refresh.run());
        find.summary().subscribe(summary -> refresh.run());
    }

    public void focus() {
        field.requestFocus();
        field.selectAll();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double line = progress.prefHeight(-1);
        progress.resizeRelocate(
                field.getLayoutX() + INSET,
                field.getLayoutY() + field.getHeight() - line - 1,
                field.getWidth() - 2 * INSET,
                line);
        hint.resizeRelocate(getWidth() - HINT_WIDTH, getHeight() + 2, HINT_WIDTH, hint.prefHeight(HINT_WIDTH));
    }

    private static Button arrow(String id, String help, Runnable action) {
        Region icon = new Region();
        icon.getStyleClass().add("icon");
        Button button = Controls.button("", action, Styles.FLAT);
        button.setId(id);
        button.setGraphic(icon);
        button.setAccessibleText(help);
        Controls.tip(button, () -> help);
        return button;
    }
}
