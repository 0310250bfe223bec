package org.descry.app.panes;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.descry.app.ui.Controls;

/** The small buttons in a pane's corner that fold it and maximise it. */
public final class PaneButtons extends HBox {
    public static final KeyCombination KEYS = KeyCombination.valueOf("Shortcut+M");
    private static final String KEYS_SHOWN = " (" + KEYS.getDisplayText() + ")";
    public static final String RESTORE = "Show all panes" + KEYS_SHOWN;
    private static final PseudoClass ON = PseudoClass.getPseudoClass("on");

    public PaneButtons(PanesViewModel model, PaneId pane) {
        getStyleClass().add("pane-buttons");
        setMinWidth(USE_PREF_SIZE);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        Button maximise = button("maximise", pane, () -> model.toggleMaximised(pane));
        Button fold = button("fold", pane, () -> model.toggleFolded(pane));
        getChildren().setAll(pane.hasTabs() ? List.of(fold, maximise) : List.of(maximise));
        model.maximised().subscribe(alone -> {
            maximise.pseudoClassStateChanged(ON, alone == pane);
            maximise.setAccessibleText(alone == pane ? RESTORE : "Maximise this pane" + KEYS_SHOWN);
            fold.pseudoClassStateChanged(ON, model.isFolded(pane));
            fold.setAccessibleText(model.isFolded(pane) ? "Open this pane" : "Fold this pane away");
        });
    }

    private static Button button(String style, PaneId pane, Runnable action) {
        Region icon = new Region();
        icon.getStyleClass().add("icon");
        Button button = Controls.button("", action, Styles.FLAT, style);
        button.setId(style + "-" + pane);
        button.setGraphic(icon);
        // The Window menu has the same commands.
        button.setFocusTraversable(false);
        Controls.tip(button, button::getAccessibleText);
        return button;
    }
}
