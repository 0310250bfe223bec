package org.descry.model.rules.view;

import java.util.List;
import java.util.Map;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.layout.Fix;
import org.descry.model.state.object.Resource;
import org.jspecify.annotations.Nullable;

/** Carries a view desc's values over to another arm of its union, role by role. */
final class Reshaping {
    private Reshaping() {}

    /** The desc with only the members of {@code target}, which keep their own values where they were written. */
    static Desc moved(ViewType type, Desc desc, Arm target) {
        Desc moved = desc.without(type.strayMembers(desc, target)).with(type.dimension(), target.dimension());
        for (Arm source : type.arms()) {
            for (Member member : source.group().members()) {
                Member twin = desc.has(member) ? twinOf(member, source, target) : null;
                moved = twin == null || moved.has(twin) ? moved : moved.with(twin, desc.get(member));
            }
        }
        return moved;
    }

    /** Selects another dimension. A slice count that the old arm did not have becomes all that remain. */
    static Fix toDimension(ViewType type, Desc desc, Arm target, @Nullable Resource resource) {
        Desc moved = moved(type, desc, target);
        Member count = target.sliceCount();
        if (count != null && !moved.has(count)) {
            long slices = resource == null ? 1 : resource.slices(moved.getOr(target.firstMip(), 0));
            moved = moved.with(
                    count,
                    Math.max(
                            1,
                            (slices - moved.getOr(target.firstSlice(), 0))
                                    / target.shape().slicesPerItem()));
        }
        Member mips = target.mipCount();
        if (mips != null && !moved.has(mips)) {
            moved = moved.with(mips, Unsigned.UINT32.allOnes());
        }
        Fix fix = Fix.of("View it as " + target.shape(), type.dimension(), target.dimension());
        return fix.then(toArm(fix.title(), type, desc, moved, target));
    }

    /** Removes the other arms of {@code desc}, and writes the target's members as {@code moved} has them. */
    static Fix toArm(String title, ViewType type, Desc desc, Desc moved, Arm target) {
        Fix fix = new Fix(title, Map.of());
        for (Arm arm : writtenArms(type, desc)) {
            fix = arm.shape() == target.shape() ? fix : fix.and(arm.group().name(), null);
        }
        for (Member member : target.group().members()) {
            fix = moved.has(member) && !desc.has(member) ? fix.and(member, moved.get(member)) : fix;
        }
        return fix;
    }

    static List<Arm> writtenArms(ViewType type, Desc desc) {
        return type.arms().stream().filter(arm -> desc.has(arm.group())).toList();
    }

    private static @Nullable Member twinOf(Member member, Arm source, Arm target) {
        if (member.equals(source.firstSlice())) {
            return target.firstSlice();
        }
        if (member.equals(source.sliceCount())) {
            return source.shape().isCube() == target.shape().isCube() ? target.sliceCount() : null;
        }
        return target.group().find(member.name());
    }
}
