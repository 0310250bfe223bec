package org.descry.app.form;

import javafx.geometry.Orientation;

/** The box below the rows. It takes what they leave; where they must scroll, it keeps only what its messages need. */
final class MessageScroller extends FormScroller {
    /** Room for one finding. */
    private static final double MOST_KEPT = 96;

    private final MessageList messages;

    MessageScroller(MessageList messages) {
        this.messages = messages;
        setContent(messages);
        getStyleClass().add("message-area");
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinHeight(double width) {
        double inner = width < 0 ? -1 : width - snappedLeftInset() - snappedRightInset();
        return Math.min(MOST_KEPT, snappedTopInset() + snapSizeY(messages.prefHeight(inner)) + snappedBottomInset());
    }

    @Override
    protected double computePrefHeight(double width) {
        return computeMinHeight(width);
    }
}
