package org.descry.model.tools.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.descry.model.replay.Replay;
import org.descry.model.rules.Scene;
import org.descry.model.state.slot.Heap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlotQueryTest {
    private final Replay replay = Views.replay(
            Scene.buffer("particles", 8192),
            Scene.buffer("particles2", 8192),
            Scene.buffer("stale", 8192),
            Scene.texture("R32_FLOAT", "'MipLevels': 1"),
            Views.elements(0, "particles", 0, 8),
            Views.elements(1, "particles2", 0, 8),
            Views.elements(2, "stale", 0, 8),
            Views.view("UnorderedAccess", 3, "data", "null"),
            Views.view("UnorderedAccess", 5, "data", "{'Format': 'R32_FLOAT', 'ViewDimension': 'TEXTURE2D'}"),
            Views.elements(6, "ghost", 0, 8),
            "{'call': 'Release', 'name': 'particles2'}");
    private final Heap heap = replay.scope().heap("views");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uav particles | 0 1",
                "\"particles\" | 0",
                "STALE | 1",
                "\"stale\" | 2",
                "2-4 | 2 3 4",
                "6.. | 6 7",
                "0x5 | 5",
                "4-2 used | 2 3",
                "empty | 4 7",
                "r32_f | 3 5",
                "DXGI_FORMAT_R32_FLOAT 4-1,000 | 5",
                "texture2d | 3 5",
                "ghost faulty | 6",
                "duplicate | 5",
                "srv | ''",
                "99 | ''"
            })
    void findsTheSlotsThatSatisfyEveryWord(String text, String slots) {
        SlotSet found = SlotQuery.search(text, replay).finish().in(heap);
        assertThat(LongStream.range(0, found.size())
                        .mapToObj(rank -> "" + found.get(rank))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(slots);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "uav partciles | Did you mean \"particles\"?",
                "fau | Did you mean \"faulty\"?",
                "\"dat\" | No resource is named",
                "99999999999999999999 | too large"
            })
    void explainsAWordThatMeansNothing(String text, String hint) {
        assertThat(SlotQuery.search(text, replay).finish().complaint()).contains(hint);
    }

    @Test
    void occupancyCountsADefaultViewAndItsSpelledOutTwinAsDuplicates() {
        assertThat(Occupancy.of(heap).finish()).isEqualTo(new Occupancy(6, 0, 1, 1, 1, 4, 1));
    }

    @Test
    void sortingKeepsEmptySlotsLast() {
        assertThat(order(SlotColumn.RESOURCE, false)).containsExactly(3L, 5L, 6L, 0L, 1L, 2L, 4L, 7L);
        assertThat(order(SlotColumn.STATE, true)).containsExactly(6L, 1L, 0L, 2L, 3L, 5L, 4L, 7L);
        assertThat(order(SlotColumn.SLOT, true)).containsExactly(7L, 6L, 5L, 4L, 3L, 2L, 1L, 0L);
    }

    private List<Long> order(SlotColumn column, boolean descending) {
        SlotOrder order =
                SlotOrder.of(heap, SlotSet.all(heap), column, descending).finish();
        LongStream.range(0, order.size())
                .forEach(row -> assertThat(order.rowOf(order.slotAt(row))).isEqualTo(row));
        return LongStream.range(0, order.size()).mapToObj(order::slotAt).toList();
    }
}
