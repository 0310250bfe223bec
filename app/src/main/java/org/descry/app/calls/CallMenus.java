package org.descry.app.calls;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Rule;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** The menu items of a call and of a problem, wherever either is listed. */
public final class CallMenus {
    private static final String UP = "Alt+Up";
    private static final String DOWN = "Alt+Down";

    private final Workspace workspace;
    private final Selection selection;
    private final CallActions actions;
    private final Consumer<Rule> explain;
    private final Supplier<Menu> newAddMenu;
    private @Nullable Menu addMenu;

    /** @param newAddMenu makes a menu of the calls that can be added */
    public CallMenus(
            Workspace workspace,
            Selection selection,
            LayoutActions layout,
            Consumer<Rule> explain,
            Supplier<Menu> newAddMenu) {
        this.workspace = workspace;
        this.selection = selection;
        this.explain = explain;
        this.newAddMenu = newAddMenu;
        actions = new CallActions(workspace, selection, layout);
    }

    /** For the menu bar. */
    public MenuItem moveUp() {
        return Controls.item("Move call up", UP, () -> actions.moveSelected(-1));
    }

    public MenuItem moveDown() {
        return Controls.item("Move call down", DOWN, () -> actions.moveSelected(1));
    }

    public List<MenuItem> of(Step step) {
        int index = step.index();
        boolean editable = !workspace.replay().isRewound();
        boolean isLast = index == workspace.replay().steps().size() - 1;
        return List.of(
                Controls.item("Edit", "Enter", () -> selection.edit(index, null)),
                enabled(editable, Controls.item("Duplicate", "", () -> actions.duplicate(step))),
                enabled(editable && index > 0, Controls.item("Move up", UP, () -> actions.move(step, index - 1))),
                enabled(editable && !isLast, Controls.item("Move down", DOWN, () -> actions.move(step, index + 1))),
                enabled(editable, addAfter(index)),
                new SeparatorMenuItem(),
                showHistory(step),
                Controls.item("Copy as C++", "", () -> copy("the C++", actions.cppOf(step))),
                new SeparatorMenuItem(),
                enabled(editable, Controls.item("Delete", "Delete", () -> actions.delete(step))));
    }

    /** @param isAlone false for a row that stands for more problems than this one, whose fixes then say which they mend */
    List<MenuItem> of(Problem problem, boolean isAlone) {
        Step step = problem.step();
        Finding finding = problem.finding();
        List<MenuItem> items = new ArrayList<>();
        for (Fix fix : actions.fixesOf(problem)) {
            String title = (isAlone ? "Fix: " : "Fix call " + step.index() + ": ") + fix.title();
            items.add(Controls.item(title, "", () -> actions.apply(step, fix)));
        }
        if (!items.isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        items.add(Controls.item("Why? (" + finding.rule().id() + ")", "", () -> explain.accept(finding.rule())));
        items.add(Controls.item("Go to call " + step.index(), "", () -> selection.edit(step.index(), finding.field())));
        items.add(showHistory(step));
        items.add(Controls.item("Copy the message", "", () -> copy("the message", finding.message())));
        return items;
    }

    CallActions actions() {
        return actions;
    }

    private MenuItem addAfter(int index) {
        if (addMenu == null) {
            addMenu = newAddMenu.get();
            addMenu.setText("Add a call after it");
        }
        addMenu.setOnShowing(event -> selection.selectInOrder(index));
        return addMenu;
    }

    private MenuItem showHistory(Step step) {
        int end = workspace.replay().steps().size();
        return workspace.replay().isRewound() && workspace.replay().shown() == step.index() + 1
                ? Controls.item("Back to the end of history", "", () -> selection.showHistory(end))
                : Controls.item("Show history here", "", () -> selection.showHistory(step.index() + 1));
    }

    private void copy(String what, String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
        workspace.status().set("Copied " + what + ".");
    }

    private static MenuItem enabled(boolean enabled, MenuItem item) {
        item.setDisable(!enabled);
        return item;
    }
}
