package org.descry.model.d3d.format;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.descry.model.d3d.struct.EnumType;
import org.jspecify.annotations.Nullable;

/** The table of DXGI formats. */
public final class Formats {
    private static final List<Format> ALL =
            Table.read("formats.tsv").stream().map(Format::new).toList();
    private static final Map<String, Format> BY_NAME = new HashMap<>();
    private static final @Nullable Format[] BY_NUMBER =
            new Format[ALL.get(ALL.size() - 1).number() + 1];

    public static final EnumType ENUM;

    static {
        Map<String, Long> constants = new LinkedHashMap<>();
        for (Format format : ALL) {
            BY_NAME.put(format.name(), format);
            BY_NUMBER[format.number()] = format;
            constants.put(format.name(), (long) format.number());
        }
        ENUM = new EnumType("DXGI_FORMAT", "DXGI_FORMAT_", constants);
    }

    public static final Format UNKNOWN = named("UNKNOWN");
    public static final Format R32_TYPELESS = named("R32_TYPELESS");
    public static final Format R32_UINT = named("R32_UINT");
    public static final Format R8G8B8A8_UNORM = named("R8G8B8A8_UNORM");

    private static final Set<Format> R32_UAV_SOURCES = Stream.of(
                    "R10G10B10A2", "R8G8B8A8", "B8G8R8A8", "B8G8R8X8", "R16G16", "R32")
            .map(channels -> named(channels + "_TYPELESS"))
            .collect(Collectors.toUnmodifiableSet());

    private Formats() {}

    public static List<Format> all() {
        return ALL;
    }

    /** One more than the highest format number. */
    public static int numberLimit() {
        return BY_NUMBER.length;
    }

    public static Format named(String name) {
        return requireNonNull(BY_NAME.get(name), name);
    }

    /** The format with this number, or null if it is not in the enum. */
    public static @Nullable Format find(long number) {
        return number >= 0 && number < BY_NUMBER.length ? BY_NUMBER[(int) number] : null;
    }

    public static List<Format> familyOf(Format format) {
        Format family = format.family();
        return ALL.stream().filter(other -> other.family() == family).toList();
    }

    /** Whether a UAV may see each texel of this format as one 32-bit value. */
    public static boolean takesR32Uav(Format resource) {
        return R32_UAV_SOURCES.contains(resource);
    }
}
