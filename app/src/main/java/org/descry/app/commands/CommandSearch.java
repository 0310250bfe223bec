package org.descry.app.commands;

import atlantafx.base.theme.Tweaks;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Sheets;
import org.jspecify.annotations.Nullable;

/** The search field and its results, which lie over the window until one is chosen. */
public final class CommandSearch extends StackPane {
    private static final double ROW_HEIGHT = 26;
    private static final int MOST_ROWS = 12;

    private final CommandSearchViewModel model;
    private final TextField field = new TextField();
    private final ListView<SearchEntry> list = new ListView<>();
    private @Nullable Node focusedBefore;
    private @Nullable String listedFor;

    public CommandSearch(CommandSearchViewModel model) {
        this.model = model;
        getStyleClass().add("command-search");
        getStylesheets().add(Sheets.beside(CommandSearch.class, "commands.css"));
        field.setId("command");
        field.setPromptText("A command, a call to add, an object or a rule");
        field.setAccessibleText("Search commands, calls to add, objects and rules");
        field.setTextFormatter(new TextFormatter<>(change ->
                change.getControlNewText().length() <= CommandSearchViewModel.MOST_CHARACTERS ? change : null));
        field.textProperty().subscribe((old, text) -> model.search(text));
        list.setId("commands");
        list.getStyleClass().add(Tweaks.EDGE_TO_EDGE);
        list.setFocusTraversable(false);
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new CommandCell());
        model.results().subscribe(results -> {
            // Objects may arrive late, and must not take the place of a row that the user has moved to.
            SearchEntry chosen = list.getSelectionModel().getSelectedIndex() > 0
                            && field.getText().equals(listedFor)
                    ? list.getSelectionModel().getSelectedItem()
                    : null;
            listedFor = field.getText();
            list.getItems().setAll(results);
            list.setPrefHeight(2 + ROW_HEIGHT * Math.min(MOST_ROWS, results.size()));
            highlight(chosen == null ? 0 : results.indexOf(chosen));
        });
        VBox card = new VBox(field, list);
        card.getStyleClass().add("command-card");
        card.setMaxHeight(USE_PREF_SIZE);
        getChildren().add(card);
        addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        // What the field leaves, such as Ctrl+Z, must not reach the menus.
        addEventHandler(KeyEvent.KEY_PRESSED, KeyEvent::consume);
        setOnMousePressed(event -> {
            if (event.getTarget() == this) {
                close();
            }
        });
        setVisible(false);
    }

    public void open() {
        focusedBefore = getScene().getFocusOwner();
        listedFor = null;
        field.clear();
        model.open();
        setVisible(true);
        field.requestFocus();
    }

    private void close() {
        model.close();
        if (focusedBefore != null) {
            focusedBefore.requestFocus();
        }
        setVisible(false);
    }

    private void run(@Nullable SearchEntry command) {
        if (command != null) {
            close();
            model.run(command);
        }
    }

    private void onKey(KeyEvent event) {
        int row = list.getSelectionModel().getSelectedIndex();
        switch (event.getCode()) {
            case ESCAPE -> close();
            case ENTER -> run(list.getSelectionModel().getSelectedItem());
            case DOWN, TAB -> highlight(row + (event.isShiftDown() ? -1 : 1));
            case UP -> highlight(row - 1);
            case PAGE_DOWN -> highlight(row + MOST_ROWS);
            case PAGE_UP -> highlight(row - MOST_ROWS);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void highlight(int wanted) {
        int row = Math.max(0, Math.min(wanted, list.getItems().size() - 1));
        list.getSelectionModel().select(row);
        list.scrollTo(Math.max(0, row - MOST_ROWS / 2));
        SearchEntry command = list.getSelectionModel().getSelectedItem();
        field.setAccessibleHelp(command == null ? "" : command.title() + ", " + command.place());
    }

    private final class CommandCell extends ListCell<SearchEntry> {
        private final Label title = Controls.label("");
        private final Label place = Controls.label("", "help");
        private final Label keys = Controls.label("", "help");
        private final HBox row = new HBox(10, title, Controls.spacer(), place, keys);

        CommandCell() {
            setPrefWidth(0);
            row.setAlignment(Pos.CENTER_LEFT);
            place.setMinWidth(USE_PREF_SIZE);
            keys.setMinWidth(USE_PREF_SIZE);
            keys.getStyleClass().add("keys");
            setOnMouseClicked(event -> run(getItem()));
        }

        @Override
        protected void updateItem(@Nullable SearchEntry command, boolean empty) {
            super.updateItem(command, empty);
            setGraphic(command == null ? null : row);
            if (command != null) {
                title.setText(command.title());
                place.setText(command.place());
                Controls.setTextOrHide(keys, command.keys());
                setAccessibleText(command.title() + ", " + command.place());
            }
        }
    }
}
