package org.descry.app.footprint;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;

/**
 * The latest views of a resource that their slots still hold, oldest first.
 *
 * @param isComplete false if there may be more
 */
record HeldViews(List<Descriptor> latest, boolean isComplete) {
    private static final int MOST_KEPT = 64;
    private static final int MOST_EXAMINED = 4096;

    static HeldViews of(Resource resource) {
        List<Descriptor> all = Descriptor.viewsOf(resource);
        List<Descriptor> held = new ArrayList<>();
        int left = all.size();
        while (left > 0 && held.size() < MOST_KEPT && all.size() - left < MOST_EXAMINED) {
            Descriptor view = all.get(--left);
            if (!view.heap().isReleased() && view.equals(view.heap().at(view.slot()))) {
                held.add(0, view);
            }
        }
        return new HeldViews(held, left == 0);
    }
}
