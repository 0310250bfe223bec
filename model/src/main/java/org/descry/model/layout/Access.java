package org.descry.model.layout;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.Api;

/** What a shader can do through a view. Each is a call of either API that only Descry runs. */
public enum Access {
    LOAD("Load", Param.AT, Param.WORDS),
    STORE("Store", Param.AT, Param.OPERANDS),
    FILL("Fill", Param.OPERANDS),
    ADD("InterlockedAdd", Param.AT, Param.OPERAND),
    AND("InterlockedAnd", Param.AT, Param.OPERAND),
    OR("InterlockedOr", Param.AT, Param.OPERAND),
    XOR("InterlockedXor", Param.AT, Param.OPERAND),
    MIN("InterlockedMin", Param.AT, Param.OPERAND, Param.SIGNED),
    MAX("InterlockedMax", Param.AT, Param.OPERAND, Param.SIGNED),
    EXCHANGE("InterlockedExchange", Param.AT, Param.OPERAND),
    COMPARE_EXCHANGE("InterlockedCompareExchange", Param.AT, Param.COMPARE, Param.OPERAND),
    INCREMENT("IncrementCounter"),
    DECREMENT("DecrementCounter"),
    APPEND("Append", Param.OPERANDS),
    CONSUME("Consume");

    @SuppressWarnings("ImmutableEnumChecker") // Never changed after this constructor.
    private final Map<Api, CallType> types = new EnumMap<>(Api.class);

    Access(String function, Param<?>... arguments) {
        for (Api api : Api.values()) {
            Param<?>[] params = Stream.<Param<?>>concat(
                            Stream.of(api == Api.D3D12 ? Param.THROUGH_SLOT : Param.THROUGH_VIEW), Stream.of(arguments))
                    .toArray(Param<?>[]::new);
            types.put(api, CallType.access(api, function, this, params));
        }
    }

    public CallType type(Api api) {
        return requireNonNull(types.get(api));
    }

    public boolean isAtomic() {
        return type(Api.D3D12).takes(Param.OPERAND);
    }

    public boolean usesCounter() {
        return this == INCREMENT || this == DECREMENT || this == APPEND || this == CONSUME;
    }

    /** The call with zeros for its values, and no view yet. */
    public Call blank(Api api) {
        Call call = type(api).call();
        for (Param<Long> single : List.of(Param.COMPARE, Param.OPERAND)) {
            call = call.type().takes(single) ? call.with(single, 0L) : call;
        }
        return call.type().takes(Param.OPERANDS) ? call.with(Param.OPERANDS, List.of(0L)) : call;
    }

    @Override
    public String toString() {
        return type(Api.D3D12).name();
    }
}
