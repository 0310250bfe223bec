package org.descry.model.exchange.cpp;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Calls11;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.layout.Provenance;
import org.descry.model.layout.References;
import org.jspecify.annotations.Nullable;

/** The calls that running a text has made, and what stands between them and a layout. Until the end, objects go by ids. */
final class Recording {

    private static final int LONGEST_QUOTE = 160;

    private record Entry(@Nullable Call call, @Nullable Made made, int line, List<String> unset) {}

    final Map<Cell, Integer> lines = new HashMap<>();
    private final String source;
    private final int mostCalls;
    private final List<String> text;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Made, String> ids = new LinkedHashMap<>();
    private final IdentityHashMap<Unknown, Made> behindValues = new IdentityHashMap<>();
    private final Map<List<Object>, Made> assumed = new HashMap<>();
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    Recording(String source, String text, int mostCalls) {
        this.mostCalls = mostCalls;
        this.source = source;
        this.text = text.lines().toList();
    }

    void remark(String sentence) {
        remarks.add(sentence);
    }

    void remark(int line, String sentence) {
        remark(source + ":" + line + ": " + sentence);
    }

    String idOf(Made made) {
        return ids.computeIfAbsent(made, key -> Integer.toString(ids.size()));
    }

    /** The object behind this very value, and not behind others that are spelled like it. */
    Made assumed(Unknown value, String name) {
        return behindValues.computeIfAbsent(value, key -> new Made(name));
    }

    Made assumed(String name) {
        return assumed.computeIfAbsent(List.of(name), key -> new Made(name));
    }

    /** The heap of a handle. An assumed one takes the type of its use, and grows to hold it. */
    Made reaching(Values.Place place, HeapType type, long count) {
        if (!place.heap().isAssumed()) {
            return place.heap();
        }
        Made heap = assumed.computeIfAbsent(List.of(place.heap(), type), key -> new Made(place.heap().name));
        heap.heapType = type;
        // Bytes count as slots, so that the heap is large enough whatever the increment.
        heap.slots = Math.min(Math.max(heap.slots, place.slots() + place.bytes() + count), Unsigned.UINT32.allOnes());
        return heap;
    }

    void add(Call call, Arguments read, int line) {
        ask(read.missing());
        if (!read.isInDoubt()) {
            read.used().forEach(this::need);
        }
        enter(new Entry(call, null, line, read.unset()));
    }

    /** A resource's desc is asked about only once something uses the resource. */
    void create(Made made, Call call, Arguments read, int line) {
        made.missing = read.missing();
        made.creation = call;
        if (!read.isInDoubt()) {
            read.used().forEach(this::need);
        }
        enter(new Entry(call, made, line, read.unset()));
        if (call.type().action() != CallType.Action.CREATE_RESOURCE) {
            need(made);
        }
    }

    void need(Made made) {
        made.isUsed = true;
        ask(made.missing);
    }

    void release(Made made, int line) {
        enter(new Entry(null, made, line, List.of()));
    }

    CppImport finish() {
        if (!questions.isEmpty()) {
            return new CppImport(
                    null,
                    questions.values().stream()
                            .sorted(Comparator.comparingInt(Question::line))
                            .toList(),
                    List.copyOf(remarks));
        }
        Api api = entries.stream()
                .map(Entry::call)
                .filter(Objects::nonNull)
                .map(call -> call.type().api())
                .min(Comparator.naturalOrder())
                .orElseThrow(() -> new Stop(
                        1,
                        "No code that runs here creates a Direct3D heap, resource or view, or fills a desc."
                                + remarks.stream()
                                        .filter(remark -> remark.startsWith(source))
                                        .findFirst()
                                        .map(first -> " " + first)
                                        .orElse("")));
        entries.stream()
                .map(Entry::made)
                .filter(made -> made != null && made.missing == null)
                .forEach(this::idOf);
        Map<String, String> names = names();
        List<Call> calls = new ArrayList<>();
        ids.forEach((made, id) -> {
            if (made.isAssumed() && made.isUsed) {
                calls.add(assumption(made, api, requireNonNull(names.get(id))));
            }
        });
        entries.forEach(entry -> finish(entry, api, names).ifPresent(calls::add));
        if (calls.isEmpty()) {
            // Resources are all that there is, so their descs are worth asking about after all.
            entries.stream().map(Entry::made).filter(Objects::nonNull).forEach(this::need);
        }
        if (!questions.isEmpty()) {
            return finish();
        }
        return new CppImport(Layout.empty(api).withCalls(calls), List.of(), List.copyOf(remarks));
    }

    private Optional<Call> finish(Entry entry, Api api, Map<String, String> names) {
        Made made = entry.made();
        Call call = entry.call();
        if (made != null && (made.missing != null || (made.isAssumed() && !made.isUsed))) {
            if (call != null) {
                remark(entry.line(), made.name + " is left out: no view uses it, and the text does not fix its desc.");
            }
            return Optional.empty();
        }
        String name = made == null ? null : names.get(idOf(made));
        if (call != null && call.type().api() != api) {
            remark(entry.line(), "This Direct3D 11 call is left out of the Direct3D 12 layout.");
            return Optional.empty();
        }
        Call named = call == null
                ? Calls.release(api, requireNonNull(name))
                : References.renamed(call, id -> requireNonNull(names.get(id)));
        named = call == null || name == null
                ? named
                : named.with(named.type().takes(Param.NAME) ? Param.NAME : Param.NAME_OR_TEST, name);
        String quote = entry.line() <= text.size() ? text.get(entry.line() - 1).strip() : "";
        String note = quote.substring(0, Math.min(quote.length(), LONGEST_QUOTE));
        if (!entry.unset().isEmpty()) {
            String warning =
                    "Never set, so the program passes whatever is in memory: " + String.join(", ", entry.unset()) + ".";
            remark(entry.line(), warning);
            note += " (" + warning + ")";
        }
        return Optional.of(
                named.withNote(note.isEmpty() ? null : note).withProvenance(Provenance.of(source, entry.line())));
    }

    private static Call assumption(Made made, Api api, String name) {
        Call call = made.heapType != null
                ? Calls.CREATE_HEAP
                        .call()
                        .with(Param.NAME_OR_TEST, name)
                        .with(Param.DESC, HeapDesc.of(made.heapType, made.slots, false))
                : (api == Api.D3D12 ? Calls.CREATE_RESOURCE : Calls11.CREATE_BUFFER)
                        .call()
                        .with(Param.NAME, name);
        return call.with(Param.ASSUMED, true);
    }

    private Map<String, String> names() {
        Map<String, String> names = new HashMap<>();
        Map<String, Integer> uses = new HashMap<>();
        ids.forEach((made, id) -> {
            String wanted = made.name.isBlank() ? "object" : made.name;
            String name = wanted;
            while (uses.putIfAbsent(name, 1) != null) {
                name = wanted + " " + uses.merge(wanted, 1, Integer::sum);
            }
            names.put(id, name);
        });
        return names;
    }

    private void ask(@Nullable Unknown unknown) {
        if (unknown != null) {
            unknown.questions()
                    .forEach((name, question) -> questions.putIfAbsent(
                            name, new Question(name, source, Math.max(question.line(), 1), question.choices())));
        }
    }

    private void enter(Entry entry) {
        if (entries.size() >= mostCalls) {
            throw new Stop(
                    entry.line(), "The code makes more than " + grouped(mostCalls) + " calls. Does this loop end?");
        }
        entries.add(entry);
    }
}
