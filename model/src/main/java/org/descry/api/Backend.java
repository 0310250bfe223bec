package org.descry.api;

import java.util.List;

/**
 * A device that carries calls out. Descry's rules judge each call first; a backend reports only what no rule can
 * foresee. One backend serves one replay of one layout, from one thread at a time.
 */
public interface Backend extends AutoCloseable {
    DeviceInfo device();

    /**
     * Carries the calls out in order.
     *
     * @return one outcome for each call
     */
    List<Outcome> execute(List<? extends DeviceCall> calls);

    /** Frees the device and everything made on it. */
    @Override
    void close();
}
