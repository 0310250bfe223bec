package org.descry.app.form;

import static org.descry.model.text.Words.counted;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.descry.api.Severity;
import org.descry.app.grid.SlotText;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.Sheets;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Target;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Rule;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** The right-hand pane: what is selected, its form, and Commit. */
public final class InspectorPane extends BorderPane {
    private final InspectorViewModel model;
    private final Selection selection;
    private final Consumer<Rule> explain;
    private final Runnable done;
    private final Label title = Controls.label("", "title");
    private final Label subtitle = Controls.wrapped("", "help");
    private final Label handles = Controls.wrapped("", "help");
    private final Label note = Controls.wrapped("", "call-note");
    private final Label stale = Controls.wrapped("", "call-note", Styles.WARNING);
    private final Label flight = Controls.wrapped("", "call-note", Styles.SUCCESS);
    private final FlowPane links = new FlowPane(12, 0);
    private final Label hint = Controls.wrapped("", "hint");
    private final FormScroller scroller = new FormScroller();
    private final Hyperlink verdict = new Hyperlink();
    private final Button revert;
    private final Button commit = Controls.button("Commit", this::commit, Styles.ACCENT);
    private final HBox footer;
    private @Nullable CallForm form;
    private @Nullable DraftViewModel shown;

    /** @param done moves the keyboard back to where the edit was started */
    public InspectorPane(InspectorViewModel model, Selection selection, Consumer<Rule> explain, Runnable done) {
        this.model = model;
        this.selection = selection;
        this.explain = explain;
        this.done = done;
        getStyleClass().add("inspector");
        getStylesheets().add(Sheets.beside(InspectorPane.class, "form.css"));
        revert = Controls.button("Revert", model::revert);
        revert.setId("revert");
        commit.setId("commit");
        verdict.setId("verdict");
        verdict.setOnAction(event -> focusFirstFinding());
        Stream.of(revert, commit).forEach(button -> button.setMinWidth(USE_PREF_SIZE));
        footer = new HBox(verdict, Controls.spacer(), revert, commit);
        footer.getStyleClass().add("footer");
        VBox header = new VBox(title, subtitle, handles, note, stale, flight, links);
        flight.setId("inFlight");
        links.getStyleClass().add("links");
        header.getStyleClass().add("header");
        scroller.setContent(hint);
        setTop(header);
        setCenter(scroller);
        setBottom(footer);
        addEventHandler(KeyEvent.KEY_PRESSED, this::onKey);
        selection.focusWith(this::focus);
        model.inspected().subscribe(this::refresh);
    }

    /** Commits a valid draft. An invalid one takes the button, so that it is never committed by habit. */
    public void commitIfValid() {
        DraftViewModel draft = model.draft();
        if (draft != null && draft.hasError()) {
            focusFirstFinding();
        } else if (draft != null && draft.isCommittable() && !model.isReadOnly()) {
            commit();
        }
    }

    private void commit() {
        model.commit(() -> Platform.runLater(done));
    }

    private void onKey(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER
                && event.getTarget() instanceof TextField field
                && field.getId() != null
                && field.getId().startsWith("field-")) {
            event.consume();
            commitIfValid();
        } else if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            done.run();
        }
    }

    private void refresh(@Nullable DraftViewModel draft) {
        title.setText(model.title());
        Controls.setTextOrHide(subtitle, model.subtitle());
        Heap heap = selection.heap();
        Controls.setTextOrHide(
                handles,
                selection.target() instanceof Target.Slots slots && heap != null
                        ? String.join("\n", SlotText.handles(heap, slots.range().focus()))
                        : "");
        Controls.setTextOrHide(note, draft == null ? "" : draft.call().captionWithCallers());
        Controls.setTextOrHide(stale, model.caution());
        Controls.setTextOrHide(flight, model.flight());
        refreshLinks();
        Controls.setShown(footer, draft != null && !model.isReadOnly());
        boolean fresh = shown != draft;
        shown = draft;
        if (draft == null) {
            hint.setText(model.hint());
            scroller.setContent(hint);
            return;
        }
        if (fresh) {
            scroller.startAtTop();
        } else {
            scroller.keepPlace();
        }
        if (form == null) {
            form = new CallForm(draft, explain, model::chooseSource);
        }
        form.show(draft);
        form.setDisable(model.isReadOnly());
        scroller.setContent(form);
        refreshFooter(draft);
        if (!fresh) {
            revealFocusedRow(form);
        } else if (!draft.findings().isEmpty()) {
            scroller.reveal(form.placeOf(draft.findings().get(0).field()));
        }
    }

    private void refreshLinks() {
        List<InspectorViewModel.Link> wanted = model.links();
        List<Node> nodes = links.getChildren();
        while (nodes.size() != wanted.size()) {
            if (nodes.size() < wanted.size()) {
                nodes.add(Controls.link("", () -> {}));
            } else {
                nodes.remove(wanted.size());
            }
        }
        for (int i = 0; i < wanted.size(); i++) {
            Runnable action = wanted.get(i).action();
            Hyperlink link = (Hyperlink) nodes.get(i);
            link.setText(wanted.get(i).title());
            link.setVisited(false);
            link.setOnAction(event -> action.run());
        }
        Controls.setShown(links, !wanted.isEmpty());
    }

    private void refreshFooter(DraftViewModel draft) {
        Severity worst = Finding.worst(draft.findings());
        long count = draft.findings().stream()
                .filter(finding -> finding.severity() == worst)
                .count();
        verdict.setText(worst == null ? "Valid" : counted(count, Icons.nounOf(worst)));
        verdict.setGraphic(worst == null ? Icons.valid() : Icons.of(worst));
        verdict.setMouseTransparent(worst == null);
        verdict.setFocusTraversable(worst != null);
        revert.setDisable(!draft.isEdited());
        boolean anyway = draft.hasError() && draft.isCommittable();
        commit.setDisable(!draft.isCommittable());
        commit.setText(anyway ? "Commit anyway" : "Commit");
        if (anyway == commit.getStyleClass().contains(Styles.ACCENT)) {
            commit.getStyleClass().removeAll(Styles.ACCENT, Styles.DANGER, Styles.BUTTON_OUTLINED);
            commit.getStyleClass()
                    .addAll(anyway ? List.of(Styles.DANGER, Styles.BUTTON_OUTLINED) : List.of(Styles.ACCENT));
        }
    }

    private void focusFirstFinding() {
        DraftViewModel draft = model.draft();
        if (draft != null) {
            draft.findings().stream()
                    .min(Comparator.comparing(Finding::severity))
                    .ifPresent(finding -> focus(finding.field()));
        }
    }

    private void focus(@Nullable FieldPath field) {
        if (form != null && shown != null) {
            // Some controls pass the focus on to a part of their skin.
            form.applyCss();
            scroller.reveal(form.focus(field));
        }
    }

    /** A finding that appears under the last row on screen must not stay below the edge. */
    private void revealFocusedRow(CallForm rows) {
        rows.getChildren().stream().filter(Controls::holdsFocus).findFirst().ifPresent(scroller::reveal);
    }
}
