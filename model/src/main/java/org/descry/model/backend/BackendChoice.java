package org.descry.model.backend;

import static org.descry.model.text.Words.quoted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.descry.api.Backend;
import org.descry.api.BackendException;
import org.descry.api.BackendProvider;
import org.descry.api.BackendRequest;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.layout.Layout;
import org.descry.model.text.Spelling;

/**
 * A backend, with the options to open it with.
 *
 * @param sendsInvalid whether calls that break a rule go to the driver too
 */
public record BackendChoice(BackendProvider provider, Map<String, String> options, boolean sendsInvalid) {
    public static final String EMULATED = "emulated";
    public static final String NATIVE = "native";

    /** Stands for a provider whose class cannot be loaded, so that it takes no other with it. */
    private record Broken(String id, String title, String reason) implements BackendProvider {
        @Override
        public Backend open(BackendRequest request) throws BackendException {
            throw new BackendException(reason);
        }
    }

    /** Every backend on the class path or module path, the emulated one first. */
    public static List<BackendProvider> providers() {
        List<BackendProvider> found = new ArrayList<>();
        Set<String> failures = new HashSet<>();
        Iterator<BackendProvider> each =
                ServiceLoader.load(BackendProvider.class).iterator();
        for (boolean more = true; more; ) {
            try {
                more = each.hasNext() && found.add(each.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                // The loader moves on after most failures, but does not promise to.
                more = failures.add(e.toString())
                        && found.add(new Broken("broken", "Broken backend", String.valueOf(e.getMessage())));
            }
        }
        found.sort(Comparator.comparing(provider -> !provider.id().equals(EMULATED)));
        return found;
    }

    public static BackendChoice emulated() {
        return new BackendChoice(providers().get(0), Map.of(), false);
    }

    public static BackendChoice named(String id, Map<String, String> options, boolean sendsInvalid)
            throws BackendException {
        List<BackendProvider> all = providers();
        for (BackendProvider provider : all) {
            if (provider.id().equalsIgnoreCase(id)) {
                return new BackendChoice(provider, options, sendsInvalid);
            }
        }
        throw new BackendException("There is no backend " + quoted(id) + "."
                + Spelling.hint(id, all.stream().map(BackendProvider::id).toList()));
    }

    public boolean isEmulated() {
        return provider.id().equals(EMULATED);
    }

    public BackendChoice on(String device) {
        Map<String, String> chosen = new HashMap<>(options);
        chosen.put(BackendRequest.DEVICE_OPTION, device);
        return new BackendChoice(provider, chosen, sendsInvalid);
    }

    public List<String> devices(Api api) throws BackendException {
        return provider.devices(request(Layout.empty(api)));
    }

    public Backend open(Layout layout) throws BackendException {
        return provider.open(request(layout));
    }

    private BackendRequest request(Layout layout) {
        return new BackendRequest(layout.api().name(), DeviceSettings.toMap(layout.device()), options);
    }
}
