package org.descry.bridge.process;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.descry.bridge.com.Method;
import org.descry.bridge.host.Wire;
import org.jspecify.annotations.Nullable;

/** Writes calls as {@link Wire} describes them. */
public final class CallWriter {
    private ByteBuffer bytes = ByteBuffer.allocate(256).order(ByteOrder.LITTLE_ENDIAN);
    private int start;

    public CallWriter call(long object, Method method) {
        return call(object, method.index());
    }

    CallWriter call(long target, int index) {
        start = bytes.position();
        room(16).putLong(target).putInt(index).putInt(0);
        return this;
    }

    public CallWriter value(long value) {
        bytes.putShort(start + 12, (short) (bytes.getShort(start + 12) + 1));
        room(8).putLong(value);
        return this;
    }

    /** A pointer to a copy of these bytes, or {@code NULL}. */
    public CallWriter pointer(byte @Nullable [] to) {
        if (to == null) {
            return value(0);
        }
        bytes.putShort(start + 14, (short) (bytes.getShort(start + 14) | 1 << bytes.getShort(start + 12)));
        value(to.length);
        int end = bytes.position() + Wire.padded(to.length);
        room(Wire.padded(to.length)).put(to).position(end);
        return this;
    }

    public int length() {
        return bytes.position();
    }

    public void truncate(int length) {
        bytes.position(length);
    }

    ByteBuffer written() {
        return bytes;
    }

    private ByteBuffer room(int more) {
        if (bytes.remaining() < more) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity() + more)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(bytes.flip());
        }
        return bytes;
    }
}
