package org.descry.model.d3d.descs;

import java.util.Arrays;
import org.descry.model.d3d.format.FormatUse;
import org.jspecify.annotations.Nullable;

/** What a resource is. The numbers are those of both APIs. */
public enum ResourceDimension {
    BUFFER(1, "buffer", FormatUse.BUFFER),
    TEXTURE1D(2, "1D texture", FormatUse.TEXTURE1D),
    TEXTURE2D(3, "2D texture", FormatUse.TEXTURE2D),
    TEXTURE3D(4, "3D texture", FormatUse.TEXTURE3D);

    private final int number;
    private final String noun;
    private final FormatUse use;

    ResourceDimension(int number, String noun, FormatUse use) {
        this.number = number;
        this.noun = noun;
        this.use = use;
    }

    public static @Nullable ResourceDimension find(long number) {
        return Arrays.stream(values())
                .filter(it -> it.number == number)
                .findFirst()
                .orElse(null);
    }

    public int number() {
        return number;
    }

    public String noun() {
        return noun;
    }

    public FormatUse use() {
        return use;
    }
}
