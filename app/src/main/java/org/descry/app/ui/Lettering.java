package org.descry.app.ui;

import java.util.HashMap;
import java.util.Map;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** A font for canvases that can measure text quickly. For the JavaFX thread only. */
public final class Lettering {
    public static final Lettering SMALL = new Lettering(Font.font(10));
    public static final Lettering PLAIN = new Lettering(Font.font(11));
    public static final Lettering BOLD = new Lettering(Font.font(null, FontWeight.BOLD, 11));

    private final Font font;
    private final Map<Integer, Double> advances = new HashMap<>();

    private Lettering(Font font) {
        this.font = font;
    }

    public double width(String text) {
        return text.codePoints().mapToDouble(this::advance).sum();
    }

    /** The text, cut short with an ellipsis if it is wider than {@code room}. */
    public String fitted(String text, double room) {
        double left = room;
        int cut = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            cut = left >= advance('…') ? at : cut;
            left -= advance(text.codePointAt(at));
            if (left < 0) {
                return text.substring(0, cut) + "…";
            }
        }
        return text;
    }

    /** Draws one line whose middle is at {@code y}. */
    public void draw(GraphicsContext g, String text, double x, double y, TextAlignment alignment, Color color) {
        g.setFont(font);
        g.setFill(color);
        g.setTextAlign(alignment);
        g.setTextBaseline(VPos.BASELINE);
        g.fillText(text, Math.rint(x), Math.rint(y + font.getSize() * 0.36));
    }

    private double advance(int codePoint) {
        return advances.computeIfAbsent(codePoint, unused -> {
            Text sample = new Text(Character.toString(codePoint));
            sample.setFont(font);
            return sample.getLayoutBounds().getWidth();
        });
    }
}
