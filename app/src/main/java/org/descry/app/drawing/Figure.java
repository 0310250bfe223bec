package org.descry.app.drawing;

import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * A picture that can be copied or saved. The painter finds the background already filled.
 *
 * @param height may depend on how the text wraps
 */
public record Figure(String title, double width, ToDoubleFunction<TextMetrics> height, Consumer<Surface> painter) {
    public static Figure of(String title, double width, double height, Consumer<Surface> painter) {
        return new Figure(title, width, metrics -> height, painter);
    }
}
