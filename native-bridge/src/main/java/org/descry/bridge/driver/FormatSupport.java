package org.descry.bridge.driver;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.descry.bridge.com.Abi;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.FormatUse;
import org.descry.model.d3d.format.Formats;

/** The bits with which both APIs say what a format can do. */
public final class FormatSupport {
    private final Map<FormatUse, Long> bits = new EnumMap<>(FormatUse.class);

    /** {@code prefix} starts the names of the bits in that API's header. */
    public FormatSupport(Abi abi, String prefix) {
        bits.put(FormatUse.BUFFER, abi.constant(prefix + "BUFFER", 0x1));
        bits.put(FormatUse.TEXTURE1D, abi.constant(prefix + "TEXTURE1D", 0x10));
        bits.put(FormatUse.TEXTURE2D, abi.constant(prefix + "TEXTURE2D", 0x20));
        bits.put(FormatUse.TEXTURE3D, abi.constant(prefix + "TEXTURE3D", 0x40));
        bits.put(FormatUse.TEXTURECUBE, abi.constant(prefix + "TEXTURECUBE", 0x80));
        bits.put(FormatUse.SHADER_LOAD, abi.constant(prefix + "SHADER_LOAD", 0x100));
        bits.put(FormatUse.MIP, abi.constant(prefix + "MIP", 0x1000));
        bits.put(FormatUse.RENDER_TARGET, abi.constant(prefix + "RENDER_TARGET", 0x4000));
        bits.put(FormatUse.DEPTH_STENCIL, abi.constant(prefix + "DEPTH_STENCIL", 0x10000));
        bits.put(FormatUse.TYPED_UAV, abi.constant(prefix + "TYPED_UNORDERED_ACCESS_VIEW", 0x2000000));
    }

    /** By format, what the driver reports and Direct3D allows: vkd3d claims whatever Vulkan can do. */
    public Map<String, Set<String>> ask(ToLongFunction<Format> supportBits, Predicate<Format> multisamples) {
        Map<String, Set<String>> support = new HashMap<>();
        for (Format format : Formats.all()) {
            if (!format.isUnknown()) {
                long reported = supportBits.applyAsLong(format);
                support.put(
                        format.name(),
                        Stream.of(FormatUse.values())
                                .filter(format::isPossible)
                                .filter(use -> reported != 0
                                        && switch (use) {
                                            case MULTISAMPLE -> multisamples.test(format);
                                            // vkd3d reports mips only for formats that it can filter, yet makes them
                                            // for all.
                                            case MIP -> format.isRequired(use) || has(reported, use);
                                            default -> has(reported, use);
                                        })
                                .map(FormatUse::name)
                                .collect(Collectors.toSet()));
            }
        }
        return support;
    }

    private boolean has(long reported, FormatUse use) {
        return (reported & bits.getOrDefault(use, 0L)) != 0;
    }
}
