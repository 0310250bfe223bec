package org.descry.model.tools.explain;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.descry.model.layout.Rule;
import org.descry.model.rules.RuleCatalogue;
import org.descry.model.text.BadValueException;
import org.descry.model.text.Spelling;
import org.descry.model.text.Words;

/**
 * The rules behind a debug-layer message, the likeliest first.
 *
 * @param remark what else the reader should know, or empty
 */
public record Explanation(String title, String remark, List<Failure> failures) {
    private static final int NEAREST = 3;
    private static final int STEM = 5;
    private static final int SNIFFED_CHARS = 4000;
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]{3,}");
    private static final Pattern RULE_ID = Pattern.compile("[a-z0-9]{1,30}(?:\\.[a-z0-9]{1,30}){1,5}");
    private static final Set<String> FILLER =
            Set.of("the", "and", "must", "with", "that", "for", "view", "value", "when", "not", "this", "are");

    /** Whether the text is the debug layer's output, and not source code that quotes it in a comment or a string. */
    public static boolean isMessage(String text) {
        return text.substring(0, Math.min(text.length(), SNIFFED_CHARS))
                .lines()
                .map(String::strip)
                .anyMatch(line -> DebugMessage.occursIn(line) && !line.matches("(//|/?\\*|#|[^:]*\").*"));
    }

    /** Explains a whole line, a message ID, its number, or a rule's id. Of a log, takes the first line that it knows. */
    public static Explanation of(String text) throws BadValueException {
        if (text.isBlank()) {
            throw new BadValueException("There is no message. Give a debug-layer line, its ID or its number.");
        }
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (RULE_ID.matcher(word).matches()) {
            return ofRule(word);
        }
        List<DebugMessage> messages = DebugMessage.allIn(text);
        for (DebugMessage message : messages) {
            List<MessageId> ids = idsOf(message);
            Explanation explanation = ids.isEmpty() ? null : of(message, ids);
            if (explanation != null && !explanation.failures.isEmpty()) {
                return explanation;
            }
        }
        throw unknown(messages.get(0));
    }

    /** Replays every rule's example ahead of time, which is most of the first explanation's work. Gives their number. */
    public static int prepare() {
        return Failures.own().size();
    }

    private static Explanation ofRule(String id) throws BadValueException {
        Rule rule = RuleCatalogue.find(id).orElse(null);
        if (rule == null) {
            throw new BadValueException("There is no rule " + Words.quoted(id) + "."
                    + Spelling.hint(
                            id,
                            Failures.own().stream().map(own -> own.rule().id()).toList()));
        }
        List<Failure> own = Failures.own().stream()
                .filter(failure -> failure.rule().equals(rule))
                .toList();
        return new Explanation(
                "Rule " + id,
                own.isEmpty()
                        ? rule.summary() + " " + rule.help() + " Only a real device shows it, so it has no example."
                        : "",
                own);
    }

    private static List<MessageId> idsOf(DebugMessage message) {
        return ofApi(message)
                .filter(id -> message.name() != null
                        ? id.name().equals(message.name())
                        : message.number() != null
                                ? id.number() == message.number()
                                : message.function() != null
                                        && id.name().replace("_", "").startsWith(message.function()))
                .toList();
    }

    private static Stream<MessageId> ofApi(DebugMessage message) {
        return MessageId.all().stream().filter(id -> message.api() == null || id.api() == message.api());
    }

    private static Explanation of(DebugMessage message, List<MessageId> ids) {
        boolean identified = message.name() != null || message.number() != null;
        List<Quote> quotes = Quote.allIn(message.body());
        Set<String> words = stems(message.body());
        List<Failure> found = ids.stream()
                .limit(identified ? 1 : ids.size())
                .flatMap(id -> Failures.behind(id).stream())
                .map(failure -> failure.quoting(quotes))
                .toList();
        List<Set<String>> texts = found.stream().map(Explanation::stems).toList();
        IdentityHashMap<Failure, Double> likeness = new IdentityHashMap<>();
        for (int i = 0; i < found.size(); i++) {
            /* A word counts for less the more of the rules use it. */
            likeness.put(
                    found.get(i),
                    texts.get(i).stream()
                            .filter(words::contains)
                            .mapToDouble(stem -> 1.0
                                    / texts.stream()
                                            .filter(text -> text.contains(stem))
                                            .count())
                            .sum());
        }
        List<Failure> ranked = found.stream()
                .sorted(Comparator.comparingInt(
                                (Failure failure) -> failure.quoted().size())
                        .thenComparing(Failure::blamesAQuote)
                        .thenComparingDouble(failure -> likeness.getOrDefault(failure, 0.0))
                        .thenComparing(failure -> failure.rule().messageIdSeen())
                        .reversed())
                .toList();
        if (!identified) {
            return new Explanation("A message without an ID", "These are the rules of its function.", ranked);
        }
        return new Explanation(
                ids.get(0).toString(),
                ids.size() > 1 ? "For Direct3D 11's, ask for " + ids.get(1).constant() + "." : "",
                ranked);
    }

    private static Set<String> stems(Failure failure) {
        Rule rule = failure.rule();
        return stems(String.join(
                " ", rule.id(), rule.summary(), rule.help(), failure.finding().message()));
    }

    private static Set<String> stems(String text) {
        return WORD.matcher(text)
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .filter(word -> !FILLER.contains(word))
                .map(word -> word.substring(0, Math.min(STEM, word.length())))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static BadValueException unknown(DebugMessage message) {
        String name = message.name();
        Long number = message.number();
        Set<String> wanted = triples(
                name != null
                        ? name
                        : requireNonNullElse(message.function(), "")
                                + message.body().toUpperCase(Locale.ROOT));
        ToDoubleFunction<MessageId> distance = name == null && number != null
                ? id -> Math.abs(id.number() - number)
                : id -> {
                    Set<String> own = triples(id.name());
                    return -own.stream().filter(wanted::contains).count() / (double) (own.size() + wanted.size());
                };
        List<MessageId> nearest = ofApi(message)
                .filter(id -> !id.name().equals(name))
                .sorted(Comparator.comparingDouble(distance))
                .limit(NEAREST)
                .toList();
        String cause = name == null && number == null
                ? "The text has no message ID, such as #340 or CREATE_SAMPLER_INVALID."
                : "No rule of Descry's has the message ID " + (name != null ? Words.quoted(name) : "#" + number)
                        + ". Descry knows the messages about resources, descriptors and their binding.";
        return new BadValueException(cause + " The nearest IDs are " + Words.list(nearest, "and") + ".");
    }

    private static Set<String> triples(String text) {
        String letters = text.replaceAll("[^A-Z0-9]", "");
        return IntStream.range(2, letters.length())
                .mapToObj(end -> letters.substring(end - 2, end + 1))
                .collect(Collectors.toSet());
    }
}
