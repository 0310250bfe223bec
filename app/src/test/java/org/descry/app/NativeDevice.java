package org.descry.app;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import org.descry.api.BackendException;
import org.descry.model.backend.BackendChoice;
import org.descry.model.d3d.descs.Api;

/** Skips a test where no driver loads, or fails it where DESCRY_REQUIRE_NATIVE is set. */
public final class NativeDevice {
    private NativeDevice() {}

    /** Gives the first device's name. */
    public static String require() {
        try {
            return BackendChoice.named(BackendChoice.NATIVE, Map.of(), false)
                    .devices(Api.D3D12)
                    .get(0);
        } catch (BackendException e) {
            assumeTrue(System.getenv("DESCRY_REQUIRE_NATIVE") != null, e.getMessage());
            throw new AssertionError(e);
        }
    }
}
