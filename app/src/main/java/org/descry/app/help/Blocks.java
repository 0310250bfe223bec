package org.descry.app.help;

import java.net.URL;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.descry.app.ui.Controls;

/** Makes the paragraphs, lists, tables, code and pictures of a section. */
record Blocks(Prose prose) {
    VBox of(Section section) {
        VBox box = column(section.blocks(), "manual-section");
        box.getChildren().add(0, Controls.wrapped(section.title(), "heading", "level-" + section.level()));
        return box;
    }

    private VBox column(List<Node> blocks, String style) {
        VBox box = new VBox();
        box.getStyleClass().add(style);
        blocks.stream()
                .filter(block -> !(block instanceof HtmlBlock))
                .forEach(block -> box.getChildren().add(block(block)));
        return box;
    }

    private Region block(Node block) {
        String code = Markdown.literal(block);
        if (code != null) {
            return code(code.stripTrailing());
        } else if (block instanceof Paragraph) {
            URL address = block.getFirstChild() instanceof Image image ? Manual.picture(image.getDestination()) : null;
            return address == null
                    ? prose.of(block)
                    : new VBox(4, new Screenshot(address, Markdown.plain(block)), prose.of(block, "caption"));
        } else if (block instanceof ListBlock) {
            return list(block);
        }
        return block instanceof TableBlock ? table(block) : column(Markdown.children(block), "quote");
    }

    private Region list(Node list) {
        VBox box = new VBox(4);
        for (Node item : Markdown.children(list)) {
            Label marker = Controls.label(
                    list instanceof OrderedList ordered
                            ? (ordered.getMarkerStartNumber()
                                            + box.getChildren().size()) + "."
                            : "•",
                    "marker");
            VBox content = column(Markdown.children(item), "item");
            content.setPrefWidth(0);
            HBox.setHgrow(content, Priority.ALWAYS);
            box.getChildren().add(new HBox(marker, content));
        }
        return box;
    }

    private static Region code(String code) {
        Label text = Controls.wrapped(code, "listing-text");
        text.setPrefWidth(0);
        HBox.setHgrow(text, Priority.ALWAYS);
        Button copy = new Button("Copy");
        copy.setAccessibleText("Copy this code");
        copy.setMinWidth(Region.USE_PREF_SIZE);
        copy.setOnAction(event -> {
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, code));
            copy.setText("Copied");
        });
        copy.focusedProperty().addListener(observable -> copy.setText("Copy"));
        HBox box = new HBox(8, text, copy);
        box.setAlignment(Pos.TOP_LEFT);
        box.getStyleClass().add("listing");
        return box;
    }

    private Region table(Node table) {
        return new TextTable(Markdown.children(table).stream()
                .flatMap(part -> Markdown.children(part).stream())
                .map(row -> Markdown.children(row).stream().map(this::cell).toList())
                .toList());
    }

    private TextFlow cell(Node cell) {
        if (!((TableCell) cell).isHeader()) {
            return prose.of(cell);
        }
        TextFlow text = prose.of(cell, "strong");
        text.getStyleClass().add("head-cell");
        return text;
    }
}
