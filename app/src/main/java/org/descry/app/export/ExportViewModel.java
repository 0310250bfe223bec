package org.descry.app.export;

import java.nio.file.Path;
import org.descry.app.workspace.DocumentViewModel;
import org.descry.app.workspace.Prompts;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.backend.BackendChoice;
import org.descry.model.exchange.export.ExportFormat;
import org.descry.model.file.AtomicFile;
import org.descry.model.layout.Layout;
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

    public void export(ExportFormat format) {
        selection.leaving(() -> {
            // Generated code must not be offered the name of the code that was imported.
            String stem = document.origin().name().replaceFirst("\\.json$", "")
                    + (document.origin().source() == null ? "" : "-export");
            prompts.chooseFileToSave(document.lastFolder(), stem + "." + format.extension())
                    .ifPresent(path -> write(format, path));
        });
    }

    private void write(ExportFormat format, Path path) {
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
                                AtomicFile.write(path, out -> format.write(session, out, progress));
                            }
                            return path;
                        },
                        written -> workspace.status().set("Exported " + written));
    }
}
