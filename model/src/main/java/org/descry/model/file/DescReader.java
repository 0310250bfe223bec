package org.descry.model.file;

import static org.descry.model.text.Words.quoted;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.struct.Address;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.MemberGroup;
import org.descry.model.d3d.struct.Part;
import org.descry.model.d3d.struct.StructType;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads a struct, member for member, by its description. */
final class DescReader {
    /** Says why a value that fits its type still cannot be read, if that is so. */
    interface Limits {
        Optional<String> objection(Member member, long value);
    }

    private final Limits limits;
    private final long[] values = new long[Long.SIZE];
    private long written;
    private @Nullable String addressed;

    DescReader() {
        this((member, value) -> Optional.empty());
    }

    DescReader(Limits limits) {
        this.limits = limits;
    }

    Desc read(Tokens in, StructType struct, String what) throws IOException, UnreadableLayoutException {
        in.expectObject(what);
        written = 0;
        addressed = null;
        long seen = 0;
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            Part part = struct.part(name);
            if (part == null || !part.name().equals(name)) {
                throw unknown(in, struct, name);
            }
            if ((seen & part.mask()) != 0) {
                throw in.repeated(name);
            }
            seen |= part.mask();
            if (part instanceof Member member) {
                readMember(in, member);
            } else if (((MemberGroup) part).kind() == MemberGroup.Kind.ARRAY) {
                readArray(in, (MemberGroup) part);
            } else {
                readGroup(in, struct, (MemberGroup) part);
            }
        }
        return Desc.of(struct, written, values, addressed);
    }

    private static UnreadableLayoutException unknown(Tokens in, StructType struct, String name) {
        List<String> owners = struct.parts().stream()
                .filter(part -> part instanceof MemberGroup group && group.find(name) != null)
                .map(Part::name)
                .toList();
        return owners.isEmpty()
                ? in.unknown(
                        name,
                        struct.name(),
                        struct.parts().stream().map(Part::name).toList())
                : in.error(quoted(name) + " belongs inside " + Words.list(owners, "or") + ".");
    }

    private void readGroup(Tokens in, StructType struct, MemberGroup group)
            throws IOException, UnreadableLayoutException {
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
        if ((written & group.mask()) == 0) {
            // As "= {}" does in C. Otherwise the rules would not see the group, and saving would drop it.
            group.members().forEach(member -> put(member, struct.empty().get(member)));
        }
    }

    /** As in C, items that are left out are zero. */
    private void readArray(Tokens in, MemberGroup array) throws IOException, UnreadableLayoutException {
        in.expectList(array.name());
        array.members().forEach(item -> put(item, 0));
        for (int i = 0; in.nextItem(); i++) {
            if (i == array.members().size()) {
                throw in.error(array.name() + " has only " + i + " items.");
            }
            readMember(in, array.members().get(i));
        }
    }

    private long readAddress(Tokens in, String what) throws IOException, UnreadableLayoutException {
        Long offset = null;
        for (String name = in.nextMember(); name != null; name = in.nextMember()) {
            if (name.equals("resource") && addressed == null) {
                addressed = in.text(name);
            } else if (name.equals("offset") && offset == null) {
                offset = in.scalar(Unsigned.UINT64, name);
            } else {
                throw in.unexpected(name, "an address", List.of("resource", "offset"));
            }
        }
        if (addressed == null) {
            throw in.error(what + " needs \"resource\". Write 0 for no address.");
        }
        return offset == null ? 0 : offset;
    }

    private void readMember(Tokens in, Member member) throws IOException, UnreadableLayoutException {
        long value = member.scalar() == Address.GPU && in.at(JsonToken.START_OBJECT)
                ? readAddress(in, member.path())
                : in.scalar(member.scalar(), member.path());
        Optional<String> objection = limits.objection(member, value);
        if (objection.isPresent()) {
            throw in.error(objection.get());
        }
        put(member, value);
    }

    private void put(Member member, long value) {
        values[member.index()] = value;
        written |= member.mask();
    }
}
