package org.descry.app.help;

import java.net.URL;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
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
                            ? (ordered.getMarkerStartNumber() + box.getChildren().size()) + "."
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
        List<List<Node>> rows = Markdown.children(table).stream()
                .flatMap(part -> Markdown.children(part).stream())
                .map(Markdown::children)
                .toList();
        GridPane grid = new GridPane();
        grid.getStyleClass().add("manual-table");
        for (int row = 0; row < rows.size(); row++) {
            for (Node cell : rows.get(row)) {
                TextFlow text = row == 0 ? prose.of(cell, "strong") : prose.of(cell);
                text.getStyleClass().add(row == 0 ? "head-cell" : "body-cell");
                grid.addRow(row, text);
            }
        }
        double[] weights = IntStream.range(0, rows.get(0).size())
                .mapToDouble(column -> weight(rows.stream()
                        .map(row -> Markdown.plain(row.get(column)))
                        .toList()))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        for (double weight : weights) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * weight / sum);
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    /** A column's share of the width: room for its longest word, and more for long cells, which can wrap. */
    private static double weight(List<String> cells) {
        int longest = cells.stream().mapToInt(String::length).max().orElse(0);
        int word = cells.stream()
                .flatMap(cell -> Stream.of(cell.split(" ")))
                .mapToInt(String::length)
                .max()
                .orElse(0);
        return 3 + Math.max(1.2 * word, Math.min(longest, 3.5 * Math.sqrt(longest)));
    }
}
