package org.descry.app.panes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.descry.app.panes.PaneId.DETAILS;
import static org.descry.app.panes.PaneId.GRID;
import static org.descry.app.panes.PaneId.INSPECTOR;
import static org.descry.app.panes.PaneId.LISTS;
import static org.descry.app.panes.PaneId.SIDEBAR;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import org.descry.app.workspace.Settings;
import org.junit.jupiter.api.Test;

class PanesViewModelTest {
    private static final double ENDLESS = Double.POSITIVE_INFINITY;

    private final Settings settings = new Settings(Path.of("no such folder"));
    private PaneContents contents = holding(Set.of(), 100, ENDLESS);
    private final PanesViewModel panes = new PanesViewModel(settings, () -> contents);

    @Test
    void aLargeWindowShowsAllOfThirteenProblems() {
        double rows = PanesViewModel.TABS + 13 * 24;
        contents = holding(Set.of(), rows, ENDLESS);
        assertThat(heightOf(LISTS, 1000)).isEqualTo(rows);
        assertThat(heightOf(LISTS, 640)).isLessThan(rows);
    }

    @Test
    void whatASmallHeapCannotUseGoesToTheListsAndThenTheDetails() {
        contents = holding(Set.of(), 420, 200);
        assertThat(heightOf(GRID, 1000)).isEqualTo(200);
        assertThat(heightOf(LISTS, 1000)).isEqualTo(420);
        assertThat(heightOf(DETAILS, 1000)).isEqualTo(380 - 2 * PanesViewModel.DIVIDER);
    }

    @Test
    void anEmptyPaneFoldsToItsTabsUntilItHasSomethingOrIsOpened() {
        contents = holding(Set.of(LISTS), 100, ENDLESS);
        assertThat(heightOf(LISTS, 700)).isEqualTo(PanesViewModel.TABS);
        panes.toggleFolded(LISTS);
        assertThat(heightOf(LISTS, 700)).isEqualTo(100);
        panes.toggleFolded(LISTS);
        assertThat(heightOf(LISTS, 700)).isEqualTo(PanesViewModel.TABS);

        contents = holding(Set.of(), 100, ENDLESS);
        assertThat(heightOf(LISTS, 700)).isEqualTo(100);
    }

    @Test
    void anyPaneFillsTheWindowAndComesBack() {
        Map<PaneId, Rectangle2D> before = panes.arrange(1280, 640);
        for (PaneId pane : PaneId.values()) {
            panes.toggleMaximised(pane);
            assertThat(panes.arrange(1280, 640)).isEqualTo(Map.of(pane, new Rectangle2D(0, 0, 1280, 640)));
            panes.toggleMaximised(pane);
            assertThat(panes.arrange(1280, 640)).isEqualTo(before);
        }
    }

    @Test
    void aDraggedSizeIsKeptInTheSettingsUntilItIsReset() {
        panes.resize(LISTS, 300);
        assertThat(new PanesViewModel(settings, () -> contents)
                        .arrange(1280, 700)
                        .get(LISTS)
                        .getHeight())
                .isEqualTo(300);
        panes.reset();
        assertThat(heightOf(LISTS, 700)).isEqualTo(100);
    }

    @Test
    void aNarrowWindowGivesUpTheSidebarAndKeepsTheForm() {
        assertThat(panes.arrange(850, 480)).containsKeys(GRID, INSPECTOR).doesNotContainKey(SIDEBAR);
    }

    @Test
    void aPaneForWhichThereIsNoRoomFoldsAndOpensMaximised() {
        assertThat(heightOf(LISTS, 360)).isEqualTo(PanesViewModel.TABS);
        assertThat(heightOf(DETAILS, 360)).isGreaterThan(150);
        panes.toggleFolded(LISTS);
        assertThat(heightOf(LISTS, 360)).isEqualTo(360);
    }

    @Test
    void thePanesNeverOverlapOrLeaveTheWindow() {
        Random random = new Random(14);
        for (int round = 0; round < 2000; round++) {
            contents = holding(Set.of(), random.nextInt(3000), random.nextBoolean() ? ENDLESS : random.nextInt(900));
            PaneId pane = List.of(SIDEBAR, DETAILS, LISTS, INSPECTOR).get(random.nextInt(4));
            switch (random.nextInt(3)) {
                case 0 -> panes.resize(pane, random.nextInt(3000) - 100);
                case 1 -> panes.toggleFolded(pane);
                default -> panes.forgetSize(pane);
            }
            panes.restore();
            Rectangle2D window = new Rectangle2D(0, 0, 800 + random.nextInt(2000), 380 + random.nextInt(1000));
            Map<PaneId, Rectangle2D> places = panes.arrange(window.getWidth(), window.getHeight());
            assertThat(places.get(GRID).getHeight()).isGreaterThanOrEqualTo(130);
            assertThat(places.values())
                    .allMatch(window::contains)
                    .allMatch(place ->
                            places.values().stream().filter(place::intersects).count() == 1);
        }
    }

    private double heightOf(PaneId pane, double windowHeight) {
        return panes.arrange(1920, windowHeight).get(pane).getHeight();
    }

    private static PaneContents holding(Set<PaneId> empty, double listsHeight, double gridHeight) {
        return new PaneContents(
                Set.of(),
                empty,
                listsHeight,
                false,
                false,
                width -> 0,
                (width, height) -> Math.min(height, gridHeight));
    }
}
