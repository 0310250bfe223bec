package org.descry.model.exchange.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.struct.Address;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.EnumType;
import org.descry.model.d3d.struct.Member;
import org.jspecify.annotations.Nullable;

/** Chooses the members that code must assign after {@code = {}}. */
final class CppMembers {
    private CppMembers() {}

    static List<Member> toAssign(Desc desc, @Nullable ViewType view) {
        Arm arm = view == null ? null : view.armOf(desc);
        long union = view == null ? 0 : view.unionMask();
        long stray = view == null || arm == null ? 0 : view.strayMembers(desc, arm);
        List<Member> members = new ArrayList<>();
        for (Member member : desc.type().members()) {
            boolean inUnion = (member.mask() & union) != 0;
            // Where two arms share bytes, a zero that was written counts too.
            if (inUnion ? desc.has(member) && (stray != 0 || says(desc, member)) : says(desc, member)) {
                members.add(member);
            }
        }
        if (stray != 0) {
            // The selected arm goes last, so that its values stand.
            members.sort(Comparator.comparing(member -> (member.mask() & union & ~stray) != 0));
        }
        return members;
    }

    static String path(Member member) {
        return Character.isDigit(member.name().charAt(0)) ? member.path().replace('.', '[') + "]" : member.path();
    }

    /** A zero is left out, unless it is a choice that a reader looks for, such as a heap's type. */
    private static boolean says(Desc desc, Member member) {
        return desc.get(member) != 0
                || (member.scalar() == Address.GPU && desc.addressed() != null)
                || (member.scalar() instanceof EnumType type
                        && type.defines(0)
                        && !List.of("UNKNOWN", "NONE").contains(type.show(0)));
    }
}
