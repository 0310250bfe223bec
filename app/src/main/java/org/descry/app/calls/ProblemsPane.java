package org.descry.app.calls;

import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.LiveList;
import org.descry.app.workspace.Selection;

/** The problems, with repeats in groups, under a line that says what else there is to know. */
final class ProblemsPane extends VBox {
    private final ProblemsViewModel model;
    private final Selection selection;
    private final CallMenus menus;
    private final LiveList<ProblemRow> list;
    private final FlowPane summary = new FlowPane();
    private String summarised = "";

    ProblemsPane(ProblemsViewModel model, ObservableValue<Verdict> verdict, Selection selection, CallMenus menus) {
        this.model = model;
        this.selection = selection;
        this.menus = menus;
        list = new LiveList<>("Problems", "", this::draw, this::choose, this::open);
        list.setId("problems");
        list.wrapSelectedRow(CallLists.ROW_HEIGHT);
        list.offerMenu(this::menuOf);
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::foldByKey);
        list.setPrefHeight(0);
        setVgrow(list, Priority.ALWAYS);
        summary.setId("problemsVerdict");
        summary.setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(summary, list);
        model.rows().subscribe(rows -> {
            list.show(rows, model.rowToHighlight(list.getSelectionModel().getSelectedIndex()));
            summarise(verdict.getValue());
        });
        verdict.subscribe(this::summarise);
    }

    @Override
    public void requestFocus() {
        summary.getChildren().stream()
                .filter(node -> node instanceof Hyperlink && list.getItems().isEmpty())
                .findFirst()
                .orElse(list)
                .requestFocus();
    }

    private void summarise(Verdict verdict) {
        Controls.setShown(
                summary, model.rows().getValue().isEmpty() || !verdict.caveats().isEmpty());
        if (verdict.text().equals(summarised)) {
            return;
        }
        summarised = verdict.text();
        Label findings = Controls.label(verdict.findings());
        findings.setGraphic(verdict.worst() == null ? Icons.valid() : Icons.of(verdict.worst()));
        summary.getChildren().setAll(findings);
        for (Verdict.Caveat caveat : verdict.caveats()) {
            summary.getChildren().addAll(Controls.label("·", "help"), Controls.link(caveat.text(), caveat.show()));
        }
    }

    /** Shows the member, but leaves the keyboard in the list so that the arrows go on working. */
    private void choose(ProblemRow row) {
        goTo(row.lead());
        list.requestFocus();
    }

    private void open(ProblemRow row) {
        if (row instanceof ProblemRow.Group group) {
            setOpen(group.repeats(), !group.isOpen());
        } else {
            goTo(row.lead());
        }
    }

    private void goTo(Problem problem) {
        selection.edit(problem.step().index(), problem.finding().field());
    }

    private void setOpen(Repeats repeats, boolean opened) {
        int row = model.setOpen(repeats, opened);
        list.getSelectionModel().select(row);
    }

    private void foldByKey(KeyEvent event) {
        int index = list.getSelectionModel().getSelectedIndex();
        Repeats repeats = index < 0 ? null : list.getItems().get(index).repeats();
        if (repeats != null && (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT)) {
            event.consume();
            if (event.getCode() == KeyCode.LEFT || list.getItems().get(index) instanceof ProblemRow.Group) {
                setOpen(repeats, event.getCode() == KeyCode.RIGHT);
            }
        }
    }

    private List<MenuItem> menuOf(ProblemRow row) {
        List<MenuItem> items = new ArrayList<>();
        if (row instanceof ProblemRow.Group group) {
            String title = group.isOpen() ? "Close the group" : "Open the group";
            items.add(Controls.item(title, group.isOpen() ? "Left" : "Right", () -> open(row)));
            items.add(new SeparatorMenuItem());
        }
        items.addAll(menus.of(row.lead(), row instanceof ProblemRow.Single));
        return items;
    }

    private Node draw(ProblemRow row) {
        Problem lead = row.lead();
        HBox line;
        if (row instanceof ProblemRow.Group group) {
            line = line(lead, group.repeats().place(), lead.text());
            addToggle(line, group);
        } else if (row instanceof ProblemRow.Rest rest) {
            int more = rest.repeats().count() - rest.repeats().listed().size();
            line = line(lead, "and " + grouped(more) + " more", "Next problem (F8) goes on from here.");
        } else {
            // The group's row has the source line that they share.
            boolean sharesSource = row.repeats() != null && row.repeats().key() instanceof Repeats.SameLine;
            line = line(lead, lead.place(!sharesSource), lead.text());
        }
        line.getStyleClass().add("problem");
        if (row.repeats() != null && !(row instanceof ProblemRow.Group)) {
            line.getStyleClass().add("repeat");
        }
        return line;
    }

    private static HBox line(Problem problem, String place, String text) {
        Label head = Controls.label(place, "place");
        Controls.setShown(head, !place.isEmpty());
        Label message = Controls.tipped(text);
        message.getStyleClass().add(LiveList.WRAPS);
        HBox line = CallLists.line(
                problem.step().index(), Icons.of(problem.finding().severity()), head, message);
        line.setAlignment(Pos.TOP_LEFT);
        line.setFillHeight(false);
        return line;
    }

    private void addToggle(HBox line, ProblemRow.Group group) {
        String count = grouped(group.repeats().count()) + (model.isCounting() ? " or more" : "") + " times";
        Region arrow = new Region();
        arrow.getStyleClass().add("chevron");
        arrow.setRotate(group.isOpen() ? 90 : 0);
        Label toggle = Controls.label(count, "repeat-count");
        toggle.setGraphic(arrow);
        toggle.setMinWidth(USE_PREF_SIZE);
        // At the press, since choosing the row may draw it anew before the release.
        toggle.setOnMousePressed(event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() != 2) {
                Platform.runLater(() -> open(group));
            }
        });
        line.getChildren().add(2, toggle);
        line.setAccessibleText(
                "%s group, %s. %s".formatted(group.isOpen() ? "Open" : "Closed", count, line.getAccessibleText()));
    }
}
