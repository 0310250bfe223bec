package org.descry.app.footprint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.Bitmap;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.Surface;
import org.descry.app.examples.Example;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.replay.Session;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every picture of the examples keeps its labels inside its room and apart, at the sizes that the pane can have. */
class PictureRoomTest {
    private record Label(String text, double left, double top, double right, double bottom) {
        boolean touches(Label other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }
    }

    /** Notes where text goes, and draws nothing. */
    private static final class Labels implements Surface {
        private final List<Label> written = new ArrayList<>();
        private double[] place = {0, 0, 1};

        @Override
        public double advance(Face face, int codePoint) {
            return face.size() * 0.6;
        }

        @Override
        public ColorScheme colors() {
            return ColorScheme.LIGHT;
        }

        @Override
        public void text(Face face, String text, double x, double y, Align align, Rgba color) {
            double left = place[0] + place[2] * align.start(x, width(face, text));
            double middle = place[1] + place[2] * y;
            double half = place[2] * face.size() * 0.4;
            written.add(new Label(text, left, middle - half, left + place[2] * width(face, text), middle + half));
        }

        @Override
        public void placed(double x, double y, double scale, Runnable draw) {
            place = new double[] {x, y, scale};
            draw.run();
            place = new double[] {0, 0, 1};
        }

        @Override
        public void fillRect(double x, double y, double width, double height, Rgba color) {}

        @Override
        public void fillRoundRect(double x, double y, double width, double height, double radius, Rgba color) {}

        @Override
        public void strokeRoundRect(
                double x, double y, double width, double height, double radius, double line, Rgba color) {}

        @Override
        public void fillPolygon(Rgba color, double... points) {}

        @Override
        public void line(Rgba color, double line, double... points) {}

        @Override
        public void bitmap(Bitmap bitmap, double x, double y) {}

        @Override
        public void tile(Bitmap tile, double x, double y, double width, double height) {}

        @Override
        public void faded(double alpha, Runnable draw) {
            draw.run();
        }
    }

    private static List<ShownView> views() {
        List<ShownView> views = new ArrayList<>();
        for (Example example : Example.all()) {
            for (Heap heap : Session.emulate(example.load()).replay().state().heaps()) {
                for (long slot = heap.nextUsed(0); slot >= 0 && slot < 24; slot = heap.nextUsed(slot + 1)) {
                    Descriptor held = heap.at(slot);
                    views.add(
                            new ShownView("views[" + slot + "]", held.call(), held.resource(), held.counter(), false));
                }
            }
        }
        return views;
    }

    private static List<Label> labels(FootprintPicture picture, double width, double height) {
        Labels labels = new Labels();
        picture.paint(labels, 0, width, height);
        return labels.written;
    }

    private static void assertTidy(FootprintPicture picture, double width, double height) {
        List<Label> labels = labels(picture, width, height);
        Label room = new Label("", 0, 0, width, height);
        for (Label label : labels) {
            assertThat(label.left >= 0 && label.top >= 0 && label.right <= room.right && label.bottom <= room.bottom)
                    .as("%s is inside: %s", label, picture.sentence())
                    .isTrue();
            assertThat(labels.stream().filter(label::touches))
                    .as(picture.sentence())
                    .containsExactly(label);
        }
    }

    @ParameterizedTest
    @CsvSource({"310, 120", "690, 100", "690, 140", "690, 240", "690, 400", "1330, 260", "1900, 900"})
    void noLabelIsCutOffOrTouchesAnother(double width, double height) {
        List<ShownView> views = views();
        assertThat(views).hasSizeGreaterThan(50);
        ShownView last = views.get(views.size() - 1);
        for (ShownView view : views) {
            assertTidy(FootprintPicture.ofView(view.call(), view.resource(), view.counter(), null), width, height);
            assertTidy(FootprintPicture.ofPair(last, view), width, height);
            if (view.resource() != null) {
                assertTidy(FootprintPicture.ofResource(view.resource()), width, height);
            }
            last = view;
        }
    }

    @Test
    void withRoomABufferViewShowsWhereItsElementsStart() {
        TestWorkspace test = new TestWorkspace();
        test.append(
                TestWorkspace.heapCall("views", 1),
                TestWorkspace.bufferCall("data"),
                TestWorkspace.viewCall("data", "views", 0));
        Descriptor view = test.heap("views").at(0);
        FootprintPicture picture = FootprintPicture.ofView(view.call(), view.resource(), null, null);
        assertThat(labels(picture, 690, 100)).map(Label::text).doesNotContain("first byte");
        assertThat(labels(picture, 690, 200)).map(Label::text).containsSubsequence("first byte", "1", "32", "7", "224");
    }

    @Test
    void theSlicesOfACubeAreNamedAsFacesFromItsFirst() {
        TestWorkspace test = new TestWorkspace();
        test.append(
                TestWorkspace.heapCall("views", 1),
                "{'call': 'CreateCommittedResource', 'name': 'sky', 'desc': {'Dimension': 'TEXTURE2D', 'Width': 8, 'Height': 8,"
                        + " 'DepthOrArraySize': 8, 'Format': 'R32_FLOAT'}}",
                "{'call': 'CreateShaderResourceView', 'resource': 'sky', 'dest': {'heap': 'views', 'index': 0}, 'desc':"
                        + " {'ViewDimension': 'TEXTURECUBEARRAY', 'TextureCubeArray': {'MipLevels': 1, 'First2DArrayFace': 2, 'NumCubes': 1}}}");
        Descriptor view = test.heap("views").at(0);
        assertThat(labels(FootprintPicture.ofView(view.call(), view.resource(), null, null), 690, 300))
                .map(Label::text)
                .contains("slice 1", "slice 2 (+X)", "slice 7 (-Z)");
    }
}
