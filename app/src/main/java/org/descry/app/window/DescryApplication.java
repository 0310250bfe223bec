package org.descry.app.window;

import java.nio.file.Path;
import javafx.application.Application;
import javafx.stage.Stage;
import org.descry.app.workspace.Settings;

/** JavaFX's entry point. Its one argument, if any, is the file to open. */
public final class DescryApplication extends Application {
    @Override
    public void start(Stage stage) {
        MainWindow window = new MainWindow(
                stage, new Settings(Settings.usualFolder()), new Dialogs(stage), getHostServices()::showDocument);
        window.show();
        window.backends()
                .start(
                        Launcher.backend,
                        () -> getParameters()
                                .getRaw()
                                .forEach(file -> window.document().open(Path.of(file))));
    }
}
