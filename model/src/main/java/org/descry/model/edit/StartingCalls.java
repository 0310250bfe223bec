package org.descry.model.edit;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.descry.model.d3d.Arm;
import org.descry.model.d3d.DescriptorKind;
import org.descry.model.d3d.HeapDesc;
import org.descry.model.d3d.HeapType;
import org.descry.model.d3d.ResourceDesc12;
import org.descry.model.d3d.ResourceDimension;
import org.descry.model.d3d.ResourceType;
import org.descry.model.d3d.ViewShape;
import org.descry.model.d3d.ViewType;
import org.descry.model.format.Format;
import org.descry.model.format.Formats;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Param;
import org.descry.model.state.Descriptor;
import org.descry.model.state.Resource;
import org.descry.model.state.Scope;
import org.descry.model.struct.Desc;
import org.descry.model.view.BufferKind;
import org.descry.model.view.DefaultView;
import org.jspecify.annotations.Nullable;

/** Valid calls for a form to start from. */
public final class StartingCalls {
    private static final int HEAP_SLOTS = 64;
    private static final int BUFFER_BYTES = 65_536;
    private static final int TEXTURE_SIZE = 256;
    private static final int VOLUME_DEPTH = 16;
    private static final int USUAL_STRIDE = 16;

    private StartingCalls() {}

    public static Call heap(Scope scope) {
        return Calls.CREATE_HEAP
                .call()
                .with(Param.NAME_OR_TEST, unusedName("heap", scope))
                .with(Param.DESC, HeapDesc.of(HeapType.CBV_SRV_UAV, HEAP_SLOTS, true));
    }

    public static Call resource(ResourceDimension dimension, Scope scope) {
        boolean buffer = dimension == ResourceDimension.BUFFER;
        ResourceType type = ResourceDesc12.TYPE;
        Desc desc = type.struct()
                .empty()
                .with(ResourceDesc12.DIMENSION, dimension.number())
                .with(type.width(), buffer ? BUFFER_BYTES : TEXTURE_SIZE)
                .with(type.usage(), type.permitting(0, DescriptorKind.UAV));
        if (!buffer) {
            desc = desc.withAny(type.format(), Formats.R8G8B8A8_UNORM.number())
                    .withAny(type.height(), dimension == ResourceDimension.TEXTURE1D ? 1 : TEXTURE_SIZE)
                    .withAny(type.slices(), dimension == ResourceDimension.TEXTURE3D ? VOLUME_DEPTH : 1);
        }
        return Calls.CREATE_RESOURCE
                .call()
                .with(Param.NAME, unusedName(buffer ? "buffer" : "texture", scope))
                .with(Param.DESC, desc);
    }

    /** A view of the whole resource, valid if any is; with no resource, a null descriptor. */
    public static Call view(Call blank, @Nullable Resource resource, Scope scope) {
        ViewType type = requireNonNull(blank.type().view());
        Call call = blank.with(Param.RESOURCE, resource == null ? null : resource.name());
        Arm arm = resource == null ? null : DefaultView.naturalArm(type, resource);
        if (resource == null || arm == null) {
            return call.with(Param.DESC, nullView(type));
        }
        if (resource.isBuffer()) {
            return call.with(Param.DESC, wholeBuffer(type, arm, resource));
        }
        Desc whole = DefaultView.wholeTexture(type, arm, resource);
        Call own = call.with(
                Param.DESC, whole.with(type.format(), resource.format().number()));
        List<Format> working = WorkingFormats.of(own, scope);
        return working.isEmpty() || working.contains(resource.format())
                ? own
                : WorkingFormats.withFormat(call, whole, type.format(), plainest(working, resource), scope);
    }

    public static String unusedName(String stem, Scope scope) {
        String name = stem;
        for (int number = 2; scope.find(name) != null; number++) {
            name = stem + number;
        }
        return name;
    }

    private static Format plainest(List<Format> working, Resource resource) {
        return working.stream()
                .filter(format -> !format.isUnknown())
                .min(Comparator.comparing((Format format) ->
                                format.family() != resource.format().family())
                        .thenComparing(format -> !List.of("FLOAT", "UNORM").contains(format.numberType()))
                        .thenComparingInt(format -> resource.format().isVideo() ? format.bits() : 0))
                .orElse(resource.format());
    }

    private static Desc nullView(ViewType type) {
        Arm arm = requireNonNull(type.arm(ViewShape.TEXTURE2D));
        return type.struct()
                .empty()
                .with(type.format(), Formats.R8G8B8A8_UNORM.number())
                .with(type.dimension(), arm.dimension());
    }

    /** A buffer does not know its elements, so the last view of it is the best guide. */
    private static Desc wholeBuffer(ViewType type, Arm arm, Resource buffer) {
        long stride = Math.min(USUAL_STRIDE, Long.lowestOneBit(buffer.width()));
        Desc desc =
                type.struct().empty().with(type.dimension(), arm.dimension()).withAny(arm.stride(), stride);
        if (!buffer.views().isEmpty()) {
            Descriptor last = buffer.views().get(buffer.views().size() - 1);
            Desc earlier = last.call().desc();
            if (earlier != null
                    && last.call().type().view() == type
                    && arm.equals(type.armOf(earlier))
                    && !last.step().hasError()) {
                desc = type.asDeviceReads(earlier)
                        .without(
                                arm.counterOffset() == null
                                        ? 0
                                        : arm.counterOffset().mask());
            }
        }
        long elements = Long.divideUnsigned(buffer.width(), Math.max(1, BufferKind.elementBytes(type, arm, desc)));
        return desc.withAny(arm.first(), 0).withAny(arm.count(), ViewEdits.asCount(elements));
    }
}
