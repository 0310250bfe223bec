package org.descry.model.d3d.struct;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A desc as it lies in a C program's memory. */
public final class StructBytes {
    private StructBytes() {}

    /** The struct's bytes with the members in {@code mask} set and all else zero. */
    public static ByteBuffer of(Desc desc, long mask) {
        ByteBuffer bytes = ByteBuffer.allocate(desc.type().size()).order(ByteOrder.LITTLE_ENDIAN);
        for (Member member : desc.type().members()) {
            if ((mask & member.mask()) != 0) {
                write(bytes, member, desc.get(member));
            }
        }
        return bytes;
    }

    public static void write(ByteBuffer bytes, Member member, long value) {
        switch (member.scalar().bytes()) {
            case 2 -> bytes.putShort(member.offset(), (short) value);
            case 4 -> bytes.putInt(member.offset(), (int) value);
            default -> bytes.putLong(member.offset(), value);
        }
    }

    public static long read(ByteBuffer bytes, Member member) {
        return switch (member.scalar().bytes()) {
            case 2 -> Short.toUnsignedLong(bytes.getShort(member.offset()));
            case 4 -> Integer.toUnsignedLong(bytes.getInt(member.offset()));
            default -> bytes.getLong(member.offset());
        };
    }
}
