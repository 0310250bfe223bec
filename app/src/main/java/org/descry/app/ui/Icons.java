package org.descry.app.ui;

import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.SVGPath;
import org.descry.api.Severity;

/** Marks for findings. Each severity has its own shape, so that colour is never the only sign. */
public final class Icons {
    private static final String CROSSED_CIRCLE = "M0 7a7 7 0 1 0 14 0a7 7 0 1 0-14 0z"
            + "M3.6 4.8 4.8 3.6 7 5.8 9.2 3.6 10.4 4.8 8.2 7 10.4 9.2 9.2 10.4 7 8.2 4.8 10.4 3.6 9.2 5.8 7z";
    private static final String TRIANGLE = "M7 .5 14 13.5H0zM6.2 5h1.6v4.2H6.2zM6.2 10.4h1.6V12H6.2z";
    private static final String SQUARE = "M1 1h12v12H1zM6.2 3h1.6v1.6H6.2zM6.2 6h1.6v5H6.2z";
    private static final String TICK = "M1 7.6 2.5 6.1 5.3 8.9 11.6 2.6 13.1 4.1 5.3 11.9z";
    private static final String HOURGLASS = "M2 1h10L8 7l4 6H2l4-6z";

    private Icons() {}

    public static Node of(Severity severity) {
        String path = switch (severity) {
            case ERROR -> CROSSED_CIRCLE;
            case WARNING -> TRIANGLE;
            case INFO -> SQUARE;
        };
        return icon(path, styleOf(severity), nounOf(severity));
    }

    public static Node valid() {
        return icon(TICK, "is-valid", "valid");
    }

    public static Node inFlight() {
        return icon(HOURGLASS, "is-in-flight", "not finished");
    }

    public static String nounOf(Severity severity) {
        return severity == Severity.INFO ? "note" : severity.name().toLowerCase(Locale.ROOT);
    }

    public static String styleOf(Severity severity) {
        return "is-" + nounOf(severity);
    }

    private static Node icon(String path, String style, String meaning) {
        SVGPath shape = new SVGPath();
        shape.setContent(path);
        shape.setFillRule(FillRule.EVEN_ODD);
        shape.getStyleClass().addAll("mark", style);
        StackPane box = new StackPane(shape);
        box.setMinSize(14, 16);
        box.setMaxSize(14, 16);
        box.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        box.setAccessibleText(meaning);
        return box;
    }
}
