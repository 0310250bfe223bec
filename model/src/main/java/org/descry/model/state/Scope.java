package org.descry.model.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.pipeline.StaticSampler;
import org.descry.model.layout.Range;
import org.descry.model.state.binding.NamedSignature;
import org.descry.model.state.command.CommandList;
import org.descry.model.state.object.AssumedResource;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotWrite;
import org.jspecify.annotations.Nullable;

/**
 * The state as one call finds it.
 *
 * @param time the call's index
 * @param standIns resources that a fix under trial would change, by name
 */
public record Scope(LayoutState state, Device device, int time, Map<String, Resource> standIns) {
    /** The same state, judged as on another device. */
    public Scope on(Device other) {
        return new Scope(state, other, time, standIns);
    }

    /** What has this name at that time, even if it was released or its call failed. */
    public @Nullable Named find(@Nullable String name) {
        if (name == null) {
            return null;
        }
        Named found = standIns.isEmpty() ? null : standIns.get(name);
        return found != null ? found : state.find(name, time);
    }

    public boolean isReleased(Named named) {
        return named.releasedAt < time;
    }

    /** The live resource of this name. */
    public @Nullable Resource resource(@Nullable String name) {
        return find(name) instanceof Resource resource && !isReleased(resource) ? resource : null;
    }

    /** Whether this names a live resource of which nothing else is known. */
    public boolean assumes(@Nullable String name) {
        return find(name) instanceof AssumedResource resource && !isReleased(resource);
    }

    /** The live heap of this name. */
    public @Nullable Heap heap(@Nullable String name) {
        return find(name) instanceof Heap heap && !isReleased(heap) ? heap : null;
    }

    /** Whether the whole range lies in a live heap. */
    public boolean holds(Range range) {
        Heap heap = heap(range.start().heap());
        long first = heap == null ? -1 : heap.slotOf(range.start());
        return heap != null && first >= 0 && range.count() <= heap.size() - first;
    }

    /** What the slot held at that time. */
    public @Nullable Descriptor held(Heap heap, long slot) {
        SlotWrite write = heap.writeAt(slot);
        while (write != null && write.step().index() >= time) {
            write = write.before(heap, slot);
        }
        return write == null ? null : write.wrote(heap, slot);
    }

    /** The state when the open command list is submitted, or at the end if it never is. */
    public Scope atSubmission() {
        return new Scope(state, device, state.submissionAfter(time), standIns);
    }

    public CommandList commandList() {
        return state.commandListAt(time);
    }

    /** All that is alive and can be named, oldest first. */
    public <T extends Named> List<T> alive(Class<T> kind) {
        return state.named().stream()
                .filter(named -> kind.isInstance(named) && state.find(named.name(), time) == named)
                .filter(named -> !isReleased(named))
                .map(kind::cast)
                .toList();
    }

    /** The bytes that all live heaps take. */
    public long descriptorMemory() {
        return state.descriptorMemory(time);
    }

    /** How many different static samplers the live root signatures have. */
    public int staticSamplerCount() {
        return (int) staticSamplers().distinct().count();
    }

    /** Whether a live root signature has a static sampler equal to this one. */
    public boolean hasStaticSampler(StaticSampler sampler) {
        return staticSamplers().anyMatch(sampler::equals);
    }

    private Stream<StaticSampler> staticSamplers() {
        return alive(NamedSignature.class).stream().flatMap(named -> named.signature().distinctSamplers().stream());
    }

    public Scope with(Resource standIn) {
        Map<String, Resource> more = new HashMap<>(standIns);
        more.put(standIn.name(), standIn);
        return new Scope(state, device, time, more);
    }
}
