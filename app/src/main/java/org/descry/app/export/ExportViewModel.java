package org.descry.app.export;

import java.io.IOException;
import java.nio.file.Path;
import org.descry.app.drawing.ColorScheme;
import org.descry.app.drawing.Figure;
import org.descry.app.drawing.FigureException;
import org.descry.app.drawing.FigureFormat;
import org.descry.app.picture.LayoutFigure;
import org.descry.app.workspace.DocumentViewModel;
import org.descry.app.workspace.Prompts;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.backend.BackendChoice;
import org.descry.model.exchange.export.ExportFormat;
import org.descry.model.file.AtomicFile;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Progress;
import org.descry.model.replay.Session;

/** Writes the open layout to a file in another format. */
public final class ExportViewModel {
    private final Workspace workspace;
    private final Selection selection;
    private final DocumentViewModel document;
    private final Prompts prompts;

    public ExportViewModel(Workspace workspace, Selection selection, DocumentViewModel document, Prompts prompts) {
        this.workspace = workspace;
        this.selection = selection;
        this.document = document;
        this.prompts = prompts;
    }

    /** Makes the file's content from a session that no other thread uses. */
    private interface Export {
        void write(Session session, Path path, Progress progress) throws IOException;
    }

    public void export(ExportFormat format) {
        export(
                format.extension(),
                (session, path, progress) -> AtomicFile.write(path, out -> format.write(session, out, progress)));
    }

    /** Writes the figure of all heaps that {@code descry export} writes. */
    public void export(FigureFormat format) {
        export(format.extension(), (session, path, progress) -> {
            try {
                Figure figure = LayoutFigure.of(session.replay(), progress);
                AtomicFile.writeBytes(path, format.render(figure, ColorScheme.LIGHT));
            } catch (FigureException e) {
                throw new IOException(e.getMessage(), e);
            }
        });
    }

    private void export(String extension, Export export) {
        selection.leaving(() -> {
            // Generated code must not be offered the name of the code that was imported.
            String stem = document.origin().name().replaceFirst("\\.json$", "")
                    + (document.origin().source() == null ? "" : "-export");
            prompts.chooseFileToSave(document.lastFolder(), stem + "." + extension)
                    .ifPresent(path -> write(export, path));
        });
    }

    private void write(Export export, Path path) {
        if (document.origin().needs(path)) {
            prompts.showFailure(
                    "Nothing was exported", "The layout comes from " + path + ". Export it under another name.");
            return;
        }
        Layout layout = workspace.session().layout();
        workspace
                .jobs()
                .run(
                        "Exporting " + path.getFileName(),
                        progress -> {
                            // The window's own session belongs to the UI thread, and may be rewound.
                            try (Session session = Session.open(layout, BackendChoice.emulated(), progress)) {
                                export.write(session, path, progress);
                            }
                            return path;
                        },
                        written -> workspace.status().set("Exported " + written));
    }
}
