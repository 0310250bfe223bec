package org.descry.model.d3d.descs;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.EnumType;
import org.descry.model.d3d.struct.Field;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.MemberGroup;
import org.descry.model.d3d.struct.Real;
import org.descry.model.d3d.struct.StructType;
import org.descry.model.d3d.struct.Unsigned;

/** {@code D3D12_SAMPLER_DESC}. */
public final class SamplerDesc {
    public static final EnumType FILTERS = new EnumType("D3D12_FILTER", "D3D12_FILTER_", filters());
    public static final EnumType ADDRESS_MODES =
            EnumType.of("D3D12_TEXTURE_ADDRESS_MODE", "WRAP=1 MIRROR CLAMP BORDER MIRROR_ONCE");
    public static final EnumType COMPARISONS = EnumType.of(
            "D3D12_COMPARISON_FUNC", "NONE NEVER LESS EQUAL LESS_EQUAL GREATER NOT_EQUAL GREATER_EQUAL ALWAYS");

    public static final StructType STRUCT = StructType.named("D3D12_SAMPLER_DESC")
            .with(
                    new Field("Filter", FILTERS, "How texels and mips are blended."),
                    new Field("AddressU", ADDRESS_MODES, "What lies outside 0 to 1, across."),
                    new Field("AddressV", ADDRESS_MODES, "The same, down."),
                    new Field("AddressW", ADDRESS_MODES, "The same, in depth."),
                    new Field("MipLODBias", Real.FLOAT, "Added to the mip level: -16 to 15.99."),
                    new Field("MaxAnisotropy", Unsigned.UINT32, "1 to 16, for an anisotropic filter."),
                    new Field("ComparisonFunc", COMPARISONS, "For a COMPARISON filter."))
            .nested(
                    "BorderColor",
                    MemberGroup.Kind.ARRAY,
                    IntStream.range(0, 4)
                            .mapToObj(i -> new Field(
                                    Integer.toString(i),
                                    Real.FLOAT,
                                    i == 0 ? "Red, green, blue and alpha, for BORDER." : ""))
                            .toList())
            .with(
                    new Field("MinLOD", Real.FLOAT, "The most detailed mip that may be read."),
                    new Field("MaxLOD", Real.FLOAT, "The least detailed; FLT_MAX for no limit."))
            .build();

    public static final Member FILTER = STRUCT.member("Filter");
    public static final List<Member> ADDRESSES = Stream.of("U", "V", "W")
            .map(axis -> STRUCT.member("Address" + axis))
            .toList();
    public static final Member BIAS = STRUCT.member("MipLODBias");
    public static final Member ANISOTROPY = STRUCT.member("MaxAnisotropy");
    public static final Member COMPARISON = STRUCT.member("ComparisonFunc");
    public static final MemberGroup BORDER = (MemberGroup) requireNonNull(STRUCT.part("BorderColor"));
    public static final Member MIN_LOD = STRUCT.member("MinLOD");
    public static final Member MAX_LOD = STRUCT.member("MaxLOD");

    private SamplerDesc() {}

    /** Trilinear and wrapping. */
    public static Desc usual() {
        Desc desc = STRUCT.empty()
                .with(FILTER, FILTERS.valueOf("MIN_MAG_MIP_LINEAR"))
                .with(ANISOTROPY, 1)
                .with(MAX_LOD, Real.bits(Float.MAX_VALUE));
        for (Member address : ADDRESSES) {
            desc = desc.with(address, ADDRESS_MODES.valueOf("WRAP"));
        }
        return desc;
    }

    public static boolean isAnisotropic(long filter) {
        return (filter & 0x40) != 0;
    }

    public static boolean compares(long filter) {
        return (filter & 0x180) == 0x80;
    }

    private static Map<String, Long> filters() {
        EnumType plain = EnumType.of("", """
                MIN_MAG_MIP_POINT MIN_MAG_POINT_MIP_LINEAR MIN_POINT_MAG_LINEAR_MIP_POINT=4 MIN_POINT_MAG_MIP_LINEAR
                MIN_LINEAR_MAG_MIP_POINT=16 MIN_LINEAR_MAG_POINT_MIP_LINEAR MIN_MAG_LINEAR_MIP_POINT=20
                MIN_MAG_MIP_LINEAR MIN_MAG_ANISOTROPIC_MIP_POINT=84 ANISOTROPIC""");
        List<String> reductions = List.of("", "COMPARISON_", "MINIMUM_", "MAXIMUM_");
        Map<String, Long> all = new LinkedHashMap<>();
        for (String reduction : reductions) {
            plain.constants()
                    .forEach((name, value) -> all.put(reduction + name, value + 0x80L * reductions.indexOf(reduction)));
        }
        return all;
    }
}
