package org.descry.model.d3d.struct;

import java.math.BigInteger;
import java.util.regex.Pattern;
import org.descry.model.text.Arithmetic;
import org.descry.model.text.BadValueException;

/** A number as a shader spells it: a 32-bit integer of either sign, or a float. The view that it meets decides its bits. */
public enum Literal implements Scalar {
    NUMBER;

    /** Floats are held above every integer. */
    private static final long FLOAT_MARK = 1L << 40;

    private static final Pattern FLOAT =
            Pattern.compile("(?i)[-+]?(\\d*\\.\\d*(e[-+]?\\d+)?f?|\\d+e[-+]?\\d+f?|\\d+f|nan|infinity|flt_max)");

    public static boolean isFloat(long literal) {
        return literal >= FLOAT_MARK;
    }

    /** The register's bits. An integer is converted if the register holds a float. */
    public static int register(long literal, boolean floats) {
        return floats && !isFloat(literal) ? Float.floatToIntBits((float) literal) : (int) literal;
    }

    @Override
    public int bytes() {
        return 4;
    }

    @Override
    public long parse(String text) throws BadValueException {
        if (FLOAT.matcher(text.strip()).matches()) {
            return FLOAT_MARK | Real.FLOAT.parse(text);
        }
        BigInteger number = Arithmetic.evaluate(text);
        if (number.bitLength() >= Long.SIZE) {
            throw doesNotFit(number);
        }
        return fromInteger(number.longValue());
    }

    @Override
    public long fromInteger(long number) throws BadValueException {
        if (number < Integer.MIN_VALUE || number > Unsigned.UINT32.allOnes()) {
            throw doesNotFit(number);
        }
        return number;
    }

    @Override
    public Object toJson(long literal) {
        return isFloat(literal) ? Real.FLOAT.toJson(literal) : Long.valueOf(literal);
    }

    private static BadValueException doesNotFit(Number number) {
        return new BadValueException(number + " does not fit 32 bits. For a float, write a decimal point.");
    }
}
