package org.descry.app.editor;

import static org.descry.model.text.Words.grouped;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Rule;
import org.jspecify.annotations.Nullable;

/** Under the text: the whole of one finding, with its fixes and a way to the others. */
final class NoteBar extends HBox {
    private final EditorViewModel model;
    private final Consumer<Rule> explain;
    private final Consumer<Note> goTo;
    private @Nullable Note shown;

    NoteBar(EditorViewModel model, Consumer<Rule> explain, Consumer<Note> goTo) {
        this.model = model;
        this.explain = explain;
        this.goTo = goTo;
        setId("shaderNote");
        setMinHeight(USE_PREF_SIZE);
    }

    /** Shows a finding of the caret's line, or else the one that it showed, or else the first of the worst. */
    @SuppressWarnings("ReferenceEquality") // Every check makes new notes.
    void follow(int line) {
        Annotations all = model.annotations();
        List<Note> choices = all.notesOn(line).isEmpty() ? all.notes() : all.notesOn(line);
        Note note = choices.stream()
                .min(Comparator.comparing((Note each) -> each != shown)
                        .thenComparing(each -> each.finding().severity()))
                .orElse(null);
        Controls.setShown(this, note != null);
        if (note != null && note != shown) {
            show(note);
        }
    }

    void show(Note note) {
        shown = note;
        Finding finding = note.finding();
        getStyleClass().setAll("note-bar", Icons.styleOf(finding.severity()));
        FlowPane actions = new FlowPane();
        actions.getStyleClass().add("actions");
        if (note.place() != null) {
            actions.getChildren().add(Controls.link("Line " + (note.place().line() + 1), () -> goTo.accept(note)));
        }
        for (EditorViewModel.Remedy remedy : model.remedies(note)) {
            Button button = Controls.button(remedy.title(), remedy.action(), "remedy");
            button.setAccessibleHelp(remedy.help());
            Controls.tip(button, remedy::help);
            actions.getChildren().add(button);
        }
        if (!finding.rule().help().isEmpty()) {
            actions.getChildren().add(Controls.link("Why?", () -> explain.accept(finding.rule())));
        }
        VBox body = new VBox(2, Controls.wrapped(Annotations.withoutPosition(finding.message()), "said"), actions);
        setHgrow(body, Priority.ALWAYS);
        getChildren().setAll(Icons.of(finding.severity()), body);
        List<Note> notes = model.annotations().notes();
        if (notes.size() > 1) {
            int place = notes.indexOf(note) + 1;
            Hyperlink next = Controls.link(
                    grouped(place) + " of " + grouped(notes.size()) + ". Next",
                    () -> goTo.accept(notes.get(place % notes.size())));
            next.setId("nextNote");
            next.setMinWidth(USE_PREF_SIZE);
            getChildren().add(next);
        }
    }
}
