package org.descry.app.workspace;

import org.descry.model.layout.Call;
import org.descry.model.tools.query.SlotSet;

/** What is selected, and so what the inspector shows. */
public sealed interface Target {
    Target NOTHING = new Nothing();

    record Nothing() implements Target {}

    /**
     * Slots of the selected heap.
     *
     * @param range the part that was selected last, whose focus is the slot that the panes describe
     * @param all every selected slot, the range included
     */
    record Slots(SlotRange range, SlotSet all) implements Target {
        public Slots(SlotRange range) {
            this(range, SlotSet.between(range.first(), range.last() + 1));
        }

        /** The focus is on the first of them. */
        public static Slots of(SlotSet all) {
            return new Slots(new SlotRange(all.runEnd(all.get(0)) - 1, all.get(0)), all);
        }

        /** Whether they are adjacent. */
        public boolean isOneRun() {
            return all.startsOfRuns().size() == 1;
        }

        /** Adds the slot, or takes it out unless it is the only one. */
        public Slots toggling(long slot) {
            if (!all.contains(slot)) {
                return new Slots(SlotRange.of(slot), all.with(slot, slot + 1));
            }
            SlotSet rest = all.without(slot, slot + 1);
            if (rest.size() == 0) {
                return this;
            }
            long focus = slot == range.focus() ? rest.get(Math.max(0, rest.countBelow(slot) - 1)) : range.focus();
            return new Slots(SlotRange.of(focus), rest);
        }

        /** Moves the free end of the range. What was selected apart from the range stays so. */
        public Slots extendedTo(long slot) {
            SlotRange wanted = new SlotRange(range.anchor(), slot);
            return new Slots(
                    wanted, all.without(range.first(), range.last() + 1).with(wanted.first(), wanted.last() + 1));
        }
    }

    record ExistingCall(int index) implements Target {}

    /** A call that is not yet in the layout, and the index that it is to have. */
    record NewCall(Call call, int index) implements Target {}
}
