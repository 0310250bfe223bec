package org.descry.model.state.d3d11;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintSubresources;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The read and write conflicts that a Direct3D 11 binding call meets. Its slots must be within the stage's limit. */
public final class Hazards {
    /** A slot, with the view that it holds or is given. */
    public record Place(Heap heap, long slot, @Nullable Descriptor view) {
        @Override
        public String toString() {
            return "%s (%s %s)"
                    .formatted(
                            Words.printable(String.valueOf(
                                    view == null ? null : view.call().newName())),
                            requireNonNull(heap.stage()).slotNoun(),
                            slot);
        }
    }

    /** Two slots that share a subresource, of which the runtime empties one. */
    public record Conflict(Place loser, Place winner) {
        public String reason() {
            Resource shared = requireNonNull(requireNonNull(loser.view()).resource());
            String part = shared.isBuffer()
                    ? ""
                    : shared.format().isVideo() ? ", whose planes count as one" : " at the same mip and slice";
            return "%s and %s both view %s%s.".formatted(loser, winner, Words.printable(shared.name()), part);
        }
    }

    private final List<Place> set = new ArrayList<>();
    private final List<Conflict> conflicts = new ArrayList<>();
    private @Nullable Conflict withinCall;

    /**
     * @param views what the call's names stand for
     * @param stages all of the pipeline's
     */
    public Hazards(Call call, List<@Nullable Descriptor> views, List<Heap> stages, int time) {
        PipelineStage stage = call.type().stage();
        Heap target = stages.stream()
                .filter(heap -> heap.stage() == stage)
                .findFirst()
                .orElseThrow();
        long start = call.get(Param.START);
        long count = stage == PipelineStage.RENDER_TARGETS ? target.size() : views.size();
        for (int i = 0; i < count; i++) {
            set.add(new Place(target, start + i, i < views.size() ? views.get(i) : null));
        }
        for (int i = 0; stage.isOutput() && i < set.size(); i++) {
            Place later = set.get(i);
            set.subList(0, i).stream()
                    .filter(earlier -> clash(earlier, later))
                    .findFirst()
                    .ifPresent(earlier -> withinCall = new Conflict(later, earlier));
        }
        for (Place other : others(stages, time, stage, start, count)) {
            for (Place own : set) {
                Conflict conflict = stage.isOutput() ? new Conflict(other, own) : new Conflict(own, other);
                if (clash(own, other)
                        && conflicts.stream().noneMatch(known -> known.loser().equals(conflict.loser()))) {
                    conflicts.add(conflict);
                }
            }
        }
    }

    /** The slots that the call sets. */
    public List<Place> set() {
        return set;
    }

    /** Those with slots that the call leaves alone. An output wins over an input, and a new output over an old one. */
    public List<Conflict> conflicts() {
        return conflicts;
    }

    /** Two outputs of the call itself that share a subresource, if any do. */
    public @Nullable Conflict withinCall() {
        return withinCall;
    }

    private static List<Place> others(List<Heap> stages, int time, PipelineStage own, long start, long count) {
        List<Place> others = new ArrayList<>();
        for (Heap heap : stages) {
            PipelineStage stage = requireNonNull(heap.stage());
            boolean matters = stage.isOutput() || (own.isOutput() && stage != PipelineStage.VIEWS);
            for (long slot = 0; matters && slot < heap.size(); slot++) {
                Descriptor held =
                        stage == own && slot >= start && slot < start + count ? null : heap.heldBefore(slot, time);
                if (held != null) {
                    others.add(new Place(heap, slot, held));
                }
            }
        }
        return others;
    }

    /** A buffer is one subresource, and so are all W slices of a mip and all planes of a video surface. */
    private static boolean clash(Place one, Place other) {
        Descriptor first = one.view();
        Descriptor second = other.view();
        Resource resource = first == null ? null : first.resource();
        if (first == null || second == null || resource == null || resource != second.resource()) {
            return false;
        }
        if (Footprint.of(first.call(), resource, null) instanceof FootprintSubresources a
                && Footprint.of(second.call(), resource, null) instanceof FootprintSubresources b) {
            return a.mips().within(b.mips()).count() > 0
                    && (resource.dimension() == ResourceDimension.TEXTURE3D
                            || a.slices().within(b.slices()).count() > 0);
        }
        return true;
    }
}
