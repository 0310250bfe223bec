package org.descry.model.exchange;

import static java.util.Objects.requireNonNull;

import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.descry.model.layout.Call;
import org.descry.model.layout.Layout;
import org.descry.model.layout.LayoutLimits;
import org.descry.model.layout.Param;
import org.descry.model.layout.References;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what an importer finds, and makes the layout. Programs name an object after they create it, so calls refer to
 * objects by {@linkplain #keyOf keys}, and {@link #finish} puts unique names in their place.
 */
public final class LayoutBuilder {
    /** The parts of the layout in their order, for a source that shows them in another. */
    public enum Part {
        OBJECTS,
        /** The calls that fill the heaps as they were when a capture began. */
        CONTENTS,
        CALLS
    }

    private final Map<ImportedObject, String> keys = new LinkedHashMap<>();
    private final Set<ImportedObject> usedElsewhere = new HashSet<>();
    private final Map<Part, List<Call>> parts = new EnumMap<>(Part.class);
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private @Nullable Layout header;
    private int count;
    private int mostCalls = LayoutLimits.CALLS;
    private String tooMany = LayoutLimits.TOO_MANY_CALLS + " This source makes more.";

    /** Sets the API, the device and the note. Every importer does this at some point, unless it asks questions. */
    public void setHeader(Layout withoutCalls) {
        header = withoutCalls;
    }

    /** Takes a layout that is complete, names included, in place of single calls. */
    public void adopt(Layout whole) throws BadSourceException {
        setHeader(whole);
        for (Call call : whole.calls()) {
            add(call);
        }
    }

    /** Lowers the limit, for a source that may never end. */
    public void limitCalls(int most, String complaint) {
        if (most < mostCalls) {
            mostCalls = most;
            tooMany = complaint;
        }
    }

    /** Refuses the source unless there is room for this many more calls. It is for those that an importer holds back. */
    public void requireRoom(int calls, int line) throws BadSourceException {
        if (calls > mostCalls - count) {
            throw new BadSourceException(line, tooMany);
        }
    }

    /** What a call's arguments have in place of the object's name. Of two objects, the first to get a key keeps a shared name. */
    public String keyOf(ImportedObject object) {
        return keys.computeIfAbsent(object, fresh -> "#" + keys.size());
    }

    /** Counts the object as used even if the call that uses it is left out. */
    public void markUsed(ImportedObject object) {
        usedElsewhere.add(object);
    }

    /** The call as the one that creates this object. */
    public Call creating(ImportedObject object, Call call) {
        return call.with(requireNonNull(call.type().nameParam()), keyOf(object));
    }

    public void add(Call call) throws BadSourceException {
        add(Part.CALLS, call);
    }

    public void add(Part part, Call call) throws BadSourceException {
        Long line = call.provenance().line();
        requireRoom(1, line == null ? 0 : line.intValue());
        parts.computeIfAbsent(part, first -> new ArrayList<>()).add(call);
        count++;
    }

    /** Tells the user, once, of something that was assumed or left out. */
    public void remark(String sentence) {
        remarks.add(sentence);
    }

    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** With any question, there is no layout. The source is read again with the answers. */
    public void ask(Question question) {
        questions.putIfAbsent(question.name(), question);
    }

    public boolean hasQuestions() {
        return !questions.isEmpty();
    }

    public boolean hasCalls() {
        return count > 0;
    }

    /** An object that calls use and none creates is assumed, at the start. Interrupting the thread cancels this. */
    public Imported finish() throws BadSourceException, InterruptedIOException {
        if (hasQuestions()) {
            return new Imported(
                    null,
                    questions.values().stream()
                            .sorted(Comparator.comparingInt(Question::line))
                            .toList(),
                    remarks());
        }
        Layout layout = requireNonNull(header, "The importer set no header.");
        Map<String, String> names = uniqueNames();
        Set<String> used = new HashSet<>();
        Set<String> created = new HashSet<>();
        for (List<Call> part : keys.isEmpty() ? List.<List<Call>>of() : parts.values()) {
            for (int i = 0; i < part.size(); i++) {
                stopIfCancelled();
                // In place, so that a million calls are not held twice.
                part.set(i, named(part.get(i), names, used, created));
            }
        }
        List<Call> calls = new ArrayList<>(count);
        keys.forEach((object, key) -> {
            if ((used.contains(key) || usedElsewhere.contains(object)) && !created.contains(key)) {
                calls.add(named(creating(object, object.assumption(layout.api())), names, used, created));
            }
        });
        requireRoom(calls.size(), 0);
        parts.values().forEach(calls::addAll);
        return new Imported(layout.withCalls(Collections.unmodifiableList(calls)), List.of(), remarks());
    }

    public static void stopIfCancelled() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("The import was cancelled.");
        }
    }

    /** The call with names for its keys, which are added to {@code used} or {@code created}. */
    private static Call named(Call call, Map<String, String> names, Set<String> used, Set<String> created) {
        Call named = References.renamed(call, key -> {
            used.add(key);
            return names.getOrDefault(key, key);
        });
        Param<String> nameParam = call.type().nameParam();
        String key = call.newName();
        if (nameParam == null || key == null) {
            return named;
        }
        created.add(key);
        return named.with(nameParam, names.getOrDefault(key, key));
    }

    /** By key. */
    private Map<String, String> uniqueNames() {
        Map<String, Long> sharers =
                keys.keySet().stream().collect(Collectors.groupingBy(ImportedObject::name, Collectors.counting()));
        Map<String, Integer> repeats = new HashMap<>();
        Set<String> taken = new HashSet<>();
        Map<String, String> names = new HashMap<>();
        keys.forEach((object, key) -> {
            String wanted = object.name().isBlank() ? "object" : object.name();
            String id = object.id();
            String name = id != null && sharers.getOrDefault(wanted, 0L) > 1 ? wanted + " #" + id : wanted;
            while (!taken.add(name)) {
                name = id != null ? name + " #" + id : wanted + " " + (repeats.merge(wanted, 1, Integer::sum) + 1);
            }
            names.put(key, name);
        });
        return names;
    }
}
