package org.descry.app.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.descry.app.picture.GridGeometry;
import org.descry.app.picture.HeapContents;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.BadValueException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GridViewModelTest {
    private final GridViewModel model = new GridViewModel();
    private final List<SlotRange> asked = new ArrayList<>();

    @BeforeEach
    void showAHeap() {
        model.onSelect(slots -> asked.add(slots.range()));
        model.heapProperty().set(SampleHeaps.heap("views", 4_000, 3_000));
        model.resize(620, 300);
    }

    @Test
    void inputAsksForASelectionAndDoesNotSetIt() throws BadValueException {
        model.goTo("0x10 * 2");
        assertThat(asked).containsExactly(SlotRange.of(32));
        assertThat(model.selectionProperty().get()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"4,000", "-100", "1<<63"})
    void aSlotOutsideTheHeapIsRefusedWithTheRange(String text) {
        assertThatThrownBy(() -> model.goTo(text)).hasMessageEndingWith("out of range: this heap has 0 to 3,999.");
        assertThat(asked).isEmpty();
    }

    @Test
    void zoomAndScrollAreRememberedByTheHeapsName() {
        model.zoom(false);
        model.scrollTo(500);
        GridGeometry before = model.geometry();
        model.heapProperty().set(SampleHeaps.heap("other", 4_000, 9));
        assertThat(model.geometry().scroll()).isZero();
        model.heapProperty().set(SampleHeaps.heap("views", 4_000, 9));
        assertThat(model.geometry()).isEqualTo(before);
    }

    @Test
    void aSelectionSetBeforeItsHeapIsScrolledIntoView() {
        model.selectionProperty().set(new Target.Slots(SlotRange.of(2_000)));
        model.heapProperty().set(SampleHeaps.heap("other", 3_000, 9));
        assertThat(model.geometry().centre(2_000).y()).isBetween(0.0, 300.0);
    }

    @Test
    void aSelectionIsCutToAHeapThatShrank() {
        model.selectionProperty().set(new Target.Slots(new SlotRange(10, 3_000)));
        model.heapProperty().set(SampleHeaps.heap("views", 16, 9));
        assertThat(model.selected()).isEqualTo(new SlotRange(10, 15));
        model.heapProperty().set(SampleHeaps.heap("views", 8, 7));
        assertThat(model.selected()).isNull();
    }

    @Test
    void theLitPredicateIsAskedOncePerSlotUntilARefresh() {
        List<Long> tested = new ArrayList<>();
        model.litProperty().set(held -> tested.add(held.slot()) && held.slot() == 5);
        HeapContents contents = model.contentsProperty().get();
        assertThat(contents.isLit(0, 6)).isTrue();
        assertThat(contents.isLit(0, 5)).isFalse();
        assertThat(contents.isLit(6, 4_000)).isFalse();
        assertThat(tested).containsExactly(5L, 3_000L);
        model.refresh();
        assertThat(model.contentsProperty().get().isLit(5, 6)).isTrue();
        assertThat(tested).hasSize(3);
    }

    @Test
    void aSlotIsDescribedWithItsHandles() {
        Heap heap = model.heapProperty().get();
        heap.placeAt(0x1000, 0x8000_0000_0000_0000L);
        assertThat(SlotText.details(heap, 5).lines())
                .containsExactly(
                        "Slot 5: UAV of particles, valid",
                        "Unordered access view of bytes 0–255",
                        "BUFFER, format UNKNOWN",
                        "CPU start + 5 × 32 = 0x10A0",
                        "GPU start + 5 × 32 = 0x80000000000000A0");
        assertThat(SlotText.summary(heap, 1_000)).isEqualTo("Slot 1,000: empty");
    }
}
