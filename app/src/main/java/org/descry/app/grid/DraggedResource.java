package org.descry.app.grid;

import javafx.scene.input.MouseDragEvent;
import org.jspecify.annotations.Nullable;

/** The source of a drag that carries a resource, which makes a view of it where it is dropped. */
public interface DraggedResource {
    /** Its name, or null if the drag was cancelled. */
    @Nullable
    String draggedResource();

    /** The name of the resource that a drag carries, or null if it carries none. */
    static @Nullable String of(MouseDragEvent event) {
        return event.getGestureSource() instanceof DraggedResource source ? source.draggedResource() : null;
    }
}
