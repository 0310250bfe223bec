package org.descry.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Measurements by name. A child process prints them, one to a line, and its parent reads them back. */
public final class Samples {
    private final Map<String, List<Double>> byName = new LinkedHashMap<>();

    public void add(String name, double value) {
        byName.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
    }

    public void print() {
        byName.forEach((name, values) -> values.forEach(value -> System.out.println(name + "\t" + value)));
    }

    static Samples parse(String printed) {
        Samples samples = new Samples();
        printed.lines()
                .map(line -> line.split("\t"))
                .filter(cells -> cells.length == 2)
                .forEach(cells -> samples.add(cells[0], Double.parseDouble(cells[1])));
        return samples;
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    double least(String name) {
        return Collections.min(byName.get(name));
    }

    double median(String name) {
        List<Double> sorted = byName.get(name).stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }
}
