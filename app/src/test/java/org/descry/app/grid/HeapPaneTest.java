package org.descry.app.grid;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.PrimerLight;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollBar;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.paint.Color;
import javafx.stage.Stage;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Point;
import org.descry.app.ui.Palette;
import org.descry.app.workspace.SlotRange;
import org.descry.model.state.slot.SlotState;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class HeapPaneTest extends ApplicationTest {
    private final GridViewModel model = new GridViewModel();
    private HeapPane pane;
    private int activations;

    @Override
    public void start(Stage stage) {
        pane = new HeapPane(model, new SimpleObjectProperty<>(Palette.of(false)));
        model.onSelect(model.selectionProperty()::set);
        model.onActivate(() -> activations++);
        model.heapProperty().set(SampleHeaps.heap("views", 64, 9));
        Scene scene = new Scene(pane, 690, 370);
        scene.setUserAgentStylesheet(new PrimerLight().getUserAgentStylesheet());
        stage.setScene(scene);
        stage.sizeToScene();
        stage.show();
    }

    private <T> T read(Callable<T> value) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(() -> {
            pane.layout();
            return value.call();
        }));
    }

    private Point2D at(long slot) {
        return read(() -> pane.screenPosition(slot));
    }

    private Point2D inScene(Node grid, long slot) {
        Point centre = model.geometry().centre(slot);
        return grid.localToScene(centre.x(), centre.y());
    }

    private SlotRange selection() {
        return read(model::selected);
    }

    private long columns() {
        return read(() -> model.geometry().columns());
    }

    private void show(long size, long stale) {
        interact(() -> model.heapProperty().set(SampleHeaps.heap("large", size, stale)));
    }

    @Test
    void theMouseSelectsSlotsAndRanges() {
        clickOn(at(5));
        assertThat(selection()).isEqualTo(SlotRange.of(5));
        assertThat(lookup("#grid").query().getAccessibleText()).startsWith("Slot 5: UAV of particles");
        press(KeyCode.SHIFT).clickOn(at(18)).release(KeyCode.SHIFT);
        assertThat(selection()).isEqualTo(new SlotRange(5, 18));
        drag(at(27)).dropTo(at(1));
        assertThat(selection()).isEqualTo(new SlotRange(27, 1));
        assertThat(activations).isZero();
    }

    @Test
    void theKeyboardMovesExtendsAndActivates() {
        clickOn(at(0)).type(KeyCode.LEFT, KeyCode.DOWN, KeyCode.RIGHT);
        assertThat(selection()).isEqualTo(SlotRange.of(9));
        push(KeyCode.SHIFT, KeyCode.END);
        assertThat(selection()).isEqualTo(new SlotRange(9, 15));
        type(KeyCode.HOME, KeyCode.PAGE_DOWN, KeyCode.PAGE_DOWN);
        assertThat(selection()).isEqualTo(SlotRange.of(56));
        assertThat(read(() -> lookup("#gridScroll").queryAs(ScrollBar.class).getValue()))
                .isPositive();
        type(KeyCode.ENTER);
        assertThat(activations).isOne();
    }

    @Test
    void aDoubleClickActivatesOnlyASlotThatWasGranted() {
        doubleClickOn(at(5));
        assertThat(activations).isOne();
        model.onSelect(range -> {});
        doubleClickOn(at(20));
        assertThat(selection()).isEqualTo(SlotRange.of(5));
        assertThat(activations).isOne();
    }

    @Test
    void theWheelZoomsInOnTheSlotThatItBeganOn() {
        show(1_000_000, 500_001);
        Node grid = lookup("#grid").query();
        Point2D pointer = read(() -> inScene(grid, 500_001));
        // The headless robot's wheel carries no modifier keys.
        ScrollEvent notch = new ScrollEvent(
                ScrollEvent.SCROLL,
                pointer.getX(),
                pointer.getY(),
                0,
                0,
                false,
                true,
                false,
                false,
                false,
                false,
                0,
                40,
                0,
                40,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null);
        interact(() -> IntStream.range(0, 15).forEach(step -> grid.fireEvent(notch.copyFor(null, null))));
        assertThat(read(() -> model.geometry().rowHeight())).isEqualTo(CellFit.TALLEST);
        assertThat(read(() -> inScene(grid, 500_001)).getY()).isBetween(pointer.getY() - 5, pointer.getY() + 5);
    }

    @Test
    void buttonsAndKeysZoom() {
        show(1_000_000, 9);
        long fitted = columns();
        clickOn("#zoomIn").clickOn("#zoomIn").clickOn("#zoomOut");
        assertThat(columns()).isEqualTo(fitted / 2);
        clickOn("#grid").write("+");
        assertThat(columns()).isEqualTo(fitted / 4);

        clickOn("#zoomFit");
        assertThat(columns()).isEqualTo(fitted);
    }

    @Test
    void goToSelectsASlotOrSaysWhyNot() {
        clickOn("#goToSlot").write("64").type(KeyCode.ENTER);
        assertThat(lookup("#goToProblem").queryLabeled().getText()).contains("0 to 63");
        assertThat(selection()).isNull();
        write("-4").type(KeyCode.ENTER, KeyCode.RIGHT);
        assertThat(selection()).isEqualTo(SlotRange.of(61));
        assertThat(lookup("#goToProblem").query().isVisible()).isFalse();
    }

    @Test
    void oneBadSlotAmongMillionsIsMarkedAndClickable() {
        show(33_000_000, 20_000_001);
        Color stale = Palette.toColor(ColorScheme.LIGHT.color(SlotState.STALE));
        assertThat(pixelsOf("#grid", stale)).isGreaterThan(15);
        assertThat(pixelsOf("#minimap", stale)).isGreaterThan(15);
        clickOn(at(20_000_001).add(3, -3));
        assertThat(selection()).isEqualTo(SlotRange.of(20_000_001));
    }

    @Test
    void theMinimapScrollsTheGrid() {
        show(4_000, 9);
        clickOn("#minimap");
        assertThat(read(() -> model.geometry().slotNearest(300, 150))).isBetween(1_900L, 2_100L);
    }

    private long pixelsOf(String query, Color color) {
        Image image = read(() -> lookup(query).query().snapshot(null, null));
        int width = (int) image.getWidth();
        return IntStream.range(0, width * (int) image.getHeight())
                .filter(i ->
                        image.getPixelReader().getColor(i % width, i / width).equals(color))
                .count();
    }
}
