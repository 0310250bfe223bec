package org.descry.model.replay;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.descry.api.Backend;
import org.descry.api.BackendException;
import org.descry.api.BackendProvider;
import org.descry.api.BackendRequest;
import org.descry.model.device.DeviceSettings;
import org.descry.model.layout.Layout;

/** A backend, with the options to open it with. */
public record BackendChoice(BackendProvider provider, Map<String, String> options) {
    /** Every backend on the class path or module path, the emulated one first. */
    public static List<BackendProvider> providers() {
        return ServiceLoader.load(BackendProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(provider -> !isEmulated(provider)))
                .toList();
    }

    public static BackendChoice emulated() {
        return new BackendChoice(providers().get(0), Map.of());
    }

    public boolean isEmulated() {
        return isEmulated(provider);
    }

    Backend open(Layout layout) throws BackendException {
        return provider.open(new BackendRequest(layout.api().name(), DeviceSettings.toMap(layout.device()), options));
    }

    private static boolean isEmulated(BackendProvider provider) {
        return provider.id().equals("emulated");
    }
}
