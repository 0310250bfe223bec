package org.descry.bridge.driver;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.descry.api.DriverMessage;
import org.descry.api.Severity;
import org.descry.bridge.com.Abi;
import org.descry.bridge.com.ComInterface;
import org.descry.bridge.com.Method;
import org.descry.bridge.com.Struct;
import org.descry.bridge.com.StructLayout;
import org.descry.bridge.process.Remote;

/** The message queue of a debug layer. The two APIs differ only in its names and numbers. */
public record DebugLayer(
        String api,
        ComInterface queue,
        Method count,
        Method getMessage,
        Method clear,
        StructLayout message,
        long error,
        long warning) {
    /** {@code api} is {@code D3D12} or {@code D3D11}. */
    public static DebugLayer declare(Abi abi, String api, String iid) {
        ComInterface queue = abi.com("I" + api + "InfoQueue", iid);
        return new DebugLayer(
                api,
                queue,
                queue.method("GetNumStoredMessages", 8),
                queue.method("GetMessage", 5),
                queue.method("ClearStoredMessages", 4),
                abi.struct(api + "_MESSAGE", 32, "Severity=4 ID=8 pDescription=16:8 DescriptionByteLength=24:8"),
                abi.constant(api + "_MESSAGE_SEVERITY_ERROR", 1),
                abi.constant(api + "_MESSAGE_SEVERITY_WARNING", 2));
    }

    /** Empties the queue. Its notes of every object that is made and freed are left out. */
    List<DriverMessage> take(Remote remote, long object) {
        List<DriverMessage> taken = new ArrayList<>();
        long stored = remote.call(object, count);
        for (long i = 0; i < stored; i++) {
            long length = remote.get(object, getMessage, i, 0);
            Struct found = new Struct(message, new byte[(int) length]);
            remote.check(object, getMessage, i, found, Struct.longs(length));
            long severity = found.get("Severity");
            if (severity <= warning) {
                String text = new String(
                        remote.read(found.get("pDescription"), found.get("DescriptionByteLength")),
                        StandardCharsets.UTF_8);
                taken.add(new DriverMessage(
                        severity <= error ? Severity.ERROR : Severity.WARNING,
                        "%s debug layer #%s: %s"
                                .formatted(
                                        api,
                                        found.get("ID"),
                                        text.replace("\0", "").strip())));
            }
        }
        if (stored > 0) {
            remote.call(object, clear);
        }
        return taken;
    }
}
