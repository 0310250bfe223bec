package org.descry.model.rules.common;

import static org.descry.model.rules.common.Phrases.say;

import java.math.BigInteger;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.ResourceDesc12;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.layout.CallTree;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Param;
import org.descry.model.state.object.Resource;
import org.jspecify.annotations.Nullable;

/** The fixes that many rules offer. */
public final class Fixes {
    /** Past this, a range is a wrong number and not a buffer that is too small. */
    private static final BigInteger LARGEST_GROWN_BUFFER = BigInteger.ONE.shiftLeft(32);

    private Fixes() {}

    /** For the member that the finding blames. */
    public static Fix use(Member member, long value) {
        return Fix.of("Use " + Phrases.valueOf(member, value), member, value);
    }

    /** For any other member, which the title must then name. */
    public static Fix set(Member member, long value) {
        return Fix.of(say("Set {} to {}", member, Phrases.valueOf(member, value)), member, value);
    }

    public static Fix drop(Member flags, long value, long bits) {
        return Fix.of("Drop " + flags.scalar().show(value & bits), flags, value & ~bits);
    }

    public static Fix add(Member flags, long value, long bits) {
        return Fix.of("Add " + flags.scalar().show(bits), flags, value | bits);
    }

    /** Gives a call whose desc is {@code NULL} this one. */
    public static Fix describe(String title, Desc desc) {
        return Fix.of(title, Param.DESC, CallTree.of(desc));
    }

    public static Fix address(String title, Member member, @Nullable String resource, long offset) {
        return Fix.of(title, FieldPath.of(member), CallTree.address(resource, offset));
    }

    /** Changes the desc of the resource that an argument names. */
    public static Fix change(String title, Param<String> argument, Member member, long value) {
        return Fix.of(title, pathIn(argument, member), member.scalar().toJson(value));
    }

    public static FieldPath pathIn(Param<String> argument, Member member) {
        return FieldPath.of(member).behind(argument);
    }

    public static @Nullable Fix grow(Param<String> argument, Resource buffer, BigInteger bytes) {
        return bytes.compareTo(LARGEST_GROWN_BUFFER) > 0
                ? null
                : change(
                        say("Grow {} to {} bytes", buffer, bytes),
                        argument,
                        buffer.type().width(),
                        bytes.longValue());
    }

    /** Lets the resource that an argument names have this kind of view. */
    public static Fix permit(Param<String> argument, Resource resource, DescriptorKind kind) {
        Member usage = resource.type().usage();
        long permitting = resource.type().permitting(resource.usage(), kind);
        if (ResourceDesc12.isStagingHeap(resource.step().call().get(Param.HEAP_TYPE))) {
            return change(say("Allow {}s, in a DEFAULT heap", kind.noun()), argument, usage, permitting)
                    .and(FieldPath.of(Param.HEAP_TYPE).behind(argument), "DEFAULT");
        }
        return change(say("Allow {}s of {}", kind.noun(), resource), argument, usage, permitting);
    }
}
