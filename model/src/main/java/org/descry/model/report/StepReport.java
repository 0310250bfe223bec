package org.descry.model.report;

import java.util.List;
import java.util.Map;
import org.descry.api.CallReport;
import org.descry.api.DeviceCall;
import org.descry.api.Diagnostic;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallTree;
import org.descry.model.replay.Replay;
import org.descry.model.state.Resource;
import org.descry.model.state.Step;
import org.descry.model.struct.Desc;
import org.descry.model.view.ResolvedView;
import org.jspecify.annotations.Nullable;

/** A step, as outside programs and the command line see it. */
record StepReport(Replay replay, Step step) implements CallReport {
    @Override
    public int index() {
        return step.index();
    }

    @Override
    public int line() {
        return step.call().line();
    }

    @Override
    public DeviceCall call() {
        return step.call();
    }

    @Override
    public @Nullable String result() {
        return step.result();
    }

    @Override
    public @Nullable Map<String, Object> resolved() {
        Call call = step.call();
        if (!call.type().describes() || step.hasError()) {
            return null;
        }
        Resource resource = replay.state().scopeAt(step.index()).resource(call.viewed());
        Desc resolved = ResolvedView.of(call, resource);
        return resolved == null ? null : CallTree.of(resolved);
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return step.findings().stream()
                .<Diagnostic>map(finding -> new FindingReport(replay, step, finding))
                .toList();
    }

    @Override
    public String toString() {
        return index() + " " + call().function() + " " + diagnostics();
    }
}
