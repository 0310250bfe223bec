package org.descry.app.picture;

import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.descry.model.d3d.descs.SamplerDesc;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.EnumType;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.Real;

/** What a cell says about a sampler. */
final class SamplerFacts {
    private SamplerFacts() {}

    /** A sampler has no resource, so its filter stands where the name would. */
    static String filter(Desc desc) {
        String filter = name(SamplerDesc.FILTERS, desc.get(SamplerDesc.FILTER))
                .replaceFirst("^(comparison|minimum|maximum) ", "")
                .replaceFirst("^min mag (mip )?", "")
                .replace(" mip ", ", mip ");
        return filter.equals("anisotropic") ? "aniso ×" + grouped(desc.get(SamplerDesc.ANISOTROPY)) : filter;
    }

    static List<ViewLabel.Fact> of(Desc desc) {
        List<ViewLabel.Fact> facts = new ArrayList<>();
        long filter = desc.get(SamplerDesc.FILTER);
        String whole = name(SamplerDesc.FILTERS, filter);
        if (SamplerDesc.compares(filter)) {
            String test = name(SamplerDesc.COMPARISONS, desc.get(SamplerDesc.COMPARISON));
            facts.add(ViewLabel.Fact.of("compares: " + test, test, "compares"));
        } else if (whole.startsWith("minimum") || whole.startsWith("maximum")) {
            facts.add(ViewLabel.Fact.of(whole.replaceFirst(" .*", "")));
        }
        List<String> modes = SamplerDesc.ADDRESSES.stream()
                .map(axis -> name(SamplerDesc.ADDRESS_MODES, desc.get(axis)))
                .toList();
        facts.add(
                Set.copyOf(modes).size() == 1
                        ? ViewLabel.Fact.of(modes.get(0) + " on all axes", modes.get(0))
                        : ViewLabel.Fact.of(String.join(", ", modes)));
        String lod = number(desc, SamplerDesc.MIN_LOD) + " to " + number(desc, SamplerDesc.MAX_LOD);
        facts.add(ViewLabel.Fact.of("LOD " + lod, lod));
        facts.add(ViewLabel.Fact.of("bias " + number(desc, SamplerDesc.BIAS)));
        return facts;
    }

    private static String name(EnumType type, long value) {
        return type.toJson(value).toString().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static String number(Desc desc, Member member) {
        float value = Real.value(desc.get(member));
        return value == Float.MAX_VALUE ? "max" : Float.toString(value).replaceFirst("\\.0$", "");
    }
}
