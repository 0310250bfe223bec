package org.descry.bridge;

import java.io.IOException;
import java.time.Duration;
import org.descry.api.BackendException;
import org.descry.bridge.com.Refusal;
import org.descry.bridge.d3d11.Device11;
import org.descry.bridge.d3d12.Device12;
import org.descry.bridge.driver.DriverDevice;
import org.descry.bridge.driver.DriverOptions;
import org.descry.bridge.driver.Library;
import org.descry.bridge.process.DriverFault;
import org.descry.bridge.process.DriverProcess;
import org.descry.bridge.process.Remote;
import org.descry.bridge.process.SpareProcess;
import org.descry.model.d3d.descs.Api;

/** A driver's process and the device in it. */
record Connection(DriverProcess process, DriverDevice device, String library) {
    /** Starting Java and a driver on a busy machine takes longer than any call should. */
    private static final Duration OPENING = Duration.ofSeconds(60);

    static Connection open(Api api, DriverOptions options) throws BackendException {
        String library = libraryOf(api, options).path();
        DriverProcess process;
        try {
            process = SpareProcess.take(library, OPENING);
        } catch (IOException e) {
            throw new BackendException("The driver's process cannot be started: " + e.getMessage());
        }
        try {
            Remote remote = new Remote(process);
            DriverDevice device = switch (api) {
                case D3D12 -> Device12.open(remote, options);
                case D3D11 -> Device11.open(remote, options);
            };
            process.setTimeout(options.timeout());
            return new Connection(process, device, library);
        } catch (BackendException | DriverFault | Refusal e) {
            process.close();
            throw e instanceof BackendException known
                    ? known
                    : new BackendException(library + " could not make a device. " + e.getMessage());
        }
    }

    static Library libraryOf(Api api, DriverOptions options) {
        return switch (api) {
            case D3D12 -> Device12.library(options);
            case D3D11 -> Device11.library(options);
        };
    }

    void close() {
        try {
            if (device.release()) {
                SpareProcess.keep(library, process);
                return;
            }
        } catch (DriverFault whileCleaningUp) {
            // No call of the layout is left to blame.
        }
        process.close();
    }
}
