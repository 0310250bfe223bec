package org.descry.app.form;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Sheets;
import org.descry.app.workspace.Selection;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Rule;
import org.jspecify.annotations.Nullable;

/** The right-hand pane: what is selected, its form, its findings, and Commit. */
public final class InspectorPane extends BorderPane {
    private static final String NO_HELP = "Point at a member, or move to it, to see here what it means.";

    private final InspectorViewModel model;
    private final Runnable done;
    private final InspectorHeader header;
    private final Label hint = Controls.wrapped("", "hint");
    private final FormScroller rows = new FormScroller();
    private final MessageList messages;
    private final FormScroller messageScroller;
    private final Label help = Controls.label(NO_HELP, "help", "two-lines");
    private final VBox body = new VBox();
    private final Button anyway = Controls.button("Commit anyway", this::commit, Styles.DANGER, Styles.BUTTON_OUTLINED);
    private final Button revert;
    private final Button commit = Controls.button("Commit", this::commit, Styles.ACCENT);
    private final HBox footer;
    private @Nullable CallForm form;
    private @Nullable DraftViewModel shown;
    private int findingsShown;

    /** @param done moves the keyboard back to where the edit was started */
    public InspectorPane(InspectorViewModel model, Selection selection, Consumer<Rule> explain, Runnable done) {
        this.model = model;
        this.done = done;
        getStyleClass().add("inspector");
        getStylesheets().add(Sheets.beside(InspectorPane.class, "form.css"));
        header = new InspectorHeader(model.header(), this::focusFirstFinding);

        messages = new MessageList(model.notices(), selection, explain);
        messageScroller = new MessageScroller(messages);
        VBox.setVgrow(messageScroller, Priority.ALWAYS);
        help.setId("memberHelp");
        help.setWrapText(true);
        Controls.tip(help, help::getText);
        body.getChildren().addAll(rows, messageScroller, help);
        body.setMinHeight(0);

        revert = Controls.button("Revert", model::revert);
        anyway.setId("commitAnyway");
        revert.setId("revert");
        commit.setId("commit");
        Stream.of(anyway, revert, commit).forEach(button -> button.setMinWidth(USE_PREF_SIZE));
        footer = new HBox(anyway, Controls.spacer(), revert, commit);
        footer.getStyleClass().add("footer");

        setTop(header);
        setBottom(footer);
        addEventHandler(KeyEvent.KEY_PRESSED, this::onKey);
        addEventFilter(KeyEvent.KEY_PRESSED, this::onFixKey);
        selection.focusWith(this::focus);
        model.inspected().subscribe(this::refresh);
    }

    /** Commits a valid draft. An invalid one takes its own button, so that it is never committed by habit. */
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

    private void onFixKey(KeyEvent event) {
        if (event.getCode() == KeyCode.ENTER && event.isAltDown() && form != null) {
            event.consume();
            FindingView finding = messages.findingOf(form.focusedRow());
            if (finding != null && finding.focusFix()) {
                messageScroller.reveal(finding);
            }
        }
    }

    private void refresh(@Nullable DraftViewModel draft) {
        header.show(draft);
        Controls.setShown(footer, draft != null && !model.isReadOnly());
        boolean fresh = shown != draft;
        shown = draft;
        if (draft == null) {
            hint.setText(model.hint());
            setCenter(hint);
            setAlignment(hint, Pos.TOP_CENTER);
            return;
        }
        if (form == null) {
            form = new CallForm(draft, this::showHelp);
            rows.setContent(form);
        }
        setCenter(body);
        Stream.of(rows, messageScroller).forEach(fresh ? FormScroller::startAtTop : FormScroller::keepPlace);
        form.show(draft, model.isReadOnly());
        messages.show(draft, form, model.isReadOnly());
        Row focused = form.focusedRow();
        messageScroller.reveal(messages.findingOf(focused));
        if (fresh) {
            showHelp(focused);
            draft.findings().stream().findFirst().ifPresent(this::revealRow);
        } else if (focused != null && draft.findings().size() > findingsShown) {
            // The new finding may take the room of the row that is being typed in.
            rows.reveal(form.placeOf(focused.path()));
        }
        findingsShown = draft.findings().size();
        boolean faulty = draft.hasError();
        anyway.setVisible(faulty && draft.isCommittable());
        revert.setDisable(!draft.isEdited());
        commit.setDisable(faulty || !draft.isCommittable());
    }

    private void revealRow(Finding finding) {
        rows.reveal(requireNonNull(form).placeOf(finding.field()));
    }

    private void showHelp(@Nullable Row row) {
        help.setText(row == null || row.help().isEmpty() ? NO_HELP : row.label() + ": " + row.help());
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
            body.applyCss();
            rows.reveal(form.focus(field));
            messageScroller.reveal(messages.findingOf(form.rowOf(field)));
        }
    }
}
