package org.descry.model.tools.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.descry.api.Severity;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.descs.ResourceType;
import org.descry.model.d3d.descs.Resources11;
import org.descry.model.d3d.descs.ViewShape;
import org.descry.model.d3d.descs.Views11;
import org.descry.model.d3d.descs.Views12;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.format.VideoView;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls11;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.rules.Scene;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.view.Footprint;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.state.view.FootprintSubresources;

class PortTest {
    @Property(tries = 20, seed = "11")
    void everyValidUavPortsToAValidOneWithTheSameFootprint(@ForAll Random random) {
        Replay replay = Scene.replay(Layout.empty(Api.D3D11));
        Set<ViewShape> seen = new HashSet<>();
        for (int i = 0; i < 3000; i++) {
            Step maker = replay.append(resource(random, "r" + i));
            Resource resource = replay.scope().resource("r" + i);
            Call view = maker.hasError() ? null : view(random, resource);
            if (view == null || Finding.worst(replay.check(view, replay.steps().size())) == Severity.ERROR) {
                continue;
            }
            Scene ported = new Scene(Port.of(view, resource).layout());
            Descriptor held = (Descriptor) ported.last().effect();

            assertThat(ported.steps()).as("%s", view).noneMatch(Step::hasError);
            assertThat(shape(Footprint.of(held.call(), held.resource(), null)))
                    .isEqualTo(shape(Footprint.of(view, resource, null)));
            assertThat(held.counter() != null)
                    .isEqualTo(view.desc() != null && (view.desc().get("Buffer.Flags") & Views11.COUNTING) != 0);
            seen.add(Views12.UAV.armOf(held.resolved()).shape());
        }
        assertThat(seen).hasSameSizeAs(Views11.UAV.arms());
    }

    private static List<?> shape(Footprint footprint) {
        if (footprint instanceof FootprintBytes bytes) {
            return List.of(bytes.kind(), bytes.start(), bytes.length(), bytes.elementBytes());
        }
        FootprintSubresources part = (FootprintSubresources) footprint;
        return List.of(
                part.mips(),
                part.slices(),
                part.plane(),
                part.resource().format(),
                part.resource().width(),
                part.resource().height(0));
    }

    private static Call resource(Random random, String name) {
        CallType call = Calls11.creating(pick(random, List.of(ResourceDimension.values())));
        ResourceType type = call.resource();
        Desc desc = type.struct()
                .empty()
                .with(type.width(), 48L << random.nextInt(4))
                .withAny(type.height(), 16)
                .withAny(type.slices(), 1 + random.nextInt(4))
                .withAny(type.mips(), random.nextInt(3))
                .withAny(
                        type.format(),
                        (random.nextInt(4) == 0 ? Formats.named("NV12") : pick(random, Formats.all())).number())
                .with(
                        type.usage(),
                        Resources11.UNORDERED_ACCESS
                                | pick(random, List.of(0L, Resources11.SHADER_RESOURCE, Resources11.RENDER_TARGET)));
        if (call == Calls11.CREATE_BUFFER) {
            desc = desc.with("MiscFlags", pick(random, List.of(0L, Resources11.RAW_VIEWS, Resources11.STRUCTURED)))
                    .with(Resources11.STRIDE, 4L * random.nextInt(5));
        }
        return call.call().with(Param.NAME, name).with(Param.DESC, desc);
    }

    private static Call view(Random random, Resource resource) {
        Arm arm = pick(
                random,
                Views11.UAV.arms().stream()
                        .filter(each -> each.shape().resource() == resource.dimension())
                        .toList());
        List<Format> formats = new ArrayList<>(List.of(
                Formats.UNKNOWN,
                Formats.R32_UINT,
                Formats.R32_TYPELESS,
                pick(random, Formats.familyOf(resource.format()))));
        VideoView.allOf(resource.format()).forEach(video -> formats.add(video.view()));
        Desc desc = Views11.UAV.blank(arm).with("Format", pick(random, formats).number());
        for (Member member : arm.group().members()) {
            desc = desc.with(member, pick(random, List.of(0L, 0L, 1L, 1L, 2L, 4L, 0xffff_ffffL)));
        }
        return Calls11.CREATE_UAV
                .call()
                .with(Param.RESOURCE, resource.name())
                .with(Param.DESC, random.nextInt(6) == 0 ? null : desc);
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
