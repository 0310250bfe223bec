package org.descry.model.rules.signature;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.descry.model.d3d.descs.SamplerDesc;
import org.descry.model.d3d.pipeline.StaticSampler;
import org.descry.model.layout.Finding;
import org.descry.model.rules.view.SamplerRules;
import org.descry.model.state.Scope;

/** A root signature's static samplers. */
final class SignatureSamplers {
    private static final int MOST_ALIVE = 2032;

    private SignatureSamplers() {}

    static void check(List<Site> entries, Scope scope, SignatureFindings found) {
        List<Site> samplers = entries.stream().filter(Site::isStaticSampler).toList();
        if (samplers.isEmpty()) {
            return;
        }
        for (Site site : samplers) {
            SamplerRules.check(site.parameter().sampler().desc()).forEach(finding -> report(site, finding, found));
        }
        checkCount(samplers, scope, found);
    }

    private static void checkCount(List<Site> samplers, Scope scope, SignatureFindings found) {
        int alive = scope.staticSamplerCount();
        if (alive + samplers.size() <= MOST_ALIVE) {
            return;
        }
        Set<StaticSampler> own = new HashSet<>();
        for (Site site : samplers) {
            StaticSampler sampler = site.parameter().sampler();
            if (own.add(sampler) && !scope.hasStaticSampler(sampler)) {
                alive++;
                if (alive > MOST_ALIVE) {
                    found.add(
                            RootSignatureRules.SAMPLER_COUNT,
                            site,
                            null,
                            "With this one, more than 2,032 different static samplers are alive. Put some in a sampler heap.",
                            SignatureFindings.NO_FIX);
                    return;
                }
            }
        }
    }

    /** Restates a finding about a desc's member as one about the argument of the same name. */
    private static void report(Site site, Finding finding, SignatureFindings found) {
        String member = requireNonNull(finding.field()).name();
        String argument = Character.toLowerCase(member.charAt(0)) + member.substring(1);
        Object value =
                finding.ideas().isEmpty() ? null : finding.ideas().get(0).set().get(finding.field());
        String spelled = member.equals(SamplerDesc.COMPARISON.path())
                ? "COMPARISON_" + value
                : String.valueOf(value).replace("FLT_MAX", "3.402823466e+38f");
        found.add(
                finding.isError() ? RootSignatureRules.SAMPLER : RootSignatureRules.DOUBTFUL_SAMPLER,
                site,
                argument,
                finding.message(),
                () -> value == null ? null : found.set("Use " + spelled, site, argument, spelled));
    }
}
