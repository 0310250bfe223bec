package org.descry.model.state.memory;

/** Consecutive bytes of a surface. */
public record Extent(Surface surface, long start, long length) {
    public long end() {
        return start + length;
    }

    public boolean overlaps(Extent other) {
        return surface.equals(other.surface) && start < other.end() && other.start < end();
    }

    /** Some of its bytes, counted from its start. */
    public Extent part(long offset, long bytes) {
        return new Extent(surface, start + offset, bytes);
    }
}
