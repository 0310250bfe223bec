package org.descry.model.d3d.struct;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A nested struct, an arm of the union, or an array. */
public record MemberGroup(String name, Kind kind, List<Member> members, long mask) implements Part {
    public enum Kind {
        STRUCT,
        ARM,
        ARRAY
    }

    public @Nullable Member find(String memberName) {
        for (Member member : members) {
            if (member.name().equals(memberName)) {
                return member;
            }
        }
        return null;
    }
}
