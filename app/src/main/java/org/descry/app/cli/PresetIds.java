package org.descry.app.cli;

import java.util.Iterator;
import java.util.List;
import org.descry.model.device.DevicePreset;

/** The values of {@code --device}, for its help. */
public final class PresetIds implements Iterable<String> {
    static final List<String> ALL =
            DevicePreset.ALL.stream().map(DevicePreset::id).toList();

    @Override
    public Iterator<String> iterator() {
        return ALL.iterator();
    }
}
