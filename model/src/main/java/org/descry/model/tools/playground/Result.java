package org.descry.model.tools.playground;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.state.memory.Extent;
import org.descry.model.text.Words;

/**
 * What came of one step.
 *
 * @param values what the shader gets back, a register each; an undefined one is empty
 * @param written the bytes that the step wrote or made undefined
 * @param remark what else there is to know, such as why a write was discarded; may be empty
 * @param losses which values were clamped, rounded, wrapped or dropped; empty if none was
 */
public record Result(
        Status status,
        List<OptionalInt> values,
        TexelCodec.Sort sort,
        List<Extent> written,
        String remark,
        String losses) {
    public enum Status {
        DONE,
        /** It went through a null descriptor. */
        NULL_VIEW,
        /** Some or all of it lay outside the view. */
        OUT_OF_BOUNDS,
        /** The call is invalid, or Descry does not know the view's memory. */
        NOT_RUN
    }

    static Result notRun(String why) {
        return new Result(Status.NOT_RUN, List.of(), TexelCodec.Sort.UINT, List.of(), why, "");
    }

    /** A register in the words of its sort. */
    public static String show(OptionalInt register, TexelCodec.Sort sort) {
        if (register.isEmpty()) {
            return "undefined";
        }
        return switch (sort) {
            case FLOAT -> Float.toString(Float.intBitsToFloat(register.getAsInt()));
            case SINT -> Integer.toString(register.getAsInt());
            case UINT -> Integer.toUnsignedString(register.getAsInt());
        };
    }

    /** The same, with the values read as another sort. */
    public Result as(TexelCodec.Sort other) {
        return new Result(status, values, other, written, remark, losses);
    }

    /** A sentence or two for people. */
    public String text() {
        long bytes = written.stream().mapToLong(Extent::length).sum();
        String returned = values.isEmpty()
                ? ""
                : values.stream().map(value -> show(value, sort)).collect(Collectors.joining(", ", "Returned ", ". "));
        String done = remark.isEmpty() && bytes > 0 ? "Wrote " + Words.bytes(bytes) + "." : remark;
        return (returned + done + " " + losses).strip();
    }
}
