package org.descry.api;

import java.util.List;

/** What became of one call on a backend. Immutable. */
public final class Outcome {
    /** Later releases may add constants. */
    public enum Status {
        DONE,
        REFUSED,
        CRASHED,
        TIMED_OUT,
        REMOVED,
        SKIPPED
    }

    private static final Outcome DONE = of(Status.DONE, "");

    private final Status status;
    private final String detail;
    private final long cpuStart;
    private final long gpuStart;
    private final List<DriverMessage> messages;

    private Outcome(Status status, String detail, long cpuStart, long gpuStart, List<DriverMessage> messages) {
        this.status = status;
        this.detail = detail;
        this.cpuStart = cpuStart;
        this.gpuStart = gpuStart;
        this.messages = messages;
    }

    public static Outcome done() {
        return DONE;
    }

    /** A descriptor heap was made. {@code gpuStart} is 0 unless it is shader visible. */
    public static Outcome heap(long cpuStart, long gpuStart) {
        return new Outcome(Status.DONE, "", cpuStart, gpuStart, List.of());
    }

    /** The call failed with an HRESULT, such as {@code E_INVALIDARG}. */
    public static Outcome refused(String result) {
        return of(Status.REFUSED, result);
    }

    /** The driver died in this call. Here and below, {@code reason} is a sentence for the user. */
    public static Outcome crashed(String reason) {
        return of(Status.CRASHED, reason);
    }

    /** The call did not return. */
    public static Outcome timedOut(String reason) {
        return of(Status.TIMED_OUT, reason);
    }

    /** The call removed the device. */
    public static Outcome removed(String reason) {
        return of(Status.REMOVED, reason);
    }

    /** The call did not reach the device. A backend answers this for a function that it does not know. */
    public static Outcome skipped(String reason) {
        return of(Status.SKIPPED, reason);
    }

    /** This outcome, with what the driver or its debug layer said during the call. */
    public Outcome withMessages(List<DriverMessage> said) {
        return said.isEmpty() && messages.isEmpty()
                ? this
                : new Outcome(status, detail, cpuStart, gpuStart, List.copyOf(said));
    }

    public Status status() {
        return status;
    }

    /** The HRESULT or the reason; empty if the call was done. */
    public String detail() {
        return detail;
    }

    public long cpuStart() {
        return cpuStart;
    }

    public long gpuStart() {
        return gpuStart;
    }

    public List<DriverMessage> messages() {
        return messages;
    }

    private static Outcome of(Status status, String detail) {
        return new Outcome(status, detail, 0, 0, List.of());
    }
}
