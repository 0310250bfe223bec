package org.descry.app.help;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Hyperlink;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.descry.app.ui.Controls;

/**
 * Makes running text of a paragraph or a table's cell.
 *
 * @param sought the words to mark
 */
record Prose(Pattern sought, Consumer<String> follow) {
    TextFlow of(Node parent, String... styles) {
        List<javafx.scene.Node> runs = new ArrayList<>();
        Markdown.children(parent).forEach(child -> add(child, List.of(styles), runs));
        TextFlow flow = new TextFlow(runs.toArray(javafx.scene.Node[]::new));
        flow.getStyleClass().add("prose");
        flow.setAccessibleRole(AccessibleRole.TEXT);
        flow.setAccessibleText(Markdown.plain(parent).strip());
        return flow;
    }

    private void add(Node node, List<String> outer, List<javafx.scene.Node> runs) {
        List<String> styles = Stream.concat(outer.stream(), styleOf(node)).toList();
        String literal = Markdown.literal(node);
        if (" ".equals(literal) && node.getPrevious() instanceof Code && node.getNext() instanceof Code) {
            // Nothing else would show where one ends and the next begins.
            addText("  ·  ", styles, runs);
        } else if (literal != null) {
            addText(literal, styles, runs);
        } else if (node instanceof Link link && leadsSomewhere(link.getDestination())) {
            runs.add(link(link));
        } else {
            Markdown.children(node).forEach(child -> add(child, styles, runs));
        }
    }

    /** A link to another file of the archive is shown as its text. */
    private boolean leadsSomewhere(String link) {
        return Manual.isOnTheWeb(link) || link.startsWith("#") || Manual.PAGES.contains(link.split("#", 2)[0]);
    }

    private Hyperlink link(Link link) {
        String address = link.getDestination();
        boolean leaves = Manual.isOnTheWeb(address);
        Hyperlink made = Controls.link(Markdown.plain(link) + (leaves ? " ↗" : ""), () -> follow.accept(address));
        if (leaves) {
            Controls.tip(made, () -> address);
        }
        return made;
    }

    private void addText(String text, List<String> styles, List<javafx.scene.Node> runs) {
        int done = 0;
        for (Matcher match = sought.matcher(text); match.find(); done = match.end()) {
            Text found = run(match.group(), styles);
            found.getStyleClass().add("sought");
            runs.addAll(List.of(run(text.substring(done, match.start()), styles), found));
        }
        runs.add(run(text.substring(done), styles));
    }

    private static Text run(String text, List<String> styles) {
        Text run = new Text(text);
        run.getStyleClass().add("run");
        run.getStyleClass().addAll(styles);
        return run;
    }

    private static Stream<String> styleOf(Node node) {
        return Stream.ofNullable(
                node instanceof Code
                        ? "literal"
                        : node instanceof StrongEmphasis ? "strong" : node instanceof Emphasis ? "emphasis" : null);
    }
}
