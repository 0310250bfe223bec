package org.descry.model.lang.hlsl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.d3d.pipeline.RootParameter;
import org.descry.model.d3d.pipeline.RootSignature;

/**
 * A root signature together with how it was written, for rules that point into the text.
 *
 * @param entries its parameters and static samplers, in the text's order
 */
public record ParsedSignature(SignatureText text, List<Entry> entries, RootSignature signature) {
    /** A parameter or static sampler, and its clause. */
    public record Entry(Clause clause, RootParameter parameter) {
        /** The clause that declares one of the parameter's ranges. */
        public Clause clauseOf(int range) {
            return clause.ranges().isEmpty() ? clause : clause.ranges().get(range);
        }
    }

    static ParsedSignature of(SignatureText text, boolean allVolatile) throws SignatureFault {
        List<Entry> entries = new ArrayList<>();
        Set<String> flags = new LinkedHashSet<>();
        for (Clause clause : SignatureParser.parse(text)) {
            if (clause.is(Clause.ROOT_FLAGS)) {
                flags.addAll(clause.flags());
            } else {
                entries.add(new Entry(clause, parameter(clause, allVolatile)));
            }
        }
        List<RootParameter> all = entries.stream().map(Entry::parameter).toList();
        Predicate<RootParameter> isSampler = parameter -> parameter.sort() == RootParameter.Sort.STATIC_SAMPLER;
        return new ParsedSignature(
                text,
                List.copyOf(entries),
                new RootSignature(
                        all.stream().filter(isSampler.negate()).toList(),
                        all.stream().filter(isSampler).toList(),
                        Collections.unmodifiableSet(flags)));
    }

    private static RootParameter parameter(Clause clause, boolean allVolatile) {
        RootParameter.Sort sort = switch (clause.name()) {
            case Clause.TABLE -> RootParameter.Sort.TABLE;
            case Clause.ROOT_CONSTANTS -> RootParameter.Sort.CONSTANTS;
            case Clause.STATIC_SAMPLER -> RootParameter.Sort.STATIC_SAMPLER;
            default -> RootParameter.Sort.VIEW;
        };
        List<DescriptorRange> ranges = new ArrayList<>();
        long next = 0;
        for (Clause range : sort == RootParameter.Sort.TABLE ? clause.ranges() : List.of(clause)) {
            long count = range.number(Clause.COUNT, 1);
            long offset = range.appends() ? next : range.number(Clause.OFFSET, 0);
            ranges.add(new DescriptorRange(
                    Clause.kindOf(range.name()),
                    range.number(Clause.REGISTER, 0),
                    range.number(Clause.SPACE, 0),
                    count == Clause.LARGEST ? DescriptorRange.UNBOUNDED : count,
                    offset,
                    allVolatile || range.flags().contains("DESCRIPTORS_VOLATILE")));
            next = offset + count;
        }
        return new RootParameter(sort, clause.visibility(), List.copyOf(ranges), clause.number(Clause.CONSTANTS, 0));
    }
}
