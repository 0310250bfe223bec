package org.descry.app.labs;

import java.util.List;
import org.descry.model.tools.lab.Grade;
import org.descry.model.tools.lab.Lab;
import org.jspecify.annotations.Nullable;

/**
 * Where the student stands.
 *
 * @param lab null while none is open
 * @param grade null until the open lab's first grading ends
 * @param hints those of the current goal that the student has asked for
 */
record LabState(@Nullable Lab lab, @Nullable Grade grade, List<String> hints) {
    static final LabState CLOSED = new LabState(null, null, List.of());
}
