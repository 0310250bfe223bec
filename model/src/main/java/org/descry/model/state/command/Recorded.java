package org.descry.model.state.command;

import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.layout.Param;
import org.descry.model.state.LayoutState;
import org.descry.model.state.binding.RootArguments;
import org.descry.model.state.object.Effect;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** A call was recorded into the command list, and left it as {@code list}. */
public record Recorded(LayoutState state, Step step, CommandList list) implements Effect {
    @Override
    public void apply() {
        state.commands.add(this);
        RootArguments.Argument table = table();
        if (table != null && table.heap() != null) {
            for (DescriptorRange range :
                    arguments().parameters().get(parameter()).ranges()) {
                if (!range.isVolatile() && !range.isUnbounded()) {
                    long first = table.base() + range.offset();
                    table.heap().pins().add(step, list.start(), first, first + range.count());
                }
            }
        }
    }

    @Override
    public void revert() {
        state.commands.remove(state.commands.size() - 1);
        RootArguments.Argument table = table();
        if (table != null && table.heap() != null) {
            table.heap().pins().remove(step);
        }
    }

    public RootArguments arguments() {
        return list.argumentsOf(step.call().type());
    }

    private RootArguments.@Nullable Argument table() {
        return step.call().type().takes(Param.BASE) && step.call().get(Param.PARAMETER) <= Integer.MAX_VALUE
                ? arguments().byParameter().get(parameter())
                : null;
    }

    private int parameter() {
        return step.call().get(Param.PARAMETER).intValue();
    }
}
