package org.descry.app.form;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.control.ListCell;
import org.controlsfx.control.SearchableComboBox;
import org.descry.api.Severity;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.jspecify.annotations.Nullable;

/** A searchable list of formats, in which those that work come first. */
final class FormatPicker {
    private static final double LIST_WIDTH = 200;

    private FormatPicker() {}

    static Editor of(Supplier<List<Format>> workingFormats, Supplier<@Nullable Long> get, Consumer<Long> set) {
        Set<Long> working = new HashSet<>();
        SearchableComboBox<Long> box = new SearchableComboBox<>(
                FXCollections.observableArrayList(Formats.ENUM.constants().values()));
        box.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Long format, boolean empty) {
                super.updateItem(format, empty);
                boolean works = working.contains(format);
                setText(format == null ? null : Formats.ENUM.show(format));
                setGraphic(format == null || works ? null : Icons.of(Severity.ERROR));
                setPrefWidth(LIST_WIDTH);
                pseudoClassStateChanged(Controls.MUTED, !works);
            }
        });
        Supplier<List<Long>> ordered = () -> {
            working.clear();
            workingFormats.get().forEach(format -> working.add((long) format.number()));
            return Formats.ENUM.constants().values().stream()
                    .sorted(Comparator.comparing(format -> !working.contains(format)))
                    .toList();
        };
        return ValueEditors.costlyChoice(box, ordered, Formats.ENUM::show, get, set);
    }
}
