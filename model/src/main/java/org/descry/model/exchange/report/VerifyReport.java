package org.descry.model.exchange.report;

import static org.descry.model.text.Words.grouped;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.descry.model.backend.verify.Observation;
import org.descry.model.backend.verify.Verdict;
import org.descry.model.file.Json;
import org.descry.model.layout.Handle;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;

/** The output of {@code descry verify}: a line for each slot that holds a UAV. */
public final class VerifyReport {
    private final Writer out;
    private final boolean json;
    private final Map<Verdict.Kind, Long> counts = new EnumMap<>(Verdict.Kind.class);

    public VerifyReport(Writer out, boolean json) {
        this.out = out;
        this.json = json;
    }

    public void add(Heap heap, long slot, Verdict verdict) throws IOException {
        counts.merge(verdict.kind(), 1L, Long::sum);
        if (!json) {
            println("%s: %s: %s"
                    .formatted(Handle.slot(heap.name(), slot), verdict.kind().word(), verdict.reason()));
            return;
        }
        Map<String, Object> line = new LinkedHashMap<>();
        line.put("heap", heap.name());
        line.put("index", slot);
        line.put("outcome", verdict.kind().word());
        line.put("reason", verdict.reason());
        if (verdict.observed() instanceof Observation.Bytes bytes) {
            line.put("observedBytes", List.of(bytes.first(), bytes.end()));
        }
        try (JsonGenerator generator = Json.asciiGenerator(out)) {
            Json.write(generator, line);
            generator.writeRaw('\n');
        }
    }

    public long count(Verdict.Kind kind) {
        return counts.getOrDefault(kind, 0L);
    }

    public void finish(String device) throws IOException {
        if (!json) {
            println("On %s: %s match, %s differ, %s skipped."
                    .formatted(
                            device,
                            grouped(count(Verdict.Kind.MATCH)),
                            grouped(count(Verdict.Kind.DIFFERS)),
                            grouped(count(Verdict.Kind.SKIPPED))));
        }
    }

    private void println(String line) throws IOException {
        out.write(Words.printable(line) + System.lineSeparator());
    }
}
