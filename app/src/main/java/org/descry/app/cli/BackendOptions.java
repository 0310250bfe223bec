package org.descry.app.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.descry.api.BackendException;
import org.descry.model.backend.BackendChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command passes on to its backend. */
public final class BackendOptions {
    @Option(
            names = "--native-library",
            paramLabel = "PATH",
            description = "The library that the native backend loads in place of d3d12.dll or vkd3d.")
    private @Nullable String library;

    @Option(
            names = "--backend-option",
            paramLabel = "NAME=VALUE",
            description = "An option of the backend. The native one takes device=NAME and timeout=SECONDS.")
    private Map<String, String> options = new LinkedHashMap<>();

    public BackendChoice choose(String id, boolean sendsInvalid) throws BackendException {
        return BackendChoice.named(id, all(), sendsInvalid);
    }

    Map<String, String> all() {
        Map<String, String> all = new LinkedHashMap<>(options);
        if (library != null) {
            all.put("library", library);
        }
        return all;
    }
}
