package org.descry.bridge.com;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;

/** A COM interface, with those of its methods that Descry calls. */
public final class ComInterface {
    public static final ComInterface UNKNOWN = new ComInterface("IUnknown", "00000000-0000-0000-c000-000000000046");
    public static final Method QUERY_INTERFACE = UNKNOWN.method("QueryInterface", 0);
    public static final Method RELEASE = UNKNOWN.method("Release", 2);

    private final String name;
    private final UUID id;
    private final List<Method> methods = new ArrayList<>();

    ComInterface(String name, String id) {
        this.name = name;
        this.id = UUID.fromString(id);
    }

    public Method method(String methodName, int index) {
        Method method = new Method(methodName, index);
        methods.add(method);
        return method;
    }

    public String name() {
        return name;
    }

    public List<Method> methods() {
        return Collections.unmodifiableList(methods);
    }

    /** The IID as it lies in memory. */
    public byte[] iid() {
        long high = id.getMostSignificantBits();
        return ByteBuffer.allocate(16)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) (high >>> 32))
                .putShort((short) (high >>> 16))
                .putShort((short) high)
                .order(ByteOrder.BIG_ENDIAN)
                .putLong(id.getLeastSignificantBits())
                .array();
    }
}
