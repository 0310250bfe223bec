package org.descry.model.file;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.struct.Desc;
import org.descry.model.struct.Member;
import org.descry.model.struct.MemberGroup;
import org.descry.model.struct.Part;
import org.descry.model.struct.StructType;

/** Reads a struct, member for member, by its description. */
final class DescReader {
    private final long[] values = new long[Long.SIZE];
    private long written;

    Desc read(Tokens in, StructType struct, String what) throws IOException, UnreadableLayoutException {
        in.expectObject(what);
        written = 0;
        long seen = 0;
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            Part part = struct.part(name);
            if (part == null || !part.name().equals(name)) {
                throw in.unknown(
                        name,
                        struct.name(),
                        struct.parts().stream().map(Part::name).toList());
            }
            if ((seen & part.mask()) != 0) {
                throw in.repeated(name);
            }
            seen |= part.mask();
            if (part instanceof Member member) {
                readMember(in, member);
            } else if (!in.at(JsonToken.VALUE_NULL)) {
                readGroup(in, (MemberGroup) part);
            }
        }
        return Desc.of(struct, written, values, null);
    }

    private void readGroup(Tokens in, MemberGroup group) throws IOException, UnreadableLayoutException {
        in.expectObject(group.name());
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            Member member = group.find(name);
            if (member == null) {
                throw in.unknown(
                        name,
                        group.name(),
                        group.members().stream().map(Member::name).toList());
            }
            if ((written & member.mask()) != 0) {
                throw in.repeated(name);
            }
            readMember(in, member);
        }
    }

    private void readMember(Tokens in, Member member) throws IOException, UnreadableLayoutException {
        long value = in.scalar(member.scalar(), member.path());
        values[member.index()] = value;
        written |= member.mask();
    }
}
