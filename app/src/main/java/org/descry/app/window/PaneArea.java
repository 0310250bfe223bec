package org.descry.app.window;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.descry.app.backend.BackendLogPane;
import org.descry.app.calls.CallLists;
import org.descry.app.calls.HistoryBar;
import org.descry.app.commands.SearchEntry;
import org.descry.app.form.InspectorPane;
import org.descry.app.labs.LabPane;
import org.descry.app.labs.LabsViewModel;
import org.descry.app.lists.ListsPane;
import org.descry.app.panes.PaneButtons;
import org.descry.app.panes.PaneContents;
import org.descry.app.panes.PaneId;
import org.descry.app.panes.Panes;
import org.descry.app.panes.PanesViewModel;
import org.descry.app.sidebar.Sidebar;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Settings;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.Workspace;
import org.descry.model.d3d.descs.Api;

/** The panes below the top bar. It tells their view model what each holds, and moves the keyboard between them. */
final class PaneArea {
    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");
    private static final double PROBLEM_HEIGHT = 24;
    /** For the line that says what was not checked, and for the selected row to wrap. */
    private static final double PROBLEMS_EXTRA = 36;

    private static final int MOST_SPARE_ROWS = 4;
    private static final double ROOM_FOR_TOOLS = 760;

    private final Workspace workspace;
    private final Selection selection;
    private final LabsViewModel labs;
    private final Parts parts;
    private final PanesViewModel model;
    private final Panes panes;
    private final Tab problems;
    private final Tab commandLists;
    /** It does not shrink with each problem that is fixed, or the rows would move from under the mouse. */
    private int mostProblems;

    record Parts(
            Sidebar sidebar,
            NoteCard note,
            HeapArea heaps,
            DetailTabs details,
            CallLists lists,
            InspectorPane inspector) {}

    PaneArea(Workspace workspace, Selection selection, Settings settings, LabsViewModel labs, Parts parts) {
        this.workspace = workspace;
        this.selection = selection;
        this.labs = labs;
        this.parts = parts;
        CallLists lists = parts.lists();
        problems = lists.getTabs().get(0);
        commandLists = Controls.tab("Lists", showing -> new ListsPane(workspace, selection, lists.menus(), showing));
        lists.getTabs().add(commandLists);
        lists.getTabs().add(Controls.tab("Backend log", showing -> new BackendLogPane(workspace, selection)));
        // The pane grows upwards from its tabs, so choosing one never moves them.
        lists.setSide(Side.BOTTOM);
        model = new PanesViewModel(settings, this::contents);
        VBox.setVgrow(parts.heaps(), Priority.ALWAYS);
        parts.heaps().addToHeader(new PaneButtons(model, PaneId.GRID));
        panes = new Panes(
                model,
                Map.of(
                        PaneId.SIDEBAR, parts.sidebar(),
                        PaneId.GRID, new VBox(parts.note(), parts.heaps()),
                        PaneId.DETAILS, tabbed(PaneId.DETAILS, parts.details()),
                        PaneId.LISTS, tabbed(PaneId.LISTS, lists, new HistoryBar(workspace, selection)),
                        PaneId.INSPECTOR,
                                withCorner(
                                        parts.inspector(), new PaneButtons(model, PaneId.INSPECTOR), Pos.TOP_RIGHT)));
        showLabs();
        lists.problemRows().subscribe(this::refresh);
        parts.note().visibleProperty().subscribe(model::refresh);
        parts.details().empty().subscribe(model::refresh);
        selection.beforeFocusField(this::revealForm);
        selection.events().subscribe(event -> {
            if (event.isLoad()) {
                suitLayout();
            }
            refresh();
        });
    }

    Panes panes() {
        return panes;
    }

    PanesViewModel model() {
        return model;
    }

    void toggleMaximised(PaneId pane) {
        model.toggleMaximised(pane);
        focusIfElsewhere(pane);
    }

    void toggleFolded(PaneId pane) {
        boolean hadFocus = panes.focused() == pane;
        model.toggleFolded(pane);
        if (hadFocus && model.isFolded(pane)) {
            parts.heaps().focus();
        }
    }

    void showProblems() {
        parts.lists().getSelectionModel().select(problems);
        model.open(PaneId.LISTS);
    }

    /** A command for each tab. */
    List<SearchEntry> tabCommands() {
        List<SearchEntry> commands = new ArrayList<>();
        for (PaneId pane : List.of(PaneId.DETAILS, PaneId.LISTS)) {
            TabPane tabs = pane == PaneId.DETAILS ? parts.details() : parts.lists();
            for (Tab tab : contents().absent().contains(pane) ? List.<Tab>of() : tabs.getTabs()) {
                commands.add(SearchEntry.of(tab.getText(), "Tab", () -> {
                    tabs.getSelectionModel().select(tab);
                    model.open(pane);
                    focus(pane);
                }));
            }
        }
        return commands;
    }

    void focusNext() {
        PaneId from = panes.focused();
        if (from == PaneId.SIDEBAR && parts.sidebar().focusNext()) {
            return;
        }
        List<PaneId> order = List.of(PaneId.GRID, PaneId.INSPECTOR, PaneId.DETAILS, PaneId.LISTS, PaneId.SIDEBAR);
        IntStream.rangeClosed(1, order.size())
                .mapToObj(step -> order.get((order.indexOf(from) + step) % order.size()))
                .filter(pane -> panes.shows(pane)
                        && (pane != PaneId.INSPECTOR || !selection.target().equals(Target.NOTHING)))
                .findFirst()
                .ifPresent(this::focus);
    }

    private void focusIfElsewhere(PaneId pane) {
        if (panes.focused() != pane || pane == PaneId.GRID) {
            focus(pane);
        }
    }

    private void focus(PaneId pane) {
        switch (pane) {
            case SIDEBAR -> parts.sidebar().focusNext();
            case GRID -> parts.heaps().focus();
            case DETAILS -> parts.details().requestFocus();
            case LISTS -> {
                if (model.isFolded(pane)) {
                    parts.lists().requestFocus();
                } else {
                    parts.lists().focus();
                }
            }
            case INSPECTOR -> selection.focusField(null);
        }
    }

    /** A click in a maximised list leads to a member too, but the list stays. */
    private void revealForm() {
        PaneId alone = model.maximised().getValue();
        if ((alone != PaneId.LISTS && alone != PaneId.DETAILS) || selection.target() instanceof Target.NewCall) {
            model.reveal(PaneId.INSPECTOR);
        }
    }

    private void refresh() {
        int rows = parts.lists().problemRows().get();
        mostProblems = rows == 0 || mostProblems - rows > MOST_SPARE_ROWS ? rows : Math.max(mostProblems, rows);
        model.refresh();
    }

    private PaneContents contents() {
        boolean hasLab = labs.isOpen().getValue();
        Set<PaneId> absent = EnumSet.noneOf(PaneId.class);
        if (workspace.replay().steps().isEmpty()) {
            if (selection.target().equals(Target.NOTHING) && selection.heap() == null) {
                absent.addAll(List.of(PaneId.INSPECTOR, PaneId.DETAILS));
            }
            if (!hasLab) {
                absent.add(PaneId.LISTS);
            }
        }
        Set<PaneId> empty = EnumSet.noneOf(PaneId.class);
        if (problems.isSelected() && parts.lists().problemRows().get() == 0) {
            empty.add(PaneId.LISTS);
        }
        if (parts.details().empty().get()) {
            empty.add(PaneId.DETAILS);
        }
        Tab detail = parts.details().getSelectionModel().getSelectedItem();
        return new PaneContents(
                absent,
                empty,
                problems.isSelected()
                        ? PanesViewModel.TABS + PROBLEMS_EXTRA + PROBLEM_HEIGHT * mostProblems
                        : Double.POSITIVE_INFINITY,
                hasLab,
                detail != null && detail.getStyleClass().contains("tall"),
                width -> parts.note().isVisible() ? parts.note().prefHeight(width) : 0,
                parts.heaps()::usedHeight);
    }

    private Region tabbed(PaneId pane, TabPane tabs, Node... tools) {
        tabs.setMinHeight(0);
        tabs.getStyleClass().add("with-buttons");
        tabs.heightProperty()
                .subscribe(height -> tabs.pseudoClassStateChanged(FOLDED, height.doubleValue() <= PanesViewModel.TABS));
        tabs.getSelectionModel().selectedItemProperty().subscribe((old, now) -> model.unfold(pane));
        // A press on the tab that is already chosen changes no selection.
        tabs.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (model.isFolded(pane)) {
                Tab before = tabs.getSelectionModel().getSelectedItem();
                Platform.runLater(() -> {
                    if (before.isSelected()) {
                        model.open(pane);
                    }
                });
            }
        });
        HBox corner = new HBox(tools);
        corner.getChildren().add(new PaneButtons(model, pane));
        corner.setAlignment(Pos.CENTER_RIGHT);
        corner.setMaxSize(Region.USE_PREF_SIZE, PanesViewModel.TABS - 1);
        for (Node tool : tools) {
            // It would lie over the tabs.
            tabs.widthProperty().subscribe(width -> Controls.setShown(tool, width.doubleValue() >= ROOM_FOR_TOOLS));
        }
        return withCorner(tabs, corner, tabs.getSide() == Side.TOP ? Pos.TOP_RIGHT : Pos.BOTTOM_RIGHT);
    }

    private static Region withCorner(Node pane, Node corner, Pos where) {
        StackPane.setAlignment(corner, where);
        return new StackPane(pane, corner);
    }

    /** An open lab is the first tab of the bottom pane. */
    private void showLabs() {
        TabPane lists = parts.lists();
        Tab tab = Controls.tab("Lab", showing -> new LabPane(labs));
        labs.isOpen().subscribe(open -> {
            if (open && !lists.getTabs().contains(tab)) {
                lists.getTabs().add(0, tab);
                lists.getSelectionModel().select(tab);
            } else if (!open) {
                lists.getTabs().remove(tab);
            }
            model.refresh();
        });
    }

    /** Only Direct3D 12 has the Lists tab. */
    private void suitLayout() {
        List<Tab> tabs = parts.lists().getTabs();
        if (workspace.replay().api() != Api.D3D12) {
            tabs.remove(commandLists);
        } else if (!tabs.contains(commandLists)) {
            tabs.add(tabs.size() - 1, commandLists);
        }
        // A tall tab would start the new layout with a small grid.
        if (contents().tallDetails()) {
            parts.details().getSelectionModel().selectFirst();
        }
        mostProblems = 0;
        model.unfoldAll();
    }
}
