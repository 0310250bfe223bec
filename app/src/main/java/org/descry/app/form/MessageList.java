package org.descry.app.form;

import static org.descry.model.text.Words.counted;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Selection;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Rule;
import org.jspecify.annotations.Nullable;

/** The notices and findings of a draft. They stand below its rows, so that no row moves when they come and go. */
final class MessageList extends VBox {
    /** Each finding's fixes are tried at every keystroke. */
    static final int MOST_FINDINGS = 12;

    private final NoticesViewModel notices;
    private final Selection selection;
    private final Consumer<Rule> explain;
    private final Label leftOut = notice("leftOut");
    private final Label note = notice("callNote");
    private final Label stale = notice("stale", Styles.WARNING);
    private final Label flight = notice("inFlight", Styles.SUCCESS);
    private final OtherCallView overwritten = new OtherCallView("overwritten", Styles.WARNING);
    private final OtherCallView missed = new OtherCallView("missed", Styles.DANGER);
    private final OtherCallView unchecked = new OtherCallView("unchecked", Styles.WARNING);
    private final Label more = notice("moreFindings", "help");
    private final List<FindingView> made = new ArrayList<>();
    private List<FindingView> shown = List.of();

    MessageList(NoticesViewModel notices, Selection selection, Consumer<Rule> explain) {
        this.notices = notices;
        this.selection = selection;
        this.explain = explain;
        getStyleClass().add("messages");
        getChildren().addAll(unchecked, leftOut, note, stale, flight, overwritten, missed, more);
    }

    void show(DraftViewModel draft, CallForm form, boolean readOnly) {
        Controls.setTextOrHide(leftOut, notices.leftOut());
        Controls.setTextOrHide(note, notices.note());
        Controls.setTextOrHide(stale, notices.caution());
        Controls.setTextOrHide(flight, notices.flight());
        overwritten.show(notices.overwrite());
        missed.show(notices.miss());
        unchecked.show(notices.unchecked());

        List<Finding> findings = draft.findings().stream()
                .sorted(Comparator.comparing(Finding::severity))
                .limit(MOST_FINDINGS)
                .toList();
        while (made.size() < findings.size()) {
            made.add(new FindingView());
        }
        getChildren().removeAll(made.subList(findings.size(), made.size()));
        shown = List.copyOf(made.subList(0, findings.size()));
        for (int i = 0; i < findings.size(); i++) {
            if (shown.get(i).getParent() == null) {
                getChildren().add(getChildren().size() - 1, shown.get(i));
            }
            show(shown.get(i), findings.get(i), draft, form, readOnly);
        }
        int rest = draft.findings().size() - findings.size();
        Controls.setTextOrHide(more, rest == 0 ? "" : "And " + counted(rest, "more finding") + ".");
    }

    /** The first finding of this row, or else the first of all. */
    @Nullable
    FindingView findingOf(@Nullable Row row) {
        return shown.stream()
                .filter(view -> row != null && row.path().toString().equals(view.getUserData()))
                .findFirst()
                .orElse(shown.isEmpty() ? null : shown.get(0));
    }

    private void show(FindingView view, Finding finding, DraftViewModel draft, CallForm form, boolean readOnly) {
        FieldPath field = finding.field();
        Row row = form.rowOf(field);
        Link place = null;
        if (row != null) {
            place = new Link(row.label(), () -> selection.focusField(field));
        } else if (field != null && draft.isGroup()) {
            int index = draft.indexOf(finding);
            place = new Link(field.leaf() + " of call " + index, () -> selection.edit(index, field));
        }
        List<Link> fixes = readOnly
                ? List.of()
                : draft.fixes(finding).stream()
                        .map(fix -> new Link(fix.title(), Link.Role.OTHER, DraftFixes.helpFor(fix), () -> {
                            // The button goes with its finding, so the keyboard moves to the member first.
                            selection.focusField(field);
                            draft.apply(finding, fix);
                        }))
                        .toList();
        view.setUserData(row == null ? null : row.path().toString());
        view.show(finding, place, fixes, () -> explain.accept(finding.rule()));
    }

    /** A sentence about another call, with a link to it. */
    private static final class OtherCallView extends VBox {
        private final Label text;
        private final HBox links = new HBox();

        OtherCallView(String id, String style) {
            text = notice(id, style);
            links.getStyleClass().add("links");
            getChildren().addAll(text, links);
        }

        void show(NoticesViewModel.@Nullable OtherCall other) {
            Controls.setShown(this, other != null);
            text.setText(other == null ? "" : other.text());
            Links.show(links, other == null ? List.of() : List.of(other.link()), () -> Controls.link("", () -> {}));
        }
    }

    private static Label notice(String id, String... styles) {
        Label label = Controls.wrapped("", styles);
        label.getStyleClass().add("call-note");
        label.setId(id);
        return label;
    }
}
