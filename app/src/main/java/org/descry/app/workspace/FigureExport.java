package org.descry.app.workspace;

import java.nio.file.Path;
import javafx.beans.value.ObservableValue;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.descry.app.drawing.Bitmap;
import org.descry.app.drawing.Figure;
import org.descry.app.drawing.FigureException;
import org.descry.app.drawing.FigureFormat;
import org.descry.app.drawing.ImageSurface;
import org.descry.app.ui.Palette;
import org.descry.model.file.AtomicFile;

/** Copies a figure to the clipboard or saves it, in the colours of the window's theme. */
public final class FigureExport {
    private final Workspace workspace;
    private final DocumentViewModel document;
    private final Prompts prompts;
    private final ObservableValue<Palette> palette;

    public FigureExport(
            Workspace workspace, DocumentViewModel document, Prompts prompts, ObservableValue<Palette> palette) {
        this.workspace = workspace;
        this.document = document;
        this.prompts = prompts;
        this.palette = palette;
    }

    public void copy(Figure figure) {
        try {
            Bitmap pixels = ImageSurface.render(figure, palette.getValue().scheme());
            int width = pixels.width();
            WritableImage image = new WritableImage(width, pixels.height());
            image.getPixelWriter()
                    .setPixels(0, 0, width, pixels.height(), PixelFormat.getIntArgbInstance(), pixels.argb(), 0, width);
            ClipboardContent content = new ClipboardContent();
            content.putImage(image);
            Clipboard.getSystemClipboard().setContent(content);
            workspace.status().set("Copied as a picture: " + figure.title());
        } catch (FigureException e) {
            prompts.showFailure("Nothing was copied", String.valueOf(e.getMessage()));
        }
    }

    /** Asks for a file. The subject follows the layout's name in the suggested file name, as in "culling-footprint.png" */
    public void save(Figure figure, FigureFormat format, String subject) {
        AtomicFile.Bytes content;
        try {
            // Before the dialog, during which the layout may change.
            content = format.render(figure, palette.getValue().scheme());
        } catch (FigureException e) {
            prompts.showFailure("Nothing was exported", String.valueOf(e.getMessage()));
            return;
        }
        String name = document.origin().name().replaceFirst("\\.json$", "") + "-"
                + subject.replaceAll("[^\\p{L}\\p{N}_-]+", "_").replaceFirst("(.{40}).+", "$1") + "."
                + format.extension();
        prompts.chooseFileToSave(document.lastFolder(), name).ifPresent(path -> write(content, path));
    }

    private void write(AtomicFile.Bytes content, Path path) {
        if (document.origin().needs(path)) {
            prompts.showFailure(
                    "Nothing was exported", "The layout comes from " + path + ". Export it under another name.");
            return;
        }
        workspace
                .jobs()
                .run(
                        "Exporting " + path.getFileName(),
                        progress -> {
                            AtomicFile.writeBytes(path, content);
                            return path;
                        },
                        written -> workspace.status().set("Exported " + written));
    }
}
