package org.descry.app.compare;

import java.util.List;

/** One member or argument of the two compared descriptors. */
record MemberRow(String name, Value first, Value second) {
    /**
     * What the device ends up with.
     *
     * @param origin how it came from what was written, such as "default"; empty if it was written so
     */
    record Value(String text, String origin) {
        /** For a member that a descriptor does not have. */
        static final Value ABSENT = new Value("—", "");

        @Override
        public String toString() {
            return origin.isEmpty() ? text : text + " (" + origin + ")";
        }
    }

    /** The name after its sign, and the two values. */
    List<String> cells() {
        return List.of((differs() ? "≠ " : "= ") + name, first.toString(), second.toString());
    }

    /** Whether only one of the two has this member. */
    boolean isOneSided() {
        return first.equals(Value.ABSENT) || second.equals(Value.ABSENT);
    }

    boolean differs() {
        return !first.text().equals(second.text());
    }
}
