package org.descry.model.rules.signature;

import java.util.List;
import java.util.stream.IntStream;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.d3d.pipeline.RootParameter;

/**
 * A part of a root signature that a finding can blame: a parameter, a static sampler or one range of a table.
 *
 * @param index the parameter's among the parameters, or the static sampler's among the static samplers
 * @param rangeIndex the range's in its table, or {@link #WHOLE}
 */
record Site(RootParameter parameter, int index, int rangeIndex) {
    static final int WHOLE = -1;

    boolean isTable() {
        return parameter.sort() == RootParameter.Sort.TABLE;
    }

    boolean isStaticSampler() {
        return parameter.sort() == RootParameter.Sort.STATIC_SAMPLER;
    }

    /** The ranges of a table; any other parameter is its own one range. */
    List<Site> ranges() {
        return isTable()
                ? IntStream.range(0, parameter.ranges().size())
                        .mapToObj(i -> new Site(parameter, index, i))
                        .toList()
                : List.of(this);
    }

    /** Only for one of {@link #ranges}. */
    DescriptorRange range() {
        return parameter.ranges().get(Math.max(0, rangeIndex));
    }

    /** What HLSL calls one of {@link #ranges}. */
    String keyword() {
        return switch (parameter.sort()) {
            case CONSTANTS -> "RootConstants";
            case STATIC_SAMPLER -> "StaticSampler";
            case TABLE, VIEW ->
                range().kind() == DescriptorKind.SAMPLER
                        ? "Sampler"
                        : range().kind().name();
        };
    }

    /** "Parameter 2, range 0". */
    @Override
    public String toString() {
        return (isStaticSampler() ? "Static sampler " : "Parameter ")
                + index
                + (rangeIndex == WHOLE ? "" : ", range " + rangeIndex);
    }
}
