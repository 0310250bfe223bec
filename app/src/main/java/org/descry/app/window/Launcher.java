package org.descry.app.window;

import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import org.descry.app.workspace.Workers;
import org.descry.model.backend.BackendChoice;
import org.descry.model.d3d.descs.Api;
import org.descry.model.layout.Layout;
import org.descry.model.replay.Session;
import org.jspecify.annotations.Nullable;

/** Opens the window. Kept apart from the application class, which the command line must not load. */
public final class Launcher {
    // Held, because a logger that is collected forgets its level.
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    /** JavaFX makes the application itself, and can pass it only strings. */
    static BackendChoice backend = BackendChoice.emulated();

    private Launcher() {}

    /** Returns when the window is closed. */
    public static void launch(@Nullable Path file, BackendChoice firstBackend) {
        backend = firstBackend;
        // The model's tables are read while JavaFX waits for the display.
        Workers.thread("descry-tables", () -> Session.emulate(Layout.empty(Api.D3D12)))
                .start();
        // JavaFX warns when it is on the class path, which a single jar requires.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        Application.launch(DescryApplication.class, file == null ? new String[0] : new String[] {file.toString()});
    }
}
