package org.descry.model.exchange.export;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.List;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.descry.model.replay.Progress;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Csv;
import org.descry.model.tools.query.SlotColumn;

/** A row for each slot that holds a descriptor. */
final class CsvExport {
    private static final List<String> HEADER = List.of(
            "heap", "slot", "kind", "resource", "counter", "format", "range", "state", "call", "problem", "note");

    private CsvExport() {}

    static void write(List<Heap> heaps, Writer out, Progress progress) throws IOException {
        out.write(Csv.row(HEADER));
        long total = heaps.stream().mapToLong(Heap::used).sum();
        long done = 0;
        for (Heap heap : heaps) {
            for (long slot = heap.nextUsed(0); slot >= 0; slot = heap.nextUsed(slot + 1)) {
                progress.reached(done++, total);
                out.write(Csv.row(cells(heap, slot)));
            }
        }
    }

    private static List<String> cells(Heap heap, long slot) {
        Descriptor held = requireNonNull(heap.at(slot));
        Call call = held.call();
        return List.of(
                heap.name(),
                Long.toString(slot),
                held.kind().name(),
                requireNonNullElse(call.viewed(), ""),
                requireNonNullElse(call.given(Param.COUNTER), ""),
                SlotColumn.FORMAT.text(heap, slot),
                SlotColumn.RANGE.text(heap, slot),
                SlotColumn.STATE.text(heap, slot),
                Integer.toString(requireNonNull(heap.writeAt(slot)).step().index()),
                held.step().findings().stream()
                        .min(Comparator.comparing(Finding::severity))
                        .map(Finding::message)
                        .orElse(""),
                call.caption());
    }
}
