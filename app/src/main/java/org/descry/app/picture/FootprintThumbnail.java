package org.descry.app.picture;

import org.descry.app.drawing.Box;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.Surface;
import org.descry.model.state.object.Resource;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.state.view.FootprintSubresources;
import org.descry.model.text.Words;

/** A footprint without its numbers: a buffer as a bar, and a texture with its mips across and its slices down. */
record FootprintThumbnail(Surface on, Rgba color) {
    private static final double LEAST = 3;
    private static final double OVERRUN = 8;
    private static final double TALLEST_BAR = 16;

    void paint(Footprint footprint, Box frame) {
        double high = footprint instanceof FootprintBytes ? Math.min(TALLEST_BAR, frame.height()) : frame.height();
        double beyond = footprint.reachesOutside() ? OVERRUN : 0;
        Box memory = new Box(frame.x(), frame.bottom() - high, frame.width() - beyond, high);
        if (footprint instanceof FootprintBytes bytes) {
            buffer(bytes, memory);
        } else if (footprint instanceof FootprintSubresources part) {
            texture(part, memory);
        }
        if (beyond > 0) {
            double x = memory.right() + 2;
            on.fillPolygon(
                    on.colors().danger(),
                    x,
                    memory.y(),
                    frame.right(),
                    memory.centre().y(),
                    x,
                    memory.bottom());
        }
    }

    private void buffer(FootprintBytes view, Box bar) {
        double size = Words.unsigned(view.resource().width()).doubleValue();
        fill(bar, ground());
        if (view.length().signum() > 0 && view.start().doubleValue() < size) {
            fill(across(bar, view.start().doubleValue() / size, view.end().doubleValue() / size), color);
        }
        FootprintBytes.Counter counter = view.counter();
        if (counter != null && counter.buffer().equals(view.resource()) && !counter.reachesOutside()) {
            fill(
                    across(
                            bar,
                            counter.offset().doubleValue() / size,
                            counter.end().doubleValue() / size),
                    on.colors().text());
        }
    }

    /** Without slices, each mip is lower than the last, so that the picture reads as a mip chain. */
    private void texture(FootprintSubresources view, Box frame) {
        Resource texture = view.resource();
        int mips = Math.max(1, texture.mips());
        for (int mip = 0; mip < mips; mip++) {
            long slices = Math.max(1, texture.slices(mip));
            double x = Math.rint(frame.x() + frame.width() * mip / mips);
            double high = texture.slices(0) > 1
                    ? frame.height()
                    : Math.rint(LEAST + (frame.height() - LEAST) * (mips - mip) / mips);
            double end = Math.rint(frame.x() + frame.width() * (mip + 1) / mips);
            Box column = new Box(x, frame.bottom() - high, Math.max(1, end - x - (mip < mips - 1 ? 1 : 0)), high);
            fill(column, ground());
            FootprintSubresources.Span seen = view.slices().within(new FootprintSubresources.Span(0, slices));
            if (view.mips().contains(mip) && seen.count() > 0) {
                fill(down(column, (double) seen.first() / slices, (double) seen.end() / slices), color);
            }
            for (int slice = 1; slice < slices && high / slices >= LEAST; slice++) {
                double y = Math.rint(column.y() + high * slice / slices);
                on.fillRect(x, y, column.width(), 1, on.colors().background().withAlpha(0.6));
            }
        }
    }

    private static Box across(Box whole, double from, double to) {
        double wide = Math.max(LEAST, Math.rint(whole.width() * (Math.min(1, to) - from)));
        double x = Math.min(Math.rint(whole.x() + whole.width() * from), whole.right() - wide);
        return new Box(x, whole.y(), wide, whole.height());
    }

    private static Box down(Box whole, double from, double to) {
        double high = Math.max(LEAST - 1, Math.rint(whole.height() * (to - from)));
        double y = Math.min(Math.rint(whole.y() + whole.height() * from), whole.bottom() - high);
        return new Box(whole.x(), y, whole.width(), high);
    }

    private Rgba ground() {
        return on.colors().text().withAlpha(0.16);
    }

    private void fill(Box box, Rgba fill) {
        on.fillRect(box.x(), box.y(), box.width(), box.height(), fill);
    }
}
