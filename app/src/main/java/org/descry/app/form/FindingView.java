package org.descry.app.form;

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
import org.descry.model.layout.Fix;
import org.descry.model.layout.Rule;

/** A finding's message, with a button for each fix and a way to its rule. */
final class FindingView extends HBox {
    FindingView(Finding finding, List<Fix> fixes, Consumer<Fix> apply, Consumer<Rule> explain) {
        getStyleClass().addAll("finding", Icons.styleOf(finding.severity()));
        FlowPane actions = new FlowPane();
        actions.getStyleClass().add("fixes");
        for (Fix fix : fixes) {
            Button button = Controls.button(fix.title(), () -> apply.accept(fix), "fix");
            button.setWrapText(true);

            actions.getChildren().add(button);
        }
        if (!finding.rule().help().isEmpty()) {
            Hyperlink why = new Hyperlink("Why?");
            why.setOnAction(event -> explain.accept(finding.rule()));
            actions.getChildren().add(why);
        }
        Controls.setShown(actions, !actions.getChildren().isEmpty());
        VBox body = new VBox(4, Controls.wrapped(finding.message(), "message"), actions);
        HBox.setHgrow(body, Priority.ALWAYS);
        getChildren().addAll(Icons.of(finding.severity()), body);
    }
}
