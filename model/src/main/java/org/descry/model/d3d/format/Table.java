package org.descry.model.d3d.format;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads the tab-separated tables that ship beside this class. */
final class Table {
    private Table() {}

    record Row(List<String> header, List<String> cells) {
        String text(String column) {
            return cells.get(header.indexOf(column));
        }

        int number(String column) {
            return Integer.parseInt(text(column));
        }

        boolean isSet(String column) {
            return text(column).equals("1");
        }

        List<String> words(String column) {
            return text(column).equals("-") ? List.of() : List.of(text(column).split(" ", -1));
        }
    }

    static List<Row> read(String name) {
        try (InputStream in = requireNonNull(Table.class.getResourceAsStream(name), name)) {
            List<List<String>> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split("\t", -1)))
                    .toList();
            return lines.stream()
                    .skip(1)
                    .map(cells -> new Row(lines.get(0), cells))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
