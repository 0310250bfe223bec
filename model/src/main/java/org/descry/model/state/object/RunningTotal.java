package org.descry.model.state.object;

/** A sum that calls add to, and that can be read as of any call. */
public final class RunningTotal {
    private record Total(int time, long value) implements Timed {}

    private final Timeline<Total> totals = new Timeline<>();

    public long before(int time) {
        Total total = totals.latestBefore(time);
        return total == null ? 0 : total.value();
    }

    public void add(int time, long amount) {
        totals.add(new Total(time, before(Timed.NEVER) + amount));
    }

    public void undoLast() {
        totals.removeLast();
    }
}
