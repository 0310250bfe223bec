package org.descry.model.replay;

import java.util.List;
import java.util.Map;
import org.descry.api.Backend;
import org.descry.api.BackendException;
import org.descry.api.DeviceInfo;
import org.descry.model.backend.BackendChoice;
import org.descry.model.backend.BackendLog;
import org.descry.model.backend.verify.Prober;
import org.descry.model.backend.verify.Verifier;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.layout.Call;
import org.descry.model.layout.Layout;

/** A layout that is open on a backend. */
public final class Session implements AutoCloseable {
    private static final int CALLS_PER_REPORT = 4096;

    private final Layout header;
    private final BackendChoice choice;
    private final Backend backend;
    private final Replay replay;
    private final BackendLog log = new BackendLog();

    private Session(Layout layout, BackendChoice choice, Backend backend) {
        header = layout.withCalls(List.of());
        this.choice = choice;
        this.backend = backend;
        replay = new Replay(layout.api(), new Device(backend.device(), layout.api()));
        if (!choice.isEmulated()) {
            replay.compareWith(
                    new Device(new DeviceInfo("", DeviceSettings.toMap(layout.device()), Map.of()), layout.api()));
            if (choice.sendsInvalid()) {
                replay.outbox().sendInvalid();
            }
        }
    }

    /** Opens a new device, checks every call and commits the valid ones. */
    public static Session open(Layout layout, BackendChoice choice, Progress progress) throws BackendException {
        Backend backend = choice.open(layout);
        try {
            Session session = new Session(layout, choice, backend);
            session.replayAll(layout.calls(), progress);
            return session;
        } catch (RuntimeException e) {
            backend.close();
            throw e;
        }
    }

    public static Session emulate(Layout layout) {
        try {
            return open(layout, BackendChoice.emulated(), Progress.NONE);
        } catch (BackendException e) {
            throw new IllegalStateException("The emulated device opens anywhere", e);
        }
    }

    public Replay replay() {
        return replay;
    }

    public BackendChoice choice() {
        return choice;
    }

    /** The layout without its calls. */
    public Layout header() {
        return header;
    }

    /** The layout as it now stands. */
    public Layout layout() {
        return header.withCalls(replay.calls());
    }

    /** Checks the calls, adds them at the end and waits for the backend's answers. */
    public void commit(List<Call> calls) {
        replay.appendAll(calls);
        deliver();
    }

    private void deliver() {
        Delivery delivery = takeDelivery();
        delivery.send();
        delivery.record();
    }

    /** What the backend has not yet heard of the edits to the replay. */
    public Delivery takeDelivery() {
        return new Delivery(backend, replay, log);
    }

    public BackendLog log() {
        return log;
    }

    /** Lets this call go to a real device even if it is invalid. */
    public void insistOn(Call call) {
        if (!choice.isEmulated()) {
            replay.outbox().insistOn(call);
        }
    }

    /** A real device cannot take back a slot's write, so commands that read slots need a new one after any such edit. */
    public boolean needsNewDevice(Edit edit) {
        return !choice.isEmulated()
                && edit.index() < replay.steps().size()
                && (replay.api() == Api.D3D11
                        || !replay.state().commands().recorded().isEmpty());
    }

    public boolean canVerify() {
        return backend instanceof Prober;
    }

    /** For any one thread. */
    public Verifier verifier() throws BackendException {
        if (backend instanceof Prober prober) {
            return new Verifier(prober);
        }
        throw new BackendException("The " + choice.provider().id() + " backend cannot read resources back.");
    }

    @Override
    public void close() {
        backend.close();
    }

    private void replayAll(List<Call> calls, Progress progress) {
        for (int first = 0; first < calls.size(); first += CALLS_PER_REPORT) {
            progress.reached(first, calls.size());
            replay.appendUnsettled(calls.subList(first, Math.min(calls.size(), first + CALLS_PER_REPORT)));
            deliver();
        }
        replay.appendAll(List.of());
    }
}
