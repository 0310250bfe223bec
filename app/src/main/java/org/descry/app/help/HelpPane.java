package org.descry.app.help;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.LiveList;

/** The help window's content: Back and the search above, the list of pages or results on the left, and the page. */
final class HelpPane extends BorderPane {
    /** Below this width the list folds away, so that a narrow window beside the work is all page. */
    private static final double NARROW = 620;

    private final HelpViewModel model;
    private final TextField search = new TextField();
    private final ToggleButton contents = new ToggleButton("Contents");
    private final LiveList<HelpViewModel.Entry> list;
    private final PagePane page;

    HelpPane(HelpViewModel model, Runnable close) {
        this.model = model;
        getStyleClass().add("help-pane");
        page = new PagePane(model);
        list = new LiveList<>(
                "Pages and results",
                "Nothing in the manual has all of these words.",
                HelpPane::row,
                this::open,
                entry -> {
                    open(entry);
                    page.requestFocus();
                });
        list.setId("manualList");
        contents.setId("manualContents");
        contents.setSelected(true);
        contents.selectedProperty().subscribe(shown -> setLeft(shown ? list : null));
        widthProperty()
                .map(width -> width.doubleValue() >= NARROW)
                .subscribe((old, wide) -> contents.setSelected(wide));
        setTop(toolbar());
        setCenter(page);
        model.entries().subscribe(entries -> list.show(entries, model.currentEntry()));
        model.visit().subscribe(() -> list.show(model.entries().getValue(), model.currentEntry()));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> onKey(event, close));
        addEventFilter(KeyEvent.KEY_TYPED, event -> {
            // Space scrolls the page, and presses a button.
            if (event.getTarget() != search && !event.getCharacter().isBlank()) {
                type(event);
            }
        });
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getButton() == MouseButton.BACK || event.getButton() == MouseButton.FORWARD) {
                model.go(event.getButton() == MouseButton.BACK ? -1 : 1);
            }
        });
    }

    /** Opens a place that the main window asked for. */
    void show(String address) {
        search.clear();
        model.open(address);
        page.requestFocus();
    }

    /** Starts a search with a character that was typed elsewhere, or adds it to the one being typed. */
    void type(KeyEvent event) {
        String text = event.getCharacter();
        // Windows reports AltGr as Ctrl with Alt.
        boolean isCommand = event.isMetaDown() || event.isControlDown() != event.isAltDown();
        if (isCommand || text.isEmpty() || Character.isISOControl(text.charAt(0))) {
            return;
        }
        search.setText(getScene().getFocusOwner() == search ? search.getText() + text : text);
        search.requestFocus();
        search.end();
        event.consume();
    }

    void focusMovedTo(Node owner) {
        if (Controls.holdsFocus(page)) {
            page.reveal(owner);
        }
    }

    private Node toolbar() {
        Button back = Controls.button("← Back", () -> model.go(-1), Styles.FLAT);
        Button forward = Controls.button("Forward →", () -> model.go(1), Styles.FLAT);
        back.setId("manualBack");
        back.setAccessibleText("Back");
        forward.setAccessibleText("Forward");
        model.visit().subscribe(visit -> {
            back.setDisable(!model.canGo(-1));
            forward.setDisable(!model.canGo(1));
        });
        search.setId("manualSearch");
        search.setPromptText("Search the manual, the glossary and the rules");
        search.setAccessibleText(search.getPromptText());
        search.textProperty().addListener((property, old, text) -> {
            model.search(text);
            list.scrollTo(text.isBlank() ? Math.max(0, model.currentEntry() - 1) : 0);
            contents.setSelected(!text.isBlank() || getWidth() >= NARROW);
        });
        HBox.setHgrow(search, Priority.ALWAYS);
        List.of(contents, back, forward).forEach(button -> button.setMinWidth(USE_PREF_SIZE));
        HBox bar = new HBox(contents, back, forward, search);
        bar.getStyleClass().add("help-bar");
        return bar;
    }

    private void onKey(KeyEvent event, Runnable close) {
        KeyCode key = event.getCode();
        List<HelpViewModel.Entry> entries = model.entries().getValue();
        if (event.isAltDown() && (key == KeyCode.LEFT || key == KeyCode.RIGHT)) {
            model.go(key == KeyCode.LEFT ? -1 : 1);
        } else if (event.isShortcutDown() && key == KeyCode.F) {
            search.requestFocus();
            search.selectAll();
        } else if (key == KeyCode.ESCAPE && !search.getText().isEmpty()) {
            search.clear();
        } else if (key == KeyCode.ESCAPE || (event.isShortcutDown() && key == KeyCode.W)) {
            close.run();
        } else if (event.getTarget() == search && (key == KeyCode.ENTER || key == KeyCode.DOWN) && !entries.isEmpty()) {
            model.open(entries.get(0).topic().address());
            list.requestFocus();
        } else {
            return;
        }
        event.consume();
    }

    private void open(HelpViewModel.Entry entry) {
        model.open(entry.topic().address());
    }

    private static Node row(HelpViewModel.Entry entry) {
        HelpTopic topic = entry.topic();
        Label title = Controls.label(topic.title(), entry.isHeading() ? "entry-heading" : "entry-page");
        VBox row = new VBox(title);
        row.getStyleClass().add("entry");
        if (!entry.page().isEmpty()) {
            row.getChildren()
                    .addAll(Controls.label(entry.page(), "entry-place"), Controls.label(topic.summary(), "help"));
        }
        row.setAccessibleText(
                String.join(" ", topic.title(), entry.page(), topic.summary()).strip());
        return row;
    }
}
