package org.descry.model.rules.command;

import static org.descry.model.rules.common.Phrases.say;

import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.state.Scope;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.jspecify.annotations.Nullable;

/** Why the GPU cannot use what a slot holds. */
final class SlotFaults {
    private SlotFaults() {}

    /** The rest of a sentence about the slot, or null if it holds a usable descriptor of this kind. */
    static @Nullable String of(@Nullable Descriptor held, DescriptorKind wanted, Scope scope) {
        if (held == null) {
            return "is empty";
        }
        if (held.kind() != wanted) {
            return say("holds {}, not {}", held.kind().withArticle(), wanted.withArticle());
        }
        if (held.step().hasError()) {
            return say(
                    "holds the faulty descriptor of call {}",
                    Integer.toString(held.step().index()));
        }
        Resource gone = held.releasedBy(scope.time());
        return gone == null ? null : say("is stale: call {} released {}", Integer.toString(gone.releasedAt()), gone);
    }
}
