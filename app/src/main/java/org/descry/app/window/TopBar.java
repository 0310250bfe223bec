package org.descry.app.window;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import org.descry.app.commands.MenuCommands;
import org.descry.app.commands.SearchEntry;
import org.descry.app.drawing.FigureFormat;
import org.descry.app.examples.Example;
import org.descry.app.export.ExportViewModel;
import org.descry.app.footprint.PictureMenu;
import org.descry.app.help.AboutCard;
import org.descry.app.help.Manual;
import org.descry.app.labs.LabMaker;
import org.descry.app.labs.LabsMenu;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Keys;
import org.descry.app.workspace.Change;
import org.descry.app.workspace.DocumentViewModel;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.Workspace;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.exchange.export.ExportFormat;
import org.jspecify.annotations.Nullable;

/** The menus and the toolbar. */
final class TopBar extends HBox {
    private static final KeyCombination SEARCH_KEYS = KeyCombination.valueOf("Shortcut+K");
    private static final double ROOM_FOR_UNDO = 1240;
    private static final double ROOM_FOR_SEARCH = 1100;
    private static final double ROOM_FOR_CAPTIONS = 980;

    private final MenuBar menus;
    private final DeviceBar devices;
    private final MainWindow window;
    private final DocumentViewModel document;
    private final LayoutActions actions;

    TopBar(MainWindow window, Theme theme, Menu windowMenu) {
        this.window = window;
        document = window.document();
        actions = window.actions();
        getStyleClass().add("top-bar");
        Workspace workspace = window.workspace();
        Button undo = Controls.button("Undo", actions::undo, Styles.FLAT);
        Button redo = Controls.button("Redo", actions::redo, Styles.FLAT);
        Stream.of(undo, redo).forEach(button -> Controls.tip(button, button::getAccessibleText));
        undo.setId("undo");
        redo.setId("redo");
        Runnable describeBoth = () -> {
            describe(undo, workspace.lastDone());
            describe(redo, workspace.lastUndone());
        };
        describeBoth.run();
        workspace.events().subscribe(event -> {
            if (event.changesLayout()) {
                describeBoth.run();
            }
        });
        menus = new MenuBar(file(), edit(), view(), windowMenu, examples(), labs(), help());
        devices = new DeviceBar(workspace, window.backends(), window.dialogs());
        Button search = Controls.button("Commands", window::searchCommands);
        search.setId("searchCommands");
        search.setGraphic(Controls.label(SEARCH_KEYS.getDisplayText(), "help"));
        search.setContentDisplay(ContentDisplay.RIGHT);
        Controls.tip(search, () -> "Search the commands, calls to add, objects and rules");
        Stream.of(undo, redo, search).forEach(button -> button.setMinWidth(USE_PREF_SIZE));
        // Where room is short, what is needed least gives way.
        widthProperty().subscribe(width -> {
            Stream.of(undo, redo).forEach(button -> Controls.setShown(button, width.doubleValue() >= ROOM_FOR_UNDO));
            Controls.setShown(search, width.doubleValue() >= ROOM_FOR_SEARCH);
            devices.setBrief(width.doubleValue() < ROOM_FOR_CAPTIONS);
        });
        menus.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(menus, undo, redo, devices, Controls.spacer(), window.findBar(), search);
        /* Find's hint floats over the panes below. */
        setViewOrder(-1);
    }

    List<SearchEntry> commands() {
        List<SearchEntry> commands = new ArrayList<>(MenuCommands.of("", menus.getMenus()));
        commands.addAll(MenuCommands.of("Device", devices.deviceItems()));
        return commands;
    }

    private static void describe(Button button, @Nullable Change change) {
        button.setDisable(change == null);
        button.setAccessibleText(button.getText() + (change == null ? "" : ": " + change.label()));
        if (button.getTooltip() != null) {
            button.getTooltip().setText(button.getAccessibleText());
        }
    }

    private Menu file() {
        Menu recent = new Menu("Open recent");
        Menu file = new Menu(
                "_File",
                null,
                Controls.item("New", "Shortcut+N", () -> document.startEmpty(Api.D3D12)),
                Controls.item("New Direct3D 11 layout", "", () -> document.startEmpty(Api.D3D11)),
                Controls.item("New from a shader...", "", () -> window.imports().startFromShader("")),
                Controls.item("Open...", "Shortcut+O", document::chooseAndOpen),
                recent,
                Controls.item(
                        "Recover unsaved work...",
                        "",
                        () -> window.recover(
                                () -> window.workspace().status().set("No window has left unsaved work behind."))),
                new SeparatorMenuItem(),
                Controls.item("Save", "Shortcut+S", document::save),
                Controls.item("Save as...", "Shortcut+Shift+S", document::saveAs),
                Controls.item("Import...", "Shortcut+I", window.imports()::chooseFile),
                Controls.item("Import from text...", "Shortcut+Shift+I", window.imports()::askForText),
                export(),
                new SeparatorMenuItem(),
                Controls.item("Quit", "Shortcut+Q", window::quit));
        file.setOnShowing(event -> {
            recent.getItems()
                    .setAll(document.recentFiles().stream()
                            .map(path -> Controls.item(path.toString(), "", () -> document.open(path)))
                            .toList());
            recent.setDisable(recent.getItems().isEmpty());
        });
        return file;
    }

    private Menu export() {
        ExportViewModel exporter =
                new ExportViewModel(window.workspace(), window.selection(), document, window.dialogs());
        Menu menu = new Menu("Export");
        for (ExportFormat format : ExportFormat.values()) {
            menu.getItems().add(Controls.item(format.title() + "...", "", () -> exporter.export(format)));
        }
        for (FigureFormat format : FigureFormat.values()) {
            menu.getItems().add(Controls.item("All heaps as " + format + "...", "", () -> exporter.export(format)));
        }
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(window.gridMenus().pictureItems("Shortcut+Shift+C"));
        for (PictureMenu picture :
                List.of(window.footprintMenu(), window.compare().pictureMenu())) {
            menu.getItems().add(new SeparatorMenuItem());
            menu.getItems().addAll(picture.items());
        }
        return menu;
    }

    private Menu edit() {
        Menu edit = new Menu(
                "_Edit",
                null,
                Controls.item("Undo", "Shortcut+Z", actions::undo),
                Controls.item("Redo", "Shortcut+Y", actions::redo),
                new SeparatorMenuItem(),
                Controls.item("Copy descriptors", "Shortcut+C", () -> unlessTyping(actions.copies()::copy)),
                Controls.item("Paste", "Shortcut+V", () -> unlessTyping(window::paste)));
        edit.getItems().addAll(window.selectionMenus().forEditMenu());
        edit.getItems().add(new SeparatorMenuItem());
        edit.getItems().addAll(window.compare().editItems());
        edit.getItems().add(new SeparatorMenuItem());
        edit.getItems()
                .addAll(
                        Controls.item("Delete selected", "", actions::deleteSelected),
                        new SeparatorMenuItem(),
                        Controls.item("New heap", "Shortcut+Shift+H", actions::newHeap),
                        Controls.item(
                                "New buffer", "Shortcut+Shift+B", () -> actions.newResource(ResourceDimension.BUFFER)),
                        Controls.item(
                                "New texture",
                                "Shortcut+Shift+T",
                                () -> actions.newResource(ResourceDimension.TEXTURE2D)),
                        new AddCallMenu(window.workspace(), actions),
                        window.callMenus().moveUp(),
                        window.callMenus().moveDown(),
                        new SeparatorMenuItem(),
                        Controls.item("Commit", "Shortcut+Enter", window::commit));
        return edit;
    }

    /** A text field handles these keys itself, but does not keep them from the menus. */
    private void unlessTyping(Runnable action) {
        if (!Keys.takesText(getScene().getFocusOwner())) {
            action.run();
        }
    }

    private Menu view() {
        return new Menu(
                "_View",
                null,
                Controls.item("Search commands", SEARCH_KEYS.getName(), window::searchCommands),
                Controls.item("Find", "Shortcut+F", window.findBar()::focus),
                Controls.item("Next match", "F3", window.find()::next),
                Controls.item("Previous match", "Shift+F3", window.find()::previous),
                new SeparatorMenuItem(),
                Controls.item("Go to slot", "Shortcut+G", window::focusGoTo),
                Controls.item("Edit the shader", "Shortcut+E", window.shader()::edit),
                Controls.item("Go to the declaration's slot", "F12", window.shader()::openAtCaret),
                Controls.item("Next problem", "F8", actions::nextProblem),
                new SeparatorMenuItem(),
                window.gridMenus().colorBy(),
                Controls.item("Switch grid and table", "Shortcut+T", window::toggleTable),
                Controls.item("Portability...", "", window::showPortability),
                Controls.item("The layout's note", "", window::showNote));
    }

    private Menu examples() {
        Menu examples = new Menu("E_xamples");
        Example.all()
                .forEach(example ->
                        examples.getItems().add(Controls.item(example.title(), "", () -> document.open(example))));
        return examples;
    }

    private Menu labs() {
        return new LabsMenu(
                window.labs(), new LabMaker(window.workspace(), window.selection(), document, window.dialogs()));
    }

    private Menu help() {
        return new Menu(
                "_Help",
                null,
                Controls.item("Manual", "F1", () -> window.showHelp(Manual.START)),
                Controls.item("Glossary", "", () -> window.showHelp(Manual.GLOSSARY)),
                Controls.item("Rule reference", "", () -> window.explain(null)),
                Controls.item("Keys", "", () -> window.showHelp(Manual.KEYS)),
                new SeparatorMenuItem(),
                Controls.item(
                        "Explain a debug-layer message...",
                        "",
                        () -> window.imports().explain("")),
                new SeparatorMenuItem(),
                Controls.item("About Descry", "", () -> window.dialogs().show("About Descry", new AboutCard())));
    }
}
