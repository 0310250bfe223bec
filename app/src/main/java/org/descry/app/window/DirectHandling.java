package org.descry.app.window;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.KeyEvent;
import org.descry.app.grid.SlotDragEvent;
import org.descry.app.ui.Keys;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.Workspace;

/** Connects drops and the delete keys to the commands that they stand for. */
final class DirectHandling {
    private DirectHandling() {}

    static void acceptDrops(HeapArea heaps, Workspace workspace, LayoutActions actions) {
        heaps.addEventHandler(
                SlotDragEvent.STARTED,
                event -> workspace
                        .status()
                        .set("Drop on a slot to copy there. Point at a heap in the list to show that heap."));
        // Later, because a drop may ask a question, which must not interrupt the mouse's gesture.
        heaps.addEventHandler(SlotDragEvent.DROPPED, event -> Platform.runLater(() -> drop(event, heaps, actions)));
    }

    static void acceptDeleteKeys(LayoutActions actions, Node... panes) {
        for (Node pane : panes) {
            pane.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
                if (Keys.deletes(event)) {
                    actions.deleteSelected();
                }
            });
        }
    }

    private static void drop(SlotDragEvent event, HeapArea heaps, LayoutActions actions) {
        heaps.focus();
        if (event.load() instanceof SlotDragEvent.Slots from) {
            actions.copies().drop(from.heap(), from.slots(), event.heap(), event.slot());
        } else if (event.load() instanceof SlotDragEvent.Resource resource) {
            actions.views()
                    .create(
                            resource.name(),
                            event.heap(),
                            event.slot(),
                            heaps.kindExpectedIn(event.heap(), event.slot()));
        }
    }

    /** In text, people expect these to duplicate a line or move the caret. They must not reach the menus from there. */
    static void keepTextKeysFromMenus(Node root) {
        root.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            boolean forText = switch (event.getCode()) {
                case D -> event.isShortcutDown();
                case UP, DOWN -> event.isAltDown();
                default -> false;
            };
            if (forText && event.getTarget() instanceof Node target && Keys.takesText(target)) {
                event.consume();
            }
        });
    }
}
