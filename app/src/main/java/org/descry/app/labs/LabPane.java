package org.descry.app.labs;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.Scrolling;
import org.descry.app.ui.Sheets;
import org.descry.model.text.Words;
import org.descry.model.tools.lab.Grade;
import org.descry.model.tools.lab.Lab;

/** The open lab: its explanation on the left, and its goals on the right. */
public final class LabPane extends GridPane {
    private final LabsViewModel labs;
    private final Label title = Controls.wrapped("", "title");
    private final Label tally = Controls.label("", Styles.TEXT_BOLD);
    private final VBox text = new VBox(6);
    private final VBox goals = new VBox(3);
    private final ScrollPane textScroll = scrolling(text, "The lab's explanation");
    private final ScrollPane goalScroll = scrolling(goals, "The lab's goals");
    private final Button hint;
    private final Button next;

    public LabPane(LabsViewModel labs) {
        this.labs = labs;
        hint = Controls.button("Hint", labs::showHint);
        next = Controls.button("Next lab", () -> labs.next().ifPresent(labs::start), Styles.ACCENT);
        hint.setId("labHint");
        next.setId("nextLab");
        title.setId("labTitle");
        tally.setId("labTally");
        getStyleClass().add("lab-pane");
        getStylesheets().add(Sheets.beside(LabPane.class, "labs.css"));
        goalScroll.getStyleClass().add("goals");
        HBox left = new HBox(title);
        HBox right = new HBox(8, tally, Controls.spacer(), hint, next);
        left.getStyleClass().add("pane-header");
        right.getStyleClass().addAll("pane-header", "goals");
        addRow(0, left, right);
        addRow(1, textScroll, goalScroll);
        setVgrow(textScroll, Priority.ALWAYS);
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(50);
        getColumnConstraints().addAll(half, half);
        labs.state().subscribe(this::refresh);
    }

    private static ScrollPane scrolling(VBox content, String name) {
        content.getStyleClass().add("lab-column");
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        pane.setFocusTraversable(true);
        pane.setAccessibleText(name);
        return pane;
    }

    private void refresh(LabState state) {
        Lab lab = state.lab();
        Grade grade = state.grade();
        if (lab == null || grade == null) {
            title.setText(lab == null ? "" : lab.title());
            text.getChildren()
                    .setAll((lab == null ? List.<String>of() : lab.text())
                            .stream().map(Controls::wrapped).toList());
            textScroll.setVvalue(0);
            goalScroll.setVvalue(0);
            goals.getChildren().clear();
            tally.setText("Checking the goals...");
        } else {
            showGoals(grade);
        }
        Controls.setShown(hint, labs.currentGoal() >= 0);
        hint.setDisable(!labs.hasMoreHints());
        hint.setText(state.hints().isEmpty() ? "Hint" : labs.hasMoreHints() ? "Another hint" : "No more hints");
        Controls.setShown(
                next, grade != null && labs.currentGoal() < 0 && labs.next().isPresent());
    }

    private void showGoals(Grade grade) {
        List<Grade.Result> results = grade.results();
        int current = labs.currentGoal();
        long met = results.stream().filter(Grade.Result::isMet).count();
        tally.setText(current < 0 ? "All goals met" : met + " of " + Words.counted(results.size(), "goal") + " met");
        goals.getChildren()
                .setAll(IntStream.range(0, results.size())
                        .mapToObj(i -> rowOf(results.get(i), i == current))
                        .toList());
        if (current < 0) {
            goals.getChildren().add(Controls.wrapped("To hand in this layout, use File > Save as.", "missed"));
        }
        if (getScene() != null) {
            goalScroll.applyCss();
            Node row = goals.getChildren().get(current < 0 ? results.size() : current);
            layout();
            Scrolling.reveal(goalScroll, row);
        }
    }

    private Node rowOf(Grade.Result result, boolean current) {
        Label goal = Controls.wrapped(result.goal().text());
        goal.setAccessibleText((result.isMet() ? "Met: " : "Not met: ") + goal.getText());
        VBox words = new VBox(2, goal);
        HBox row = new HBox(6, result.isMet() ? Icons.valid() : ring(), words);
        HBox.setHgrow(words, Priority.ALWAYS);
        row.getStyleClass().add("goal");
        if (current) {
            row.getStyleClass().add("current");
            words.getChildren().add(Controls.wrapped(Objects.requireNonNullElse(result.missed(), ""), "missed"));
            labs.hints().forEach(given -> words.getChildren().add(Controls.wrapped("Hint: " + given, "given-hint")));
        }
        return row;
    }

    private static Node ring() {
        Circle ring = new Circle(5);
        ring.getStyleClass().add("unmet");
        StackPane box = new StackPane(ring);
        box.setMinSize(14, 16);
        box.setMaxSize(14, 16);
        return box;
    }
}
