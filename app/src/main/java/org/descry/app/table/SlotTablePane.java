package org.descry.app.table;

import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.StackPane;
import org.descry.app.find.FindViewModel;
import org.descry.app.ui.PopupMenu;
import org.descry.app.ui.ProgressLine;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;

/** The table of slots, with a line along its top that shows how far a long sort has come. */
public final class SlotTablePane extends StackPane {
    private final SlotTable table;

    public SlotTablePane(Workspace workspace, Selection selection, FindViewModel find) {
        SlotTableViewModel model = new SlotTableViewModel(workspace, selection, find);
        table = new SlotTable(selection, model);
        setVisible(false);
        table.visibleProperty().bind(visibleProperty());
        setMinHeight(0);
        setAlignment(Pos.TOP_CENTER);
        getChildren().addAll(table, new ProgressLine("sortProgress", "Sorting", model.progress()));
    }

    public void offerMenu(Supplier<List<MenuItem>> items) {
        PopupMenu.install(table, items, table::belowSelectedRow);
    }

    @Override
    public void requestFocus() {
        table.requestFocus();
    }
}
