package org.descry.app.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.workspace.TestWorkspace.heapCall;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.descry.app.picture.GridGeometry;
import org.descry.app.workspace.TestWorkspace;
import org.junit.jupiter.api.Test;

class StackViewModelTest {
    private final TestWorkspace open = new TestWorkspace();
    private final GridViewModel main = new GridViewModel();
    private final StackViewModel stack = new StackViewModel(main);

    private void show(String heap, double width, double height) {
        stack.show(
                open.workspace.replay().state().heaps(),
                open.heap(heap),
                null,
                any -> any.name().equals("tabled"));
        stack.resize(width, height);
    }

    private List<String> shown() {
        return stack.places().getValue().stream()
                .map(place -> place.heap().name())
                .toList();
    }

    private List<GridGeometry> geometries() {
        return stack.places().getValue().stream()
                .map(StackViewModel.Place::geometry)
                .toList();
    }

    @Test
    void cellsGrowWithThePaneUpToTheLargestSize() {
        open.append(heapCall("views", 16));
        show("views", 690, 130);
        assertThat(main.geometry().columns()).isEqualTo(8);
        show("views", 690, 400);
        assertThat(main.geometry().columns()).isEqualTo(4);
        assertThat(main.geometry().rowHeight()).isEqualTo(100);
        show("views", 1300, 2000);
        assertThat(main.geometry().cellWidth()).isEqualTo(300);
        assertThat(main.geometry().rowHeight()).isEqualTo(130);
        assertThat(stack.usedHeight(1300, 5000)).isEqualTo(4 * 130);
    }

    @Test
    void anEmptyTargetHeapGetsLittleRoom() {
        open.append(
                "{'call': 'CreateDescriptorHeap', 'name': 'targets', 'desc': {'Type': 'RTV', 'NumDescriptors': 2}}",
                heapCall("views", 8));
        show("targets", 690, 300);
        assertThat(shown()).containsExactly("targets", "views");
        assertThat(geometries().get(1).height())
                .isGreaterThan(5 * geometries().get(0).height());
    }

    @Test
    void aLargeOrZoomedHeapShowsAlone() {
        open.append(heapCall("staging", 4), heapCall("large", 100_000), heapCall("views", 16));
        show("large", 690, 300);
        assertThat(shown()).isEmpty();
        assertThat(stack.usedHeight(690, 5000)).isEqualTo(5000);
        show("views", 690, 300);
        assertThat(shown()).containsExactly("staging", "views");
        double fitted = main.geometry().cellWidth();
        main.zoom(true);
        assertThat(shown()).isEmpty();
        assertThat(main.geometry().cellWidth()).isGreaterThan(fitted);
        main.zoom(false);
        assertThat(shown()).containsExactly("staging", "views");
    }

    @Test
    void aHeapThatTablesAreSetOnKeepsRoomForBandsThatDoNotShow() {
        open.append(heapCall("staging", 4), heapCall("tabled", 8));
        show("staging", 690, 300);
        assertThat(geometries()).extracting(GridGeometry::lane).containsExactly(0.0, CellFit.LANE);
    }

    @Property(tries = 200, seed = "3")
    void heapsFitThePaneAndStayPutWhicheverOfThemIsSelected(
            @ForAll @Size(min = 1, max = 12) List<@IntRange(min = 1, max = 40) Integer> sizes,
            @ForAll @IntRange(min = 200, max = 2000) int width,
            @ForAll @IntRange(min = 60, max = 1200) int height) {
        StackViewModelTest fresh = new StackViewModelTest();
        for (int i = 0; i < sizes.size(); i++) {
            fresh.open.append(heapCall("h" + i, sizes.get(i)));
        }
        fresh.show("h" + (sizes.size() - 1), width, height);
        List<GridGeometry> first = fresh.geometries();
        List<String> names = fresh.shown();
        for (String name : names) {
            fresh.show(name, width, height);
            assertThat(fresh.shown()).isEqualTo(names);
            assertThat(fresh.geometries()).isEqualTo(first);
        }
        assertThat(fresh.stack.places().getValue()).allSatisfy(place -> {
            assertThat(place.top() + place.geometry().contentHeight()).isLessThanOrEqualTo(height);
            assertThat(place.geometry().left() + place.geometry().width()).isLessThanOrEqualTo(width);
            assertThat(place.grid().heapProperty().get()).isSameAs(place.heap());
            assertThat(place.grid().geometry().size()).isEqualTo(place.heap().size());
        });
    }
}
