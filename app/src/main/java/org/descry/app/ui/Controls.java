package org.descry.app.ui;

import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TextArea;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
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
        label.setTooltip(new Tooltip(text));
        return label;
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
        Tab tab = new Tab(title, content);
        tab.setClosable(false);
        return tab;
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

    /** How many pixels of the content lie above the pane. */
    public static double scrolled(ScrollPane pane) {
        return pane.getVvalue() * hidden(pane);
    }

    public static void scrollTo(ScrollPane pane, double pixels) {
        settle(pane);
        pane.setVvalue(hidden(pane) == 0 ? 0 : Math.min(1, pixels / hidden(pane)));
    }

    /** Scrolls as little as it takes to show a child of the pane's content. */
    public static void reveal(ScrollPane pane, Node child) {
        settle(pane);
        Bounds place = child.getBoundsInParent();
        scrollTo(
                pane,
                Math.min(
                        place.getMinY(),
                        Math.max(
                                scrolled(pane),
                                place.getMaxY() - pane.getViewportBounds().getHeight())));
    }

    private static double hidden(ScrollPane pane) {
        return Math.max(
                0,
                pane.getContent().getLayoutBounds().getHeight()
                        - pane.getViewportBounds().getHeight());
    }

    private static void settle(ScrollPane pane) {
        pane.applyCss();
        // From the parent, since what stands around the pane may have changed its height too.
        pane.getParent().layout();
    }
}
