package org.descry.app.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.descry.app.picture.Figures;
import org.junit.jupiter.api.Test;

class SurfaceTest {
    private static final Rgba RED = Rgba.of(0xff0000);
    private static final TextMetrics EVEN = (face, codePoint) -> 1;

    @Test
    void textIsCutInTheMiddleAndKeepsItsNumber() {
        assertThat(EVEN.fittedInMiddle(Face.PLAIN, "shadowCascadeLeft", 9)).isEqualTo("shad…Left");
        assertThat(EVEN.fittedInMiddle(Face.PLAIN, "m_textures[12345]", 9)).isEqualTo("m_…12345]");
        assertThat(EVEN.fittedInMiddle(Face.PLAIN, "😀😀😀😀", 3)).isEqualTo("😀…😀");
        assertThat(EVEN.fittedInMiddle(Face.PLAIN, "short", 5)).isEqualTo("short");
        assertThat(EVEN.fittedInMiddle(Face.PLAIN, "none", 0)).isEqualTo("…");
    }

    @Test
    void aPngHasWhatWasDrawnAtTwiceTheSize() throws Exception {
        Figure figure = Figure.of("t", 20, 10, on -> {
            on.placed(5, 0, 1, () -> on.fillRect(0, 0, 5, 10, RED));
            on.faded(0.5, () -> on.fillRect(15, 0, 5, 10, Rgba.of(0)));
        });
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        FigureFormat.PNG.render(figure, ColorScheme.LIGHT).writeTo(file);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(file.toByteArray()));
        assertThat(image.getWidth()).isEqualTo(40);
        assertThat(IntStream.of(5, 15, 25).map(x -> image.getRGB(x, 5))).containsExactly(-1, RED.argb(), -1);
        assertThat(image.getRGB(35, 5) & 0xff).isBetween(126, 129);
    }

    @Test
    void aLargePngIsNotDoubledAndALargerOneIsRefused() throws FigureException {
        assertThat(ImageSurface.render(Figure.of("t", 2100, 2100, on -> {}), ColorScheme.LIGHT)
                        .width())
                .isEqualTo(2100);
        assertThatThrownBy(() -> ImageSurface.render(Figure.of("t", 1000, 20_000, on -> {}), ColorScheme.LIGHT))
                .isInstanceOf(FigureException.class)
                .hasMessageContainingAll("1,000 × 20,000", "16,777,216", "SVG");
    }

    @Test
    void textInAnSvgStaysText() {
        String name = "</text><script>&'\"";
        Figure figure = Figure.of(
                name, 10, 10, on -> on.titled(() -> name, () -> on.text(Face.PLAIN, name, 0, 0, Align.LEFT, RED)));
        assertThat(Figures.texts(figure)).containsExactly(name);
    }
}
