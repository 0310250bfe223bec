package org.descry.model.d3d.descs;

import static org.descry.model.d3d.struct.Unsigned.UINT32;
import static org.descry.model.d3d.struct.Unsigned.UINT64;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.EnumType;
import org.descry.model.d3d.struct.Field;
import org.descry.model.d3d.struct.FlagsType;
import org.descry.model.d3d.struct.StructType;

/** The members that view descs share, with their help. */
final class ViewFields {
    private static final Field FORMAT = new Field("Format", Formats.ENUM, "How the view reads each element or texel.");
    static final Field FIRST_ELEMENT = new Field("FirstElement", UINT64, "Where the view starts, in elements.");
    static final Field NUM_ELEMENTS = new Field("NumElements", UINT32, "How many elements the view covers.");
    static final Field OFFSET = new Field("Offset", UINT64, "Where the view starts, in bytes.");
    static final Field SIZE = new Field("Size", UINT64, "How many bytes the view covers; 0 takes the rest.");
    static final Field STRIDE =
            new Field("StructureByteStride", UINT32, "Bytes per structure; 0 for typed and raw views.");
    static final Field COUNTER_OFFSET =
            new Field("CounterOffsetInBytes", UINT64, "Where the counter is: a multiple of 4096.");
    static final Field MIP_SLICE = new Field("MipSlice", UINT32, "The one mip level to view; 0 is the largest.");
    static final Field FIRST_ARRAY_SLICE = new Field("FirstArraySlice", UINT32, "The first texture of the array.");
    static final Field ARRAY_SIZE = new Field("ArraySize", UINT32, "How many array slices; -1 takes the rest.");
    static final Field PLANE_SLICE = new Field("PlaneSlice", UINT32, "0, or 1 for chroma or stencil.");
    static final Field FIRST_W_SLICE = new Field("FirstWSlice", UINT32, "The first depth slice of that mip.");
    static final Field W_SIZE = new Field("WSize", UINT32, "How many depth slices; -1 takes the rest.");
    static final Field MOST_DETAILED_MIP =
            new Field("MostDetailedMip", UINT32, "The first mip to view; 0 is the largest.");
    static final Field MIP_LEVELS = new Field("MipLevels", UINT32, "How many mips; -1 takes the rest.");
    static final Field FIRST_FACE =
            new Field("First2DArrayFace", UINT32, "The array slice of the first cube's first face.");
    static final Field NUM_CUBES = new Field("NumCubes", UINT32, "How many cubes of 6 slices; -1 takes the rest.");
    static final Field UNUSED = new Field("UnusedField_NothingToDefine", UINT32, "");

    private ViewFields() {}

    static Field bufferFlags(FlagsType flags) {
        return new Field("Flags", flags, "RAW makes a byte address buffer.");
    }

    /** Collects the arms of a union in the header's order, and numbers their dimensions from 1 as the header does. */
    static final class Union {
        private final String enumName;
        private final Map<String, Long> dimensions = new LinkedHashMap<>(Map.of("UNKNOWN", 0L));
        private final Map<String, List<Field>> arms = new LinkedHashMap<>();
        private long next = 1;

        Union(String enumName) {
            this.enumName = enumName;
        }

        Union arm(ViewShape shape, Field... fields) {
            dimensions.put(shape.name(), next++);
            arms.put(shape.armName(), List.of(fields));
            return this;
        }

        /** Gives the next arm this number, where the header leaves a gap. */
        Union skipTo(long dimension) {
            next = dimension;
            return this;
        }

        /** The desc: its format, its dimension, these further members, and then the union. */
        StructType in(String structName, Field... further) {
            Field dimension = new Field(
                    "ViewDimension",
                    new EnumType(enumName, enumName + "_", dimensions),
                    "What the resource is viewed as. It decides which other members apply.");
            return StructType.named(structName)
                    .with(FORMAT, dimension)
                    .with(further)
                    .union(arms)
                    .build();
        }
    }
}
