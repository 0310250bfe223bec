package org.descry.app.calls;

import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.layout.Call;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Provenance;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Problems that are probably one mistake, in the order of their calls. */
final class Repeats {
    /** Nobody reads further, and the count stays exact. */
    static final int MOST_LISTED = 10_000;

    /** Fewer calls than this that only look alike may well be as many mistakes. */
    private static final int LEAST_WITHOUT_SOURCE = 5;

    /** What repeats have in common. It outlasts edits, so that an open group stays open. */
    sealed interface Key {
        static Key of(Problem problem) {
            Call call = problem.step().call();
            Provenance from = call.provenance();
            String rule = problem.finding().rule().id();
            if (from.line() != null) {
                return new SameLine(rule, from.file(), from.line());
            }
            Handle handle = problem.handle();
            return new SameCall(
                    rule, problem.finding().field(), call.function(), handle == null ? null : handle.heap());
        }
    }

    record SameLine(String rule, @Nullable String file, long line) implements Key {}

    record SameCall(
            String rule,
            @Nullable FieldPath field,
            String function,
            @Nullable String heap) implements Key {}

    /** What is left of a rule that has had its share of the rows. */
    record SameRule(String rule) implements Key {}

    private final Key key;
    private final List<Problem> listed = new ArrayList<>();
    private int count;
    private int calls;
    private int lastCall = -1;
    /** Null unless every problem is at a slot of one heap. */
    private @Nullable String heap;

    private long lowest = Long.MAX_VALUE;
    private long highest;

    Repeats(Key key) {
        this.key = key;
    }

    Key key() {
        return key;
    }

    int count() {
        return count;
    }

    List<Problem> listed() {
        return listed;
    }

    boolean isGroup() {
        return (key instanceof SameRule || count > MOST_LISTED)
                ? count > 1
                : calls >= (key instanceof SameLine ? 2 : LEAST_WITHOUT_SOURCE);
    }

    void add(Problem problem) {
        if (count < MOST_LISTED) {
            listed.add(problem);
        }
        calls += problem.step().index() == lastCall ? 0 : 1;
        lastCall = problem.step().index();
        Handle handle = problem.handle();
        long slot = problem.step().effect() instanceof Descriptor written
                ? written.slot()
                : handle == null || handle.inBytes() ? -1 : handle.distance();
        heap = handle != null && slot >= 0 && (count == 0 || handle.heap().equals(heap)) ? handle.heap() : null;
        lowest = Math.min(lowest, slot);
        highest = Math.max(highest, slot);
        count++;
    }

    /** Such as "ring[0-155], Ring.cpp:40", or "Calls 7 to 900" for those that share no heap. */
    String place() {
        Problem first = listed.get(0);
        String span = heap == null
                ? (calls == 1 ? "Call " : "Calls " + grouped(first.step().index()) + " to ") + grouped(lastCall)
                : Words.printable(heap) + "[" + lowest + (lowest == highest ? "" : "-" + highest) + "]";
        return key instanceof SameLine ? span + ", " + first.source() : span;
    }
}
