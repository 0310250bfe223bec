package org.descry.model.text;

import static org.descry.model.text.Words.quoted;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that somebody probably meant. */
public final class Spelling {
    private static final int LONGEST_WORD = 100;
    private static final int MOST_LISTED = 12;

    private Spelling() {}

    public static Optional<String> nearest(String word, Collection<String> known) {
        return nearest(word, known, Math.max(2, word.length() / 2));
    }

    /** For a word that may well be right and only unknown to Descry: what it is at most two slips from. */
    public static Optional<String> slipOf(String word, Collection<String> known) {
        return nearest(word, known, Math.min(2, word.length() / 4));
    }

    public static String didYouMean(Optional<String> meant) {
        return meant.map(near -> " Did you mean " + quoted(near) + "?").orElse("");
    }

    private static Optional<String> nearest(String word, Collection<String> known, int mostSlips) {
        if (word.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String wanted = word.toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = mostSlips + 1;
        for (String candidate : known) {
            int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
            if (distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A sentence to append to a complaint about {@code word}: the nearest spelling, or else the choices. */
    public static String hint(String word, Collection<String> known) {
        Optional<String> meant = nearest(word, known);
        return meant.isPresent() || known.isEmpty() || known.size() > MOST_LISTED
                ? didYouMean(meant)
                : " Use " + Words.list(known, "or") + ".";
    }

    /** Edit distance, with two swapped letters counting as one slip. */
    private static int distance(String a, String b) {
        if (b.length() > LONGEST_WORD) {
            return Integer.MAX_VALUE;
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
