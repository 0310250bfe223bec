package org.descry.model.tools.edit;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.CbvDesc;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.descs.ResourceType;
import org.descry.model.d3d.descs.Resources11;
import org.descry.model.d3d.descs.SamplerDesc;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Access;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Calls11;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.layout.Range;
import org.descry.model.state.Scope;
import org.descry.model.state.d3d11.NamedView;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.pipeline.NamedSignature;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.view.BufferViews;
import org.descry.model.state.view.DefaultView;
import org.descry.model.state.view.ResolvedView;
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
        CallType maker = scope.device().api() == Api.D3D12 ? Calls.CREATE_RESOURCE : Calls11.creating(dimension);
        ResourceType type = maker.resource();
        boolean writable = buffer || !scope.device().isBelow("11_0");
        Desc desc = type.struct()
                .empty()
                .withAny(type.struct().find("Dimension"), dimension.number())
                .with(type.width(), buffer ? BUFFER_BYTES : TEXTURE_SIZE)
                .with(
                        type.usage(),
                        type.permitting(
                                type.permitting(0, DescriptorKind.SRV),
                                writable ? DescriptorKind.UAV : DescriptorKind.RTV));
        if (maker == Calls11.CREATE_BUFFER) {
            desc = desc.with("MiscFlags", Resources11.STRUCTURED).with(Resources11.STRIDE, USUAL_STRIDE);
        }
        if (!buffer) {
            desc = desc.withAny(type.format(), Formats.R8G8B8A8_UNORM.number())
                    .withAny(type.height(), dimension == ResourceDimension.TEXTURE1D ? 1 : TEXTURE_SIZE)
                    .withAny(type.slices(), dimension == ResourceDimension.TEXTURE3D ? VOLUME_DEPTH : 1);
        }
        return maker.call()
                .with(Param.NAME, unusedName(buffer ? "buffer" : "texture", scope))
                .with(Param.DESC, desc);
    }

    /** A desc to start from for an assumed resource, of the dimension that its call or its first view gives. */
    public static Desc describing(Call assumed, List<Step> steps, Scope scope) {
        ResourceDimension dimension = assumed.type().resource().fixedDimension();
        for (int i = scope.time(); dimension == null && i < steps.size(); i++) {
            Call user = steps.get(i).call();
            ViewType view = user.type().view();
            Arm arm = view == null || user.desc() == null ? null : view.armOf(user.desc());
            if (arm != null && Objects.equals(user.viewed(), assumed.newName())) {
                dimension = arm.shape().resource();
            }
        }
        return requireNonNull(resource(dimension == null ? ResourceDimension.BUFFER : dimension, scope)
                .desc());
    }

    /** A view of the resource of this name if it can have one, or else of the newest that can. */
    public static Call descriptor(Call blank, @Nullable String preferred, Scope scope) {
        Resource resource = scope.alive(Resource.class).stream()
                .filter(candidate -> canView(blank.type().kind(), candidate))
                .max(Comparator.comparing(
                                (Resource candidate) -> candidate.name().equals(preferred))
                        .thenComparingInt(candidate -> candidate.step().index()))
                .orElse(null);
        return view(blank, resource, scope);
    }

    private static boolean canView(DescriptorKind kind, Resource resource) {
        return kind == DescriptorKind.CBV
                ? resource.isBuffer()
                : kind != DescriptorKind.SAMPLER && resource.permits(kind);
    }

    /** A null descriptor that a shader can bind in the place of this view. */
    public static Call nullLike(Call view, @Nullable Resource resource) {
        if (view.type().view() == null) {
            return view.with(Param.DESC, CbvDesc.of(null, 0, 0));
        }
        Desc desc = ResolvedView.of(view, resource);
        Arm arm = desc == null ? null : requireNonNull(view.type().view()).armOf(desc);
        return view.type()
                .call()
                .with(Param.DEST, view.get(Param.DEST))
                .with(
                        Param.DESC,
                        desc == null || arm == null
                                ? requireNonNull(view.type().view()).nullDesc()
                                : desc.without(
                                        arm.counterOffset() == null
                                                ? 0
                                                : arm.counterOffset().mask()));
    }

    /** A call with every argument that it needs, taken from what is there; null if something is missing. */
    public static @Nullable Call of(CallType type, Scope scope) {
        if (type.action() == CallType.Action.BIND) {
            return SlotDrafts.binding(type.stage(), 0, scope);
        }
        Access access = type.access();
        if (access != null && type.api() == Api.D3D11) {
            return access.blank(Api.D3D11)
                    .with(
                            Param.THROUGH_VIEW,
                            scope.alive(NamedView.class).stream()
                                    .map(Named::name)
                                    .reduce((older, newer) -> newer)
                                    .orElse(null));
        }
        if (access != null) {
            Handle slot = handleFor(Param.THROUGH_SLOT, scope.alive(Heap.class));
            return slot == null ? null : access.blank(Api.D3D12).with(Param.THROUGH_SLOT, slot);
        }
        if (type == Calls.CREATE_SIGNATURE) {
            return type.call()
                    .with(Param.NAME, unusedName("rootSignature", scope))
                    .with(Param.SIGNATURE_TEXT, "DescriptorTable(UAV(u0))");
        }
        List<Heap> heaps = scope.alive(Heap.class);
        Call call = type.call();
        for (Param<?> param : type.params()) {
            Object value = switch (param.kind()) {
                case HANDLE -> handleFor(param, heaps);
                case RANGES -> heaps.isEmpty() ? null : List.of(new Range(requireNonNull(handleFor(param, heaps)), 1));
                case REFERENCE ->
                    (param.equals(Param.SIGNATURE) ? scope.alive(NamedSignature.class) : scope.alive(Resource.class))
                            .stream()
                                    .map(Named::name)
                                    .reduce((older, newer) -> newer)
                                    .orElse(null);
                case NAMES ->
                    heaps.stream()
                            .filter(Heap::isShaderVisible)
                            .collect(Collectors.toMap(Heap::type, Heap::name, (older, newer) -> newer, TreeMap::new))
                            .values()
                            .stream()
                            .toList();
                case SCALAR -> param.equals(Param.COUNT) ? 1L : 0L;
                case SCALARS -> Collections.nCopies(param.equals(Param.CONSTANTS) ? 1 : 4, 0L);
                case NEW_NAME, DESC, TEXT, SHADER, MARK -> null;
            };
            if (value == null && param.required()) {
                return null;
            }
            call = with(call, param, value);
        }
        return call;
    }

    @SuppressWarnings("unchecked") // A param's kind says what its values are.
    private static Call with(Call call, Param<?> param, @Nullable Object value) {
        return call.with((Param<Object>) param, value);
    }

    private static @Nullable Handle handleFor(Param<?> param, List<Heap> heaps) {
        boolean read = List.of(Param.SRC, Param.SRC_RANGES, Param.CPU).contains(param);
        return heaps.stream()
                .min(Comparator.comparing((Heap heap) -> heap.type().number())
                        .thenComparing(heap -> heap.isShaderVisible() == read))
                .map(heap -> Handle.slot(heap.name(), 0))
                .orElse(null);
    }

    /** A view of the whole resource, valid if any is; with no resource, a null descriptor. */
    public static Call view(Call blank, @Nullable Resource resource, Scope scope) {
        ViewType type = blank.type().view();
        if (type == null) {
            return blank.with(
                    Param.DESC, blank.type() == Calls.CREATE_SAMPLER ? SamplerDesc.usual() : constants(resource));
        }
        Call call = blank.with(Param.RESOURCE, resource == null ? null : resource.name());
        Arm arm = resource == null ? null : DefaultView.naturalArm(type, resource);
        if (resource == null || arm == null) {
            return call.with(Param.DESC, type.nullDesc());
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

    private static Desc constants(@Nullable Resource buffer) {
        if (buffer == null) {
            return CbvDesc.of(null, 0, 0);
        }
        long size = Long.compareUnsigned(buffer.width(), CbvDesc.LARGEST) > 0
                ? CbvDesc.LARGEST
                : buffer.width() & -CbvDesc.ALIGNMENT;
        return CbvDesc.of(buffer.name(), 0, Math.max(CbvDesc.ALIGNMENT, size));
    }

    /** A buffer does not know its elements, so the last view of it is the best guide. */
    private static Desc wholeBuffer(ViewType type, Arm arm, Resource buffer) {
        long stride = Math.min(USUAL_STRIDE, Long.lowestOneBit(buffer.width()));
        Desc desc = arm.stride() != null
                ? type.blank(arm).withAny(arm.stride(), stride)
                : type.blank(arm).with(type.format(), buffer.stride() > 0 ? 0 : Formats.R32_UINT.number());
        if (!buffer.views().isEmpty()) {
            Descriptor last = Descriptor.viewsOf(buffer).get(buffer.views().size() - 1);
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
        long elements =
                Long.divideUnsigned(buffer.width(), Math.max(1, BufferViews.elementBytes(type, arm, desc, buffer)));
        return desc.withAny(arm.first(), 0).withAny(arm.count(), ViewEdits.asCount(elements));
    }
}
