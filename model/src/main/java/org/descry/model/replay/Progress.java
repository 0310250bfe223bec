package org.descry.model.replay;

/** Hears how far long work has come, and may stop it by throwing {@link CancellationException}. */
public interface Progress {
    Progress NONE = (done, total) -> {};

    void reached(long done, long total);
}
