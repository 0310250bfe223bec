package org.descry.app.explain;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.LiveList;
import org.descry.model.layout.Rule;
import org.descry.model.text.BadValueException;
import org.descry.model.tools.explain.Explanation;
import org.descry.model.tools.explain.Failure;
import org.jspecify.annotations.Nullable;

/** Explains a debug-layer message as it is pasted: the rules behind it, and an example of the chosen one. */
public final class ExplainPane extends VBox {
    private final Label headline = Controls.wrapped("", "title");
    private final Label remark = Controls.wrapped("", "help");
    private final LiveList<Failure> rules;
    private final VBox card = new VBox(8);
    private final SplitPane answer;
    private final Button open;
    private @Nullable Failure chosen;

    /** {@code opener} takes the example once this pane's window has closed. */
    public ExplainPane(String text, Consumer<Failure> opener, Consumer<String> browse) {
        super(8);
        setPrefSize(900, 540);
        TextArea message = new TextArea(text);
        message.setId("debugMessage");
        message.setPromptText("D3D12 ERROR: ID3D12Device::CreateUnorderedAccessView: ...");
        message.setAccessibleText("The debug-layer message");
        message.setWrapText(true);
        message.setPrefRowCount(4);
        message.setMinHeight(USE_PREF_SIZE);
        Controls.leaveOnTab(message);
        rules = new LiveList<>(
                "Rules", "", ExplainPane::row, failure -> show(failure, browse), failure -> show(failure, browse));
        rules.setId("explainedRules");
        rules.setFixedCellSize(26);
        card.setPadding(new Insets(4, 12, 4, 12));
        ScrollPane scroller = new ScrollPane(card);
        scroller.setFitToWidth(true);
        answer = new SplitPane(rules, scroller);
        rules.setMinWidth(270);
        rules.setMaxWidth(270);
        setVgrow(answer, Priority.ALWAYS);
        open = Controls.button(
                "Open the example",
                () -> {
                    getScene().getWindow().hide();
                    opener.accept(requireNonNull(chosen));
                },
                Styles.ACCENT);
        open.setId("openExample");
        getChildren().addAll(message, headline, remark, answer, open);
        message.textProperty().addListener((property, old, typed) -> explain(typed, browse));
        explain(text, browse);
        Platform.runLater((chosen == null ? message : open)::requestFocus);
    }

    private void explain(String text, Consumer<String> browse) {
        Explanation explanation;
        try {
            explanation = text.isBlank()
                    ? new Explanation(
                            "",
                            "Paste a D3D12 or D3D11 ERROR or WARNING line, or type its ID, its number or a rule's id.",
                            List.of())
                    : Explanation.of(text);
        } catch (BadValueException unknown) {
            explanation = new Explanation("", unknown.getMessage(), List.of());
        }
        List<Failure> failures = explanation.failures();
        Controls.setTextOrHide(headline, explanation.title());
        Controls.setTextOrHide(remark, explanation.remark());
        rules.show(failures, failures.isEmpty() ? -1 : 0);
        Stream.of(answer, open).forEach(node -> node.setVisible(!failures.isEmpty()));
        chosen = null;
        failures.stream().findFirst().ifPresent(first -> show(first, browse));
    }

    private void show(Failure failure, Consumer<String> browse) {
        chosen = failure;
        Rule rule = failure.rule();

        card.getChildren()
                .setAll(
                        Controls.wrapped("Rule: " + rule.summary(), "title"),
                        Controls.wrapped(rule.help()),
                        Controls.wrapped(failure.caption(), Styles.TEXT_BOLD),
                        new HBox(
                                6,
                                Icons.of(rule.severity()),
                                Controls.wrapped(failure.finding().message())));
        failure.remedies().forEach(remedy -> card.getChildren().add(Controls.wrapped("Fix: " + remedy)));
        failure.lines().forEach(call -> card.getChildren().add(Controls.wrapped(call, "help")));
        if (!rule.source().isEmpty()) {
            card.getChildren().add(Controls.link("The rule's source", () -> browse.accept(rule.source())));
        }
    }

    private static Node row(Failure failure) {
        HBox row = new HBox(
                8, Icons.of(failure.rule().severity()), new Label(failure.rule().id()));
        row.setAlignment(Pos.CENTER_LEFT);
        row.setAccessibleText(failure.rule().summary());
        return row;
    }
}
