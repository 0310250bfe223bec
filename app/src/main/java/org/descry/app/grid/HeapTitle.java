package org.descry.app.grid;

import static org.descry.model.text.Words.grouped;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.descry.app.ui.Controls;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;

/** The line above one of several heaps that show together. */
final class HeapTitle extends HBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final Label name = Controls.label("", "name");
    private final Label facts = Controls.label("", "facts");

    HeapTitle() {
        getStyleClass().add("stacked-title");
        getChildren().addAll(name, facts);
    }

    void show(StackViewModel.Place place, boolean current) {
        Heap heap = place.heap();
        name.setText(Words.printable(heap.name()));
        facts.setText(factsOf(heap, place.geometry().size()));
        pseudoClassStateChanged(CURRENT, current);
    }

    private static String factsOf(Heap heap, long shown) {
        if (heap.stage() != null) {
            return grouped(heap.used()) + " in use" + (shown < heap.size() ? " · zoom in for more slots" : "");
        }
        String state = heap.isReleased()
                ? "released"
                : heap.isAssumed() ? "assumed" : heap.isShaderVisible() ? "shader visible" : "CPU only";
        return "%s of %s used · %s · %s".formatted(grouped(heap.used()), grouped(heap.size()), heap.type(), state);
    }
}
