package org.descry.app.help;

import java.net.URL;
import javafx.geometry.Orientation;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;

/** A picture at its own size, or as wide as the page if that is less. */
final class Screenshot extends Region {
    private final ImageView view;
    /** Without it, a screenshot in the same theme looks like controls of the help window. */
    private final Region frame = new Region();

    Screenshot(URL address, String description) {
        view = new ImageView(new Image(address.toExternalForm()));
        view.setPreserveRatio(true);
        view.setAccessibleText(description);
        view.setManaged(false);
        frame.getStyleClass().add("screenshot-frame");
        frame.setManaged(false);
        getChildren().addAll(view, frame);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
        Image image = view.getImage();
        return image.getHeight() * (width < 0 ? 1 : Math.min(1, width / image.getWidth()));
    }

    @Override
    protected void layoutChildren() {
        view.setFitWidth(Math.min(getWidth(), view.getImage().getWidth()));
        frame.resize(view.getFitWidth(), getHeight());
    }
}
