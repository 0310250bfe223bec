package org.descry.model.state.object;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Things in the order of their calls. It grows and shrinks only at its end, and finds a moment by binary search. */
public final class Timeline<T extends Timed> {
    private final List<T> items = new ArrayList<>(0);

    public void add(T item) {
        items.add(item);
    }

    public void removeLast() {
        items.remove(items.size() - 1);
    }

    public int size() {
        return items.size();
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    public T get(int position) {
        return items.get(position);
    }

    public List<T> all() {
        return Collections.unmodifiableList(items);
    }

    public List<T> from(int time) {
        return all().subList(countBefore(time), items.size());
    }

    public List<T> before(int time) {
        return all().subList(0, countBefore(time));
    }

    public @Nullable T latestBefore(int time) {
        int count = countBefore(time);
        return count == 0 ? null : items.get(count - 1);
    }

    public int countBefore(int time) {
        int high = items.size();
        // Nearly every question is about the present.
        if (high == 0 || items.get(high - 1).time() < time) {
            return high;
        }
        int low = 0;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (items.get(middle).time() < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
