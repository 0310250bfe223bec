package org.descry.model.layout;

import java.util.List;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.d3d.struct.Desc;
import org.jspecify.annotations.Nullable;

/**
 * The document: the calls that build some heaps.
 *
 * @param device the emulated device's settings
 * @param note the author's remark on the whole layout
 * @param schema where the author's editor finds the JSON Schema; kept, and never read
 */
public record Layout(
        Api api,
        Desc device,
        @Nullable String note,
        List<Call> calls,
        @Nullable String schema) {
    public Layout(Api api, Desc device, @Nullable String note, List<Call> calls) {
        this(api, device, note, calls, null);
    }

    public static Layout empty(Api api) {
        return new Layout(api, DeviceSettings.STRUCT.empty(), null, List.of());
    }

    public Layout withCalls(List<Call> newCalls) {
        return new Layout(api, device, note, newCalls, schema);
    }

    public Layout withDevice(Desc settings) {
        return new Layout(api, settings, note, calls, schema);
    }
}
