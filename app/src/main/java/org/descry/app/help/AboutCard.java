package org.descry.app.help;

import javafx.scene.layout.VBox;
import org.descry.app.cli.ManifestVersion;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Settings;

/** What a bug report needs to say. */
public final class AboutCard extends VBox {
    public AboutCard() {
        super(8);
        getChildren()
                .addAll(
                        Controls.label(new ManifestVersion().getVersion()[0], "title"),
                        Controls.label("An inspector for Direct3D descriptor heaps."),
                        Controls.label(
                                "Java %s, JavaFX %s, %s %s"
                                        .formatted(
                                                Runtime.version(),
                                                System.getProperty("javafx.version"),
                                                System.getProperty("os.name"),
                                                System.getProperty("os.arch")),
                                "help"),
                        Controls.label("Settings and autosaves: " + Settings.usualFolder(), "help"));
    }
}
