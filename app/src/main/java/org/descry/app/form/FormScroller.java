package org.descry.app.form;

import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Skin;
import org.descry.app.ui.Scrolling;
import org.jspecify.annotations.Nullable;

/**
 * Keeps its place in pixels when rows come and go, where a plain scroll pane keeps its share. It scrolls after the next
 * layout, so that an edit need not lay the form out itself.
 */
class FormScroller extends ScrollPane {
    private boolean pending;
    private double place;
    private @Nullable Node wanted;

    FormScroller() {
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        sceneProperty().addListener((property, old, scene) -> {
            if (scene != null) {
                scene.addPostLayoutPulseListener(this::settle);
            }
        });
    }

    @Override
    protected Skin<?> createDefaultSkin() {
        Skin<?> skin = super.createDefaultSkin();
        // The skin keeps a picture of the content, which every keystroke would draw anew in full.
        getChildren().forEach(part -> part.setCache(false));
        return skin;
    }

    void keepPlace() {
        if (!pending) {
            pending = true;
            place = Scrolling.scrolled(this);
            Platform.requestNextPulse();
        }
    }

    void startAtTop() {
        keepPlace();
        place = 0;
        wanted = null;
    }

    /** Scrolls as little as it takes to show a row. */
    void reveal(@Nullable Node row) {
        keepPlace();
        wanted = row;
    }

    private void settle() {
        if (pending) {
            Scrolling.scrollNear(this, place, wanted != null && wanted.getParent() == getContent() ? wanted : null);
            pending = false;
            wanted = null;
        }
    }
}
