package org.descry.app.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.descry.app.code.SourceArea;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.model.layout.Finding;
import org.jspecify.annotations.Nullable;

/** What stands beside one line: its number and mark at the left, and after its text the slots that it reads and its finding. */
final class LineMargin extends HBox {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    /** The start of a message that only says again what the line and its link say. */
    private static final Pattern REPEATED =
            Pattern.compile("^[btus]\\d+ [^\\[]*?, but |^[btus]\\d+ (\\S+ )?is (?=\\S+, which )");

    private static final double GAP = 18;
    private static final int MOST_HINTS = 8;

    private final int line;
    private final EditorViewModel model;
    private final SourceArea area;
    private final Label number = Controls.label("", "line-number");
    private final StackPane mark = new StackPane();
    private final HBox trailer = new HBox();
    /** All that the mark and the trailer show, so that they are made anew only when that changes. */
    private List<Object> drawn = List.of();

    LineMargin(int line, EditorViewModel model, SourceArea area) {
        this.line = line;
        this.model = model;
        this.area = area;
        getStyleClass().add("line-margin");
        mark.getStyleClass().add("line-mark");
        trailer.getStyleClass().add("trailer");
        // RichTextFX has a place for nodes only at a line's left, so the trailer reaches out of it.
        trailer.setManaged(false);
        getChildren().addAll(number, mark, trailer);
        refresh();
    }

    void refresh() {
        int digits = Math.max(2, Integer.toString(area.getParagraphs().size()).length());
        number.setText(("%" + digits + "s").formatted(line + 1));
        List<SlotHint> hints = hints();
        Note worst = model.annotations().notesOn(line).stream()
                .min(Comparator.comparing(note -> note.finding().severity()))
                .orElse(null);
        List<Object> now = new ArrayList<>();
        hints.forEach(hint -> now.add(List.of(hint.label(), hint.row().holds(), model.isSelected(hint))));
        if (worst != null) {
            now.add(List.of(worst.finding().message(), worst.finding().severity()));
        }
        if (!now.equals(drawn)) {
            drawn = now;
            draw(hints, worst == null ? null : worst.finding());
        }
        if (!now.isEmpty()) {
            requestLayout();
        }
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (!drawn.isEmpty() && getParent().lookup(".paragraph-text") instanceof Region text) {
            double left = getWidth() + text.prefWidth(-1) + GAP - area.getEstimatedScrollX();
            trailer.setVisible(left >= getWidth());
            double room = Math.max(trailer.minWidth(-1), area.getWidth() - left - GAP);
            trailer.resizeRelocate(snapPositionX(left), 0, Math.min(trailer.prefWidth(-1), room), getHeight());
        }
    }

    private List<SlotHint> hints() {
        return model.annotations().hintsOn(line).stream()
                .filter(hint -> !hint.label().isEmpty())
                .limit(MOST_HINTS)
                .toList();
    }

    private void draw(List<SlotHint> hints, @Nullable Finding finding) {
        trailer.getChildren().clear();
        mark.getChildren().clear();
        for (int i = 0; i < hints.size(); i++) {
            trailer.getChildren().add(link(hints, i));
        }
        if (finding != null) {
            mark.getChildren().add(Icons.of(finding.severity()));
            String whole = Annotations.withoutPosition(finding.message());
            Label message = Controls.label(REPEATED.matcher(whole).replaceFirst(""));
            Controls.tip(message, () -> whole);
            message.getStyleClass().addAll("remark", Icons.styleOf(finding.severity()));
            trailer.getChildren().add(message);
        } else if (hints.size() == 1) {
            Label holds = Controls.tipped(hints.get(0).row().holds());
            holds.getStyleClass().add("remark");
            trailer.getChildren().add(holds);
        }
    }

    private Node link(List<SlotHint> hints, int index) {
        SlotHint hint = hints.get(index);
        String register = hints.size() == 1 ? "" : hint.row().register() + " ";
        // The link outlives this hint if the next one looks the same.
        Hyperlink link = Controls.link(register + "→ " + hint.label(), () -> model.open(hints().get(index)));
        link.getStyleClass().add("slot-hint");
        link.pseudoClassStateChanged(SELECTED, model.isSelected(hint));
        link.setFocusTraversable(false);
        link.setMinWidth(USE_PREF_SIZE);
        link.setAccessibleText(hint.row().register() + " reads " + hint.label() + ", "
                + hint.row().holds());
        // Only the words: RichTextFX keeps old margins, and a hint would keep its whole replay with them.
        String help = hint.row().holds() + "\nClick, or press F12 on this line, to select it.";
        Controls.tip(link, () -> help);
        return link;
    }
}
