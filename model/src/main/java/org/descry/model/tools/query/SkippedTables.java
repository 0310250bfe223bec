package org.descry.model.tools.query;

import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.state.Scope;
import org.descry.model.state.command.Command;
import org.descry.model.state.command.Recording;
import org.descry.model.state.command.RootArguments;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** So that one fault gives one finding, a draw is not checked against a table that was set with an error. */
public final class SkippedTables {
    private SkippedTables() {}

    /** The call that set the first such table; null if there is none, or if this call is no draw or dispatch. */
    public static @Nullable Step first(Call call, Scope scope) {
        if (call.type().action() != CallType.Action.DRAW || !(scope.resolve(call) instanceof Command.Draw draw)) {
            return null;
        }
        Recording recording = draw.recording();
        return recording == null
                ? null
                : recording.stateAt(scope.time()).arguments(draw.graphics()).all().stream()
                        .map(RootArguments.Argument::step)
                        .filter(step -> step.call().type().action() == CallType.Action.SET_TABLE && step.hasError())
                        .findFirst()
                        .orElse(null);
    }
}
