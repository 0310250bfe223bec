package org.descry.bridge.com;

import java.util.Map;

/** A function returned a failing HRESULT. */
public final class Refusal extends RuntimeException {
    public static final Map<String, Integer> RESULTS = Map.ofEntries(
            Map.entry("E_NOTIMPL", 0x80004001),
            Map.entry("E_NOINTERFACE", 0x80004002),
            Map.entry("E_FAIL", 0x80004005),
            Map.entry("E_OUTOFMEMORY", 0x8007000E),
            Map.entry("E_INVALIDARG", 0x80070057),
            Map.entry("DXGI_ERROR_INVALID_CALL", 0x887A0001),
            Map.entry("DXGI_ERROR_UNSUPPORTED", 0x887A0004),
            Map.entry("DXGI_ERROR_DEVICE_REMOVED", 0x887A0005),
            Map.entry("DXGI_ERROR_DEVICE_HUNG", 0x887A0006),
            Map.entry("DXGI_ERROR_DEVICE_RESET", 0x887A0007),
            Map.entry("DXGI_ERROR_DRIVER_INTERNAL_ERROR", 0x887A0020));

    private static final long serialVersionUID = 1;

    private final int result;

    private Refusal(String function, int result) {
        super(function + " failed with " + nameOf(result) + ".");
        this.result = result;
    }

    public static void check(String function, int result) {
        if (result < 0) {
            throw new Refusal(function, result);
        }
    }

    public static String nameOf(int result) {
        return RESULTS.entrySet().stream()
                .filter(known -> known.getValue() == result)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("0x%08X".formatted(result));
    }

    public String result() {
        return nameOf(result);
    }
}
