package org.descry.app.ui;

import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A context menu that is made when it is asked for: by a right click, the Menu key or Shift+F10. */
public final class PopupMenu {
    private final Node owner;
    private final Supplier<List<MenuItem>> items;
    private @Nullable ContextMenu menu;

    private PopupMenu(Node owner, Supplier<List<MenuItem>> items) {
        this.owner = owner;
        this.items = items;
    }

    /** Gives the node its menu, which a key opens at {@code keyboardPlace} on the screen. */
    public static void install(Node owner, Supplier<List<MenuItem>> items, Supplier<Point2D> keyboardPlace) {
        PopupMenu popup = new PopupMenu(owner, items);
        owner.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, event -> {
            event.consume();
            if (!event.isKeyboardTrigger()) {
                Point2D pointer = new Point2D(event.getScreenX(), event.getScreenY());
                // Later, because a table selects what was clicked only then.
                Platform.runLater(() -> popup.show(pointer));
            }
        });
        // Not every system turns these keys into a request.
        owner.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (Keys.opensMenu(event)) {
                event.consume();
                popup.show(keyboardPlace.get());
            }
        });
    }

    private void show(Point2D at) {
        if (menu == null) {
            menu = new ContextMenu();
        }
        menu.hide();
        menu.getItems().setAll(items.get());
        if (owner.getScene() != null) {
            // Owned by the window, since a click on an owning node would leave it open.
            menu.show(owner.getScene().getWindow(), at.getX(), at.getY());
        }
    }
}
