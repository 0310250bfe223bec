package org.descry.app.window;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import javafx.scene.Scene;
import org.descry.app.ui.Magnifier;

/** Magnifies the window, its dialogs and its popups by the chosen text size. */
final class TextSize {
    private static final double FONT = 13;
    private static final double POPUP_ROW = 26;

    private TextSize() {}

    static void apply(TextSizeViewModel size, Scene scene, Magnifier content, Dialogs dialogs) {
        Runnable fit = () -> size.fitInto(scene.getWidth(), scene.getHeight());
        scene.widthProperty().subscribe(fit);
        scene.heightProperty().subscribe(fit);
        size.percent().subscribe(percent -> {
            double factor = percent.intValue() / 100.0;
            content.setFactor(factor);
            dialogs.setMagnification(factor);
            scene.getStylesheets().removeIf(sheet -> sheet.startsWith("data:"));
            if (percent.intValue() != 100) {
                scene.getStylesheets().add(popupSheet(factor));
            }
        });
    }

    /** A popup is a window of its own, which no transform reaches. */
    private static String popupSheet(double factor) {
        String rows = ".combo-box-popup > .list-view > .virtual-flow > .clipped-container > .sheet > .list-cell";
        String css =
                ".context-menu, .tooltip, .dialog-pane > .button-bar, %s { -fx-font-size: %dpx; } %s { -fx-cell-size: %dpx; }"
                        .formatted(rows, Math.round(FONT * factor), rows, Math.round(POPUP_ROW * factor));
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(css.getBytes(StandardCharsets.UTF_8));
    }
}
