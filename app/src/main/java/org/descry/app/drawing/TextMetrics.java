package org.descry.app.drawing;

import java.util.ArrayList;
import java.util.List;

/** Measures text, and cuts it to fit. */
public interface TextMetrics {
    double advance(Face face, int codePoint);

    default double width(Face face, String text) {
        double width = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            width += advance(face, text.codePointAt(at));
        }
        return width;
    }

    /** The text, with an ellipsis in place of its end if it is wider than {@code room}. */
    default String fitted(Face face, String text, double room) {
        return lengthWithin(face, text, room) == text.length()
                ? text
                : text.substring(0, lengthWithin(face, text, room - advance(face, '…'))) + "…";
    }

    /** As {@link #fitted}, but the middle goes. Names that start alike differ at the end, often by a number. */
    default String fittedInMiddle(Face face, String text, double room) {
        if (lengthWithin(face, text, room) == text.length()) {
            return text;
        }
        double left = room - advance(face, '…');
        double forEnd = left / 2;
        boolean inNumber = true;
        int end = text.length();
        while (end > 0) {
            int last = text.codePointBefore(end);
            double wide = advance(face, last);
            inNumber &= Character.isDigit(last) || last == ']' || last == ')';
            if (wide > (inNumber ? left : forEnd)) {
                break;
            }
            forEnd -= wide;
            left -= wide;
            end -= Character.charCount(last);
        }
        return text.substring(0, lengthWithin(face, text, left)) + "…" + text.substring(end);
    }

    /** How many chars from the start of the text fit in {@code room}. */
    default int lengthWithin(Face face, String text, double room) {
        double left = room;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            left -= advance(face, text.codePointAt(at));
            if (left < 0) {
                return at;
            }
        }
        return text.length();
    }

    /** The text in lines no wider than {@code room}, broken at spaces where it has them. */
    default List<String> wrapped(Face face, String text, double room) {
        List<String> lines = new ArrayList<>();
        for (String rest = text.strip(); !rest.isEmpty(); ) {
            int fits = Math.max(rest.offsetByCodePoints(0, 1), lengthWithin(face, rest, room));
            int space = fits == rest.length() ? fits : rest.lastIndexOf(' ', fits);
            int end = space > 0 ? space : fits;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
        return lines;
    }
}
