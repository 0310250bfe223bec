package org.descry.bridge.host;

import java.nio.ByteBuffer;

/** Runs the calls that lie in one request. Buffers are passed where they lie, so nothing is copied. */
final class CallRunner {
    private final Invoker invoker;
    private ByteBuffer calls = Invoker.allocate(0).limit(0);
    private long base;
    private long lastTarget;
    private int lastIndex;
    private long lastFunction;

    CallRunner(Invoker invoker) {
        this.invoker = invoker;
    }

    void load(ByteBuffer request) {
        if (calls.capacity() < request.remaining()) {
            calls = Invoker.allocate(2 * request.remaining());
        }
        calls.clear().put(request).flip();
        base = Invoker.addressOf(calls);
        lastTarget = 0;
    }

    boolean hasNext() {
        return calls.hasRemaining();
    }

    long runNext() {
        long target = calls.getLong();
        int index = calls.getInt();
        int count = calls.getShort();
        int buffers = calls.getShort();
        int next = 0;
        if (index >= 0) {
            invoker.set(next++, target);
        }
        for (int i = 0; i < count; i++) {
            long value = calls.getLong();
            boolean isBuffer = (buffers >> i & 1) != 0;
            invoker.set(next++, isBuffer ? base + calls.position() : value);
            calls.position(calls.position() + (isBuffer ? Wire.padded((int) value) : 0));
        }
        if (target != lastTarget || index != lastIndex) {
            lastTarget = target;
            lastIndex = index;
            lastFunction = index >= 0 ? Invoker.method(target, index) : target;
        }
        return invoker.invoke(lastFunction, next, index != Wire.C_FUNCTION);
    }

    ByteBuffer contents() {
        return calls.duplicate().rewind();
    }
}
