package org.descry.model.tools.lab;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.descry.model.replay.Replay;
import org.jspecify.annotations.Nullable;

/** That the layout has a heap, resource or view of which all these facts hold. */
public final class Check<T> {
    /** One value, or with {@code isLeast} any from it up. */
    record Wanted<T>(Fact<T> fact, Object value, boolean isLeast) {
        boolean holdsOf(T thing) {
            Object held = fact.value().apply(thing);
            return isLeast
                    ? held instanceof Long number && Long.compareUnsigned(number, (Long) value) >= 0
                    : value.equals(held);
        }

        String shown() {
            return (isLeast ? "at least " : "") + fact.show(value);
        }
    }

    private static final Map<String, String> PREPOSITIONS =
            Map.of("name", "named", "slot", "in slot", "register", "for", "offset", "at byte");

    private final Subject<T> subject;
    private final List<Wanted<T>> wanted;
    private final List<Wanted<T>> naming;

    Check(Subject<T> subject, List<Wanted<T>> wanted) {
        this.subject = subject;
        this.wanted = wanted.stream()
                .sorted(Comparator.comparingInt(each -> subject.facts().indexOf(each.fact())))
                .toList();
        naming = this.wanted.stream()
                .filter(each -> subject.facts().indexOf(each.fact()) < subject.naming())
                .toList();
    }

    /** What the nearest thing lacks; null if the check holds. */
    @Nullable
    String missedBy(Replay replay) {
        T nearest = subject.all()
                .apply(replay)
                .filter(thing -> naming.stream().allMatch(each -> each.holdsOf(thing)))
                .map(thing -> Map.entry(thing, distance(thing)))
                .min(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
        if (nearest == null) {
            String place = naming.stream()
                    .map(each -> " " + PREPOSITIONS.getOrDefault(each.fact().name(), "of") + " " + each.shown())
                    .reduce("", (outer, inner) -> inner + outer);
            return "There is no " + subject.name() + place + ".";
        }
        String title = subject.title().apply(nearest);
        String flaw = subject.flaw().apply(nearest);
        return flaw != null
                ? title + " " + flaw
                : wanted.stream()
                        .filter(each -> !each.holdsOf(nearest))
                        .findFirst()
                        .map(each -> "%s: %s is %s, and should be %s."
                                .formatted(
                                        title,
                                        each.fact().name(),
                                        each.fact().show(each.fact().value().apply(nearest)),
                                        each.shown()))
                        .orElse(null);
    }

    private long distance(T thing) {
        return 2 * wanted.stream().filter(each -> !each.holdsOf(thing)).count()
                + (subject.flaw().apply(thing) == null ? 0 : 1);
    }
}
