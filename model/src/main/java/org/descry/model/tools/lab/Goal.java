package org.descry.model.tools.lab;

import java.util.List;
import org.descry.model.d3d.device.DevicePreset;
import org.jspecify.annotations.Nullable;

/**
 * Something that a layout must achieve.
 *
 * @param device the device to judge it on; null for the starter's
 */
public record Goal(
        String text, List<String> hints, @Nullable DevicePreset device, List<Check<?>> checks) {
    /** Ends every lab. It is met only after all the others, so that an empty layout earns nothing. */
    static final Goal NO_ERRORS = new Goal(
            "With all that done, no call has an error.",
            List.of(
                    "The Problems tab lists each error. Select one to see its fixes, or delete a call that you no longer need."),
            null,
            List.of());
}
