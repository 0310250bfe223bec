package org.descry.model.state.slot;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** A descriptor heap, or a stage of Direct3D 11, and what its slots hold. Only the pages that were written take memory. */
public final class Heap extends Named {
    private static final int VIEWS_AT_A_TIME = 32;

    private final IntSupplier epoch;
    private final @Nullable PipelineStage stage;
    private final HeapType type;
    private long size;
    private long listedViews;
    private int lastWrite = -1;
    private boolean mayHoldUnknown;
    private final boolean shaderVisible;
    private final int increment;
    private final Misses misses = new Misses();
    private @Nullable SlotPage[] pages;
    private long cpuStart;
    private long gpuStart;

    /** No call makes a stage, so it gets one that stands before them all. */
    public static Heap of(PipelineStage stage, Device device, IntSupplier epoch) {
        long size = stage == PipelineStage.VIEWS ? VIEWS_AT_A_TIME : Math.max(1, device.slots(stage));
        Call call = Calls.CREATE_HEAP
                .call()
                .with(Param.NAME_OR_TEST, stage.title())
                .with(Param.DESC, HeapDesc.of(HeapType.CBV_SRV_UAV, size, false));
        return new Heap(new Step(-1, call, List.of()), stage, device, epoch);
    }

    /** {@code epoch} goes up whenever a slot may have changed its summary without being written. */
    public Heap(Step step, @Nullable PipelineStage stage, Device device, IntSupplier epoch) {
        super(step);
        this.stage = stage;
        this.epoch = epoch;
        mayHoldUnknown = isAssumed();
        Desc desc = requireNonNull(step.call().desc());
        type = requireNonNull(HeapType.find(desc.get(HeapDesc.TYPE)));
        size = desc.get(HeapDesc.NUM_DESCRIPTORS);
        shaderVisible = step.call().isAssumed() ? type.mayBeShaderVisible() : HeapDesc.isShaderVisible(desc);
        increment = device.increment(type);
        pages = new SlotPage[(int) ((size + SlotPage.MASK) >> SlotPage.SHIFT)];
    }

    public HeapType type() {
        return type;
    }

    /** Null for a real heap. */
    public @Nullable PipelineStage stage() {
        return stage;
    }

    @Override
    public String noun() {
        return "descriptor heap";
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

    public Misses misses() {
        return misses;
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

    /** The last write to the slot. Copying nothing into a slot that held nothing does not count. */
    public @Nullable SlotWrite writeAt(long slot) {
        SlotWrite write = writeBefore(slot, NEVER);
        return write instanceof CopiedRun run
                        && run.wrote(slot) == null
                        && heldBefore(slot, run.time()) == null
                        && !isUnknown(slot, NEVER)
                ? null
                : write;
    }

    public @Nullable SlotWrite writeBefore(long slot, int time) {
        SlotPage page = pages[pageOf(slot)];
        return page == null ? null : page.history.latestBefore((int) slot & SlotPage.MASK, time);
    }

    public @Nullable Descriptor at(long slot) {
        return heldBefore(slot, NEVER);
    }

    /** What the slot holds as the call of this index finds it. */
    public @Nullable Descriptor heldBefore(long slot, int time) {
        SlotWrite write = writeBefore(slot, time);
        return write == null ? null : write.wrote(slot);
    }

    /** Whether the slot looks empty only because nothing says what an assumed heap held. */
    public boolean isUnknown(long slot, int time) {
        Heap in = this;
        long at = slot;
        int before = time;
        while (in.mayHoldUnknown) {
            SlotWrite write = in.writeBefore(at, before);
            if (!(write instanceof CopiedRun run)) {
                return write == null && in.isAssumed();
            }
            at = run.sourceOf(at);
            in = run.source();
            before = run.time();
        }
        return false;
    }

    /** False only if no call after that one has written a slot. */
    public boolean mayBeWrittenAfter(int time) {
        return lastWrite > time;
    }

    /** The first of these slots that a call between the two times wrote, or -1. */
    public long firstWrittenBetween(long first, long end, int after, int before) {
        for (long slot = first; slot < end && mayBeWrittenAfter(after); slot++) {
            SlotWrite toPage = lastWriteToPage(pageOf(slot), before);
            if (toPage == null || toPage.time() <= after) {
                slot |= SlotPage.MASK;
            } else {
                SlotWrite write = writeBefore(slot, before);
                if (write != null && write.time() > after) {
                    return slot;
                }
            }
        }
        return -1;
    }

    /** See {@link SlotSummary}. */
    public byte summary(long slot) {
        SlotPage page = summarised(pageOf(slot));
        return page == null ? SlotSummary.EMPTY : page.summaries[(int) slot & SlotPage.MASK];
    }

    /** The greatest summary from {@code first} up to {@code end}, so that one bad slot shows among thousands. */
    public byte strongestSummary(long first, long end) {
        int strongest = SlotSummary.EMPTY;
        for (long slot = first; slot < end; slot = (slot | SlotPage.MASK) + 1) {
            SlotPage page = summarised(pageOf(slot));
            if (page == null || page.strongest <= strongest) {
                continue;
            }
            int from = (int) slot & SlotPage.MASK;
            int to = (int) Math.min(page.summaries.length, from + end - slot);
            if (to - from == page.summaries.length) {
                strongest = page.strongest;
            }
            for (int i = from; i < to && strongest < page.strongest; i++) {
                strongest = Math.max(strongest, page.summaries[i]);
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

    /** The kinds of descriptor that it holds now. */
    public Set<DescriptorKind> kinds() {
        long present = 0;
        for (int i = 0; i < pages.length; i++) {
            SlotPage page = summarised(i);
            present |= page == null ? 0 : page.present;
        }
        Set<DescriptorKind> kinds = EnumSet.noneOf(DescriptorKind.class);
        for (int summary = SlotSummary.EMPTY + 1; summary < SlotSummary.LIMIT; summary++) {
            if ((present >> summary & 1) != 0) {
                kinds.add(SlotSummary.kind(summary));
            }
        }
        return kinds;
    }

    public long used() {
        long used = 0;
        for (int i = 0; i < pages.length; i++) {
            SlotPage page = summarised(i);
            used += page == null ? 0 : page.summaries.length - page.counts[SlotSummary.stateIndex(SlotState.EMPTY)];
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

    public void write(long first, long end, SlotWrite write) {
        lastWrite = write.time();
        mayHoldUnknown |= write instanceof CopiedRun run && run.source().mayHoldUnknown;
        for (long slot = first; slot < end; slot = (slot | SlotPage.MASK) + 1) {
            SlotPage page = page(pageOf(slot));
            page.history.add((int) slot & SlotPage.MASK, endInPage(slot, end), write);
            page.outdate();
        }
    }

    /** Takes back the latest write, which must be the one to these slots. */
    public void undoWrite(long first, long end, SlotWrite write) {
        lastWrite = write.time();
        for (long slot = first; slot < end; slot = (slot | SlotPage.MASK) + 1) {
            SlotPage page = page(pageOf(slot));
            page.history.removeLast((int) slot & SlotPage.MASK, endInPage(slot, end));
            page.outdate();
        }
    }

    /** Notes that the descriptor in this slot has changed. */
    void touch(long slot) {
        page(pageOf(slot)).outdate();
    }

    @Nullable
    SlotWrite lastWriteToPage(int index, int time) {
        SlotPage page = pages[index];
        return page == null ? null : page.history.lastWriteBefore(time);
    }

    /** Null for a page that was never written. */
    @Nullable
    Descriptor @Nullable [] snapshot(int index) {
        SlotPage page = pages[index];
        return page == null ? null : page.snapshot();
    }

    private SlotPage page(int index) {
        SlotPage page = pages[index];
        if (page == null) {
            long first = (long) index << SlotPage.SHIFT;
            page = new SlotPage(
                    first, stage == PipelineStage.VIEWS ? SlotPage.SIZE : (int) Math.min(SlotPage.SIZE, size - first));
            pages[index] = page;
        }
        return page;
    }

    private @Nullable SlotPage summarised(int index) {
        SlotPage page = pages[index];
        if (page != null) {
            page.summarise(epoch.getAsInt());
        }
        return page;
    }

    private static int endInPage(long slot, long end) {
        return (int) Math.min(SlotPage.SIZE, end - (slot & ~SlotPage.MASK));
    }

    static int pageOf(long slot) {
        return (int) (slot >> SlotPage.SHIFT);
    }
}
