package org.descry.bridge.driver;

import static org.descry.model.text.Words.quoted;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.descry.api.BackendException;
import org.descry.api.BackendRequest;
import org.descry.model.text.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * What the user may set of the native backend.
 *
 * @param library the library to load in place of the system's
 * @param device the adapter's name, or part of it
 */
public record DriverOptions(
        @Nullable String library, @Nullable String device, Duration timeout) {
    private static final List<String> NAMES = List.of("library", BackendRequest.DEVICE_OPTION, "timeout");

    public static DriverOptions of(Map<String, String> options) throws BackendException {
        for (String name : options.keySet()) {
            if (!NAMES.contains(name)) {
                throw new BackendException(
                        "The native backend has no option " + quoted(name) + "." + Spelling.hint(name, NAMES));
            }
        }
        String seconds = options.getOrDefault("timeout", "10");
        if (!seconds.matches("[1-9]\\d{0,4}")) {
            throw new BackendException("timeout must be 1 to 99999 seconds, not " + quoted(seconds) + ".");
        }
        String library = options.get("library");
        // JNA would look for a relative path among the system's libraries.
        if (library != null && new File(library).isFile()) {
            library = new File(library).getAbsolutePath();
        }
        return new DriverOptions(
                library, options.get(BackendRequest.DEVICE_OPTION), Duration.ofSeconds(Long.parseLong(seconds)));
    }
}
