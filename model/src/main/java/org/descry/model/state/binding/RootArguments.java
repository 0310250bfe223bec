package org.descry.model.state.binding;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.descry.model.d3d.pipeline.RootParameter;
import org.descry.model.layout.Call;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.state.Scope;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** The root signature of compute or of graphics, and the arguments that are set for it. Immutable. */
public record RootArguments(@Nullable NamedSignature signature, Map<Integer, Argument> byParameter) {
    public static final RootArguments NONE = new RootArguments(null, Map.of());

    /**
     * The call that set one parameter.
     *
     * @param heap where a table's base is; null for other arguments, and if the handle points at no slot
     */
    public record Argument(Step step, @Nullable Heap heap, long base) {}

    public List<RootParameter> parameters() {
        return signature == null ? List.of() : signature.signature().parameters();
    }

    public RootArguments with(int parameter, Argument argument) {
        Map<Integer, Argument> more = new TreeMap<>(byParameter);
        more.put(parameter, argument);
        return new RootArguments(signature, more);
    }

    public RootArguments withoutTables() {
        Map<Integer, Argument> kept = new TreeMap<>(byParameter);
        kept.values().removeIf(argument -> argument.step().call().type().takes(Param.BASE));
        return new RootArguments(signature, kept);
    }

    /** What a faulty call gets right still counts, so that one fault gives one finding. */
    public RootArguments after(Step step, Scope scope) {
        Call call = step.call();
        if (call.type().takes(Param.SIGNATURE)) {
            NamedSignature named =
                    scope.find(call.given(Param.SIGNATURE)) instanceof NamedSignature found ? found : null;
            return named == signature ? this : new RootArguments(named, Map.of());
        }
        if (!call.type().takes(Param.PARAMETER)
                || call.get(Param.PARAMETER) >= parameters().size()) {
            return this;
        }
        Handle base = call.given(Param.BASE);
        int parameter = call.get(Param.PARAMETER).intValue();
        Heap heap = base == null || parameters().get(parameter).sort() != RootParameter.Sort.TABLE
                ? null
                : scope.heap(base.heap());
        long slot = base == null || heap == null ? -1 : heap.slotOf(base);
        return with(parameter, new Argument(step, slot < 0 ? null : heap, slot));
    }
}
