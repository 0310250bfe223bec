package org.descry.app.help;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Scrolling;
import org.jspecify.annotations.Nullable;

/** The open page, scrolled to the open section, which is marked. */
final class PagePane extends ScrollPane {
    private static final String TARGET = "target";
    private static final double MARGIN = 24;

    private final HelpViewModel model;
    private final VBox page = new VBox();
    private List<Section> shown = List.of();
    private String marked = "";
    /** Where to scroll once the page has its size. */
    private HelpViewModel.@Nullable Visit pending;

    PagePane(HelpViewModel model) {
        this.model = model;
        setId("manualPage");
        setAccessibleText("The page");
        page.getStyleClass().add("manual-page");
        VBox centred = new VBox(page);
        centred.setAlignment(Pos.TOP_CENTER);
        setContent(centred);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
        setFocusTraversable(true);
        vvalueProperty().addListener(observable -> {
            if (pending == null) {
                model.scrolledTo(getVvalue());
            }
        });
        model.visit().subscribe(this::show);
    }

    /** Brings a link that Tab has reached into view. */
    void reveal(Node focused) {
        if (focused != this && focused.isFocusVisible()) {
            Bounds place = page.sceneToLocal(focused.localToScene(focused.getLayoutBounds()));
            double least = place.getMaxY() + MARGIN - getViewportBounds().getHeight();
            scrollTo(Math.min(place.getMinY() - MARGIN, Math.max(least, Scrolling.scrolled(this))));
        }
    }

    private void show(HelpViewModel.Visit visit) {
        pending = visit;
        List<Section> sections = Manual.around(visit.section());
        if (!sections.equals(shown) || !marked.equals(model.sought().pattern())) {
            shown = sections;
            marked = model.sought().pattern();
            Blocks blocks = new Blocks(new Prose(model.sought(), link -> {
                // The link may leave the scene, and the keys should go on scrolling.
                requestFocus();
                model.open(link);
            }));
            page.getChildren().setAll(sections.stream().map(blocks::of).toList());
        }
        page.getChildren().forEach(section -> section.getStyleClass().remove(TARGET));
        int target = sections.indexOf(visit.section());
        if (target > 0) {
            page.getChildren().get(target).getStyleClass().add(TARGET);
        }
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        HelpViewModel.Visit visit = pending;
        if (visit != null && getViewportBounds().getHeight() > 0) {
            ((VBox) getContent()).layout();
            int target = shown.indexOf(visit.section());
            if (visit.scrolled() >= 0) {
                setVvalue(visit.scrolled());
            } else {
                scrollTo(target == 0 ? 0 : page.getChildren().get(target).getLayoutY());
            }
            pending = null;
        }
    }

    private void scrollTo(double pixels) {
        Scrolling.scrollNear(this, Math.max(0, pixels), null);
    }
}
