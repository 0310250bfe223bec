package org.descry.app.compare;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Tweaks;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.descry.app.footprint.Side;
import org.descry.app.ui.Controls;
import org.jspecify.annotations.Nullable;

/** The members of the two descriptors. A row that differs has a sign, and a tint if both have the member. */
final class MemberTable extends TableView<MemberRow> {
    private static final PseudoClass ROOMY = PseudoClass.getPseudoClass("roomy");
    private static final PseudoClass DIFFERS = PseudoClass.getPseudoClass("differs");

    MemberTable() {
        setId("members");
        setAccessibleText("The members of the two descriptors");
        getStyleClass().addAll("slot-table", Tweaks.EDGE_TO_EDGE);
        setRoomy(false);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        getColumns().add(column(0, null));
        getColumns().add(column(1, Side.A));
        getColumns().add(column(2, Side.B));
        setRowFactory(table -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable MemberRow row, boolean empty) {
                super.updateItem(row, empty);
                pseudoClassStateChanged(DIFFERS, row != null && row.differs() && !row.isOneSided());
            }
        });
    }

    void setRoomy(boolean roomy) {
        pseudoClassStateChanged(ROOMY, roomy);
        setFixedCellSize(roomy ? 24 : 20);
    }

    /** The height at which it need not scroll. */
    double wholeHeight() {
        return (getItems().size() + 1.3) * getFixedCellSize();
    }

    void show(CompareViewModel.Comparison comparison) {
        getColumns().get(0).setText(comparison.summary());
        getColumns().get(1).setText(comparison.names().get(0));
        getColumns().get(2).setText(comparison.names().get(1));
        if (!getItems().equals(comparison.rows())) {
            getItems().setAll(comparison.rows());
        }
    }

    private static TableColumn<MemberRow, String> column(int index, @Nullable Side side) {
        TableColumn<MemberRow, String> column = new TableColumn<>();
        column.setSortable(false);
        column.setReorderable(false);
        column.setPrefWidth(side == null ? 150 : 130);
        column.setGraphic(side == null ? null : Controls.label(side.name(), "side", "side-" + side.name()));
        column.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(cell.getValue().cells().get(index)));
        column.setCellFactory(unused -> {
            TableCell<MemberRow, String> cell = new TableCell<>();
            cell.textProperty().bind(cell.itemProperty());
            Controls.tip(cell, () -> requireNonNullElse(cell.getText(), ""));
            return cell;
        });
        return column;
    }
}
