package org.descry.api;

import java.util.Map;

/** What Descry asks a provider to open. */
public final class BackendRequest {
    /** The option that names one of {@link BackendProvider#devices}. */
    public static final String DEVICE_OPTION = "device";

    private final String api;
    private final Map<String, Long> settings;
    private final Map<String, String> options;

    public BackendRequest(String api, Map<String, Long> settings, Map<String, String> options) {
        this.api = api;
        this.settings = Map.copyOf(settings);
        this.options = Map.copyOf(options);
    }

    /** The layout's {@code api}, such as {@code D3D12}. */
    public String api() {
        return api;
    }

    /** The layout's {@code device}, keyed as in {@link DeviceInfo#settings}. A real device ignores it. */
    public Map<String, Long> settings() {
        return settings;
    }

    /** What the user gave with {@code --backend-option}. */
    public Map<String, String> options() {
        return options;
    }
}
