package org.descry.bridge.process;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.descry.api.BackendException;
import org.descry.bridge.com.ComInterface;
import org.descry.bridge.com.Method;
import org.descry.bridge.com.Refusal;
import org.descry.bridge.com.Struct;
import org.descry.bridge.host.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Functions and COM objects in a driver's process. An object is its address there. An argument is a number, or a
 * {@link Struct} or byte array that is passed by pointer and updated with what the callee wrote.
 */
public final class Remote {
    private final DriverProcess process;

    public Remote(DriverProcess process) {
        this.process = process;
    }

    public DriverProcess process() {
        return process;
    }

    /** The address of an exported function. */
    public long load(String library, String symbol) throws BackendException {
        ByteBuffer reply = process.ask(Wire.LOAD, whole((library + '\0' + symbol).getBytes(StandardCharsets.UTF_8)));
        long address = reply.getLong();
        if (address == 0) {
            throw new BackendException(StandardCharsets.UTF_8.decode(reply).toString());
        }
        return address;
    }

    /** The address of an exported function, or 0 if the library or the function is not there. */
    public long find(String library, String symbol) {
        try {
            return load(library, symbol);
        } catch (BackendException absent) {
            return 0;
        }
    }

    public long call(long object, Method method, @Nullable Object... arguments) {
        return invoke(object, method.index(), arguments);
    }

    /** Calls an exported function that has COM's calling convention and returns an HRESULT. */
    public int callFunction(long function, @Nullable Object... arguments) {
        return (int) invoke(function, Wire.COM_FUNCTION, arguments);
    }

    public long callC(long function, Object... arguments) {
        return invoke(function, Wire.C_FUNCTION, arguments);
    }

    /** Calls a method that returns an HRESULT, and throws {@link Refusal} if it fails. */
    public void check(long object, Method method, @Nullable Object... arguments) {
        Refusal.check(method.name(), (int) call(object, method, arguments));
    }

    /** The same for a method whose last argument receives a pointer or a number. */
    public long get(long object, Method method, @Nullable Object... arguments) {
        byte[] out = new byte[Long.BYTES];
        @Nullable Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
        all[arguments.length] = out;
        check(object, method, all);
        return Struct.longIn(out);
    }

    /** Another interface of an object, or 0. */
    public long query(long object, ComInterface wanted) {
        byte[] out = new byte[Long.BYTES];
        return (int) call(object, ComInterface.QUERY_INTERFACE, wanted.iid(), out) < 0 ? 0 : Struct.longIn(out);
    }

    public void release(long object) {
        if (object != 0) {
            call(object, ComInterface.RELEASE);
        }
    }

    /** Runs calls until one logs something or trips a watch, and gives how many of the batch are done. */
    public int run(CallWriter batch) {
        return (int) process.ask(Wire.BATCH, batch.written()).getLong();
    }

    public int resume() {
        return (int) process.ask(Wire.RESUME, longs()).getLong();
    }

    /** Names the methods, by object, that stop a batch when they return anything but 0. */
    public void watch(Map<Long, Method> methods) {
        process.ask(
                Wire.WATCH,
                longs(methods.entrySet().stream()
                        .flatMapToLong(each ->
                                LongStream.of(each.getKey(), each.getValue().index()))
                        .toArray()));
    }

    public byte[] read(long address, long length) {
        byte[] bytes = new byte[(int) length];
        process.ask(Wire.READ, longs(address, length)).get(bytes);
        return bytes;
    }

    public void zero(long address, long length) {
        process.ask(Wire.ZERO, longs(address, length));
    }

    /** The address of a copy of the bytes, which lasts until this is called again. */
    public long keep(byte[] bytes) {
        return process.ask(Wire.KEEP, whole(bytes)).getLong();
    }

    private long invoke(long target, int index, @Nullable Object[] arguments) {
        CallWriter call = new CallWriter().call(target, index);
        Map<Integer, byte[]> buffers = new HashMap<>();
        for (Object argument : arguments) {
            if (argument instanceof Number number) {
                call.value(number.longValue());
                continue;
            }
            byte[] bytes = argument instanceof Struct struct ? struct.bytes() : (byte[]) argument;
            if (bytes != null) {
                buffers.put(call.length() + Long.BYTES, bytes);
            }
            call.pointer(bytes);
        }
        ByteBuffer reply = process.ask(Wire.CALL, call.written());
        buffers.forEach((offset, bytes) -> reply.get(Long.BYTES + offset, bytes));
        return reply.getLong();
    }

    private static ByteBuffer longs(long... values) {
        return whole(Struct.longs(values));
    }

    private static ByteBuffer whole(byte[] bytes) {
        return ByteBuffer.wrap(bytes).position(bytes.length);
    }
}
