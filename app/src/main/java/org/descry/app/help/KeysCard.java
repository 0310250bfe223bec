package org.descry.app.help;

import atlantafx.base.theme.Styles;
import javafx.scene.layout.GridPane;
import org.descry.app.ui.Controls;

/** The keys that no menu shows. */
public final class KeysCard extends GridPane {
    public KeysCard() {
        super(24, 6);
        add("Arrows, Home, End, Page Up, Page Down", "Move in the grid; with Shift, select a range");
        add("+   -   0", "Zoom in, zoom out, fit the heap");
        add("Enter", "In the grid or a list: go to the form. In a field: commit");
        add("Esc", "Back to the grid; cancel long work");
        add("Delete", "Delete the selected call or descriptors");
        add("Left, Right", "In the Lists tab: move between the lists and their calls");
        add("F6", "Next pane");
        add("F10", "The menus, which show the other keys");
    }

    private void add(String keys, String action) {
        addRow(getRowCount(), Controls.label(keys, Styles.TEXT_BOLD), Controls.label(action));
    }
}
