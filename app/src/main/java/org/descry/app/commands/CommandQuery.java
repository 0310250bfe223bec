package org.descry.app.commands;

import java.util.List;

/** What was typed into the command search: words that must all occur, in any order. */
final class CommandQuery {
    static final int NO_MATCH = Integer.MAX_VALUE;

    private static final int STARTS_WORD = 1;
    private static final int IN_PLACE = 3;
    private static final int INSIDE_WORD = 4;

    private final List<String> words;

    CommandQuery(String text) {
        words = text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    /** The lower, the better it matches. */
    int rank(String title, String place) {
        int sum = 0;
        for (String word : words) {
            int rank = rank(word, title, place);
            if (rank == NO_MATCH) {
                return NO_MATCH;
            }
            sum += rank;
        }
        return words.size() == 1 && title.equalsIgnoreCase(words.get(0)) ? -1 : sum;
    }

    private static int rank(String word, String title, String place) {
        int inTitle = find(word, title);
        if (inTitle <= STARTS_WORD) {
            return inTitle;
        }
        if (word.length() > 1 && find(word, capitals(title)) != NO_MATCH) {
            return STARTS_WORD;
        }
        return find(word, place) <= STARTS_WORD ? IN_PLACE : inTitle;
    }

    private static int find(String word, String text) {
        int best = NO_MATCH;
        for (int at = 0; at + word.length() <= text.length(); at++) {
            if (text.regionMatches(true, at, word, 0, word.length())) {
                if (at == 0 || !Character.isLetter(text.charAt(at - 1)) || Character.isUpperCase(text.charAt(at))) {
                    return at == 0 ? 0 : STARTS_WORD;
                }
                best = INSIDE_WORD;
            }
        }
        return best;
    }

    /** So that "uav" finds ClearUnorderedAccessViewUint. */
    private static String capitals(String title) {
        StringBuilder capitals = new StringBuilder();
        for (int at = 0; at < title.length() && title.charAt(at) != ' '; at++) {
            if (Character.isUpperCase(title.charAt(at))) {
                capitals.append(title.charAt(at));
            }
        }
        return capitals.toString();
    }
}
