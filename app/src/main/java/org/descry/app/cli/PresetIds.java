package org.descry.app.cli;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.device.DevicePreset;

/** The values of {@code --device}, for its help. */
public final class PresetIds implements Iterable<String> {
    static final List<String> ALL = Stream.of(Api.values())
            .flatMap(api -> DevicePreset.of(api).stream())
            .map(DevicePreset::id)
            .toList();

    @Override
    public Iterator<String> iterator() {
        return ALL.iterator();
    }
}
