package org.descry.model.tools.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.replay.Replay;
import org.descry.model.rules.Scene;
import org.junit.jupiter.api.Test;

class OverlapsTest {
    private static List<String> overlaps(Replay replay, long slot) {
        return Overlaps.of(replay.state(), replay.scope().heap("views"), slot, 10).finish().stream()
                .map(it -> it.slot() + (it.writes() ? " writes " : " reads ") + it.shared())
                .toList();
    }

    private static String mip(int slot, int mip, int slice) {
        return Views.view(
                "UnorderedAccess",
                slot,
                "data",
                "{'ViewDimension': 'TEXTURE2DARRAY', 'Texture2DArray': {'MipSlice': %d, 'FirstArraySlice': %d, 'ArraySize': 2}}"
                        .formatted(mip, slice));
    }

    @Test
    void rangesThatOnlyTouchDoNotOverlap() {
        Replay replay = Views.replay(
                Scene.buffer("a", 8192),
                Scene.buffer("b", 8192),
                Views.elements(0, "a", 0, 8),
                Views.elements(1, "a", 8, 8),
                Views.elements(2, "a", 7, 2),
                Views.elements(3, "b", 0, 8));
        assertThat(overlaps(replay, 0)).containsExactly("2 writes bytes 224–255 of a");
        assertThat(overlaps(replay, 7)).isEmpty();
    }

    @Test
    void aCounterOverlapsTheViewThatCoversIt() {
        Replay replay = Views.replay(
                Scene.buffer("a", 8192),
                Scene.buffer("b", 8192),
                Views.elements(0, "a", 0, 8).replace("'desc'", "'counter': 'b', 'desc'"),
                Views.elements(1, "b", 0, 1),
                Views.elements(2, "b", 1, 1));
        assertThat(overlaps(replay, 0)).containsExactly("1 writes bytes 0–3 of b (counter)");
        assertThat(overlaps(replay, 1)).containsExactly("0 writes bytes 0–3 of b (counter)");
    }

    @Test
    void texturesOverlapOnlyWhereMipAndSliceAgree() {
        Replay replay = Views.replay(
                Scene.texture("R32_FLOAT", "'MipLevels': 2, 'DepthOrArraySize': 4"),
                mip(0, 0, 0),
                mip(1, 1, 0),
                mip(2, 0, 2),
                mip(3, 0, 1));
        assertThat(overlaps(replay, 0)).containsExactly("3 writes mip 0, slice 1 of data");
    }

    @Test
    void aReleasedHeapHoldsNothing() {
        List<String> calls = new ArrayList<>(List.of(
                Scene.HEAP.replace("views", "other"),
                Scene.buffer("a", 8192),
                Views.elements(0, "a", 0, 8),
                Views.elements(0, "a", 0, 8).replace("views", "other")));
        assertThat(overlaps(Views.replay(calls.toArray(String[]::new)), 0)).hasSize(1);
        calls.add("{'call': 'Release', 'name': 'other'}");
        assertThat(overlaps(Views.replay(calls.toArray(String[]::new)), 0)).isEmpty();
    }
}
