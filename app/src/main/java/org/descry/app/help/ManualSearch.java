package org.descry.app.help;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the sections that hold every word of a query. */
final class ManualSearch {
    static final int LONGEST_QUERY = 200;
    private static final int BEFORE_MATCH = 12;
    private static final int EXCERPT = 90;

    private final String phrase;
    private final List<String> words;
    private final Pattern anyWord;

    ManualSearch(String query) {
        phrase = lower(query.substring(0, Math.min(query.length(), LONGEST_QUERY)))
                .strip();
        words = Stream.of(phrase.split("\\s+")).filter(word -> !word.isEmpty()).toList();
        anyWord = Pattern.compile(
                words.isEmpty() ? "(?!)" : words.stream().map(Pattern::quote).collect(Collectors.joining("|")),
                Pattern.CASE_INSENSITIVE);
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    Pattern anyWord() {
        return anyWord;
    }

    /** Best first. */
    List<Section> results() {
        return Manual.PAGES.stream()
                .flatMap(file -> Manual.sections(file).stream())
                .filter(section -> hasAll(section.title() + " " + section.text()))
                .sorted(Comparator.comparingInt(this::rank).thenComparingDouble(section -> -density(section)))
                .toList();
    }

    /** The text from shortly before the first match. */
    String excerpt(Section section) {
        String text = section.text();
        Matcher match = anyWord.matcher(text);
        int from =
                hasAll(section.title()) || !match.find() ? 0 : text.lastIndexOf(' ', match.start() - BEFORE_MATCH) + 1;
        return (from > 0 ? "…" : "") + text.substring(from, Math.min(text.length(), from + EXCERPT));
    }

    /** Headings come before text, and the words in their order before the words apart. */
    private int rank(Section section) {
        String title = lower(section.title());
        return title.equals(phrase) || title.startsWith(phrase + " (")
                ? 0
                : hasAll(title) ? 1 : lower(section.text()).contains(phrase) ? 2 : 3;
    }

    /** How much of a section is about the words. */
    private double density(Section section) {
        return anyWord.matcher(section.text()).results().count()
                / (section.text().length() + 400.0);
    }

    private boolean hasAll(String text) {
        return words.stream().allMatch(lower(text)::contains);
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
