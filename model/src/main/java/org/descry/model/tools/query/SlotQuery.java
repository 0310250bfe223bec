package org.descry.model.tools.query;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.replay.Replay;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;
import org.descry.model.text.BadValueException;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** What Find looks for: the slots that satisfy every word of a text. */
public final class SlotQuery {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"?|(?i:in[ -]+flight)(?!\\S)|\\S+");
    private static final String NUMBER = "(0x[0-9a-f]+|[0-9][0-9,_]*)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "(?:(-|\\.\\.)" + NUMBER + "?)?");
    private static final String DUPLICATE = "duplicate";
    private static final String FLIGHT = "flight";
    private static final Map<String, IntPredicate> KEYWORDS = keywords();

    private final boolean[] summaries = new boolean[SlotSummary.LIMIT];
    private final List<Scan<String>> complaints = new ArrayList<>();
    private Predicate<Descriptor> text = held -> true;
    private boolean hasText;
    private boolean onlyDuplicates;
    private boolean onlyInFlight;
    private long first;
    private long last = Long.MAX_VALUE;

    private SlotQuery() {
        Arrays.fill(summaries, true);
    }

    /** Looks through every heap. If a word means nothing in this layout, the answer has a complaint and no matches. */
    public static Scan<SlotMatches> search(String text, Replay replay) {
        SlotQuery query;
        try {
            query = parse(text, replay);
        } catch (BadValueException e) {
            return Scan.of(new SlotMatches(String.valueOf(e.getMessage())));
        }
        return query.complaint().then(0.1, complaint -> {
            SlotMatches matches = new SlotMatches(complaint);
            List<Heap> heaps = complaint.isEmpty() ? replay.state().heaps() : List.of();
            return Scan.each(heaps, heap -> query.matches(heap, replay), matches::add, () -> matches);
        });
    }

    private static SlotQuery parse(String text, Replay replay) throws BadValueException {
        SlotQuery query = new SlotQuery();
        Vocabulary vocabulary = new Vocabulary(replay);
        Matcher words = WORD.matcher(text);
        while (words.find()) {
            String word = words.group().toLowerCase(Locale.ROOT).replaceFirst("^in[ -]+flight$", FLIGHT);
            Matcher range = RANGE.matcher(word);
            IntPredicate keyword = KEYWORDS.get(word);
            if (words.group(1) != null) {
                query.require(vocabulary.exactName(words.group(1)));
            } else if (range.matches()) {
                query.limitTo(range);
            } else if (keyword != null) {
                query.keepLooks(keyword);
                query.onlyDuplicates |= word.equals(DUPLICATE);
                query.onlyInFlight |= word.equals(FLIGHT);
            } else {
                query.require(vocabulary.meaningOf(words.group(), KEYWORDS.keySet()));
            }
        }
        return query;
    }

    private Scan<String> complaint() {
        List<String> all = new ArrayList<>();
        return Scan.each(
                complaints,
                scan -> scan,
                (scan, complaint) -> all.add(complaint),
                () -> all.stream().filter(each -> !each.isEmpty()).findFirst().orElse(""));
    }

    private Scan<SlotSet> matches(Heap heap, Replay replay) {
        SlotSet within = onlyInFlight
                ? SlotSet.of(replay.state().commands().inFlight().runningRanges(heap, replay.shown()))
                : SlotSet.all(heap);
        return onlyDuplicates
                ? Duplicates.in(heap).then(0.9, duplicates -> matches(heap, within, duplicates))
                : matches(heap, within, null);
    }

    private Scan<SlotSet> matches(Heap heap, SlotSet within, @Nullable SlotSet among) {
        SlotSet.Builder found = new SlotSet.Builder();
        long end = Math.min(heap.size() - 1, last) + 1;
        return Scan.walk(
                end - first,
                offset -> {
                    long slot = within.firstIn(first + offset, end);
                    return (slot < 0 ? end : visit(heap, slot, Math.min(end, within.runEnd(slot)), among, found))
                            - first;
                },
                found::build);
    }

    /** Judges one slot, or the run of empty ones that it starts, and returns the next. */
    private long visit(Heap heap, long slot, long end, @Nullable SlotSet among, SlotSet.Builder found) {
        byte summary = heap.summary(slot);
        if (summary == SlotSummary.EMPTY) {
            long used = heap.nextUsed(slot);
            long runEnd = used < 0 ? end : Math.min(end, used);
            if (summaries[SlotSummary.EMPTY]) {
                found.add(slot, runEnd);
            }
            return runEnd;
        }
        if (summaries[summary]
                && (!hasText || text.test(requireNonNull(heap.at(slot))))
                && (among == null || among.indexOf(slot) >= 0)) {
            found.add(slot, slot + 1);
        }
        return slot + 1;
    }

    private void require(Vocabulary.Meaning meaning) {
        complaints.add(meaning.complaint());
        text = hasText ? text.and(meaning.test()) : meaning.test();
        hasText = true;
        summaries[SlotSummary.EMPTY] = false;
    }

    private void keepLooks(IntPredicate wanted) {
        for (int summary = 0; summary < summaries.length; summary++) {
            summaries[summary] &= wanted.test(summary);
        }
    }

    private void limitTo(Matcher range) throws BadValueException {
        long from = number(range.group(1));
        long to = range.group(2) == null ? from : range.group(3) == null ? Long.MAX_VALUE : number(range.group(3));
        first = Math.max(first, Math.min(from, to));
        last = Math.min(last, Math.max(from, to));
    }

    private static long number(String digits) throws BadValueException {
        try {
            return digits.startsWith("0x")
                    ? Long.parseLong(digits.substring(2), 16)
                    : Long.parseLong(digits.replaceAll("[,_]", ""));
        } catch (NumberFormatException e) {
            throw new BadValueException(Words.quoted(digits) + " is too large to be a slot.");
        }
    }

    private static Map<String, IntPredicate> keywords() {
        Map<String, IntPredicate> words = new LinkedHashMap<>();
        IntPredicate used = summary -> SlotSummary.state(summary) != SlotState.EMPTY;
        for (SlotState state : SlotState.values()) {
            words.put(state.name().toLowerCase(Locale.ROOT), summary -> SlotSummary.state(summary) == state);
        }
        for (DescriptorKind kind : DescriptorKind.values()) {
            words.put(kind.name().toLowerCase(Locale.ROOT), used.and(summary -> SlotSummary.kind(summary) == kind));
        }
        words.put("used", used);
        words.put("free", used.negate());
        words.put(DUPLICATE, used);
        words.put(FLIGHT, summary -> true);
        return words;
    }
}
