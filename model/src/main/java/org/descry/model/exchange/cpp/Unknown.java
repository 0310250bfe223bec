package org.descry.model.exchange.cpp;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.descry.model.exchange.Question;
import org.jspecify.annotations.Nullable;

/**
 * A value that is known only at run time.
 *
 * @param path its name if it is itself the thing to ask for; null if it was worked out from others
 * @param questions what would make it known, by name
 */
record Unknown(@Nullable String path, Map<String, Question> questions) {
    private static final int MOST_QUESTIONS = 32;
    private static final int LONGEST_NAME = 200;

    static Unknown named(String text, int line) {
        String path = text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) : text;
        return new Unknown(path, Map.of(path, new Question(path, "", line, List.of(), "")));
    }

    /** What depends on all of these values that are unknown; null if none is. */
    static @Nullable Unknown among(@Nullable Object... values) {
        return allOf(Arrays.asList(values));
    }

    static @Nullable Unknown allOf(List<? extends @Nullable Object> values) {
        Map<String, Question> all = new LinkedHashMap<>();
        for (Object value : values) {
            if (value instanceof Unknown unknown && all.size() < MOST_QUESTIONS) {
                unknown.questions().forEach(all::putIfAbsent);
            }
        }
        return all.isEmpty() ? null : new Unknown(null, all);
    }

    /** Suggests answers, if there is just one thing to ask. */
    Unknown offering(List<String> choices) {
        Question only = questions.values().iterator().next();
        return questions.size() > 1 || !only.choices().isEmpty()
                ? this
                : new Unknown(path, Map.of(only.name(), only.offering(choices)));
    }

    /** Another value that the same answers would settle. */
    Unknown derived() {
        return new Unknown(null, questions);
    }

    Unknown asCondition() {
        return (path == null ? this : offering(Evaluator.BOOLEANS)).derived();
    }

    /** A member or an element of this. */
    Unknown part(String suffix, int line) {
        return path == null ? this : named(path + suffix.replace(".[", "["), line);
    }

    /** Whether it is named as an enumerator or a macro would be. */
    boolean looksConstant() {
        return path != null && path.matches("(\\w+::)+\\w+|[A-Z]\\w*_\\w+|[ek][A-Z]\\w*");
    }

    /** Whether it is named like {@code Kind::Buffer}, so that another name means another value. */
    boolean isEnumerator() {
        return path != null && path.matches("(\\w+::)+[A-Zek]\\w*");
    }
}
