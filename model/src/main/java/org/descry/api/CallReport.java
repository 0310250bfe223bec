package org.descry.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What came of one call. Descry makes these; do not implement the interface. */
public interface CallReport {
    /** The call's place in the layout, from 0. */
    int index();

    /** The line on which the call starts, from 1. */
    int line();

    DeviceCall call();

    /** The HRESULT's name, or null for a call that returns {@code void}. */
    @Nullable
    String result();

    /**
     * For an accepted view, the desc that the device ends up with, in the shape of {@link DeviceCall#toMap}: defaults
     * are filled in and counts of -1 replaced. Null for any other call.
     */
    @Nullable
    Map<String, Object> resolved();

    List<Diagnostic> diagnostics();

    /** For a draw or dispatch, the first slot of each range of each table that is set, as in the JSON report. Else null. */
    @Nullable
    List<Map<String, @Nullable Object>> bindings();
}
