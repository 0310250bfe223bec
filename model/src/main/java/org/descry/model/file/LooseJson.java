package org.descry.model.file;

import java.io.IOException;
import java.io.Reader;

/**
 * Hands typed JSON to the parser, which has no setting for two things that people type: it puts a bare hexadecimal
 * number in quotes, and turns the no-break spaces of pasted text into plain ones. Lines stay as they are.
 */
final class LooseJson extends Reader {
    private enum Place {
        BETWEEN,
        HEX,
        STRING,
        ESCAPE,
        SLASH,
        LINE_COMMENT,
        BLOCK_COMMENT,
        BLOCK_STAR
    }

    private static final char NO_BREAK_SPACE = 0xA0;

    private final Reader typed;
    private final char[] chunk = new char[8192];
    private final StringBuilder ready = new StringBuilder();
    private int taken;
    private Place place = Place.BETWEEN;
    /** A sign and a zero, held back until it is known whether an x follows. */
    private String held = "";

    private char previous = ' ';
    private int line = 1;
    private int firstComment;

    LooseJson(Reader typed) {
        this.typed = typed;
    }

    /** The line of the first comment in the text read so far, or 0. */
    int firstComment() {
        return firstComment;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (taken == ready.length()) {
            if (!refill()) {
                return -1;
            }
        }
        int count = Math.min(length, ready.length() - taken);
        ready.getChars(taken, taken + count, into, offset);
        taken += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        typed.close();
    }

    private boolean refill() throws IOException {
        ready.setLength(0);
        taken = 0;
        int count = typed.read(chunk);
        if (count < 0) {
            release();
            return !ready.isEmpty();
        }
        for (int i = 0; i < count; i++) {
            char c = chunk[i];
            place = pass(c);
            line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
            previous = c;
        }
        return true;
    }

    private Place pass(char c) {
        if (place == Place.HEX && !Character.isLetterOrDigit(c)) {
            ready.append('"');
            return passBetween(c);
        }
        if (place == Place.BETWEEN) {
            return passBetween(c);
        }
        ready.append(c);
        return switch (place) {
            case STRING -> c == '"' ? Place.BETWEEN : c == '\\' ? Place.ESCAPE : place;
            case ESCAPE -> Place.STRING;
            case SLASH -> c == '/' || c == '*' ? startComment(c) : Place.BETWEEN;
            case LINE_COMMENT -> c == '\n' || c == '\r' ? Place.BETWEEN : place;
            case BLOCK_COMMENT -> c == '*' ? Place.BLOCK_STAR : place;
            case BLOCK_STAR -> c == '/' ? Place.BETWEEN : c == '*' ? place : Place.BLOCK_COMMENT;
            case HEX, BETWEEN -> place;
        };
    }

    private Place passBetween(char c) {
        if ((c == 'x' || c == 'X') && held.endsWith("0")) {
            ready.append('"');
            release();
            ready.append(c);
            return Place.HEX;
        }
        boolean startsValue = held.isEmpty() && !Character.isLetterOrDigit(previous) && previous != '.';
        if ((startsValue && (c == '-' || c == '0')) || (c == '0' && held.equals("-"))) {
            held += c;
            return Place.BETWEEN;
        }
        release();
        ready.append(c == NO_BREAK_SPACE ? ' ' : c);
        return c == '"' ? Place.STRING : c == '/' ? Place.SLASH : Place.BETWEEN;
    }

    private Place startComment(char c) {
        firstComment = firstComment == 0 ? line : firstComment;
        return c == '/' ? Place.LINE_COMMENT : Place.BLOCK_COMMENT;
    }

    private void release() {
        ready.append(held);
        held = "";
    }
}
