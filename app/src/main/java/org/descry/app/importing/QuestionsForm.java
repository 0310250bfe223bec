package org.descry.app.importing;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Scrolling;
import org.descry.model.exchange.Question;
import org.descry.model.text.Words;

/** Asks for the values that C++ leaves open. It lasts through all rounds, so that earlier answers stay editable. */
final class QuestionsForm extends VBox {
    private static final int MOST_AT_ONCE = 200;

    private final Map<String, ComboBox<String>> fields = new LinkedHashMap<>();
    private final Label intro = Controls.wrapped("");
    private final Label complaint = Controls.wrapped("", Styles.DANGER);
    private final VBox rows = new VBox(12);
    private final ScrollPane scroller = new ScrollPane(rows);

    QuestionsForm() {
        super(8);
        setPrefSize(720, 440);
        complaint.setId("answerComplaint");
        rows.setPadding(new Insets(4, 14, 4, 2));
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(intro, complaint, scroller);
    }

    /** Adds the questions that are new, and puts the keyboard on the first that is open. */
    void ask(List<Question> open, Map<Integer, String> lines) {
        intro.setText(
                (fields.isEmpty() ? "The code leaves " : "The code still leaves ") + Words.counted(open.size(), "value")
                        + " to run time. Give each as a number, true or false, or any constant C++ expression.");
        Controls.setTextOrHide(complaint, "");
        open.stream()
                .limit(MOST_AT_ONCE)
                .filter(question -> !fields.containsKey(question.name()))
                .forEach(question -> add(question, lines.getOrDefault(question.line(), "")));
        focus(open.get(0).name());
    }

    boolean hasAsked() {
        return !fields.isEmpty();
    }

    void complain(String why) {
        Controls.setTextOrHide(complaint, why);
        answers().keySet().stream()
                .filter(name -> why.contains(" " + name))
                .max(Comparator.comparingInt(String::length))
                .ifPresent(this::focus);
    }

    /** What has been typed; a blank field is no answer. */
    Map<String, String> answers() {
        Map<String, String> answers = new LinkedHashMap<>();
        fields.forEach(
                (name, field) -> answers.put(name, field.getEditor().getText().strip()));
        answers.values().removeIf(String::isEmpty);
        return answers;
    }

    private void add(Question question, String line) {
        ComboBox<String> field = new ComboBox<>(FXCollections.observableArrayList(question.choices()));
        field.setEditable(true);
        field.setId("answer-" + fields.size());
        field.setAccessibleText("The value of " + question.name() + " at " + question.place());
        field.setPromptText(question.choices().size() == 2 ? Words.list(question.choices(), "or") : "");
        field.setPrefWidth(250);
        field.setMinWidth(USE_PREF_SIZE);
        field.getStyleClass().add(question.choices().isEmpty() ? "no-choices" : "choices");
        fields.put(question.name(), field);
        Label source = Controls.tipped(question.place() + ": " + line);
        source.getStyleClass().add("help");
        Label name = Controls.wrapped(question.name(), Styles.TEXT_BOLD);
        name.setLabelFor(field);
        Label hint = Controls.wrapped("", Styles.WARNING);
        Controls.setTextOrHide(hint, question.hint().strip());
        VBox about = new VBox(2, name, source, hint);
        HBox.setHgrow(about, Priority.ALWAYS);
        HBox row = new HBox(12, about, field);
        row.setAlignment(Pos.CENTER_LEFT);
        field.focusedProperty().addListener((property, old, focused) -> {
            if (focused && getScene() != null) {
                Scrolling.reveal(scroller, row);
            }
        });
        rows.getChildren().add(row);
    }

    private void focus(String name) {
        ComboBox<String> field = requireNonNull(fields.get(name));
        /* Or the field that the last round ended in would keep its ring in the next dialog. */
        requestFocus();
        /* Twice deferred: the dialog that is about to open first focuses its own default. */
        Platform.runLater(() -> Platform.runLater(() -> {
            /* From the end, so that the field comes to the top with the later questions below it. */
            scroller.setVvalue(1);
            field.requestFocus();
            Scrolling.reveal(scroller, field.getParent());
        }));
    }
}
