package org.descry.model.d3d.descs;

import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.EnumType;
import org.descry.model.d3d.struct.Field;
import org.descry.model.d3d.struct.FlagsType;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.StructType;
import org.descry.model.d3d.struct.Unsigned;

/** {@code D3D12_DESCRIPTOR_HEAP_DESC}. */
public final class HeapDesc {
    public static final EnumType TYPES = EnumType.of("D3D12_DESCRIPTOR_HEAP_TYPE", "CBV_SRV_UAV SAMPLER RTV DSV");
    public static final FlagsType FLAG_BITS =
            FlagsType.of("D3D12_DESCRIPTOR_HEAP_FLAGS", "D3D12_DESCRIPTOR_HEAP_FLAG_", "NONE SHADER_VISIBLE");
    public static final long SHADER_VISIBLE = FLAG_BITS.valueOf("SHADER_VISIBLE");

    public static final StructType STRUCT = StructType.named("D3D12_DESCRIPTOR_HEAP_DESC")
            .with(
                    new Field("Type", TYPES, "Which descriptors the heap holds."),
                    new Field("NumDescriptors", Unsigned.UINT32, "How many slots it has."),
                    new Field("Flags", FLAG_BITS, "Shaders read only from a shader-visible heap."),
                    new Field("NodeMask", Unsigned.UINT32, "0 with one GPU, or else one bit for the node."))
            .build();

    public static final Member TYPE = STRUCT.member("Type");
    public static final Member NUM_DESCRIPTORS = STRUCT.member("NumDescriptors");
    public static final Member FLAGS = STRUCT.member("Flags");
    public static final Member NODE_MASK = STRUCT.member("NodeMask");

    private HeapDesc() {}

    public static Desc of(HeapType type, long slots, boolean shaderVisible) {
        return STRUCT.empty()
                .with(TYPE, type.number())
                .with(NUM_DESCRIPTORS, slots)
                .with(FLAGS, shaderVisible ? SHADER_VISIBLE : 0);
    }

    public static boolean isShaderVisible(Desc desc) {
        return (desc.get(FLAGS) & SHADER_VISIBLE) != 0;
    }
}
