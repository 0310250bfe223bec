package org.descry.app.form;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.descry.api.Severity;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Rule;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** A finding's message, with a link to its member, a button for each fix and a way to its rule. It shows one finding after another. */
final class FindingView extends VBox {
    private final Hyperlink member = Controls.link("", () -> {});
    private final Hyperlink why = Controls.link("Why?", () -> {});
    private final Label message = Controls.wrapped("", "message");
    private final FlowPane buttons = new FlowPane();
    private @Nullable Severity severity;

    FindingView() {
        member.getStyleClass().add("blamed");
        why.setMinWidth(USE_PREF_SIZE);
        buttons.getStyleClass().add("fixes");
        getChildren().addAll(new HBox(member, Controls.spacer(), why), message, buttons);
    }

    /** For a finding that stands beside what it blames, and so needs no link to it. */
    FindingView(Finding finding, List<Fix> fixes, Consumer<Fix> apply, Consumer<Rule> explain) {
        this();
        show(
                finding,
                null,
                fixes.stream()
                        .map(fix -> new Link(fix.title(), () -> apply.accept(fix)))
                        .toList(),
                () -> explain.accept(finding.rule()));
    }

    /** @param place leads to what is to blame; null if that has no row */
    void show(Finding finding, @Nullable Link place, List<Link> fixes, Runnable explain) {
        if (severity != finding.severity()) {
            severity = finding.severity();
            getStyleClass().setAll("finding", Icons.styleOf(severity));
            member.setGraphic(Icons.of(severity));
        }
        member.setText(place == null ? Words.capitalised(Icons.nounOf(finding.severity())) : place.title());
        member.setAccessibleText(
                Icons.nounOf(finding.severity()) + " in " + member.getText() + ": " + finding.message());
        member.setOnAction(place == null ? null : event -> place.action().run());
        member.setMouseTransparent(place == null);
        member.setFocusTraversable(place != null);
        message.setText(finding.message());
        why.setVisible(!finding.rule().help().isEmpty());
        why.setOnAction(event -> explain.run());
        Links.show(buttons, fixes, () -> {
            Button button = Controls.button("", () -> {}, "fix");
            button.setWrapText(true);
            return button;
        });
        Controls.setShown(buttons, !fixes.isEmpty());
    }

    /** Moves the keyboard to the first fix, and says whether there is one. */
    boolean focusFix() {
        buttons.getChildren().stream().findFirst().ifPresent(Node::requestFocus);
        return !buttons.getChildren().isEmpty();
    }
}
