package org.descry.model.state.slot;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.state.LayoutState;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** A descriptor heap, or a stage of Direct3D 11, and what its slots hold. Only the pages that were written take memory. */
public final class Heap extends Named {
    private static final int VIEWS_AT_A_TIME = 32;

    private final LayoutState owner;
    private final @Nullable PipelineStage stage;
    private final HeapType type;
    private long size;
    private long listedViews;
    private final Pins pins = new Pins();
    private final boolean shaderVisible;
    private final int increment;
    private @Nullable SlotPage[] pages;
    private long cpuStart;
    private long gpuStart;

    /** No call makes a stage, so it gets one that stands before them all. */
    public static Heap of(LayoutState owner, PipelineStage stage) {
        long size = stage == PipelineStage.VIEWS
                ? VIEWS_AT_A_TIME
                : Math.max(1, owner.device().slots(stage));
        Call call = Calls.CREATE_HEAP
                .call()
                .with(Param.NAME_OR_TEST, stage.title())
                .with(Param.DESC, HeapDesc.of(HeapType.CBV_SRV_UAV, size, false));
        return new Heap(owner, new Step(-1, call, List.of()), stage);
    }

    public Heap(LayoutState owner, Step step, @Nullable PipelineStage stage) {
        super(step);
        this.stage = stage;
        this.owner = owner;
        Desc desc = requireNonNull(step.call().desc());
        type = requireNonNull(HeapType.find(desc.get(HeapDesc.TYPE)));
        size = desc.get(HeapDesc.NUM_DESCRIPTORS);
        shaderVisible = step.call().isAssumed() ? type.mayBeShaderVisible() : HeapDesc.isShaderVisible(desc);
        increment = owner.device().increment(type);
        pages = new SlotPage[(int) ((size + SlotPage.MASK) >> SlotPage.SHIFT)];
    }

    public HeapType type() {
        return type;
    }

    /** Null for a real heap. */
    public @Nullable PipelineStage stage() {
        return stage;
    }

    public Pins pins() {
        return pins;
    }

    public boolean takes(DescriptorKind kind) {
        return stage != null ? stage.takes(kind) : kind.heapType() == type;
    }

    public long size() {
        return size;
    }

    /** An assumed heap may be both this and {@link #isReadable}. */
    public boolean isShaderVisible() {
        return shaderVisible;
    }

    /** Whether the CPU may read its descriptors, as a copy and a clear do. */
    public boolean isReadable() {
        return !shaderVisible || isAssumed();
    }

    public int increment() {
        return increment;
    }

    /** 0 until the backend has made the heap. */
    public long cpuStart() {
        return cpuStart;
    }

    /** 0 unless the heap is shader visible. */
    public long gpuStart() {
        return gpuStart;
    }

    public void placeAt(long cpu, long gpu) {
        cpuStart = cpu;
        gpuStart = gpu;
    }

    /** The slot that a handle into this heap points at, or -1 if it is outside the heap or between two slots. */
    public long slotOf(Handle handle) {
        long distance = handle.distance();
        if (distance < 0 || (handle.inBytes() && distance % increment != 0)) {
            return -1;
        }
        long slot = handle.inBytes() ? distance / increment : distance;
        return slot < size ? slot : -1;
    }

    public @Nullable SlotWrite writeAt(long slot) {
        SlotPage page = pages[pageOf(slot)];
        return page == null ? null : page.writes[(int) slot & SlotPage.MASK];
    }

    public @Nullable Descriptor at(long slot) {
        SlotWrite write = writeAt(slot);
        return write == null ? null : write.wrote(this, slot);
    }

    /** See {@link SlotSummary}. */
    public byte summary(long slot) {
        SlotPage page = summarised(pageOf(slot));
        return page == null ? SlotSummary.EMPTY : page.looks[(int) slot & SlotPage.MASK];
    }

    /** The greatest look from {@code first} up to {@code end}, so that one bad slot shows among thousands. */
    public byte strongestSummary(long first, long end) {
        int strongest = SlotSummary.EMPTY;
        for (long slot = first; slot < end; slot = (slot | SlotPage.MASK) + 1) {
            SlotPage page = summarised(pageOf(slot));
            if (page == null || page.strongest <= strongest) {
                continue;
            }
            int from = (int) slot & SlotPage.MASK;
            int to = (int) Math.min(page.looks.length, from + end - slot);
            if (to - from == page.looks.length) {
                strongest = page.strongest;
            }
            for (int i = from; i < to && strongest < page.strongest; i++) {
                strongest = Math.max(strongest, page.looks[i]);
            }
        }
        return (byte) strongest;
    }

    /** How many slots are in this state. */
    public long count(SlotState state) {
        if (state == SlotState.EMPTY) {
            return size - used();
        }
        long count = 0;
        for (int i = 0; i < pages.length; i++) {
            SlotPage page = summarised(i);
            count += page == null ? 0 : page.counts[SlotSummary.stateIndex(state)];
        }
        return count;
    }

    public long used() {
        long used = 0;
        for (int i = 0; i < pages.length; i++) {
            SlotPage page = summarised(i);
            used += page == null ? 0 : page.looks.length - page.counts[SlotSummary.stateIndex(SlotState.EMPTY)];
        }
        return used;
    }

    /** The first slot at or after {@code from} that holds a descriptor, or -1. */
    public long nextUsed(long from) {
        for (long slot = from; slot < size; slot++) {
            if (pages[pageOf(slot)] == null) {
                slot |= SlotPage.MASK;
            } else if (at(slot) != null) {
                return slot;
            }
        }
        return -1;
    }

    LayoutState owner() {
        return owner;
    }

    public long listedViews() {
        return listedViews;
    }

    /** Keeps room in the list of Direct3D 11 views for this many, and a few more. */
    public void listViews(long count) {
        listedViews = count;
        size = (count / VIEWS_AT_A_TIME + 1) * VIEWS_AT_A_TIME;
        if (pageOf(size - 1) >= pages.length) {
            pages = Arrays.copyOf(pages, 2 * pages.length);
        }
    }

    public void put(long slot, @Nullable SlotWrite write) {
        int index = pageOf(slot);
        SlotPage page = pages[index];
        if (page == null) {
            page = new SlotPage(
                    stage == PipelineStage.VIEWS
                            ? SlotPage.SIZE
                            : (int) Math.min(SlotPage.SIZE, size - ((long) index << SlotPage.SHIFT)));
            pages[index] = page;
        }
        page.writes[(int) slot & SlotPage.MASK] = write;
        page.epoch = SlotPage.OUTDATED;
    }

    /** Notes that the descriptor in this slot has changed. */
    void touch(long slot) {
        requireNonNull(pages[pageOf(slot)]).epoch = SlotPage.OUTDATED;
    }

    private @Nullable SlotPage summarised(int index) {
        SlotPage page = pages[index];
        if (page != null && page.epoch != owner.epoch()) {
            page.summarise(this, (long) index << SlotPage.SHIFT, owner.epoch());
        }
        return page;
    }

    private static int pageOf(long slot) {
        return (int) (slot >> SlotPage.SHIFT);
    }
}
