package org.descry.app.window;

import org.descry.app.help.HelpWindow;
import org.descry.app.help.Manual;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.controlsfx.control.StatusBar;
import org.descry.app.backend.BackendLogPane;
import org.descry.app.backend.BackendsViewModel;
import org.descry.app.backend.VerifyViewModel;
import org.descry.app.bindings.BindingsPane;
import org.descry.app.bindings.BindingsViewModel;
import org.descry.app.calls.CallLists;
import org.descry.app.calls.HistoryBar;
import org.descry.app.export.CodePane;
import org.descry.app.find.FindBar;
import org.descry.app.find.FindViewModel;
import org.descry.app.form.InspectorPane;
import org.descry.app.form.InspectorViewModel;
import org.descry.app.grid.SlotDragEvent;
import org.descry.app.importing.Imports;
import org.descry.app.labs.LabPane;
import org.descry.app.labs.LabsViewModel;
import org.descry.app.lists.ListsPane;
import org.descry.app.port.PortPane;
import org.descry.app.portability.PortabilityPane;
import org.descry.app.recovery.Autosave;
import org.descry.app.recovery.ErrorReports;
import org.descry.app.recovery.Recovery;
import org.descry.app.sidebar.Sidebar;
import org.descry.app.slots.OccupancyPane;
import org.descry.app.slots.SlotPane;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Sheets;
import org.descry.app.workspace.DocumentViewModel;
import org.descry.app.workspace.Jobs;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Settings;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.Workspace;
import org.descry.app.workspace.WorkspaceEvent;
import org.descry.model.d3d.descs.Api;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Rule;
import org.descry.model.tools.edit.Port;
import org.descry.model.tools.query.Portability;
import org.jspecify.annotations.Nullable;

/** Puts the view models and the panes together. */
public final class MainWindow {
    private static final double LISTS_HEIGHT = 130;
    private static final double COMMAND_LISTS_HEIGHT = 220;
    private static final double LAB_HEIGHT = 240;

    private final Stage stage;
    private final Settings settings;
    private final Dialogs dialogs;
    private final HelpWindow help;
    private final Workspace workspace;
    private final Selection selection;
    private final DocumentViewModel document;
    private final Autosave autosave;
    private final LayoutActions actions;
    private final Imports imports;
    private final LabsViewModel labs;
    private final BackendsViewModel backends;
    private final FindViewModel find;
    private final FindBar findBar;
    private final HeapArea heapArea;
    private final InspectorPane inspector;
    private final Sidebar sidebar;
    private final CallLists lists;
    private final Tab commandLists;
    private final DetailTabs details;
    private boolean openedWithLists;

    /** @param browse opens an address in the user's browser */
    public MainWindow(Stage stage, Settings settings, Dialogs dialogs, Consumer<String> browse) {
        this.stage = stage;
        this.settings = settings;
        this.dialogs = dialogs;
        help = new HelpWindow(stage, browse);
        Theme theme = new Theme(settings);
        workspace = new Workspace(new Jobs(dialogs));
        selection = new Selection(workspace);
        document = new DocumentViewModel(workspace, selection, dialogs, settings);
        autosave = new Autosave(workspace, document, dialogs, settings);
        actions = new LayoutActions(workspace, selection, dialogs);
        imports = new Imports(workspace, selection, document, dialogs, dialogs, browse);
        labs = new LabsViewModel(workspace, document, dialogs, settings);
        backends = new BackendsViewModel(workspace, dialogs);
        InspectorViewModel inspected = new InspectorViewModel(workspace, selection, dialogs, this::showPort);
        find = new FindViewModel(workspace, selection);
        BindingsViewModel bindings = new BindingsViewModel(workspace, selection);
        heapArea = new HeapArea(
                workspace, selection, find, bindings, theme.palette(), new Welcome(document, actions, imports, labs));
        findBar = new FindBar(find, heapArea::focus);
        inspector = new InspectorPane(inspected, selection, this::explain, heapArea::focus);
        sidebar = new Sidebar(workspace, selection, actions);
        lists = new CallLists(workspace, selection);
        commandLists = Controls.tab("Lists", showing -> new ListsPane(workspace, selection, showing));
        lists.getTabs().add(commandLists);
        lists.getTabs().add(Controls.tab("Backend log", showing -> new BackendLogPane(workspace, selection)));
        details = new DetailTabs(
                workspace, selection, inspected, new VerifyViewModel(workspace, selection, backends), theme.palette());
        details.add("C++", showing -> new CodePane(inspected, selection, showing));
        details.add("Bindings", showing -> new BindingsPane(bindings, selection, showing));
        details.add("Slot", showing -> new SlotPane(workspace, selection, showing));
        details.add("Heap", showing -> new OccupancyPane(workspace, selection, find, showing));
        furnishStage(new TopBar(this, theme), arrangePanes());
    }

    public Workspace workspace() {
        return workspace;
    }

    public Selection selection() {
        return selection;
    }

    public DocumentViewModel document() {
        return document;
    }

    public void show() {
        if (!stage.isShowing()) {
            WindowSize.restore(stage, settings);
            stage.show();
        }
        // A split pane's contents are not in the scene until it has its skin.
        stage.getScene().getRoot().applyCss();
        heapArea.focus();
    }

    /** Offers the unsaved work that a killed window left. */
    void recover(Runnable ifNone) {
        new Recovery(workspace, document, autosave, dialogs, settings).offer(ifNone);
    }

    Thread.UncaughtExceptionHandler errorReports() {
        return new ErrorReports(workspace, autosave, dialogs::show);
    }

    public BackendsViewModel backends() {
        return backends;
    }

    LabsViewModel labs() {
        return labs;
    }

    LayoutActions actions() {
        return actions;
    }

    Dialogs dialogs() {
        return dialogs;
    }

    void commit() {
        inspector.commitIfValid();
    }

    FindViewModel find() {
        return find;
    }

    FindBar findBar() {
        return findBar;
    }

    Imports imports() {
        return imports;
    }

    /** Pastes the slots that were copied, or else imports what the system's clipboard holds. */
    void paste() {
        if (actions.hasCopied() || !imports.paste()) {
            actions.paste();
        }
    }

    void toggleTable() {
        heapArea.pane().toggleTable();
    }

    void showPortability() {
        selection.leaving(() -> {
            Layout layout = workspace.session().layout();
            workspace
                    .jobs()
                    .run(
                            "Checking the layout on each device",
                            progress -> Portability.of(layout, progress),
                            results -> dialogs.show("Portability", new PortabilityPane(results, selection)));
        });
    }

    void focusGoTo() {
        heapArea.pane().focusGoTo();
    }

    void focusNextPane() {
        if (Controls.holdsFocus(sidebar)) {
            if (!sidebar.focusNext()) {
                heapArea.focus();
            }
        } else if (Controls.holdsFocus(heapArea) && !selection.target().equals(Target.NOTHING)) {
            selection.focusField(null);
        } else if (Controls.holdsFocus(heapArea) || Controls.holdsFocus(inspector)) {
            details.requestFocus();
        } else if (Controls.holdsFocus(lists)) {
            sidebar.focusNext();
        } else {
            lists.focus();
        }
    }

    void explain(@Nullable Rule rule) {
        showHelp(rule == null ? Manual.RULES : Manual.addressOf(rule));
    }

    void showHelp(String address) {
        help.show(address);
    }

    void quit() {
        document.closing(() -> {
            autosave.discardAndClose();
            stage.close();
        });
    }

    private void showPort(Port port) {
        dialogs.show("As Direct3D 12", new PortPane(port, () -> document.open("ported", port.layout())));
    }

    private Node arrangePanes() {
        Region middle = new RememberedSplit(settings, "details", Side.BOTTOM, 190, heapArea, details);
        Region upper = new RememberedSplit(settings, "sidebar", Side.LEFT, 200, middle, sidebar);
        StackPane bottom = new StackPane(lists, new HistoryBar(workspace, selection));
        bottom.setAlignment(Pos.TOP_RIGHT);
        RememberedSplit left = new RememberedSplit(settings, "lists", Side.BOTTOM, LISTS_HEIGHT, upper, bottom);
        showLabsIn(left);
        workspace.events().subscribe(event -> {
            if (event instanceof WorkspaceEvent.Loaded) {
                suitLayout(left);
            }
        });
        heapArea.addEventHandler(SlotDragEvent.STARTED, event -> {
            actions.copy();
            workspace.status().set("Drop on a slot to copy there. Point at a heap in the list to show that heap.");
        });
        heapArea.addEventHandler(SlotDragEvent.DROPPED, event -> actions.pasteAt(event.slot()));
        Region all = new RememberedSplit(settings, "inspector", Side.RIGHT, 384, left, inspector);
        Stream.of(heapArea, sidebar, lists)
                .forEach(pane -> pane.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
                    if (event.getCode() == KeyCode.DELETE && !(event.getTarget() instanceof TextField)) {
                        actions.deleteSelected();
                    }
                }));
        return all;
    }

    /** An open lab is the first tab of the bottom pane, which grows for it. */
    private void showLabsIn(RememberedSplit split) {
        Tab tab = Controls.tab("Lab", new LabPane(labs));
        labs.isOpen().subscribe(open -> {
            boolean shown = lists.getTabs().contains(tab);
            if (open && !shown) {
                lists.getTabs().add(0, tab);
                lists.getSelectionModel().select(tab);
                fitBottomPane(split);
            } else if (!open && shown) {
                lists.getTabs().remove(tab);
                fitBottomPane(split);
            }
        });
    }

    /** Only Direct3D 12 has the Lists tab. It gets its room now, since choosing a tab must not move the tabs. */
    private void suitLayout(RememberedSplit split) {
        if (workspace.replay().api() != Api.D3D12) {
            lists.getTabs().remove(commandLists);
        } else if (!lists.getTabs().contains(commandLists)) {
            lists.getTabs().add(lists.getTabs().size() - 1, commandLists);
        }
        openedWithLists = !workspace.replay().state().lists().isEmpty();
        fitBottomPane(split);
    }

    /** A lab and a layout with named lists need more room, and each remembers its own height. */
    private void fitBottomPane(RememberedSplit split) {
        if (labs.isOpen().getValue()) {
            split.resizeAs("lab", LAB_HEIGHT);
        } else if (openedWithLists) {
            split.resizeAs("commandLists", COMMAND_LISTS_HEIGHT);
        } else {
            split.resizeAs("lists", LISTS_HEIGHT);
        }
    }

    private void furnishStage(Node top, Node panes) {
        StatusBar status = new StatusBar();
        status.setId("status");
        status.textProperty().bind(workspace.status());
        BusyOverlay busy = new BusyOverlay(workspace.jobs());

        Scene scene = new Scene(new StackPane(new BorderPane(panes, top, null, status, null), busy));

        scene.getStylesheets().add(Sheets.beside(MainWindow.class, "window.css"));
        busy.holdKeysOf(scene);
        imports.acceptDrops(scene);
        actions.forgetCopiedOnChangeOf(() -> Clipboard.getSystemClipboard().getString());
        stage.setScene(scene);
        stage.titleProperty().bind(document.title());
        stage.getIcons().add(new Image(Sheets.beside(MainWindow.class, "/org/descry/app/assets/icon.png")));

        stage.setOnCloseRequest(event -> {
            event.consume();
            if (workspace.jobs().isIdle()) {
                quit();
            }
        });
        stage.setOnHidden(event -> remember());
    }

    private void remember() {
        WindowSize.remember(stage, settings);

        settings.save();
        autosave.close();
        labs.close();
        workspace.close();
    }
}
