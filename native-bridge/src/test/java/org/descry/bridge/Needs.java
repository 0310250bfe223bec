package org.descry.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.descry.api.BackendException;
import org.descry.model.backend.BackendChoice;
import org.descry.model.d3d.descs.Api;

/** Skips a test that this machine cannot run, or fails it where DESCRY_REQUIRE_NATIVE is set. */
final class Needs {
    private Needs() {}

    static void that(boolean met, String why) {
        if (System.getenv("DESCRY_REQUIRE_NATIVE") != null) {
            assertThat(met).as(why).isTrue();
        }
        assumeTrue(met, why);
    }

    /** Gives the name of the first native device. */
    static String driver() {
        try {
            return BackendChoice.named(BackendChoice.NATIVE, Map.of(), false)
                    .devices(Api.D3D12)
                    .get(0);
        } catch (BackendException e) {
            that(false, e.getMessage());
            return "";
        }
    }

    /** For what vkd3d 1.2 does, and later versions may not. */
    static void oldVkd3d() {
        boolean old =
                driver().startsWith("vkd3d") && Files.exists(Path.of("/usr/lib/x86_64-linux-gnu/libvkd3d.so.1.2.0"));
        assumeTrue(old, "needs vkd3d 1.2");
    }
}
