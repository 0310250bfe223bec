package org.descry.model.state.binding;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.descry.model.d3d.pipeline.Declaration;
import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.d3d.pipeline.ShaderInterface;
import org.descry.model.lang.hlsl.ShaderReader;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Param;
import org.descry.model.layout.RootCalls;
import org.descry.model.state.Scope;
import org.descry.model.state.command.Recorded;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/**
 * The root arguments as one command leaves them, with the shader that reads them if there is one.
 *
 * @param scope the state as that command finds it
 */
public record Bindings(CallType command, RootArguments arguments, Wiring wiring, Scope scope) {
    /** One range of a table that is set, and the slot of its first register. */
    public record Placed(int parameter, DescriptorRange range, Heap heap, long first) {
        /** One past its last slot inside the heap. */
        public long end() {
            return range.isUnbounded() ? heap.size() : Math.min(heap.size(), first + range.count());
        }
    }

    /** Null while no root signature is set, or an assumed one. */
    public static @Nullable Bindings of(Call command, RootArguments arguments, Scope scope) {
        NamedSignature named = arguments.signature();
        String text = command.given(Param.SHADER);
        return named == null || named.isAssumed()
                ? null
                : new Bindings(
                        command.type(),
                        arguments,
                        new Wiring(
                                named.signature(),
                                text == null ? ShaderInterface.NONE : ShaderReader.read(text),
                                RootCalls.isGraphics(command.type())),
                        scope);
    }

    public static @Nullable Bindings after(Recorded command) {
        return of(
                command.step().call(),
                command.arguments(),
                command.state().scopeAt(command.step().index()));
    }

    public List<Placed> ranges() {
        return arguments.byParameter().keySet().stream()
                .flatMap(parameter -> rangesOf(parameter).stream())
                .toList();
    }

    /** Empty unless the parameter is a table that is set. */
    public List<Placed> rangesOf(int parameter) {
        RootArguments.Argument table = arguments.byParameter().get(parameter);
        Heap heap = table == null ? null : table.heap();
        return table == null || heap == null
                ? List.of()
                : arguments.parameters().get(parameter).ranges().stream()
                        .map(range -> new Placed(parameter, range, heap, table.base() + range.offset()))
                        .toList();
    }

    /** As they would be if a table that is set had another base. */
    public Bindings moved(int parameter, long base) {
        RootArguments.Argument table = requireNonNull(arguments.byParameter().get(parameter));
        return new Bindings(
                command,
                arguments.with(parameter, new RootArguments.Argument(table.step(), table.heap(), base)),
                wiring,
                scope);
    }

    public List<Wiring.Wire> wiresOf(Placed placed) {
        return wiring.wires().stream()
                .filter(wire ->
                        wire.parameter() == placed.parameter() && wire.range().equals(placed.range()))
                .toList();
    }

    /** "u2 output", "t5 maps[3]", or the register alone. */
    public String labelOf(Placed placed, long slot) {
        long register = placed.range().register() + slot - placed.first();
        String name = DescriptorRange.letter(placed.range().kind()) + register;
        for (Wiring.Wire wire : wiresOf(placed)) {
            Declaration variable = wire.variable();
            long element = register - variable.register();
            if (element >= 0
                    && (variable.count() == DescriptorRange.UNBOUNDED || element < Math.max(1, variable.count()))) {
                return name + " " + variable.name() + (variable.count() == 1 ? "" : "[" + element + "]");
            }
        }
        return name;
    }
}
