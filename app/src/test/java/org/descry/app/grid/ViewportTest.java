package org.descry.app.grid;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.descry.app.drawing.Point;
import org.descry.app.picture.Detail;
import org.descry.app.picture.GridGeometry;
import org.junit.jupiter.api.Test;

class ViewportTest {
    private static Viewport viewport(long size, int width, int height, int zoomsIn) {
        Viewport viewport = new Viewport(size);
        viewport.resize(size, width, height);
        for (int i = 0; i < zoomsIn; i++) {
            viewport.zoom(true, 0);
        }
        return viewport;
    }

    @Test
    void aSmallHeapOpensLabelledAndALargeOneWhole() {
        GridGeometry small = viewport(64, 620, 300, 0).geometry();
        assertThat(small.columns()).isEqualTo(8);
        assertThat(Detail.of(small.cellWidth())).isEqualTo(Detail.LABELLED);
        assertThat(viewport(1_000_000, 620, 300, 0).geometry().maxScroll()).isZero();
    }

    @Test
    void theGutterAndTheRoomAfterTheLastSlotHoldNoSlot() {
        GridGeometry geometry = new GridGeometry(10, 8, 40, 400, 300, 50, 0, 0);
        assertThat(geometry.slotAt(39, 10)).isEqualTo(-1);
        assertThat(geometry.slotAt(139, 60)).isEqualTo(9);
        assertThat(geometry.slotAt(140, 60)).isEqualTo(-1);
        assertThat(geometry.slotNearest(900, 900)).isEqualTo(9);
        assertThat(geometry.slotNearest(-5, -5)).isZero();
    }

    @Property(tries = 300, seed = "1")
    void aRevealedSlotShowsAndIsFoundWhereItIsDrawn(
            @ForAll @LongRange(min = 1, max = 0xffff_ffffL) long size,
            @ForAll @LongRange(max = 0xffff_ffffL) long any,
            @ForAll @IntRange(min = 20, max = 3000) int width,
            @ForAll @IntRange(min = 60, max = 2000) int height,
            @ForAll @IntRange(max = 25) int zooms) {
        Viewport viewport = viewport(size, width, height, zooms);
        long slot = any % size;
        viewport.reveal(slot);
        GridGeometry geometry = viewport.geometry();
        Point centre = geometry.centre(slot);
        assertThat(centre.y()).isBetween(0.0, (double) height);
        assertThat(geometry.slotAt(centre.x(), centre.y())).isEqualTo(slot);
        assertThat(Long.bitCount(geometry.columns()) == 1 || !viewport.canZoomIn())
                .isTrue();
    }

    @Property(tries = 200, seed = "2")
    void anyHeapFitsAndZoomsInToTheLargestCellsAndOutAgain(
            @ForAll @LongRange(min = 1, max = 0xffff_ffffL) long size,
            @ForAll @IntRange(min = 400, max = 3000) int width,
            @ForAll @IntRange(min = 60, max = 2000) int height) {
        Viewport viewport = viewport(size, width, height, 0);
        viewport.fit();
        assertThat(viewport.geometry().maxScroll()).isZero();
        while (viewport.canZoomIn()) {
            long before = viewport.geometry().columns();
            viewport.zoom(true, 0);
            assertThat(viewport.geometry().columns()).isBetween(before / 4, before - 1);
        }
        assertThat(viewport.geometry().rowHeight()).isEqualTo(CellFit.TALLEST);
        for (int step = 0; step < 40; step++) {
            viewport.zoom(false, 0);
        }
        assertThat(viewport.geometry().maxScroll()).isZero();
    }

    @Test
    void zoomingKeepsThePivotAtItsHeight() {
        Viewport viewport = viewport(1_000_000, 620, 300, 0);
        double y = viewport.geometry().centre(500_000).y();
        while (viewport.canZoomIn()) {
            viewport.zoom(true, 500_000);
        }
        assertThat(viewport.geometry().centre(500_000).y()).isBetween(y - 4, y + 4);
    }
}
