package org.descry.app.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.application.Application;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.descry.app.ui.Palette;
import org.descry.app.workspace.Settings;

/** Light or dark, for the controls and for what is drawn. */
final class Theme {
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final ObservableValue<Palette> palette = dark.map(Palette::of);

    Theme(Settings settings) {
        dark.set(isDark(settings));
        apply();
        dark.addListener(observable -> {
            settings.put("dark", dark.get());
            settings.save();
            apply();
        });
    }

    static boolean isDark(Settings settings) {
        return settings.isOn("dark", true);
    }

    BooleanProperty dark() {
        return dark;
    }

    ObservableValue<Palette> palette() {
        return palette;
    }

    private void apply() {
        Application.setUserAgentStylesheet(
                dark.get()
                        ? new PrimerDark().getUserAgentStylesheetBSS()
                        : new PrimerLight().getUserAgentStylesheetBSS());
    }
}
