package org.descry.app.ui;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Short ways to make the plain controls that every pane uses. */
public final class Controls {
    public static final PseudoClass MUTED = PseudoClass.getPseudoClass("muted");

    private Controls() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    public static Label wrapped(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        return label;
    }

    /** A label that may be cut short, and so has its whole text as a tooltip. */
    public static Label tipped(String text) {
        Label label = label(text);
        tip(label, label::getText);
        return label;
    }

    /** Gives a control a tooltip once the mouse comes, because each is a window that is slow to make. */
    public static void tip(Control control, Supplier<String> text) {
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            String now = text.get();
            control.setTooltip(now.isEmpty() ? null : new Tooltip(now));
        });
    }

    public static Button button(String text, Runnable action, String... styles) {
        Button button = new Button(text);
        button.setMnemonicParsing(false);
        button.getStyleClass().addAll(styles);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A menu item. {@code keys} is like {@code Shortcut+S}, or empty. */
    public static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setAccelerator(keys.isEmpty() ? null : KeyCombination.valueOf(keys));
        item.setOnAction(event -> action.run());
        return item;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setOnAction(event -> action.run());
        return link;
    }

    public static Tab tab(String title, Node content) {
        return tab(title, showing -> content);
    }

    /**
     * A tab whose content is made when it is first selected, is told whether it shows, and is out of the scene while it
     * does not. JavaFX would style and lay out hidden content too.
     */
    public static Tab tab(String title, Function<ObservableValue<Boolean>, Node> content) {
        Tab tab = new Tab(title);
        tab.setClosable(false);
        tab.selectedProperty().addListener((property, old, selected) -> {
            if (tab.getUserData() == null) {
                tab.setUserData(content.apply(tab.selectedProperty()));
            }
            tab.setContent(selected ? (Node) tab.getUserData() : null);
        });
        return tab;
    }

    /** Makes this the pane's one child. Unlike a hidden node, one that is taken out costs nothing. */
    public static void showOnly(Pane pane, Node child) {
        if (!pane.getChildren().equals(List.of(child))) {
            pane.getChildren().setAll(child);
        }
    }

    /** JavaFX's own focusWithin stays true for a pane that was moved while it held the focus. */
    public static boolean holdsFocus(Node pane) {
        Node owner = pane.getScene() == null ? null : pane.getScene().getFocusOwner();
        return Stream.iterate(owner, Objects::nonNull, Node::getParent).anyMatch(pane::equals);
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static void setShown(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static void setTextOrHide(Labeled label, String text) {
        label.setText(text);
        setShown(label, !text.isEmpty());
    }

    public static <T> void showAs(ComboBox<T> box, Function<T, String> text) {
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : text.apply(item);
            }

            @Override
            public T fromString(String typed) {
                return box.getValue();
            }
        });
    }

    /** Read-only text in a fixed-width font. */
    public static TextArea code(String text) {
        TextArea area = new TextArea(text);
        area.setEditable(false);
        area.getStyleClass().add("code");
        return area;
    }

    /** Makes Tab move on from a text area, in place of typing a tab. */
    public static void leaveOnTab(TextArea area) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                event.consume();
                area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
    }
}
