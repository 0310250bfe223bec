package org.descry.model.d3d.struct;

import static org.descry.model.text.Words.quoted;

import java.util.Locale;
import org.descry.model.text.BadValueException;

/** Windows' four-byte {@code BOOL}. */
public enum Bool implements Scalar {
    BOOL;

    @Override
    public int bytes() {
        return 4;
    }

    @Override
    public long parse(String text) throws BadValueException {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "1" -> 1;
            case "false", "0" -> 0;
            default -> throw new BadValueException(quoted(text) + " is neither true nor false.");
        };
    }

    @Override
    public long fromInteger(long number) throws BadValueException {
        return parse(Long.toString(number));
    }

    @Override
    public Object toJson(long value) {
        return value != 0;
    }
}
