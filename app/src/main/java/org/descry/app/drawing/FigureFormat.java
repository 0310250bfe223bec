package org.descry.app.drawing;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.descry.model.file.AtomicFile;

/** What a figure can be saved as. */
public enum FigureFormat {
    PNG,
    SVG;

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Paints the figure now. The result no longer reads the layout, so any thread may write it. */
    public AtomicFile.Bytes render(Figure figure, ColorScheme colors) throws FigureException {
        if (this == PNG) {
            Bitmap pixels = ImageSurface.render(figure, colors);
            return out -> PngEncoder.write(pixels, false, out);
        }
        String text = SvgSurface.render(figure, colors);
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
