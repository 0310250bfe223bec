package org.descry.app.footprint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.descry.app.drawing.Face;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.state.object.Resource;
import org.descry.model.state.view.FootprintSubresources;
import org.descry.model.state.view.FootprintSubresources.Span;

/** Where the cells of a texture's picture go: a panel for each plane, with mips across and slices down. */
final class TextureGrid {
    static final double PLANE_TITLE = 16;
    static final double PANEL_GAP = 16;
    private static final double LINE = 14;
    private static final double LOWEST_ROW = 13;
    private static final double USUAL_ROW = 16;
    private static final double TALLEST_ROW = 40;
    private static final double NARROWEST_COLUMN = 44;
    private static final double WIDEST_COLUMN = 150;
    private static final double LOWEST_IMAGE = 36;
    private static final double WIDEST_IMAGE = 380;
    private static final List<String> FACES = List.of("+X", "-X", "+Y", "-Y", "+Z", "-Z");

    final Sketch sketch;
    final int realPlanes;
    final List<Long> planes;
    final List<Span> mips;
    final List<Span> slices;
    /** Whether the line of sizes has room under that of the mips. */
    final boolean hasSizes;
    /** The height of the mips that are drawn to scale over the columns; 0 if there is no room for them. */
    final double images;

    final double left;
    /** Where the titles of the planes start. */
    final double head;
    /** Where the first row starts. */
    final double top;

    final double rowHeight;

    private final double[] columns;
    private final Resource texture;
    private final List<Layer> cutting;

    /** @param cutting the views whose edges no cell may straddle */
    TextureGrid(Sketch room, Resource texture, List<Layer> cutting) {
        this.texture = texture;
        this.cutting = cutting;
        List<FootprintSubresources> views =
                cutting.stream().map(Layer::subresources).toList();
        realPlanes = Math.max(1, texture.format().planes());
        planes = Stream.concat(
                        LongStream.range(0, realPlanes).boxed(), views.stream().map(FootprintSubresources::plane))
                .distinct()
                .toList();
        List<Long> mipCuts = new ArrayList<>();
        List<Long> sliceCuts = new ArrayList<>();
        for (FootprintSubresources view : views) {
            mipCuts.addAll(List.of(view.mips().first(), view.mips().end()));
            sliceCuts.addAll(List.of(view.slices().first(), view.slices().end(), view.sliceLimit()));
        }
        double titles = LINE + 6 + (planes.size() > 1 ? PLANE_TITLE : 0);
        double least =
                titles + LOWEST_ROW * Bands.of(texture.slices(0), sliceCuts, 0).size();
        sketch = room.atLeast(least);
        hasSizes = sketch.height() >= least + LINE + 6;
        double header = titles + (hasSizes ? LINE : 0);
        double high = sketch.height() - header;
        slices = Bands.of(
                texture.slices(0), sliceCuts, (int) (high / (texture.slices(0) <= 6 ? LOWEST_ROW : USUAL_ROW)));
        left = Math.ceil(Sketch.MARGIN
                + 8
                + slices.stream()
                        .mapToDouble(band -> sketch.width(Face.PLAIN, sliceLabel(band)))
                        .max()
                        .orElse(0));
        double wide = (sketch.width() - left - Sketch.MARGIN + PANEL_GAP) / planes.size() - PANEL_GAP;
        mips = Bands.of(texture.mips(), mipCuts, (int) (wide / NARROWEST_COLUMN));
        double spare = high - 8 - slices.size() * (USUAL_ROW + 10);
        double aspect = (double) texture.height(0) / texture.width(0);
        boolean hasImages = spare >= LOWEST_IMAGE && texture.dimension() != ResourceDimension.TEXTURE1D;
        columns = columns(wide, hasImages ? Math.min(WIDEST_IMAGE, (spare - 24) / aspect) : 0);
        images = hasImages ? Math.floor(Math.min(spare, (columns[0] - 4) * aspect + 8)) : 0;
        rowHeight = Math.floor(Math.max(LOWEST_ROW, Math.min(TALLEST_ROW, (high - images) / slices.size())));
        head = BufferPicture.headroom(sketch, header + images + slices.size() * rowHeight);
        top = head + header + images - 4;
    }

    /** Equal columns, unless the first mips can be drawn larger at the cost of the last. */
    private double[] columns(double room, double widestImage) {
        double even = Math.floor(Math.max(8, Math.min(WIDEST_COLUMN, room / mips.size())));
        for (double first = Math.floor(widestImage); first > even; first -= 4) {
            double whole = first;
            double[] widths = mips.stream()
                    .mapToDouble(mip -> Math.floor(Math.max(NARROWEST_COLUMN + 4, whole / reduction(mip) + 4)))
                    .toArray();
            double unused = room - Arrays.stream(widths).sum();
            if (unused >= 0) {
                double more = Math.floor(Math.min(24, unused / widths.length));
                return Arrays.stream(widths).map(width -> width + more).toArray();
            }
        }
        return mips.stream().mapToDouble(mip -> even).toArray();
    }

    /** How many times smaller than the first mip this one is. */
    private static double reduction(Span mip) {
        return Math.pow(2, (double) mip.first());
    }

    double width(int column) {
        return columns[column];
    }

    double panelWidth() {
        return Arrays.stream(columns).sum();
    }

    double x(int panel, int column) {
        return left
                + panel * (panelWidth() + PANEL_GAP)
                + Arrays.stream(columns, 0, column).sum();
    }

    double y(int row) {
        return top + row * rowHeight;
    }

    /** The middle of the line of mips, or of the line of sizes under it. */
    double titleY(int line) {
        return head + (planes.size() > 1 ? PLANE_TITLE : 0) + 8 + line * (LINE - 1);
    }

    String sliceLabel(Span band) {
        String face = cutting.stream()
                .filter(layer -> layer.isCube() && band.count() == 1)
                .map(layer -> layer.subresources().slices())
                .filter(faces -> faces.contains(band.first()))
                .map(faces -> " (" + FACES.get((int) ((band.first() - faces.first()) % FACES.size())) + ")")
                .findFirst()
                .orElse("");
        return FootprintText.sliceNoun(texture) + (band.count() == 1 ? " " : "s ") + Bands.label(band) + face;
    }
}
