package org.descry.model.tools.edit;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.ResourceDesc12;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.descs.ResourceType;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.descs.Views11;
import org.descry.model.d3d.descs.Views12;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.state.object.Resource;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintSubresources;
import org.descry.model.state.view.ResolvedView;

/**
 * A Direct3D 11 UAV as Direct3D 12 has it.
 *
 * @param layout a heap, the resource, any counter, and last the view
 * @param differences what changes on the way, a sentence each
 */
public record Port(Layout layout, List<String> differences) {
    /** The view must be valid. */
    public static Port of(Call uav, Resource resource) {
        List<String> differences =
                new ArrayList<>(List.of("The view is no object but a descriptor in a heap. It does not keep " + resource
                        + " alive, and a wrong desc gives no HRESULT."));
        String heap = otherThan("views", resource);
        List<Call> calls = new ArrayList<>(List.of(
                Calls.CREATE_HEAP
                        .call()
                        .with(Param.NAME_OR_TEST, heap)
                        .with(Param.DESC, HeapDesc.of(HeapType.CBV_SRV_UAV, 1, true)),
                Calls.CREATE_RESOURCE
                        .call()
                        .with(Param.NAME, resource.name())
                        .with(Param.DESC, resourceDesc(resource))));
        differences.add(
                "The bind flags become ALLOW flags, and SRVs need none. Conflicts are not tracked: barriers are up to you.");

        Desc old = requireNonNull(ResolvedView.of(uav, resource));
        Arm from = requireNonNull(Views11.UAV.armOf(old));
        Arm to = requireNonNull(Views12.UAV.arm(from.shape()));
        Desc desc = Views12.UAV.blank(to).with(Views12.UAV.format(), old.get(Views11.UAV.format()));
        for (Member member : from.group().members()) {
            desc = desc.withAny(
                    to.group().find(member.name()),
                    member.equals(from.flags()) ? old.get(member) & ViewType.RAW : old.get(member));
        }
        Call view =
                Calls.CREATE_UAV.call().with(Param.RESOURCE, resource.name()).with(Param.DEST, Handle.slot(heap, 0));
        if (resource.stride() > 0) {
            desc = desc.withAny(to.stride(), resource.stride());
            differences.add("The stride of " + grouped(resource.stride()) + " moves from the buffer into the view"
                    + (uav.desc() == null ? ", which therefore needs a desc." : "."));
        } else if ((old.getOr(from.flags(), 0) & ViewType.RAW) != 0) {
            differences.add("The buffer needs no flag to allow raw views.");
        }
        if ((old.getOr(from.flags(), 0) & Views11.COUNTING) != 0) {
            String counter = resource.name() + "Counter";
            calls.add(Calls.CREATE_RESOURCE
                    .call()
                    .with(Param.NAME, counter)
                    .with(Param.DESC, plain(ResourceDimension.BUFFER, Integer.BYTES)));
            view = view.with(Param.COUNTER, counter);
            differences.add("The hidden counter becomes a resource, " + counter
                    + ", which you reset and read with copies. APPEND and COUNTER are gone.");
        }
        if (resource.format().planes() > 1 && Footprint.of(uav, resource, null) instanceof FootprintSubresources part) {
            desc = desc.withAny(to.plane(), part.plane());
            differences.add("The format no longer picks the plane: PlaneSlice " + part.plane() + " names "
                    + FootprintSubresources.planeName(resource.format(), part.plane()) + ".");
        }
        calls.add(view.with(Param.DESC, desc));
        return new Port(Layout.empty(Api.D3D12).withCalls(calls), differences);
    }

    private static Desc resourceDesc(Resource resource) {
        ResourceType type = ResourceDesc12.TYPE;
        Desc desc = plain(resource.dimension(), resource.width());
        if (resource.permits(DescriptorKind.RTV)) {
            desc = desc.with(type.usage(), type.permitting(desc.get(type.usage()), DescriptorKind.RTV));
        }
        return resource.isBuffer()
                ? desc
                : desc.withAny(type.height(), resource.height(0))
                        .withAny(type.slices(), resource.slices(0))
                        .withAny(type.mips(), resource.mips())
                        .withAny(type.format(), resource.format().number());
    }

    private static Desc plain(ResourceDimension dimension, long width) {
        return ResourceDesc12.STRUCT
                .empty()
                .with(ResourceDesc12.DIMENSION, dimension.number())
                .with(ResourceDesc12.TYPE.width(), width)
                .with(ResourceDesc12.FLAGS, ResourceDesc12.ALLOW_UNORDERED_ACCESS);
    }

    private static String otherThan(String name, Resource resource) {
        return resource.name().equals(name) ? name + "2" : name;
    }
}
