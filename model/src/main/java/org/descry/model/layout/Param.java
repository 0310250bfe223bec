package org.descry.model.layout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.descry.model.d3d.ResourceDesc12;
import org.descry.model.format.Formats;
import org.descry.model.struct.Desc;
import org.descry.model.struct.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * One argument of a call.
 *
 * @param <T> the class of its values
 * @param scalar the type of a {@link Kind#SCALAR}, or of each item of a {@link Kind#SCALARS}
 * @param omitted the value when a file leaves it out
 */
public record Param<T>(
        String name,
        Kind kind,
        boolean required,
        @Nullable Scalar scalar,
        @Nullable T omitted,
        String help) {
    public enum Kind {
        /** The name that the call gives to what it makes. */
        NEW_NAME,
        /** The name of something made earlier. */
        REFERENCE,
        DESC,
        HANDLE,
        SCALAR,
        SCALARS
    }

    public static final Param<String> NAME = required("name", Kind.NEW_NAME, "What other calls know it by.");
    public static final Param<String> NAME_OR_TEST =
            optional("name", Kind.NEW_NAME, "What other calls know it by. With none, the call only tests the desc.");
    public static final Param<Desc> DESC = optional("desc", Kind.DESC, "");
    public static final Param<String> RESOURCE =
            optional("resource", Kind.REFERENCE, "What is viewed; none makes a null descriptor.");
    public static final Param<String> COUNTER =
            optional("counter", Kind.REFERENCE, "The buffer that holds the append or consume counter.");
    public static final Param<Handle> DEST = required("dest", Kind.HANDLE, "The slot to write.");
    public static final Param<String> RELEASED = required("name", Kind.REFERENCE, "What to release.");
    public static final Param<Long> HEAP_TYPE = new Param<>(
            "heapType",
            Kind.SCALAR,
            false,
            ResourceDesc12.HEAP_TYPES,
            ResourceDesc12.DEFAULT_HEAP,
            "The memory that the resource lives in.");
    public static final Param<List<Long>> CASTABLE_FORMATS = new Param<>(
            "castableFormats", Kind.SCALARS, false, Formats.ENUM, List.of(), "Other formats that views may have.");

    private static <T> Param<T> required(String name, Kind kind, String help) {
        return new Param<>(name, kind, true, null, null, help);
    }

    private static <T> Param<T> optional(String name, Kind kind, String help) {
        return new Param<>(name, kind, false, null, null, help);
    }

    public Scalar itemType() {
        return requireNonNull(scalar, name);
    }
}
