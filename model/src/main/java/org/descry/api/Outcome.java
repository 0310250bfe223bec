package org.descry.api;

/** What became of one call on a backend. */
public final class Outcome {
    private static final Outcome DONE = new Outcome(0, 0);

    private final long cpuStart;
    private final long gpuStart;

    private Outcome(long cpuStart, long gpuStart) {
        this.cpuStart = cpuStart;
        this.gpuStart = gpuStart;
    }

    public static Outcome done() {
        return DONE;
    }

    /** A descriptor heap was made. {@code gpuStart} is 0 unless it is shader visible. */
    public static Outcome heap(long cpuStart, long gpuStart) {
        return new Outcome(cpuStart, gpuStart);
    }

    public long cpuStart() {
        return cpuStart;
    }

    public long gpuStart() {
        return gpuStart;
    }
}
