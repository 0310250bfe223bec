package org.descry.bridge.host;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Calls native functions through the libffi inside JNA. Every argument that Descry passes is an integer or a pointer,
 * so one signature for each count serves all, at a tenth of the cost of {@code Function.invoke}.
 */
final class Invoker {
    private static final int MOST_ARGUMENTS = 16;
    private static final int SYSTEM_ABI = 0;
    /** vkd3d uses the Windows x64 convention on other systems too. This is libffi's FFI_WIN64. */
    private static final int COM_ABI = Platform.isIntel() && !Platform.isWindows() ? 3 : SYSTEM_ABI;

    private static final short FFI_TYPE_UINT64 = 11;

    // One block: the ffi_type, then a list of types, a list of pointers to the values, the values and the result.
    private static final int TYPES = 32;
    private static final int POINTERS = TYPES + 8 * MOST_ARGUMENTS;
    private static final int VALUES = POINTERS + 8 * MOST_ARGUMENTS;
    private static final int RESULT = VALUES + 8 * MOST_ARGUMENTS;

    private final ByteBuffer block = allocate(RESULT + 8);
    private final long base = addressOf(block);
    private final long[] comSignatures = new long[MOST_ARGUMENTS + 1];
    private final long[] cSignatures = new long[MOST_ARGUMENTS + 1];

    Invoker() {
        block.putLong(0, 8).putShort(8, (short) 8).putShort(10, FFI_TYPE_UINT64);
        for (int i = 0; i < MOST_ARGUMENTS; i++) {
            block.putLong(TYPES + 8 * i, base).putLong(POINTERS + 8 * i, base + VALUES + 8L * i);
        }
        for (int count = 0; count <= MOST_ARGUMENTS; count++) {
            comSignatures[count] = Native.ffi_prep_cif(COM_ABI, count, base, base + TYPES);
            cSignatures[count] = Native.ffi_prep_cif(SYSTEM_ABI, count, base, base + TYPES);
        }
    }

    static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocateDirect(bytes + 16).alignedSlice(8).order(ByteOrder.LITTLE_ENDIAN);
    }

    static long addressOf(ByteBuffer direct) {
        return Pointer.nativeValue(Native.getDirectBufferPointer(direct));
    }

    static long method(long object, int index) {
        return new Pointer(new Pointer(object).getLong(0)).getLong(8L * index);
    }

    void set(int argument, long value) {
        block.putLong(VALUES + 8 * argument, value);
    }

    long invoke(long function, int count, boolean com) {
        Native.ffi_call((com ? comSignatures : cSignatures)[count], function, base + RESULT, base + POINTERS);
        return block.getLong(RESULT);
    }
}
