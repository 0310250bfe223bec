package org.descry.api;

import java.util.Map;
import java.util.Set;

/** A device's name and abilities, which validation then goes by. */
public final class DeviceInfo {
    private final String name;
    private final Map<String, Long> settings;
    private final Map<String, Set<String>> formatSupport;

    public DeviceInfo(String name, Map<String, Long> settings, Map<String, Set<String>> formatSupport) {
        this.name = name;
        this.settings = Map.copyOf(settings);
        this.formatSupport = Map.copyOf(formatSupport);
    }

    public String name() {
        return name;
    }

    /**
     * Values by their path in a layout's {@code device}, such as {@code ResourceBindingTier} or
     * {@code DescriptorIncrements.RTV}. Booleans are 0 or 1, and a missing key takes its default.
     */
    public Map<String, Long> settings() {
        return settings;
    }

    /**
     * By short format name, which of BUFFER, TEXTURE1D, TEXTURE2D, TEXTURE3D, TEXTURECUBE, MIP, TYPED_UAV,
     * RENDER_TARGET, DEPTH_STENCIL, SHADER_LOAD and MULTISAMPLE the device supports. A missing format supports all that
     * Direct3D allows it.
     */
    public Map<String, Set<String>> formatSupport() {
        return formatSupport;
    }
}
