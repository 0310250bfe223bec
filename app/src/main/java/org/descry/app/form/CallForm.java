package org.descry.app.form;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.jspecify.annotations.Nullable;

/** The rows of a draft. Making controls is slow, so the next draft reuses them. */
final class CallForm extends VBox {
    private static final int MOST_FOLDED_NAMED = 3;

    private final RowEditors editors;
    private final Consumer<@Nullable Row> showHelp;
    private final Folding folding = new Folding();
    private final Hyperlink fold = Controls.link("", this::toggleFolding);
    private final Map<Row, RowView> views = new LinkedHashMap<>();
    private final Map<Row, RowView> made = new HashMap<>();
    private final ObservableValue<Node> focusOwner = sceneProperty().flatMap(Scene::focusOwnerProperty);
    private DraftViewModel draft;

    /** @param showHelp hears which row the mouse or the keyboard has come to */
    CallForm(DraftViewModel draft, Consumer<@Nullable Row> showHelp) {
        this.draft = draft;
        this.showHelp = showHelp;
        editors = new RowEditors(draft);
        getStyleClass().add("call-form");
        fold.setId("fold");
        getChildren().add(fold);
        focusOwner.subscribe(owner -> {
            if (Controls.holdsFocus(this)) {
                showHelp.accept(focusedRow());
            }
        });
        setOnMouseExited(event -> showHelp.accept(focusedRow()));
    }

    /** @param readOnly whether the members are only to be looked at, which still lets them be unfolded */
    void show(DraftViewModel shown, boolean readOnly) {
        draft = shown;
        editors.serve(draft);
        Folding.Layout layout = folding.arrange(
                draft,
                focusedRow(),
                getScene() != null && getScene().getFocusOwner() instanceof TextField && Controls.holdsFocus(this));
        arrange(layout.shown());
        boolean filledIn = draft.drafts().stream().anyMatch(each -> each.call().desc() == null);
        views.forEach((row, view) -> {
            view.editor().refresh().run();
            view.setDisable(readOnly);
            view.editor()
                    .node()
                    .setDisable(filledIn
                            && !(row.subject() instanceof Row.OfArgument)
                            && !row.equals(Rows.KIND)
                            && !row.equals(Rows.FILL));
            view.mark(Finding.worst(draft.findings().stream()
                    .filter(finding -> row.equals(rowOf(finding.field())))
                    .toList()));
        });
        fold.setUserData(readOnly);
        Controls.setTextOrHide(fold, foldText(layout.foldable()));
    }

    /** The row that findings about this field belong to. */
    @Nullable
    Row rowOf(@Nullable FieldPath field) {
        for (Row row : views.keySet()) {
            // The slots of a group may have the member in different arms of the union.
            if (row.shows(field)
                    || (draft.isGroup()
                            && field != null
                            && field.isMember()
                            && field.leaf().equals(row.label()))) {
                return row;
            }
        }
        return null;
    }

    @Nullable
    Row focusedRow() {
        return views.keySet().stream()
                .filter(row -> Controls.holdsFocus(requireNonNull(views.get(row))))
                .findFirst()
                .orElse(null);
    }

    /** Null if the field has no row. */
    @Nullable
    RowView placeOf(@Nullable FieldPath field) {
        return views.get(rowOf(field));
    }

    /** Focuses the row of a field, or the first row, and gives that row. */
    @Nullable
    RowView focus(@Nullable FieldPath field) {
        RowView row = placeOf(field);
        if (row == null) {
            row = views.values().stream().findFirst().orElse(null);
        }
        if (row != null) {
            row.focus();
        }
        for (Param<?> code : CodeArguments.of(draft)) {
            if (FieldPath.of(code).equals(field)) {
                fireEvent(new CodeRequest(code, CodeRequest.Wish.SEE_FINDING, null));
            }
        }
        return row;
    }

    private void toggleFolding() {
        folding.setUnfolded(!folding.isUnfolded());
        fold.setVisited(false);
        show(draft, Boolean.TRUE.equals(fold.getUserData()));
    }

    private String foldText(List<Row> foldable) {
        if (foldable.isEmpty()) {
            return "";
        }
        if (folding.isUnfolded()) {
            return "▴ Hide the members that do not apply";
        }
        return foldable.size() > MOST_FOLDED_NAMED
                ? "▾ Show " + foldable.size() + " members that do not apply"
                : "▾ Show " + foldable.stream().map(Row::label).collect(Collectors.joining(", "));
    }

    /** Rows that stay keep their controls, and so the focus and the caret. */
    private void arrange(List<Row> rows) {
        if (rows.equals(List.copyOf(views.keySet()))) {
            return;
        }
        views.clear();
        rows.forEach(row -> views.put(row, made.computeIfAbsent(row, this::newView)));
        getChildren().removeIf(child -> child != fold && !views.containsValue(child));
        int place = 0;
        for (RowView view : views.values()) {
            if (getChildren().indexOf(view) != place) {
                getChildren().remove(view);
                getChildren().add(place, view);
            }
            place++;
        }
    }

    private RowView newView(Row row) {
        RowView view = new RowView(row.path().toString(), row.label(), row.help(), editors.of(row));
        view.setOnMouseEntered(event -> showHelp.accept(row));
        return view;
    }
}
