package org.descry.app.help;

import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.model.layout.Basis;
import org.descry.model.layout.Rule;

/** One rule in plain words, with its source. */
final class RuleCard extends VBox {
    RuleCard(Rule rule, Consumer<String> browse) {
        super(10);
        getStyleClass().add("rule-card");
        HBox id = new HBox(6, Icons.of(rule.severity()), Controls.label(rule.id(), "help"));
        getChildren().addAll(id, Controls.wrapped("Rule: " + rule.summary(), "title"), Controls.wrapped(rule.help()));
        if (rule.messageId() != null) {
            String certainty = rule.messageIdSeen() ? "" : " (judged by its name)";
            getChildren().add(Controls.wrapped("Debug layer: " + rule.messageId() + certainty, "help"));
        }
        getChildren().add(Controls.wrapped(basis(rule.basis()), "help"));
        if (!rule.source().isEmpty()) {
            Hyperlink source = new Hyperlink(rule.source());
            source.setMnemonicParsing(false);
            source.setWrapText(true);
            source.setOnAction(event -> browse.accept(rule.source()));
            getChildren().add(source);
        }
    }

    private static String basis(Basis basis) {
        return switch (basis) {
            case DOCUMENTED -> "Stated by Microsoft.";
            case OBSERVED -> "Observed on Windows by others.";
            case INFERRED -> "Inferred: no source states it outright.";
            case DESCRY -> "A rule of Descry's, not of Direct3D.";
        };
    }
}
