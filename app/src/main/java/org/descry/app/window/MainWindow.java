package org.descry.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.input.Clipboard;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.descry.app.backend.BackendsViewModel;
import org.descry.app.backend.VerifyViewModel;
import org.descry.app.bindings.BindingsPane;
import org.descry.app.bindings.BindingsViewModel;
import org.descry.app.calls.CallLists;
import org.descry.app.calls.CallMenus;
import org.descry.app.commands.CommandSearch;
import org.descry.app.commands.CommandSearchViewModel;
import org.descry.app.commands.SearchEntry;
import org.descry.app.compare.CompareTab;
import org.descry.app.compare.CompareViewModel;
import org.descry.app.editor.ShaderTab;
import org.descry.app.examples.Example;
import org.descry.app.export.CodePane;
import org.descry.app.find.FindBar;
import org.descry.app.find.FindViewModel;
import org.descry.app.footprint.PictureMenu;
import org.descry.app.form.CodeRequest;
import org.descry.app.form.InspectorPane;
import org.descry.app.form.InspectorViewModel;
import org.descry.app.grid.GridMarksViewModel;
import org.descry.app.help.HelpTopic;
import org.descry.app.help.HelpWindow;
import org.descry.app.help.Manual;
import org.descry.app.importing.Imports;
import org.descry.app.labs.LabsViewModel;
import org.descry.app.panes.PaneId;
import org.descry.app.port.PortPane;
import org.descry.app.portability.PortabilityPane;
import org.descry.app.recovery.Autosave;
import org.descry.app.recovery.ErrorReports;
import org.descry.app.recovery.Recovery;
import org.descry.app.sidebar.Sidebar;
import org.descry.app.slots.OccupancyPane;
import org.descry.app.slots.SlotPane;
import org.descry.app.ui.Magnifier;
import org.descry.app.ui.Sheets;
import org.descry.app.workspace.DocumentViewModel;
import org.descry.app.workspace.FigureExport;
import org.descry.app.workspace.Jobs;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.Pin;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Settings;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Rule;
import org.descry.model.rules.RuleCatalogue;
import org.descry.model.rules.common.Topic;
import org.descry.model.text.Words;
import org.descry.model.tools.edit.Port;
import org.descry.model.tools.query.Portability;
import org.jspecify.annotations.Nullable;

/** Puts the view models and the panes together. */
public final class MainWindow {

    private static final String SEEN_EXAMPLE = "seenExample";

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

    private final DetailTabs details;
    private final ShaderTab shader;
    private final CompareTab compare;
    private final NoteCard note;
    private final PaneArea panes;
    private final TextSizeViewModel textSize;
    private final StackPane layers = new StackPane();
    private final SelectionMenus selectionMenus;
    private final GridMenus gridMenus;
    private final TopBar top;
    private @Nullable CommandSearch search;

    /** @param browse opens an address in the user's browser */
    public MainWindow(Stage stage, Settings settings, Dialogs dialogs, Consumer<String> browse) {
        this.stage = stage;
        this.settings = settings;
        this.dialogs = dialogs;
        help = new HelpWindow(stage, browse);
        Theme theme = new Theme(settings);
        workspace = new Workspace(new Jobs(dialogs));
        selection = new Selection(workspace);
        Pin pin = new Pin(workspace, selection);
        document = new DocumentViewModel(workspace, selection, dialogs, settings);
        autosave = new Autosave(workspace, document, dialogs, settings);
        actions = new LayoutActions(workspace, selection, dialogs);
        imports = new Imports(workspace, selection, document, dialogs, dialogs, browse);
        labs = new LabsViewModel(workspace, document, dialogs, settings);
        backends = new BackendsViewModel(workspace, dialogs);
        InspectorViewModel inspected = new InspectorViewModel(workspace, selection, dialogs, this::showPort);
        find = new FindViewModel(workspace, selection);
        BindingsViewModel bindings = new BindingsViewModel(workspace, selection);
        GridMarksViewModel marks = new GridMarksViewModel(workspace, selection, settings, pin);
        heapArea = new HeapArea(
                workspace,
                selection,
                find,
                bindings,
                marks,
                theme.palette(),
                new Welcome(document, actions, imports, labs));
        FigureExport figures = new FigureExport(workspace, document, dialogs, theme.palette());
        gridMenus = new GridMenus(workspace, heapArea, marks, figures);
        findBar = new FindBar(find, heapArea::focus);
        inspector = new InspectorPane(inspected, selection, this::explain, heapArea::focus);
        sidebar = new Sidebar(workspace, selection, actions);
        CallMenus callMenus =
                new CallMenus(workspace, selection, actions, this::explain, () -> new AddCallMenu(workspace, actions));
        lists = new CallLists(workspace, selection, callMenus);

        compare = new CompareTab(
                new CompareViewModel(workspace, selection, pin, inspected.inspected()),
                theme.palette(),
                figures,
                workspace.status()::set,
                this::openDetails);
        inspected.header().addLinks(compare::links, pin.place());
        details = new DetailTabs(
                workspace,
                selection,
                inspected,
                new VerifyViewModel(workspace, selection, backends),
                theme.palette(),
                figures,
                compare.tab());
        details.add("C++", showing -> new CodePane(inspected, selection, showing));
        details.add("Bindings", showing -> new BindingsPane(bindings, selection, showing))
                .getStyleClass()
                .add("tall");
        shader = new ShaderTab(
                workspace, selection, inspected, bindings, this::explain, this::revealDetails, this::leaveEditor);
        details.getTabs().add(shader.tab());
        details.add("Slot", showing -> new SlotPane(workspace, selection, showing));
        details.add("Heap", showing -> new OccupancyPane(workspace, selection, find, showing));
        note = new NoteCard(workspace, () -> settings.put(SEEN_EXAMPLE, true));
        panes = new PaneArea(
                workspace,
                selection,
                settings,
                labs,
                new PaneArea.Parts(sidebar, note, heapArea, details, lists, inspector));
        textSize = new TextSizeViewModel(settings);
        textSize.percent().subscribe(percent -> help.setMagnification(percent.intValue() / 100.0));
        selectionMenus = new SelectionMenus(workspace, selection, actions, find, inspected::links);
        top = new TopBar(this, theme, new WindowMenu(stage, panes, textSize, theme, workspace.status()::set));
        handleInput();
        furnishStage();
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
        // The panes join the scene when they are first given room.
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        heapArea.focus();
    }

    /** A newcomer starts on an example, until they dismiss its note or open a file of their own. */
    void greet() {
        if (!settings.isOn(SEEN_EXAMPLE, false) && settings.recentFiles().isEmpty()) {
            document.open(Example.all().get(0));
        }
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

    GridMenus gridMenus() {
        return gridMenus;
    }

    LayoutActions actions() {
        return actions;
    }

    CallMenus callMenus() {
        return lists.menus();
    }

    SelectionMenus selectionMenus() {
        return selectionMenus;
    }

    Dialogs dialogs() {
        return dialogs;
    }

    void commit() {
        inspector.commitIfValid();
    }

    CompareTab compare() {
        return compare;
    }

    PictureMenu footprintMenu() {
        return details.footprintMenu();
    }

    private void openDetails() {
        panes.model().open(PaneId.DETAILS);
    }

    ShaderTab shader() {
        return shader;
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
        if (actions.copies().hasCopied() || !imports.paste()) {
            actions.copies().paste();
        }
    }

    void toggleTable() {
        panes.model().reveal(PaneId.GRID);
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
        panes.model().reveal(PaneId.GRID);
        heapArea.pane().focusGoTo();
    }

    void showNote() {
        panes.model().reveal(PaneId.GRID);
        if (!note.show()) {
            workspace.status().set("This layout has no note.");
        }
    }

    void searchCommands() {
        if (search == null) {
            search = new CommandSearch(new CommandSearchViewModel(
                    workspace,
                    selection,
                    this::commands,
                    text -> SearchEntry.of("Find slots that match " + Words.quoted(text), "View", () -> {
                        find.showFirst(text);
                        findBar.focus();
                    })));
            layers.getChildren().add(1, search);
            search.applyCss();
        }
        search.open();
    }

    private List<SearchEntry> commands() {
        List<SearchEntry> commands = new ArrayList<>(top.commands());
        commands.addAll(panes.tabCommands());
        for (HelpTopic page : Manual.pages()) {
            commands.add(SearchEntry.toRead(page.title(), "Manual", () -> showHelp(page.address())));
        }
        for (HelpTopic term : Manual.terms()) {
            commands.add(SearchEntry.toRead(term.title(), "Glossary", () -> showHelp(term.address())));
        }
        for (Topic topic : RuleCatalogue.topics()) {
            for (Rule rule : topic.rules()) {
                commands.add(SearchEntry.toRead(rule.summary(), "Rule " + rule.id(), () -> explain(rule)));
            }
        }
        return commands;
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

    private void revealDetails() {
        panes.model().reveal(PaneId.DETAILS);
    }

    private void leaveEditor() {
        panes.model().reveal(PaneId.GRID);
        heapArea.focus();
    }

    private void showPort(Port port) {
        dialogs.show("As Direct3D 12", new PortPane(port, () -> document.open("ported", port.layout())));
    }

    private void handleInput() {
        heapArea.offerMenu(selectionMenus::forSelection);
        sidebar.offerMenu(() -> selectionMenus.forSelection(List.of()));
        DirectHandling.acceptDrops(heapArea, workspace, actions);
        DirectHandling.keepTextKeysFromMenus(layers);
        DirectHandling.acceptDeleteKeys(actions, heapArea, sidebar, lists);
    }

    private void furnishStage() {
        StatusLine status = new StatusLine(workspace, lists.verdict(), panes::showProblems, panes.model());
        BusyOverlay busy = new BusyOverlay(workspace.jobs());
        layers.getChildren().addAll(new BorderPane(panes.panes(), top, null, status, null), busy);
        Magnifier root = new Magnifier(layers);
        Scene scene = new Scene(root);
        TextSize.apply(textSize, scene, root, dialogs);

        scene.getStylesheets().add(Sheets.beside(MainWindow.class, "window.css"));
        busy.holdKeysOf(scene);
        scene.addEventHandler(CodeRequest.ANY, shader::serve);
        imports.acceptDrops(scene);
        actions.copies()
                .forgetCopiedOnChangeOf(() -> Clipboard.getSystemClipboard().getString());
        stage.setScene(scene);
        stage.titleProperty().bind(document.title());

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
