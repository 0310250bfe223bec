package org.descry.app.ui;

import javafx.geometry.Orientation;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import org.jspecify.annotations.Nullable;

/** Shows its content larger or smaller, and lays it out in what room that leaves. */
public final class Magnifier extends Region {
    private final Region content;
    private final Scale scale = new Scale();
    private double mostWidth = Double.POSITIVE_INFINITY;
    private double mostHeight = Double.POSITIVE_INFINITY;

    public Magnifier(Region content) {
        this.content = content;
        content.getTransforms().add(scale);
        getChildren().add(content);
    }

    public void setFactor(double factor) {
        scale.setX(factor);
        scale.setY(factor);
        requestLayout();
    }

    /** It asks for no more than this, however large its content. */
    public void setMostSize(double width, double height) {
        mostWidth = width;
        mostHeight = height;
    }

    @Override
    public @Nullable Orientation getContentBias() {
        return content.getContentBias();
    }

    @Override
    protected double computeMinWidth(double height) {
        return computePrefWidth(height);
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefWidth(double height) {
        return Math.min(mostWidth, content.prefWidth(-1) * scale.getX() + snappedLeftInset() + snappedRightInset());
    }

    @Override
    protected double computePrefHeight(double width) {
        double inner = width < 0 ? content.prefWidth(-1) : innerWidth(width);
        return Math.min(
                mostHeight, content.prefHeight(inner) * scale.getY() + snappedTopInset() + snappedBottomInset());
    }

    @Override
    protected void layoutChildren() {
        double height = Math.ceil((getHeight() - snappedTopInset() - snappedBottomInset()) / scale.getY());
        content.resizeRelocate(snappedLeftInset(), snappedTopInset(), innerWidth(getWidth()), height);
    }

    private double innerWidth(double width) {
        return Math.ceil((width - snappedLeftInset() - snappedRightInset()) / scale.getX());
    }
}
