package org.descry.model.layout;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.descry.model.d3d.struct.Member;
import org.descry.model.file.Json;
import org.jspecify.annotations.Nullable;

/**
 * A change to a call that clears a finding.
 *
 * @param set new values by path, as a layout file holds them; null removes the member. A path that starts with a
 *     capital is in {@code desc}, one that starts {@code resource.} or {@code counter.} is in that resource's call, and
 *     any other names an argument.
 */
public record Fix(String title, Map<String, @Nullable Object> set) {
    public static Fix of(String title, String path, @Nullable Object value) {
        return new Fix(title, Collections.singletonMap(path, value));
    }

    public static Fix of(String title, Member member, long value) {
        return of(title, member.path(), member.scalar().toJson(value));
    }

    public Fix and(String path, @Nullable Object value) {
        Map<String, @Nullable Object> more = new LinkedHashMap<>(set);
        more.put(path, value);
        return new Fix(title, more);
    }

    /** This fix and then another, under this one's title. Paths apply in order, so the other's come last. */
    public Fix then(Fix next) {
        Map<String, @Nullable Object> both = new LinkedHashMap<>(set);
        both.keySet().removeAll(next.set.keySet());
        both.putAll(next.set);
        return new Fix(title, both);
    }

    /** What it sets, as in {@code Buffer.NumElements = 1000}. */
    public String changes() {
        return set.entrySet().stream()
                .map(change -> change.getValue() == null
                        ? "remove " + change.getKey()
                        : change.getKey() + " = " + Json.line(change.getValue()))
                .collect(Collectors.joining(", "));
    }

    public Fix titled(String newTitle) {
        return new Fix(newTitle, set);
    }

    public Fix and(Member member, long value) {
        return and(member.path(), member.scalar().toJson(value));
    }
}
