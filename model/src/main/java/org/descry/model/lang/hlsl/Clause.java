package org.descry.model.lang.hlsl;

import java.util.List;
import java.util.Map;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.pipeline.DescriptorRange;

/**
 * A clause of a root signature as it was written, such as {@code CBV(b0, space=1)}. Places are indexes in its {@link SignatureText}.
 *
 * @param name the keyword, in its usual spelling
 * @param close where its closing parenthesis is
 * @param arguments by their usual names; also {@link #REGISTER}, and the list of a {@code RootFlags} as {@link #FLAGS}
 * @param ranges the clauses inside a table
 */
public record Clause(String name, int start, int close, Map<String, Argument> arguments, List<Clause> ranges) {
    public static final String ROOT_FLAGS = "RootFlags";
    public static final String ROOT_CONSTANTS = "RootConstants";
    public static final String TABLE = "DescriptorTable";
    public static final String STATIC_SAMPLER = "StaticSampler";
    public static final String REGISTER = "register";
    public static final String FLAGS = "flags";
    public static final String SPACE = "space";
    public static final String VISIBILITY = "visibility";
    public static final String COUNT = "numDescriptors";
    public static final String OFFSET = "offset";
    public static final String CONSTANTS = "num32BitConstants";
    /** The largest number, which as a count means unbounded and as an offset means append. */
    public static final long LARGEST = DescriptorRange.LAST;
    /**
     * One argument and its place.
     *
     * @param value a number, an enum's value or a float's bits
     * @param flags the names in a list of flags, in capitals
     */
    public record Argument(int start, int valueStart, int end, long value, List<String> flags) {}

    public boolean is(String keyword) {
        return name.equals(keyword);
    }

    public long number(String argument, long omitted) {
        Argument given = arguments.get(argument);
        return given == null ? omitted : given.value();
    }
    /** Where an argument is, or the clause if it has none of that name. */
    public int placeOf(String argument) {
        Argument given = arguments.get(argument);
        return given == null ? start : given.start();
    }

    public List<String> flags() {
        Argument given = arguments.get(FLAGS);
        return given == null ? List.of() : given.flags();
    }

    static DescriptorKind kindOf(String keyword) {
        return switch (keyword) {
            case "CBV", ROOT_CONSTANTS -> DescriptorKind.CBV;
            case "SRV" -> DescriptorKind.SRV;
            case "UAV" -> DescriptorKind.UAV;
            default -> DescriptorKind.SAMPLER;
        };
    }
}
