package org.descry.model.replay;

import java.util.Map;
import org.descry.model.d3d.struct.Address;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.Real;
import org.descry.model.d3d.struct.Scalar;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.layout.Call;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.text.BadValueException;
import org.jspecify.annotations.Nullable;

/**
 * Sets numbers, constants and names straight on a call. That is all that most fixes do, and it is far cheaper than
 * writing the call as JSON and reading it again. Each method gives null for what it leaves to the reader.
 */
final class DirectEdit {
    private DirectEdit() {}

    static @Nullable Call apply(Call call, Fix fix) {
        Call edited = call;
        for (Map.Entry<FieldPath, @Nullable Object> change : fix.set().entrySet()) {
            FieldPath path = change.getKey();
            Object value = change.getValue();
            if (value == null || path.owner() != FieldPath.Owner.CALL) {
                return null;
            }
            edited = path.inDesc() ? withMember(edited, path, value) : withArgument(edited, path, value);
            if (edited == null) {
                return null;
            }
        }
        return edited;
    }

    private static @Nullable Call withMember(Call call, FieldPath path, Object value) {
        Desc desc = call.desc();
        Member member = desc == null ? null : desc.type().find(path.name());
        // A number in place of an address also drops the resource that it pointed into.
        if (desc == null || member == null || member.scalar() == Address.GPU) {
            return null;
        }
        Long number = number(member.scalar(), value);
        return number == null ? null : call.with(Param.DESC, desc.with(member, number));
    }

    private static @Nullable Call withArgument(Call call, FieldPath path, Object value) {
        for (Param<?> param : call.type().params()) {
            if (path.isWithin(FieldPath.of(param))) {
                return withArgument(call, param, path, value);
            }
        }
        return null;
    }

    @SuppressWarnings("unchecked") // The param's kind decides the class of the new value.
    private static @Nullable Call withArgument(Call call, Param<?> param, FieldPath path, Object value) {
        boolean isWhole = path.equals(FieldPath.of(param));
        Object argument = switch (param.kind()) {
            case SCALAR -> isWhole ? number(param.itemType(), value) : null;
            case REFERENCE -> isWhole ? name(value) : null;
            case HANDLE ->
                call.given(param) instanceof Handle old ? handle(old, FieldPath.of(param), path, value) : null;
            default -> null;
        };
        return argument == null ? null : call.with((Param<Object>) param, argument);
    }

    private static @Nullable Handle handle(Handle old, FieldPath whole, FieldPath path, Object value) {
        if (path.equals(whole.child("heap"))) {
            String heap = name(value);
            return heap == null ? null : new Handle(heap, old.distance(), old.inBytes());
        }
        Long distance = path.equals(whole.child(old.distanceName())) ? number(Unsigned.UINT64, value) : null;
        return distance == null ? null : new Handle(old.heap(), distance, old.inBytes());
    }

    private static @Nullable String name(Object value) {
        return value instanceof String name && !name.isBlank() ? name : null;
    }

    private static @Nullable Long number(Scalar type, Object value) {
        try {
            if (value instanceof String text) {
                return type.parse(text);
            }
            return value instanceof Long whole && type != Real.FLOAT ? Long.valueOf(type.fromInteger(whole)) : null;
        } catch (BadValueException readerReportsIt) {
            return null;
        }
    }
}
