package org.descry.app.help;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.layout.Region;
import javafx.scene.text.TextFlow;

/** A table whose cells wrap. Each column gets room for its longest word, and the rest goes mostly to those with long cells. */
final class TextTable extends Region {
    private static final double LETTER = 8;
    private static final double PADDING = 20;

    private final List<List<TextFlow>> rows;
    private final double[] least;
    private final double[] wish;

    TextTable(List<List<TextFlow>> rows) {
        this.rows = rows;
        getStyleClass().add("manual-table");
        rows.forEach(getChildren()::addAll);
        least = new double[rows.get(0).size()];
        wish = new double[least.length];
        for (int column = 0; column < least.length; column++) {
            int word = longest(texts(column).flatMap(cell -> Stream.of(cell.split(" "))));
            least[column] = PADDING + LETTER * word;
            wish[column] = 1 + Math.pow(longest(texts(column)) - word, 0.6);
        }
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return Arrays.stream(least).sum();
    }

    @Override
    protected double computePrefHeight(double width) {
        double[] widths = widths(width < 0 ? computePrefWidth(-1) : width);
        return rows.stream().mapToDouble(row -> height(row, widths)).sum();
    }

    @Override
    protected void layoutChildren() {
        double[] widths = widths(getWidth());
        double y = 0;
        for (List<TextFlow> row : rows) {
            double high = height(row, widths);
            double x = 0;
            for (int column = 0; column < widths.length; column++) {
                row.get(column).resizeRelocate(x, y, widths[column], high);
                x += widths[column];
            }
            y += high;
        }
    }

    private double[] widths(double room) {
        double needed = Arrays.stream(least).sum();
        double wished = Arrays.stream(wish).sum();
        return IntStream.range(0, least.length)
                .mapToDouble(column -> Math.floor(
                        room < needed
                                ? least[column] * room / needed
                                : least[column] + (room - needed) * wish[column] / wished))
                .toArray();
    }

    private Stream<String> texts(int column) {
        return rows.stream().map(row -> row.get(column).getAccessibleText());
    }

    private static int longest(Stream<String> texts) {
        return texts.mapToInt(String::length).max().orElse(0);
    }

    private static double height(List<TextFlow> row, double[] widths) {
        return Math.ceil(IntStream.range(0, widths.length)
                .mapToDouble(column -> row.get(column).prefHeight(widths[column]))
                .max()
                .orElse(0));
    }
}
