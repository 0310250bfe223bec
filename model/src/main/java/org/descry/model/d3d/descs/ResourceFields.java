package org.descry.model.d3d.descs;

import java.util.List;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Field;
import org.descry.model.d3d.struct.Unsigned;

/** The members that resource descs share, with their help. */
final class ResourceFields {
    static final Field HEIGHT = new Field("Height", Unsigned.UINT32, "In texels.").whenOmitted(1);
    static final Field FORMAT = new Field("Format", Formats.ENUM, "A typeless format leaves the type to each view.");
    static final List<Field> SAMPLE_DESC = List.of(
            new Field("Count", Unsigned.UINT32, "Samples per texel; 1 is no multisampling.").whenOmitted(1),
            new Field("Quality", Unsigned.UINT32, "The multisampling quality level, usually 0."));

    private ResourceFields() {}

    static Field mipLevels(Unsigned width) {
        return new Field("MipLevels", width, "0 asks for the whole chain.").whenOmitted(1);
    }
}
