package org.descry.model.rules.signature;

import java.util.List;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.d3d.pipeline.Visibility;
import org.descry.model.lang.hlsl.Clause;
import org.descry.model.rules.common.Phrases;
import org.descry.model.text.Words;

/** How many descriptors a binding tier lets all tables hold together. */
final class SignatureTiers {
    private static final long WHOLE_HEAP = Long.MAX_VALUE;
    private static final long SAMPLER_HEAP = 2048;

    private SignatureTiers() {}

    static void check(List<Site> entries, Device device, SignatureFindings found) {
        for (DescriptorKind kind :
                List.of(DescriptorKind.CBV, DescriptorKind.SRV, DescriptorKind.UAV, DescriptorKind.SAMPLER)) {
            long limit = limit(kind, device);
            for (Visibility stage : Visibility.values()) {
                if (limit == WHOLE_HEAP || exceeds(entries, kind, stage, device, found)) {
                    break;
                }
            }
        }
    }

    private static long limit(DescriptorKind kind, Device device) {
        long tier = device.get(DeviceSettings.TIER);
        return switch (kind) {
            case CBV -> tier < 3 ? 14 : WHOLE_HEAP;
            case SRV -> tier < 2 ? 128 : WHOLE_HEAP;
            case UAV -> tier >= 3 ? WHOLE_HEAP : tier < 2 && device.isBelow("11_1") ? 8 : 64;
            default -> tier < 2 ? 16 : SAMPLER_HEAP;
        };
    }

    private static boolean exceeds(
            List<Site> entries, DescriptorKind kind, Visibility stage, Device device, SignatureFindings found) {
        long limit = limit(kind, device);
        long total = 0;
        boolean unbounded = false;
        Site blamed = null;
        for (Site entry : entries) {
            Visibility visibility = entry.parameter().visibility();
            boolean seen = kind == DescriptorKind.UAV || visibility == Visibility.ALL || visibility == stage;
            for (Site site : seen && entry.isTable() ? entry.ranges() : List.<Site>of()) {
                DescriptorRange range = site.range();
                if (range.kind() == kind) {
                    // Where the limit is a whole sampler heap, an unbounded range cannot pass it.
                    unbounded |= range.isUnbounded() && limit != SAMPLER_HEAP;
                    total += range.isUnbounded() ? 0 : range.count();
                    blamed = blamed == null && (unbounded || total > limit) ? site : blamed;
                }
            }
        }
        if (blamed == null) {
            return false;
        }
        Site first = blamed;
        long fitting =
                limit - total + (first.range().isUnbounded() ? 0 : first.range().count());
        found.add(
                RootSignatureRules.TIER,
                first,
                Clause.COUNT,
                Phrases.say(
                        "The tables hold {} {}s{}, but binding tier {} allows {} {}.",
                        unbounded ? "unbounded" : Words.grouped(total),
                        kind.noun(),
                        stage == Visibility.ALL ? "" : " for " + stage,
                        device.get(DeviceSettings.TIER),
                        limit,
                        kind == DescriptorKind.UAV ? "across all stages" : "per stage"),
                () -> fitting > 0 ? found.set("Cut the range to " + fitting, first, Clause.COUNT, fitting) : null);
        return true;
    }
}
