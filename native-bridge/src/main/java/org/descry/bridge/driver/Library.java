package org.descry.bridge.driver;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.descry.api.BackendException;
import org.descry.bridge.process.Remote;

/**
 * The library that holds one Direct3D API.
 *
 * @param advice what to install if it does not load
 */
public record Library(String path, String advice) {
    public static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

    public static Library of(DriverOptions options, String usual, String advice) {
        return new Library(requireNonNullElse(options.library(), usual), advice);
    }

    public long load(Remote remote, String function) throws BackendException {
        try {
            return remote.load(path, function);
        } catch (BackendException e) {
            // JNA's first line repeats the name, and its second has the system's reason.
            List<String> lines = e.getMessage().lines().toList();
            String reason = lines.get(Math.min(1, lines.size() - 1))
                    .replace(path + ": ", "")
                    .replaceFirst("\\.?\\s*$", ".");
            throw new BackendException("%s cannot be loaded: %s %s".formatted(path, reason, advice));
        }
    }
}
