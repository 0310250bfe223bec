package org.descry.model.tools.playground;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.layout.Access;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.state.Scope;
import org.descry.model.state.command.Command;
import org.descry.model.state.memory.Extent;
import org.descry.model.state.memory.Surface;
import org.descry.model.state.memory.ViewAddressing;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.jspecify.annotations.Nullable;

/** The memory that a replay's loads, stores and clears leave at its history position. It does not follow later edits. */
public final class Playground {
    private final Memory memory = new Memory();
    private final NavigableMap<Integer, Result> results = new TreeMap<>();
    private final Scope end;

    private Playground(Scope end) {
        this.end = end;
    }

    public static Playground of(Replay replay) {
        Playground playground = new Playground(replay.scope());
        for (Step step : replay.slotReaders()) {
            CallType.Action action = step.call().type().action();
            if (action == CallType.Action.ACCESS || action == CallType.Action.CLEAR) {
                playground.results.put(
                        step.index(), playground.run(step, replay.state().scopeAt(step.index())));
            }
        }
        return playground;
    }

    /** The descriptor that an access or a clear goes through; null if there is none. */
    public static @Nullable Descriptor viewOf(Call call, Scope scope) {
        Command command = scope.resolve(call);
        return command instanceof Command.Clear clear
                ? scope.held(clear.gpu())
                : command instanceof Command.AccessView access ? access.view() : null;
    }

    public Memory memory() {
        return memory;
    }

    /** The result of every access and clear, by the index of its call. */
    public NavigableMap<Integer, Result> results() {
        return Collections.unmodifiableNavigableMap(results);
    }

    /** The 32 bits at a byte offset of the buffer of this name; empty if they are undefined or there are none. */
    public OptionalInt word(String buffer, long offset) {
        return end.find(buffer) instanceof Resource resource
                        && resource.isBuffer()
                        && offset >= 0
                        && offset <= resource.width() - Integer.BYTES
                ? memory.word(new Extent(Surface.of(resource), offset, Integer.BYTES))
                : OptionalInt.empty();
    }

    private Result run(Step step, Scope scope) {
        Call call = step.call();
        if (step.hasError()) {
            return Result.notRun("Not run. "
                    + step.findings().stream()
                            .filter(Finding::isError)
                            .findFirst()
                            .orElseThrow()
                            .message());
        }
        Access access = call.type().access();
        Descriptor view = viewOf(call, scope);
        boolean isNull =
                view == null ? call.type().api() == Api.D3D11 : view.resource() == null && !view.viewsAssumed();
        if (access != null && isNull) {
            return throughNull(call, access);
        }
        ViewAddressing addressing = view == null ? null : ViewAddressing.of(view);
        if (addressing == null) {
            return Result.notRun("Not run: Descry does not know what this view's elements hold.");
        }
        Operation operation = new Operation(memory, addressing, call);
        return access == null ? operation.clear() : operation.run(access);
    }

    private static Result throughNull(Call call, Access access) {
        long words = call.get(Param.WORDS);
        int returned = access == Access.LOAD ? (int) (words == 0 ? 4 : words) : access.isAtomic() ? 1 : 0;
        return new Result(
                Result.Status.NULL_VIEW,
                Collections.nCopies(returned, OptionalInt.of(0)),
                TexelCodec.Sort.UINT,
                List.of(),
                access == Access.LOAD ? "A null descriptor reads 0." : "A null descriptor discards writes.",
                "");
    }
}
