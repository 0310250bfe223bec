package org.descry.model.text;

import static org.descry.model.text.Words.quoted;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole numbers as people type them: {@code 4096}, {@code 0x1000}, {@code 4,096}, {@code 64*1024}, {@code 1<<20}. */
public final class Arithmetic {
    private static final int LONGEST_TEXT = 200;
    private static final int WIDEST_SHIFT = 64;
    private static final Pattern NUMBER = Pattern.compile("0[xX](\\p{XDigit}+)|(\\d{1,3}(?:[,_']\\d{3})+(?!\\d)|\\d+)");

    private final String text;
    private int at;

    private Arithmetic(String text) {
        this.text = text;
    }

    public static BigInteger evaluate(String text) throws BadValueException {
        if (text.isBlank()) {
            throw new BadValueException("Enter a number.");
        }
        Arithmetic parser = new Arithmetic(text.strip());
        if (text.length() > LONGEST_TEXT) {
            throw parser.notANumber();
        }
        BigInteger value = parser.shift();
        if (parser.at < parser.text.length()) {
            throw parser.notANumber();
        }
        return value;
    }

    private BigInteger shift() throws BadValueException {
        BigInteger value = sum();
        while (take("<<")) {
            BigInteger by = sum();
            if (by.signum() < 0 || by.compareTo(BigInteger.valueOf(WIDEST_SHIFT)) > 0) {
                throw new BadValueException("A shift must be by 0 to 64 bits.");
            }
            value = value.shiftLeft(by.intValue());
        }
        return value;
    }

    private BigInteger sum() throws BadValueException {
        BigInteger value = product();
        while (true) {
            if (take("+")) {
                value = value.add(product());
            } else if (take("-")) {
                value = value.subtract(product());
            } else {
                return value;
            }
        }
    }

    private BigInteger product() throws BadValueException {
        BigInteger value = operand();
        while (true) {
            if (take("*")) {
                value = value.multiply(operand());
            } else if (take("/")) {
                BigInteger divisor = operand();
                if (divisor.signum() == 0) {
                    throw new BadValueException(quoted(text) + " divides by zero.");
                }
                value = value.divide(divisor);
            } else {
                return value;
            }
        }
    }

    private BigInteger operand() throws BadValueException {
        if (take("-")) {
            return operand().negate();
        }
        if (take("(")) {
            BigInteger value = shift();
            if (!take(")")) {
                throw notANumber();
            }
            return value;
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        if (!number.lookingAt()) {
            throw notANumber();
        }
        at = number.end();
        return number.group(1) != null
                ? new BigInteger(number.group(1), 16)
                : new BigInteger(number.group(2).replaceAll("\\D", ""));
    }

    private boolean take(String symbol) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private BadValueException notANumber() {
        return new BadValueException(
                quoted(text) + " is not a whole number. Write it like 4096, 0x1000, 4,096 or 64*1024.");
    }
}
