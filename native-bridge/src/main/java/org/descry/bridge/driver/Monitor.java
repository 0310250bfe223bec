package org.descry.bridge.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.descry.api.DriverMessage;
import org.descry.api.Outcome;
import org.descry.api.Severity;
import org.descry.bridge.com.Method;
import org.descry.bridge.com.Refusal;
import org.descry.bridge.process.DriverFault;
import org.descry.bridge.process.Remote;

/** Hears what a device has to say after a call: its log, its debug layer, and whether it was removed. */
public final class Monitor implements AutoCloseable {
    private static final Pattern VKD3D_LINE = Pattern.compile("(?:[\\w.]+:)*?(fixme|err|warn):\\w+:? ?(.*)");

    private final Remote remote;
    private final long device;
    private final Method removedReason;
    private final DebugLayer layer;
    private final long queue;

    public Monitor(Remote remote, long device, Method removedReason, DebugLayer layer) {
        this.remote = remote;
        this.device = device;
        this.removedReason = removedReason;
        this.layer = layer;
        queue = remote.query(device, layer.queue());
        remote.watch(queue == 0 ? Map.of(device, removedReason) : Map.of(device, removedReason, queue, layer.count()));
    }

    /** What was said since this was last asked. Throws {@link DriverFault} if the device is gone. */
    public List<DriverMessage> listen() {
        List<DriverMessage> said = new ArrayList<>(queue == 0 ? List.of() : layer.take(remote, queue));
        int reason = (int) remote.call(device, removedReason);
        remote.process().takeLog().stream().distinct().map(Monitor::logged).forEach(said::add);
        if (reason != 0) {
            throw new DriverFault(Outcome.removed("The call removed the device, with " + Refusal.nameOf(reason) + ".")
                    .withMessages(said));
        }
        return said;
    }

    @Override
    public void close() {
        remote.watch(Map.of());
        remote.release(queue);
    }

    private static DriverMessage logged(String line) {
        Matcher vkd3d = VKD3D_LINE.matcher(line);
        return vkd3d.matches()
                ? new DriverMessage(Severity.WARNING, "vkd3d: " + vkd3d.group(2))
                : new DriverMessage(Severity.INFO, line);
    }
}
