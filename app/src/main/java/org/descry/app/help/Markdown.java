package org.descry.app.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Block;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Reads a page of the manual into sections. */
final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private Markdown() {}

    static List<Section> sections(String file, String source) {
        List<Node> blocks = children(PARSER.parse(source));
        List<Section> sections = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (int at = 0; at < blocks.size(); at++) {
            if (blocks.get(at) instanceof Heading heading) {
                List<Node> body = blocks.subList(at + 1, blocks.size()).stream()
                        .takeWhile(block -> !(block instanceof Heading))
                        .toList();
                String title = plain(heading).strip();
                int earlier = uses.merge(anchorOf(title), 1, Integer::sum) - 1;
                String anchor = anchorOf(title) + (earlier == 0 ? "" : "-" + earlier);
                String text = body.stream().map(Markdown::plain).collect(Collectors.joining());
                sections.add(new Section(
                        file,
                        heading.getLevel(),
                        title,
                        anchor,
                        body,
                        text.replaceAll("\\s+", " ").strip()));
            }
        }
        return sections;
    }

    /** As GitHub makes it, so that one link works in both places. */
    static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    static String plain(Node node) {
        String own = literal(node);
        String text =
                own != null ? own : children(node).stream().map(Markdown::plain).collect(Collectors.joining());
        return node instanceof Block || node instanceof TableCell ? text + " " : text;
    }

    /** The text of a node that has no children. What looks like a tag in these pages is HLSL, as in {@code Buffer<int>}. */
    static @Nullable String literal(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof HtmlInline tag) {
            return tag.getLiteral();
        } else if (node instanceof FencedCodeBlock code) {
            return code.getLiteral();
        } else if (node instanceof IndentedCodeBlock code) {
            return code.getLiteral();
        }
        return node instanceof SoftLineBreak ? " " : node instanceof HardLineBreak ? "\n" : null;
    }
}
