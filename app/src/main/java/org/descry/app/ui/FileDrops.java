package org.descry.app.ui;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;

/** Lets a node take a dropped file, before the window can import it. */
public final class FileDrops {
    private FileDrops() {}

    public static void accept(Node node, Consumer<Path> take) {
        node.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        node.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                Path file = event.getDragboard().getFiles().get(0).toPath();
                event.setDropCompleted(true);
                event.consume();
                // Later, since a dialog would hold up the program that the drag came from.
                Platform.runLater(() -> take.accept(file));
            }
        });
    }
}
