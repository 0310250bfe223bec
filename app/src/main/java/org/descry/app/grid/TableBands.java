package org.descry.app.grid;

import java.util.List;
import java.util.function.LongFunction;
import org.descry.api.Severity;
import org.descry.model.d3d.descs.DescriptorKind;
import org.jspecify.annotations.Nullable;

/** The descriptor tables that lie over a heap, as the grid draws and drags them. */
public interface TableBands {
    /** One range of a table, from {@code first} up to {@code end}. {@code base} is the table's. */
    record Band(int table, long base, long first, long end, DescriptorKind kind, LongFunction<String> label) {}

    List<Band> bands();

    /** The worst that is wrong with a slot as part of a table, or null. */
    @Nullable
    Severity faultAt(long slot);

    /** What the tables make of a slot, a line for each; for its hover card. */
    List<String> describe(long slot);

    /** A table is being dragged to this base, or has been dropped there. */
    void move(int table, long base, boolean dropped);
}
