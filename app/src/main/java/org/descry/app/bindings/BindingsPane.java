package org.descry.app.bindings;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.grouped;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.Lettering;
import org.descry.app.ui.LiveList;
import org.descry.app.workspace.Selection;
import org.descry.model.d3d.pipeline.RootSignature;
import org.descry.model.state.binding.Bindings;
import org.descry.model.state.pipeline.NamedSignature;

/** From variable to register, parameter, slot and resource. Selecting a slot leads back to its row. */
public final class BindingsPane extends BorderPane {
    private static final double[] WIDTHS = {110, 64, 78, 104};

    private final BindingsViewModel model;
    private final Selection selection;
    private final ObservableValue<Boolean> showing;
    private final HBox header = new HBox(10);
    private final LiveList<BindingRow> list;

    public BindingsPane(BindingsViewModel model, Selection selection, ObservableValue<Boolean> showing) {
        this.model = model;
        this.selection = selection;
        this.showing = showing;
        list = new LiveList<>(
                "Bindings",
                "This tab follows a Direct3D 12 root signature, and none with known contents is set. Choose File > New from a shader, or Edit > Add call.",
                BindingsPane::row,
                model::open,
                model::open);
        list.setId("bindings");
        list.setFixedCellSize(22);
        list.setMinHeight(0);
        header.getStyleClass().add("pane-header");
        setTop(header);
        setCenter(list);
        showing.addListener((property, old, now) -> refresh());
        model.shown().subscribe(bindings -> refresh());
    }

    private void refresh() {
        Bindings bindings = showing.getValue() ? model.bindings() : null;
        List<BindingRow> rows = bindings == null ? List.of() : model.rows();
        list.show(rows, model.rowToHighlight(rows, list.getSelectionModel().getSelectedIndex()));
        Controls.setShown(header, bindings != null);
        if (bindings == null) {
            return;
        }
        NamedSignature signature = requireNonNull(bindings.arguments().signature());
        int call = bindings.scope().time();
        header.getChildren()
                .setAll(
                        Controls.link(
                                bindings.command().step().call().function() + ", call " + call,
                                () -> selection.selectCall(call)),
                        Controls.link(
                                signature.name() + ", cost "
                                        + bindings.pipeline().signature().cost() + " of " + RootSignature.MOST_COST,
                                () -> selection.selectCall(signature.step().index())),
                        Controls.spacer());
        model.cures().stream()
                .findFirst()
                .ifPresent(cure -> header.getChildren()
                        .add(Controls.button(
                                "Move table " + cure.table() + " to slot " + grouped(cure.base()),
                                () -> model.moveTable(cure.table(), cure.base()),
                                Styles.ACCENT)));
        header.getChildren()
                .addAll(
                        Controls.link("Previous", () -> model.step(false)),
                        Controls.link("Next", () -> model.step(true)));
    }

    private static Node row(BindingRow row) {
        List<Label> cells = List.of(
                Controls.label(row.variable(), "place"),
                Controls.label(row.register(), "function"),
                Controls.label(row.parameter()),
                Controls.label(row.slot()));
        HBox line = new HBox(6, row.fault() == null ? Icons.valid() : Icons.of(row.fault()));
        for (int i = 0; i < WIDTHS.length; i++) {
            cells.get(i).setMinWidth(i == 0 ? WIDTHS[i] : USE_PREF_SIZE);
            cells.get(i)
                    .setPrefWidth(
                            i == 0
                                    ? WIDTHS[i]
                                    : Math.max(
                                            WIDTHS[i],
                                            Lettering.PLAIN.width(cells.get(i).getText()) * 1.25));
            line.getChildren().add(cells.get(i));
        }
        line.getChildren().add(Controls.tipped(row.holds()));
        line.setAlignment(Pos.CENTER_LEFT);
        line.setAccessibleText(String.join(
                ", ",
                row.variable(),
                row.register(),
                row.parameter(),
                row.slot(),
                row.holds(),
                line.getChildren().get(0).getAccessibleText()));
        return line;
    }
}
