package org.descry.app.help;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Icons;
import org.descry.app.ui.LiveList;
import org.descry.model.layout.Rule;
import org.descry.model.rules.RuleCatalogue;
import org.descry.model.rules.common.Topic;
import org.jspecify.annotations.Nullable;

/** The rule reference: a search field, the rules that match, and the chosen one. */
public final class RuleBrowser extends SplitPane {
    private final List<Rule> all = RuleCatalogue.topics().stream()
            .map(Topic::rules)
            .flatMap(List::stream)
            .toList();
    private final ScrollPane card = new ScrollPane();
    private final Consumer<String> browse;
    private final LiveList<Rule> list;

    /** @param browse opens an address in the user's browser */
    public RuleBrowser(@Nullable Rule first, Consumer<String> browse) {
        this.browse = browse;
        list = new LiveList<>("Rules", "No rule matches.", RuleBrowser::row, this::show, this::show);
        list.setFixedCellSize(26);
        TextField search = new TextField();
        search.setId("ruleSearch");
        search.setPromptText("Search the rules");
        search.setAccessibleText("Search the rules");
        search.textProperty().addListener((property, old, text) -> list(matching(text), null));
        VBox.setVgrow(list, Priority.ALWAYS);
        card.setFitToWidth(true);
        getItems().addAll(new VBox(6, search, list), card);
        setDividerPositions(0.36);
        setPrefSize(820, 440);
        list(all, first);
    }

    private List<Rule> matching(String text) {
        List<String> words = List.of(text.toLowerCase(Locale.ROOT).split("\\s+", -1));
        return all.stream()
                .filter(rule -> {
                    String haystack = String.join(
                            " ", rule.id(), rule.summary(), rule.help(), requireNonNullElse(rule.messageId(), ""));
                    return words.stream().allMatch(haystack.toLowerCase(Locale.ROOT)::contains);
                })
                .toList();
    }

    private void list(List<Rule> rules, @Nullable Rule wanted) {
        Rule shown = wanted != null || rules.isEmpty() ? wanted : rules.get(0);
        list.show(rules, shown == null ? -1 : rules.indexOf(shown));
        card.setContent(shown == null ? null : new RuleCard(shown, browse));
    }

    private void show(Rule rule) {
        card.setContent(new RuleCard(rule, browse));
    }

    private static Node row(Rule rule) {
        HBox row = new HBox(8, Icons.of(rule.severity()), new Label(rule.id()));
        row.setAlignment(Pos.CENTER_LEFT);
        row.setAccessibleText(rule.summary());
        return row;
    }
}
