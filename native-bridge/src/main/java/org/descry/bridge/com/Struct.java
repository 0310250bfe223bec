package org.descry.bridge.com;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.LongStream;

/** A value of a C struct. */
public final class Struct {
    private final StructLayout layout;
    private final byte[] bytes;

    /** {@code bytes} may go on past the struct. */
    public Struct(StructLayout layout, byte[] bytes) {
        this.layout = layout;
        this.bytes = bytes;
    }

    public static byte[] longs(long... values) {
        ByteBuffer array = ByteBuffer.allocate(Long.BYTES * values.length);
        array.order(ByteOrder.LITTLE_ENDIAN);
        array.asLongBuffer().put(values);
        return array.array();
    }

    public static byte[] ints(long... values) {
        ByteBuffer array = ByteBuffer.allocate(Integer.BYTES * values.length);
        array.order(ByteOrder.LITTLE_ENDIAN);
        LongStream.of(values).forEach(value -> array.putInt((int) value));
        return array.array();
    }

    public static long longIn(byte[] bytes) {
        return view(bytes).getLong();
    }

    public byte[] bytes() {
        return bytes;
    }

    public Struct set(String member, long value) {
        return set(member, Arrays.copyOf(longs(value), layout.place(member).bytes()));
    }

    public Struct set(String member, byte[] value) {
        System.arraycopy(
                value,
                0,
                bytes,
                layout.place(member).offset(),
                layout.place(member).bytes());
        return this;
    }

    public long get(String member) {
        return longIn(Arrays.copyOf(bytesOf(member), Long.BYTES));
    }

    /** An array of characters, up to its first zero. */
    public String text(String member, Charset charset) {
        return new String(bytesOf(member), charset).split("\0", 2)[0];
    }

    private byte[] bytesOf(String member) {
        StructLayout.Place place = layout.place(member);
        return Arrays.copyOfRange(bytes, place.offset(), place.offset() + place.bytes());
    }

    private static ByteBuffer view(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
