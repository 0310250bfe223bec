package org.descry.api;

import java.util.Map;

/** One Direct3D call of a layout. Descry makes these; do not implement the interface. */
public interface DeviceCall {
    /** The call's name in the layout file, such as {@code CreateUnorderedAccessView}. */
    String function();

    /**
     * The call as the layout file holds it, as maps, lists, strings, booleans and numbers. Enums are short names, flags
     * are lists, and a {@code NULL} argument is left out. So is the call's {@code source}.
     */
    Map<String, Object> toMap();
}
