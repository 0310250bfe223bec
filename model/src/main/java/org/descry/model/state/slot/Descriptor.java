package org.descry.model.state.slot;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.descry.api.Severity;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.descry.model.state.Scope;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.view.ResolvedView;
import org.jspecify.annotations.Nullable;

/** What a call that creates a view wrote into a slot, valid or not. */
public final class Descriptor implements SlotWrite {
    private final Step step;
    private final Heap heap;
    private final long slot;
    private final @Nullable SlotWrite before;
    private @Nullable Resource resource;
    private @Nullable Resource counter;
    private boolean viewsAssumed;
    /** Whether a copy has ever read it, so that other slots may show it too. */
    public boolean copied;

    public Descriptor(Step step, Heap heap, long slot) {
        this.step = step;
        this.heap = heap;
        this.slot = slot;
        before = heap.writeAt(slot);
    }

    @Override
    public Step step() {
        return step;
    }

    public Call call() {
        return step.call();
    }

    public DescriptorKind kind() {
        return call().type().kind();
    }

    /** Where it was created. */
    public Heap heap() {
        return heap;
    }

    public long slot() {
        return slot;
    }

    /** Whether it is a view of an assumed resource, and so no null descriptor although it has no {@link #resource}. */
    public boolean viewsAssumed() {
        return viewsAssumed;
    }

    /** Null for a null descriptor, and where the call names something that is assumed or is no live resource. */
    public @Nullable Resource resource() {
        return resource;
    }

    public @Nullable Resource counter() {
        return counter;
    }

    /** The desc that the device ends up with; null if there is none. */
    public @Nullable Desc resolved() {
        return ResolvedView.of(call(), resource);
    }

    /** Its resource or counter, if a call before {@code time} released that. */
    public @Nullable Resource releasedBy(int time) {
        if (heap.stage() != null) {
            // A Direct3D 11 view keeps its resource alive.
            return null;
        }
        if (resource != null && resource.releasedAt < time) {
            return resource;
        }
        return counter != null && counter.releasedAt < time ? counter : null;
    }

    public SlotState state() {
        Severity worst = Finding.worst(step.findings());
        if (worst == Severity.ERROR) {
            return SlotState.FAULTY;
        }
        if (releasedBy(Named.NEVER) != null) {
            return SlotState.STALE;
        }
        if (worst == Severity.WARNING) {
            return SlotState.WARNING;
        }
        return resource == null && !viewsAssumed && kind() != DescriptorKind.SAMPLER ? SlotState.NULL : SlotState.VALID;
    }

    @Override
    public Descriptor wrote(Heap anyHeap, long anySlot) {
        return this;
    }

    @Override
    public @Nullable SlotWrite before(Heap anyHeap, long anySlot) {
        return before;
    }

    @Override
    public void apply() {
        heap.put(slot, this);
        enlist();
    }

    @Override
    public void revert() {
        heap.put(slot, before);
        delist();
    }

    public void resolveNames(Scope scope) {
        resource = scope.resource(call().viewed());
        viewsAssumed = resource == null && scope.assumes(call().viewed());
        counter = scope.resource(call().given(Param.COUNTER));
    }

    /** Follows a change of the step's call. */
    public void refresh(Scope scope) {
        if (scope.resource(call().viewed()) == resource) {
            resolveNames(scope);
        } else {
            delist();
            resolveNames(scope);
            enlist();
        }
        heap.touch(slot);
    }

    private void enlist() {
        if (resource != null) {
            resource.views.add(-placeIn(resource.views) - 1, this);
        }
    }

    private void delist() {
        if (resource != null) {
            resource.views.remove(placeIn(resource.views));
        }
    }

    private int placeIn(List<Descriptor> views) {
        int size = views.size();
        if (size == 0 || views.get(size - 1).step.index() < step.index()) {
            return -size - 1;
        }
        return Collections.binarySearch(views, this, Comparator.comparingInt(view -> view.step.index()));
    }
}
