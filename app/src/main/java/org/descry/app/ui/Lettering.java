package org.descry.app.ui;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.TextMetrics;

/** A font for canvases that can measure text quickly. For the JavaFX thread only. */
public final class Lettering {
    private static final Map<Face, Lettering> FACES = new EnumMap<>(Face.class);

    public static final Lettering PLAIN = of(Face.PLAIN);
    public static final Lettering BOLD = of(Face.BOLD);

    /** Measures as a canvas does. */
    public static final TextMetrics METRICS = (face, codePoint) -> of(face).advance(codePoint);

    private final Face face;
    private final Font font;
    private final Map<Integer, Double> advances = new HashMap<>();

    private Lettering(Face face) {
        this.face = face;
        font = face.isBold() ? Font.font(null, FontWeight.BOLD, face.size()) : Font.font(face.size());
    }

    static Lettering of(Face face) {
        return FACES.computeIfAbsent(face, Lettering::new);
    }

    public double width(String text) {
        return METRICS.width(face, text);
    }

    /** The text, cut short with an ellipsis if it is wider than {@code room}. */
    public String fitted(String text, double room) {
        return METRICS.fitted(face, text, room);
    }

    /** Draws one line whose middle is at {@code y}. */
    public void draw(GraphicsContext g, String text, double x, double y, TextAlignment alignment, Color color) {
        g.setFont(font);
        g.setFill(color);
        g.setTextAlign(alignment);
        g.setTextBaseline(VPos.BASELINE);
        g.fillText(text, Math.rint(x), face.baseline(y));
    }

    double advance(int codePoint) {
        return advances.computeIfAbsent(codePoint, unused -> {
            Text sample = new Text(Character.toString(codePoint));
            sample.setFont(font);
            return sample.getLayoutBounds().getWidth();
        });
    }
}
