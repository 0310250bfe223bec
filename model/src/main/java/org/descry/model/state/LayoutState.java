package org.descry.model.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.d3d.device.Device;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.state.binding.NamedSignature;
import org.descry.model.state.command.CommandList;
import org.descry.model.state.command.Recorded;
import org.descry.model.state.d3d11.Binding;
import org.descry.model.state.d3d11.BoundSlot;
import org.descry.model.state.d3d11.NamedView;
import org.descry.model.state.object.AssumedResource;
import org.descry.model.state.object.Effect;
import org.descry.model.state.object.FailedObject;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Copy;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** Everything that the calls so far have made. It records what happened; the rules judge it. */
public final class LayoutState {
    private static final CommandList NO_COMMANDS = CommandList.startingAt(0);

    private final Device device;
    private final Map<String, Named> latestByName = new HashMap<>();
    private final List<Named> named = new ArrayList<>();
    private final List<Heap> heaps = new ArrayList<>();
    public final List<Recorded> commands = new ArrayList<>();
    private int epoch;
    private int assumed;

    public LayoutState(Device device) {
        this.device = device;
        if (device.api() == Api.D3D11) {
            Stream.of(PipelineStage.values()).forEach(stage -> heaps.add(Heap.of(this, stage)));
        }
    }

    public Device device() {
        return device;
    }

    /** In the order of their calls, the released and the failed included. */
    public List<Named> named() {
        return Collections.unmodifiableList(named);
    }

    public List<Heap> heaps() {
        return Collections.unmodifiableList(heaps);
    }

    /** Only in a Direct3D 11 layout. */
    public Heap stage(PipelineStage stage) {
        return heaps.stream().filter(heap -> heap.stage() == stage).findFirst().orElseThrow();
    }

    public boolean hasCommands() {
        return !commands.isEmpty();
    }

    boolean hasAssumed() {
        return assumed > 0;
    }

    public Scope scopeAt(int time) {
        return new Scope(this, device, time, Map.of());
    }

    /** Does what a checked call does, and leaves its effect on the step. */
    public void carryOut(Step step, Scope scope) {
        Call call = step.call();
        Effect effect = switch (call.type().action()) {
            case CREATE_RESOURCE, CREATE_HEAP, CREATE_SIGNATURE ->
                call.newName() == null ? null : new Creation(this, make(step), null);
            case CREATE_VIEW -> call.newName() == null ? null : listView(step, scope);
            case BIND -> Binding.of(step, scope);
            case CREATE_DESCRIPTOR -> describe(step, scope);
            case COPY -> Copy.of(step, scope);
            case RELEASE -> release(step, scope);
            default -> null;
            case SET_HEAPS, SET_SIGNATURE, SET_TABLE, SET_CONSTANTS, SET_ROOT_VIEW, DRAW, CLEAR, SUBMIT, ACCESS ->
                new Recorded(this, step, scope.commandList().after(step, scope));
        };
        step.setEffect(effect);
        if (effect != null) {
            effect.apply();
        }
    }

    /** The commands from {@code time} on. They alone are judged by what slots hold. */
    public List<Recorded> commandsFrom(int time) {
        return Collections.unmodifiableList(commands.subList(commandsBefore(time), commands.size()));
    }

    /** Whether {@code call} can take the step's place with no effect on later calls, apart from the findings of commands. */
    public boolean canRevise(Step step, Call call) {
        if (!(step.effect() instanceof Descriptor old) || call.type().action() != CallType.Action.CREATE_DESCRIPTOR) {
            return false;
        }
        return call.get(Param.DEST).equals(step.call().get(Param.DEST))
                && !old.heap().isReleased();
    }

    /** Gives a step another call or other findings, and the slot that it wrote another look. */
    public void revise(Step step, Call call, List<Finding> findings) {
        step.revise(call, findings);
        if (step.effect() instanceof Descriptor descriptor) {
            descriptor.refresh(scopeAt(step.index()));
        }
        if (!(step.effect() instanceof Descriptor || step.effect() instanceof Recorded)
                || (step.effect() instanceof Descriptor descriptor && descriptor.copied)) {
            outdateSummaries();
        }
    }

    CommandList commandListAt(int time) {
        int count = commandsBefore(time);
        return count == 0 ? NO_COMMANDS : commands.get(count - 1).list();
    }

    /** The index of the call that submits the list which is open at that time, or else one past all calls. */
    int submissionAfter(int time) {
        int low = commandsBefore(time);
        for (int high = commands.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (commands.get(middle).list().start() <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < commands.size() ? commands.get(low).step().index() : Named.NEVER;
    }

    private int commandsBefore(int time) {
        int low = 0;
        for (int high = commands.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (commands.get(middle).step().index() < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Goes up whenever a slot may have changed its look without being written. */
    public int epoch() {
        return epoch;
    }

    void outdateSummaries() {
        epoch++;
    }

    @Nullable
    Named find(String name, int time) {
        Named found = latestByName.get(name);
        while (found != null && found.step().index() >= time) {
            found = found.shadowed;
        }
        return found;
    }

    long descriptorMemory(int time) {
        long bytes = 0;
        for (Heap heap : heaps) {
            bytes += heap.step().index() < time && heap.releasedAt >= time && !heap.isAssumed()
                    ? heap.size() * heap.increment()
                    : 0;
        }
        return bytes;
    }

    void add(Named made) {
        made.shadowed = latestByName.put(made.name(), made);
        named.add(made);
        assumed += made.isAssumed() ? 1 : 0;
        if (made instanceof Heap heap) {
            heaps.add(heap);
        }
    }

    void removeLatest() {
        Named made = named.remove(named.size() - 1);
        assumed -= made.isAssumed() ? 1 : 0;
        latestByName.compute(made.name(), (name, latest) -> made.shadowed);
        if (made instanceof Heap) {
            heaps.remove(heaps.size() - 1);
        }
    }

    private Named make(Step step) {
        if (step.hasError()) {
            return new FailedObject(step);
        }
        return switch (step.call().type().action()) {
            case CREATE_HEAP -> new Heap(this, step, null);
            case CREATE_SIGNATURE -> new NamedSignature(step);
            default -> step.call().isAssumed() ? new AssumedResource(step) : new Resource(step);
        };
    }

    private static @Nullable Descriptor describe(Step step, Scope scope) {
        Handle dest = step.call().get(Param.DEST);
        Heap heap = scope.heap(dest.heap());
        long slot = heap == null ? -1 : heap.slotOf(dest);
        if (heap == null || slot < 0) {
            return null;
        }
        Descriptor descriptor = new Descriptor(step, heap, slot);
        descriptor.resolveNames(scope);
        return descriptor;
    }

    private @Nullable Effect release(Step step, Scope scope) {
        Named released = scope.find(step.call().get(Param.RELEASED));
        if (released == null || step.hasError()) {
            return null;
        }
        Descriptor view = released instanceof NamedView named ? named.descriptor() : null;
        return new Release(
                this,
                released,
                step.index(),
                view == null ? null : new BoundSlot(step, view.heap(), view.slot(), null));
    }

    private Creation listView(Step step, Scope scope) {
        Heap views = stage(PipelineStage.VIEWS);
        Descriptor view = new Descriptor(step, views, views.listedViews());
        view.resolveNames(scope);
        return new Creation(this, step.hasError() ? new FailedObject(step) : new NamedView(view), view);
    }
}
