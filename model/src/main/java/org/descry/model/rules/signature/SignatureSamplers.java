package org.descry.model.rules.signature;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.descry.model.d3d.descs.SamplerDesc;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.lang.hlsl.Clause;
import org.descry.model.lang.hlsl.ParsedSignature;
import org.descry.model.lang.hlsl.RootSignatureReader;
import org.descry.model.lang.hlsl.SignatureFault;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.descry.model.rules.view.SamplerRules;
import org.descry.model.state.Scope;
import org.descry.model.state.object.Named;

/** A root signature's static samplers. */
final class SignatureSamplers {
    private static final int MOST_ALIVE = 2032;
    private static final long OPAQUE_WHITE = 2;

    private record Distinct(List<Long> values, long border) {
        static Distinct of(Clause clause) {
            Desc desc = clause.sampler();
            return new Distinct(
                    SamplerDesc.STRUCT.members().stream().map(desc::get).toList(),
                    clause.number("borderColor", OPAQUE_WHITE));
        }
    }

    private SignatureSamplers() {}

    static void check(ParsedSignature parsed, Scope scope, SignatureFindings found) {
        List<Clause> samplers = samplers(parsed);
        if (samplers.isEmpty()) {
            return;
        }
        samplers.forEach(
                clause -> SamplerRules.check(clause.sampler()).forEach(finding -> report(clause, finding, found)));
        Set<Distinct> alive = new HashSet<>();
        for (Named other : scope.alive(Named.class)) {
            if (other.step().call().type().takes(Param.VERSION)
                    && other.step().index() < scope.time()
                    && !other.step().hasError()) {
                samplersOf(other.step().call()).forEach(clause -> alive.add(Distinct.of(clause)));
            }
        }
        for (Clause clause : samplers) {
            if (alive.add(Distinct.of(clause)) && alive.size() > MOST_ALIVE) {
                found.add(
                        RootSignatureRules.SAMPLER_COUNT,
                        clause.start(),
                        "With this one, more than 2,032 different static samplers are alive. Put some in a sampler heap.",
                        text -> null);
                return;
            }
        }
    }

    private static List<Clause> samplersOf(Call call) {
        try {
            return samplers(RootSignatureReader.parse(call));
        } catch (SignatureFault fault) {
            return List.of();
        }
    }

    private static List<Clause> samplers(ParsedSignature parsed) {
        return parsed.entries().stream()
                .map(ParsedSignature.Entry::clause)
                .filter(clause -> clause.is(Clause.STATIC_SAMPLER))
                .toList();
    }
    /** Restates a finding about a desc's member as one about the argument of the same name. */
    private static void report(Clause clause, Finding finding, SignatureFindings found) {
        String member = requireNonNull(finding.field()).name();
        String argument = Character.toLowerCase(member.charAt(0)) + member.substring(1);
        Object value =
                finding.ideas().isEmpty() ? null : finding.ideas().get(0).set().get(finding.field());
        String spelled = member.equals(SamplerDesc.COMPARISON.path())
                ? "COMPARISON_" + value
                : String.valueOf(value).replace("FLT_MAX", "3.402823466e+38f");
        found.add(
                finding.isError() ? RootSignatureRules.SAMPLER : RootSignatureRules.DOUBTFUL_SAMPLER,
                clause.placeOf(argument),
                finding.message(),
                text -> value == null ? null : text.set("Use " + spelled, clause, argument, spelled));
    }
}
