package org.descry.app.footprint;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.grouped;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.descry.model.state.view.FootprintSubresources.Span;

/** Divides an axis of any length into a few rows or columns, each one index or a run of indices that are alike. */
final class Bands {
    private Bands() {}

    /**
     * No band straddles one of the cuts, which may lie beyond {@code limit}.
     *
     * @param room how many bands are wanted at most; the cuts may force more
     */
    static List<Span> of(long limit, List<Long> cuts, int room) {
        NavigableSet<Long> edges = new TreeSet<>(cuts);
        edges.add(0L);
        edges.add(limit);
        // Short runs are spelled out first, and a long one shows at least where it starts.
        List<Span> runs = between(edges).stream()
                .sorted(Comparator.comparingLong(Span::count))
                .toList();
        for (Span run : runs) {
            if (run.count() <= room - edges.size() + 2 && (run.first() < limit || run.count() <= 3)) {
                LongStream.range(run.first(), run.end()).forEach(edges::add);
            }
        }
        for (long peeled = 1; peeled < room; peeled++) {
            for (Span run : runs) {
                if (edges.size() <= room && run.first() < limit && peeled < run.count()) {
                    edges.add(run.first() + peeled);
                }
            }
        }
        return between(edges);
    }

    static String label(Span band) {
        return grouped(band.first()) + (band.count() == 1 ? "" : "–" + grouped(band.end() - 1));
    }

    private static List<Span> between(NavigableSet<Long> edges) {
        return edges.headSet(edges.last()).stream()
                .map(edge -> new Span(edge, requireNonNull(edges.higher(edge)) - edge))
                .toList();
    }
}
