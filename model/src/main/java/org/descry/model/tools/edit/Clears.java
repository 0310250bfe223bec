package org.descry.model.tools.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.state.Scope;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** Starting points for clearing a UAV. */
public final class Clears {
    private static final int MOST_SEARCHED = 1 << 20;

    private Clears() {}

    public static boolean canClear(@Nullable Descriptor held) {
        return held != null && held.kind() == DescriptorKind.UAV && held.resource() != null;
    }

    /** A clear of the view in this slot, with its twin in a heap of the other sort if there is one. */
    public static Call of(Heap heap, long slot, Scope scope) {
        Descriptor view = requireNonNull(heap.at(slot));
        Handle own = Handle.slot(heap.name(), slot);
        Handle twin = scope.alive(Heap.class).stream()
                .filter(other -> other.isShaderVisible() != heap.isShaderVisible())
                .flatMap(other -> LongStream.iterate(other.nextUsed(0), at -> at >= 0, at -> other.nextUsed(at + 1))
                        .limit(MOST_SEARCHED)
                        .filter(at -> isTwin(view, requireNonNull(other.at(at))))
                        .mapToObj(at -> Handle.slot(other.name(), at)))
                .findFirst()
                .orElse(own);
        Desc desc = view.resolved();
        Format format = desc == null ? null : Formats.find(desc.get("Format"));
        boolean floats = format != null
                && (format.numberType().equals("FLOAT") || format.numberType().endsWith("NORM"));
        CallType type = floats ? Calls.CLEAR_FLOAT : Calls.CLEAR_UINT;
        return ListDrafts.onLikelyList(type.call(), scope)
                .with(Param.GPU, heap.isShaderVisible() ? own : twin)
                .with(Param.CPU, heap.isShaderVisible() ? twin : own)
                .with(Param.CLEARED, requireNonNull(view.call().viewed()))
                .with(Param.valuesOf(type), List.of(0L, 0L, 0L, 0L));
    }

    private static boolean isTwin(Descriptor view, Descriptor other) {
        return other.resource() == view.resource()
                && other.kind() == view.kind()
                && Objects.equals(other.resolved(), view.resolved());
    }
}
