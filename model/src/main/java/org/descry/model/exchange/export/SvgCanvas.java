package org.descry.model.exchange.export;

import org.descry.model.text.Glyphs;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.state.slot.SlotState;

/** The shapes of a figure, in the colours of the window's light theme. */
final class SvgCanvas {
    static final String INK = "#24292f";
    static final String MUTED = "#57606a";
    static final String BORDER = "#d0d7de";

    private final StringBuilder shapes = new StringBuilder();

    static String colour(DescriptorKind kind) {
        return switch (kind) {
            case CBV -> "#4fbfa0";
            case SRV -> "#5e35a8";
            case UAV -> "#2188cc";
            case RTV -> "#00876a";
            case DSV -> "#5560c8";
            case SAMPLER -> "#12859a";
        };
    }

    static String colour(SlotState state) {
        return switch (state) {
            case EMPTY, VALID -> BORDER;
            case NULL -> MUTED;
            case WARNING -> "#bf8700";
            case STALE -> "#a8508a";
            case FAULTY -> "#cf222e";
        };
    }

    void box(int x, int y, int width, int height, String fill, String stroke) {
        add(
                "<rect x='%s' y='%s' width='%s' height='%s' rx='4' fill='%s' fill-opacity='0.16' stroke='%s'/>",
                x, y, width, height, fill, stroke);
    }

    void text(int x, int y, int size, String colour, String text) {
        add("<text x='%s' y='%s' font-size='%s' fill='%s'>%s</text>", x, y, size, colour, escaped(text));
    }

    void bold(int x, int y, int size, String text) {
        add(
                "<text x='%s' y='%s' font-size='%s' fill='%s' font-weight='bold'>%s</text>",
                x, y, size, INK, escaped(text));
    }

    /** Marks a state by shape, so that it shows in print without colour. */
    void glyph(int x, int y, SlotState state) {
        String outline = switch (state) {
            case EMPTY, VALID -> "";
            case NULL -> "<circle r='4' fill='none' stroke='%1$s'/><path d='M-5 5L5-5' stroke='%1$s'/>";
            case WARNING -> "<path d='M0-6.4L6.8 5.6H-6.8z' fill='%s'/><path d='M0-2V1.5M0 3V4.4' stroke='#fff'/>";
            case STALE -> "<path d='M0-6.6L6.6 0L0 6.6L-6.6 0z' fill='%s'/><path d='M-3 0H3' stroke='#fff'/>";
            case FAULTY -> "<circle r='6' fill='%s'/><path d='M-2.5-2.5l5 5m0-5l-5 5' stroke='#fff'/>";
        };
        if (!outline.isEmpty()) {
            add("<g transform='translate(%s %s)' stroke-width='1.4'>%s</g>", x, y, outline.formatted(colour(state)));
        }
    }

    /** Draws shapes that share a tooltip. */
    void group(String title, Runnable draw) {
        add("<g><title>%s</title>", escaped(title));
        draw.run();
        shapes.append("</g>\n");
    }

    void writeTo(Writer out, int width, int height) throws IOException {
        out.write(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%1$s' height='%2$s' viewBox='0 0 %1$s %2$s' font-family='Segoe UI, Helvetica, Arial, sans-serif'>\n"
                        .formatted(width, height));
        out.write("<title>Descriptor heaps</title>\n<rect width='100%' height='100%' fill='#fff'/>\n");
        out.append(shapes).write("</svg>\n");
    }

    private void add(String pattern, Object... values) {
        shapes.append(String.format(Locale.ROOT, pattern, values)).append('\n');
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        // XML cannot hold most control characters, even as references.
        text.codePoints()
                .map(c -> Glyphs.isVisible(c) ? c : 0xFFFD)
                .forEach(
                        c -> safe.append(c > '~' || "<>&'\"".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c)));
        return safe.toString();
    }
}

