package org.descry.app.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.descry.api.Severity;
import org.descry.app.ui.Controls;
import org.descry.app.ui.SourceBox;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Rule;
import org.jspecify.annotations.Nullable;

/** The rows of a draft, each with the findings that blame it. Making controls is slow, so the next draft reuses them. */
final class CallForm extends VBox {

    private final Consumer<Rule> explain;
    private final RowEditors editors;
    private final VBox general = new VBox();
    private final Map<Row, RowView> views = new LinkedHashMap<>();
    private final Map<Row, RowView> made = new HashMap<>();
    private DraftViewModel draft;

    CallForm(DraftViewModel draft, Consumer<Rule> explain, Supplier<Optional<Path>> chooser) {
        this.draft = draft;
        this.explain = explain;
        editors = new RowEditors(draft, chooser);
        getStyleClass().add("call-form");
        general.getStyleClass().add("notes");
        getChildren().add(general);
    }

    void show(DraftViewModel shown) {
        draft = shown;
        editors.serve(draft);
        arrange(Rows.of(draft));
        List<Finding> unplaced = new ArrayList<>(draft.findings());
        views.forEach((row, view) -> {
            List<Finding> own = unplaced.stream()
                    .filter(finding -> row.shows(finding.field()))
                    .toList();
            unplaced.removeAll(own);
            view.editor().refresh().run();
            boolean filledIn = draft.call().desc() == null
                    && !(row.subject() instanceof Row.OfArgument)
                    && !row.equals(Rows.KIND)
                    && !row.equals(Rows.FILL);
            view.editor().node().setDisable(filledIn);
            view.show(viewsOf(own), Finding.worst(own) == Severity.ERROR);
        });
        general.getChildren().setAll(viewsOf(unplaced));
        Controls.setShown(general, !unplaced.isEmpty());
    }

    /** Focuses the row of a field, or the first row, and gives what should be scrolled into view. */
    Node focus(@Nullable FieldPath field) {
        Node place = placeOf(field);
        if (place instanceof RowView row) {
            row.focus();
            if (row.lookup(".source-box") instanceof SourceBox source) {
                draft.findings().stream()
                        .filter(finding -> Objects.equals(finding.field(), field))
                        .findFirst()
                        .ifPresent(finding -> source.goTo(finding.message()));
            }
        } else {
            views.values().stream().findFirst().ifPresent(RowView::focus);
        }
        return place;
    }

    /** Where findings about this field are shown. */
    Node placeOf(@Nullable FieldPath field) {
        return views.entrySet().stream()
                .filter(entry -> entry.getKey().shows(field))
                .<Node>map(Map.Entry::getValue)
                .findFirst()
                .orElse(general);
    }

    /** Rows that stay keep their controls, and so the focus and the caret. */
    private void arrange(List<Row> rows) {
        if (rows.equals(List.copyOf(views.keySet()))) {
            return;
        }
        views.clear();
        rows.forEach(row -> views.put(row, made.computeIfAbsent(row, this::newView)));
        getChildren().removeIf(child -> child != general && !views.containsValue(child));
        int place = 1;
        for (RowView view : views.values()) {
            if (getChildren().indexOf(view) != place) {
                getChildren().remove(view);
                getChildren().add(place, view);
            }
            place++;
        }
    }

    private RowView newView(Row row) {
        return new RowView(row.path().toString(), row.label(), row.help(), editors.of(row));
    }

    private List<FindingView> viewsOf(List<Finding> findings) {
        return findings.stream()
                .map(finding ->
                        new FindingView(finding, draft.fixes(finding), fix -> applyAndStay(finding, fix), explain))
                .toList();
    }

    /** The fix's button goes with its finding, so the keyboard moves to the member first. */
    private void applyAndStay(Finding finding, Fix fix) {
        focus(finding.field());
        draft.apply(fix);
    }
}
