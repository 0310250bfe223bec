package org.descry.bridge;

import java.util.List;
import org.descry.api.Backend;
import org.descry.api.BackendException;
import org.descry.api.BackendProvider;
import org.descry.api.BackendRequest;
import org.descry.bridge.com.Refusal;
import org.descry.bridge.driver.Adapters;
import org.descry.bridge.driver.DriverOptions;
import org.descry.bridge.driver.Library;
import org.descry.bridge.process.DriverFault;
import org.descry.bridge.process.Remote;
import org.descry.model.backend.BackendChoice;
import org.descry.model.d3d.descs.Api;

/** Offers a real driver: Direct3D on Windows, and vkd3d elsewhere. */
public final class NativeProvider implements BackendProvider {
    @Override
    public String id() {
        return BackendChoice.NATIVE;
    }

    @Override
    public String title() {
        return "Native";
    }

    @Override
    public Backend open(BackendRequest request) throws BackendException {
        return new NativeBackend(Api.valueOf(request.api()), DriverOptions.of(request.options()));
    }

    @Override
    public List<String> devices(BackendRequest request) throws BackendException {
        Api api = Api.valueOf(request.api());
        DriverOptions given = DriverOptions.of(request.options());
        // The first GPU may lack this API, and that must not hide the others.
        DriverOptions options = new DriverOptions(given.library(), Library.WINDOWS ? "WARP" : null, given.timeout());
        Connection connection = Connection.open(api, options);
        try (Adapters adapters = new Adapters(new Remote(connection.process()), Connection.libraryOf(api, options))) {
            return adapters.names().isEmpty()
                    ? List.of(connection.device().info().name())
                    : adapters.names();
        } catch (DriverFault | Refusal e) {
            throw new BackendException("The adapters cannot be listed. " + e.getMessage());
        } finally {
            connection.close();
        }
    }
}
