package org.descry.app.grid;

import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.descry.app.picture.HeapText;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.state.slot.CopiedRun;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.Misses;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;
import org.descry.model.state.view.ResolvedView;
import org.descry.model.text.Words;
import org.descry.model.tools.query.ViewFacts;
import org.jspecify.annotations.Nullable;

/** A slot in words. */
public final class SlotText {
    private SlotText() {}

    /** Everything that is known of the slot, a fact to a line. */
    public static String details(Heap heap, long slot) {
        List<String> lines = new ArrayList<>(List.of(summary(heap, slot)));
        Descriptor held = heap.at(slot);
        if (held != null) {
            if (held.kind() != DescriptorKind.SAMPLER) {
                lines.add(Words.capitalised(held.kind().spelledOut()) + partViewed(held));
            }
            if (heap.writeAt(slot) instanceof CopiedRun run) {
                lines.add("Copied from " + Handle.slot(run.source().name(), run.sourceOf(slot)) + " by call "
                        + run.step().index());
            }
            String view = view(held);
            if (view != null) {
                lines.add(view);
            }
            held.step().findings().stream()
                    .min(Comparator.comparing(Finding::severity))
                    .ifPresent(finding -> lines.add(finding.message()));
        }
        Misses.Miss miss = heap.misses().at(slot);
        if (miss != null) {
            lines.add(HeapText.describe(miss));
        }
        lines.addAll(handles(heap, slot));
        return String.join("\n", lines);
    }

    /** "Slot 5: UAV of particles, faulty". */
    public static String summary(Heap heap, long slot) {
        Descriptor held = heap.at(slot);
        String start = "Slot " + grouped(slot) + ": ";
        if (held == null) {
            return start + HeapText.state(SlotState.EMPTY);
        }
        String viewed = held.call().viewed();
        return start + held.kind().noun() + (viewed == null ? "" : " of " + Words.printable(viewed))
                + (held.viewsAssumed() ? " (assumed)" : "") + ", "
                + (HeapText.isTooEarly(heap, slot)
                        ? "valid but written too early"
                        : HeapText.state(SlotSummary.state(heap.summary(slot))));
    }

    /** "CPU start + 5 × 32 = 0x100A0", and the same for the GPU if the heap is shader visible. */
    public static List<String> handles(Heap heap, long slot) {
        if (heap.stage() != null) {
            return List.of();
        }
        String cpu = handle("CPU", heap.cpuStart(), slot, heap.increment());
        return heap.isShaderVisible()
                ? List.of(cpu, handle("GPU", heap.gpuStart(), slot, heap.increment()))
                : List.of(cpu);
    }

    private static String partViewed(Descriptor held) {
        // The dimension has a line of its own.
        return held.footprint() == null ? "" : " of " + ViewFacts.range(held).replaceFirst("^[A-Z0-9]+, ", "");
    }

    private static String handle(String side, long start, long slot, int increment) {
        long offset = slot * increment;
        String result = start == 0 ? "start + " + grouped(offset) : "0x%X".formatted(start + offset);
        return "%s start + %s × %s = %s".formatted(side, grouped(slot), increment, result);
    }

    private static @Nullable String view(Descriptor held) {
        ViewType type = held.call().type().view();
        Desc desc = type == null ? null : ResolvedView.of(type, held.call().desc(), held.resource());
        if (type == null || desc == null) {
            return null;
        }
        Format format = Formats.find(desc.get(type.format()));
        Arm arm = type.armOf(desc);
        return (arm == null ? "No valid dimension" : arm.shape().name()) + ", format "
                + (format == null ? grouped(desc.get(type.format())) : format.name());
    }
}
