package org.descry.bridge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.descry.api.Backend;
import org.descry.api.BackendException;
import org.descry.api.DeviceCall;
import org.descry.api.DeviceInfo;
import org.descry.api.Outcome;
import org.descry.bridge.com.Refusal;
import org.descry.bridge.d3d12.Device12;
import org.descry.bridge.driver.DriverDevice;
import org.descry.bridge.driver.DriverOptions;
import org.descry.bridge.driver.Unsendable;
import org.descry.bridge.process.DriverFault;
import org.descry.model.backend.verify.Observation;
import org.descry.model.backend.verify.Prober;
import org.descry.model.d3d.descs.Api;
import org.descry.model.layout.Call;
import org.jspecify.annotations.Nullable;

/** Keeps a real device in step with the calls, through as many of the driver's deaths as is useful. */
final class NativeBackend implements Backend, Prober {
    private static final int MOST_FAULTS_IN_A_BATCH = 25;

    private final Api api;
    private final DriverOptions options;
    private final DeviceInfo info;
    /** The calls that a new device needs, to stand where the last one stood. */
    private final List<Call> journal = new ArrayList<>();

    private @Nullable Connection connection;

    NativeBackend(Api api, DriverOptions options) throws BackendException {
        this.api = api;
        this.options = options;
        connection = Connection.open(api, options);
        info = connection.device().info();
    }

    @Override
    public DeviceInfo device() {
        return info;
    }

    @Override
    public synchronized List<Outcome> execute(List<? extends DeviceCall> deviceCalls) {
        List<Call> calls = deviceCalls.stream().map(Call.class::cast).toList();
        List<Outcome> outcomes = new ArrayList<>(calls.size());
        try {
            for (int faults = 0; outcomes.size() < calls.size(); faults++) {
                if (faults == MOST_FAULTS_IN_A_BATCH) {
                    throw new BackendException("The driver has failed " + faults + " times in this batch.");
                }
                runUntilFault(calls, outcomes);
            }
        } catch (BackendException e) {
            outcomes.addAll(Collections.nCopies(calls.size() - outcomes.size(), Outcome.skipped(e.getMessage())));
        }
        return outcomes;
    }

    @Override
    public synchronized Observation probe(Call resource, Call view) throws BackendException {
        if (!(connected() instanceof Device12 device)) {
            throw new BackendException("Only Direct3D 12 views can be verified.");
        }
        try {
            return device.probe(resource, view);
        } catch (DriverFault | Refusal | Unsendable e) {
            if (e instanceof DriverFault) {
                abandon();
            }
            throw new BackendException(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public synchronized void close() {
        if (connection != null) {
            connection.close();
            connection = null;
        }
    }

    private void runUntilFault(List<Call> calls, List<Outcome> outcomes) throws BackendException {
        int first = outcomes.size();
        try {
            connected().execute(calls.subList(first, calls.size()), outcomes);
            journal.addAll(calls.subList(first, calls.size()));
        } catch (DriverFault fault) {
            journal.addAll(calls.subList(first, outcomes.size()));
            outcomes.add(fault.outcome());
            abandon();
        }
    }

    private DriverDevice connected() throws BackendException {
        // A process that died between calls is no call's fault.
        if (connection != null && connection.process().isAlive()) {
            return connection.device();
        }
        abandon();
        Connection fresh = Connection.open(api, options);
        connection = fresh;
        try {
            fresh.device().execute(journal, new ArrayList<>());
        } catch (DriverFault fault) {
            abandon();
            throw new BackendException("The earlier calls could not be replayed. " + fault.getMessage());
        }
        return fresh.device();
    }

    private void abandon() {
        if (connection != null) {
            connection.process().close();
            connection = null;
        }
    }
}
