package org.descry.app.footprint;

import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.descry.app.ui.Lettering;
import org.descry.app.ui.Palette;
import org.descry.model.backend.verify.Observation;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.state.object.Resource;
import org.descry.model.state.view.FootprintSubresources;
import org.descry.model.state.view.FootprintSubresources.Span;
import org.jspecify.annotations.Nullable;

/** A texture's subresources: a panel for each plane, with mips across and slices down. A cell holds its index. */
final class TexturePicture {
    private static final double HEADER = 30;
    private static final double PLANE_TITLE = 16;
    private static final double PANEL_GAP = 16;
    private static final double LOWEST_ROW = 16;
    private static final double TALLEST_ROW = 36;
    private static final double NARROWEST_COLUMN = 46;
    private static final double WIDEST_COLUMN = 96;
    private static final double GAP = 2;

    /** A view to draw. */
    record Layer(FootprintSubresources view, DescriptorKind kind) {}

    private final Sketch sketch;
    private final Palette palette;
    private final Resource texture;
    private final List<Layer> layers;
    private final int realPlanes;
    private final List<Long> planes;
    private final List<Span> mips;
    private final List<Span> slices;
    private final double left;
    private final double top;
    private final double columnWidth;
    private final double rowHeight;

    /** The axes are cut to suit the view if there is just one. */
    TexturePicture(Sketch sketch, Resource texture, List<Layer> layers) {
        this.sketch = sketch;
        this.texture = texture;
        this.layers = layers;
        palette = sketch.palette();
        Optional<FootprintSubresources> only =
                layers.size() == 1 ? Optional.of(layers.get(0).view()) : Optional.empty();
        realPlanes = Math.max(1, texture.format().planes());
        planes = Stream.concat(LongStream.range(0, realPlanes).boxed(), only.map(FootprintSubresources::plane).stream())
                .distinct()
                .toList();
        top = HEADER + (planes.size() > 1 ? PLANE_TITLE : 0);
        double high = sketch.height() - top - 4;
        List<Long> sliceCuts =
                new ArrayList<>(only.map(view -> ends(view.slices())).orElse(List.of()));
        only.ifPresent(view -> sliceCuts.add(view.sliceLimit()));
        slices = Bands.of(texture.slices(0), sliceCuts, (int) (high / LOWEST_ROW));
        rowHeight = Math.floor(Math.max(12, Math.min(TALLEST_ROW, high / slices.size())));
        left = Math.ceil(Sketch.MARGIN
                + 8
                + slices.stream()
                        .mapToDouble(band -> Lettering.PLAIN.width(sliceLabel(band)))
                        .max()
                        .orElse(0));
        double wide = (sketch.width() - left - Sketch.MARGIN + PANEL_GAP) / planes.size() - PANEL_GAP;
        mips = Bands.of(
                texture.mips(), only.map(view -> ends(view.mips())).orElse(List.of()), (int) (wide / NARROWEST_COLUMN));
        columnWidth = Math.floor(Math.max(8, Math.min(WIDEST_COLUMN, wide / mips.size())));
    }

    void paint(@Nullable Observation observed) {
        for (int row = 0; row < slices.size(); row++) {
            Span band = slices.get(row);
            Color color = labelColor(band, FootprintSubresources::slices, band.first() >= texture.slices(0));
            Lettering.PLAIN.draw(
                    sketch.g(),
                    sliceLabel(band),
                    left - 8,
                    top + (row + 0.5) * rowHeight - 1,
                    TextAlignment.RIGHT,
                    color);
        }
        for (int panel = 0; panel < planes.size(); panel++) {
            long plane = planes.get(panel);
            double x = left + panel * (mips.size() * columnWidth + PANEL_GAP);
            if (planes.size() > 1) {
                planeTitle(plane, x);
            }
            for (int column = 0; column < mips.size(); column++) {
                if (plane < realPlanes || isViewed(mips.get(column), FootprintSubresources::mips)) {
                    mipTitle(mips.get(column), plane, x + column * columnWidth);
                }
                for (int row = 0; row < slices.size(); row++) {
                    cell(mips.get(column), slices.get(row), plane, x + column * columnWidth, top + row * rowHeight);
                }
            }
        }
        if (observed instanceof Observation.Texels written) {
            markWritten(written.slices());
        }
    }

    private void markWritten(List<Observation.Slice> written) {
        for (int column = 0; column < mips.size(); column++) {
            for (int row = 0; row < slices.size(); row++) {
                Span mip = mips.get(column);
                Span slice = slices.get(row);
                if (written.stream().anyMatch(each -> mip.contains(each.mip()) && slice.contains(each.slice()))) {
                    sketch.dotted(left + column * columnWidth, top + row * rowHeight, columnWidth - GAP);
                }
            }
        }
    }

    private void planeTitle(long plane, double x) {
        String name = FootprintSubresources.planeName(texture.format(), plane);
        String title = Lettering.BOLD.fitted(
                "plane " + grouped(plane) + (name.isEmpty() ? "" : ": " + name),
                mips.size() * columnWidth + PANEL_GAP - 4);
        Lettering.BOLD.draw(
                sketch.g(),
                title,
                x,
                PLANE_TITLE / 2,
                TextAlignment.LEFT,
                plane < realPlanes ? palette.text() : palette.danger());
    }

    private void mipTitle(Span band, long plane, double x) {
        double middle = x + (columnWidth - GAP) / 2;
        double room = columnWidth - GAP;
        boolean real = band.first() < texture.mips();
        Color color = labelColor(band, FootprintSubresources::mips, !real);
        String label = Bands.label(band);
        if (!sketch.centred(Lettering.PLAIN, "mip " + label, middle, top - 22, room, color)) {
            Lettering.PLAIN.draw(
                    sketch.g(), Lettering.PLAIN.fitted(label, room), middle, top - 22, TextAlignment.CENTER, color);
        }
        if (real && band.count() == 1 && plane < realPlanes) {
            String size = FootprintText.mipSize(texture, band.first(), plane);
            if (!sketch.centred(Lettering.SMALL, size, middle, top - 9, room, palette.muted())) {
                sketch.centred(Lettering.SMALL, abridged(size), middle, top - 9, room, palette.muted());
            }
        }
    }

    /** "4096²" for a square, "64³" for a cube, and else the width alone. */
    private static String abridged(String size) {
        List<String> sides = Pattern.compile("×").splitAsStream(size).toList();
        boolean regular = sides.size() > 1 && Set.copyOf(sides).size() == 1;
        return sides.get(0) + (!regular ? "×…" : sides.size() == 2 ? "²" : "³");
    }

    private void cell(Span mip, Span slice, long plane, double x, double y) {
        double wide = columnWidth - GAP;
        double high = rowHeight - GAP;
        boolean realColumn = plane < realPlanes && mip.first() < texture.mips();
        Span real = slice.within(new Span(0, realColumn ? texture.slices(mip.first()) : 0));
        if (real.count() > 0) {
            sketch.ground(x, y, wide, Math.max(4, high * real.count() / slice.count()));
        }
        boolean viewed = false;
        for (Layer layer : layers) {
            Span across = layer.view().mips().within(mip);
            Span down = layer.view().slices().within(slice);
            if (!layer.view().coversPlane(plane) || across.count() == 0 || down.count() == 0) {
                continue;
            }
            viewed = true;
            Span shown = real.count() == 0 ? down : down.within(real);
            double partX = x + wide * (across.first() - mip.first()) / mip.count();
            double partY = y + high * (shown.first() - slice.first()) / slice.count();
            double partWide = wide * across.count() / mip.count();
            double partHigh = high * shown.count() / slice.count();
            if (real.count() > 0 && shown.count() > 0) {
                sketch.covered(partX, partY, partWide, partHigh, palette.color(layer.kind()));
            } else if (real.count() == 0 && layer.view().reachesOutside()) {
                sketch.hatched(partX, partY, partWide, partHigh);
            }
        }
        if (real.count() > 0 && texture.dimension() != ResourceDimension.TEXTURE3D) {
            long count = mip.count() * slice.count();
            long index = mip.first() + (slice.first() + plane * texture.arraySize()) * texture.mips();
            String text = count == 1 ? grouped(index) : "×" + grouped(count);
            sketch.centred(
                    Lettering.SMALL,
                    text,
                    x + wide / 2,
                    y + high / 2,
                    wide - 2,
                    viewed ? palette.text() : palette.muted());
        }
    }

    private Color labelColor(Span band, Function<FootprintSubresources, Span> axis, boolean outside) {
        return !isViewed(band, axis) ? palette.muted() : outside ? palette.danger() : palette.text();
    }

    private boolean isViewed(Span band, Function<FootprintSubresources, Span> axis) {
        return layers.stream()
                .anyMatch(layer -> axis.apply(layer.view()).within(band).count() > 0);
    }

    private String sliceLabel(Span band) {
        return FootprintText.sliceNoun(texture) + (band.count() == 1 ? " " : "s ") + Bands.label(band);
    }

    private static List<Long> ends(Span span) {
        return List.of(span.first(), span.end());
    }
}
