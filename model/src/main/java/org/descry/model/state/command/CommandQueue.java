package org.descry.model.state.command;

import static java.util.Objects.requireNonNull;

import org.descry.model.d3d.descs.ListType;
import org.descry.model.layout.Param;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Step;
import org.descry.model.state.object.Timeline;

/** A queue, which runs its work in order. */
public final class CommandQueue extends Named {
    private final ListType type;
    final Timeline<QueueWork> work = new Timeline<>();
    final Timeline<Signal> signals = new Timeline<>();

    /** The step's call must be valid. */
    public CommandQueue(Step step) {
        super(step);
        type = requireNonNull(ListType.find(step.call().get(Param.LIST_TYPE)));
    }

    public ListType type() {
        return type;
    }

    @Override
    public String noun() {
        return "command queue";
    }
}
