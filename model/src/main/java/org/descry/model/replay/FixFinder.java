package org.descry.model.replay;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.descry.api.Severity;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Param;
import org.descry.model.rules.Checker;
import org.descry.model.state.LayoutState;
import org.descry.model.state.Scope;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.jspecify.annotations.Nullable;

/** Tries a finding's ideas, and keeps those that work. */
final class FixFinder {
    /** More than any call has faults, so this only ends fixes that undo each other. */
    private static final int MOST_EXTENSIONS = 16;

    /** A resource can have a million views, so only this many, evenly spread, are checked again. */
    private static final int MOST_VIEWS_CHECKED = 256;

    private final Call call;
    private final Scope scope;
    private final Finding target;
    private final List<Finding> before;

    /** A fix that breaks no other call, and all that is found in the call once it is applied. */
    private record Trial(Fix fix, List<Finding> findings) {
        List<Finding> errors() {
            return findings.stream().filter(Finding::isError).toList();
        }
    }

    private FixFinder(Call call, Scope scope, Finding target) {
        this.call = call;
        this.scope = scope;
        this.target = target;
        before = Checker.check(call, scope);
    }

    static List<Fix> find(Call call, Scope scope, Finding finding) {
        if (finding.ideas().isEmpty()) {
            return List.of();
        }
        FixFinder finder = new FixFinder(call, scope, finding);
        List<Fix> working = new ArrayList<>();
        for (Fix idea : finding.ideas()) {
            Fix fix = finder.complete(idea);
            if (fix != null && working.stream().noneMatch(known -> known.set().equals(fix.set()))) {
                working.add(fix);
            }
        }
        return List.copyOf(working);
    }

    /** The idea, extended until it cures the call if that can be done; null if it does not work. */
    private @Nullable Fix complete(Fix idea) {
        Trial plain = attempt(idea);
        if (plain == null) {
            return null;
        }
        Trial trial = plain;
        Set<String> alsoFixed = new LinkedHashSet<>();
        // The fix of a warning is never the place to repair errors.
        for (int i = 0; i < MOST_EXTENSIONS && target.isError(); i++) {
            Trial next = extend(trial, alsoFixed);
            if (next == null) {
                break;
            }
            trial = next;
        }
        if (!trial.errors().isEmpty() && addsNoError(plain)) {
            return idea;
        }
        return addsNoError(trial) ? trial.fix().titled(title(idea, alsoFixed)) : null;
    }

    /** Adds the first fix that clears one more error, and notes which member that was. */
    private @Nullable Trial extend(Trial trial, Set<String> alsoFixed) {
        for (Finding error : trial.errors()) {
            for (Fix idea : error.ideas()) {
                Trial next = contradicts(trial.fix(), idea)
                        ? null
                        : attempt(trial.fix().then(idea));
                if (next != null && !error.isAmong(next.findings())) {
                    alsoFixed.add(requireNonNullElse(error.field(), Param.DESC.name()));
                    return next;
                }
            }
        }
        return null;
    }

    /** Whether {@code more} would overwrite the value that a fix's title promises. Flags are changed bit by bit. */
    private static boolean contradicts(Fix fix, Fix more) {
        String promised = fix.set().keySet().iterator().next();
        return !promised.endsWith("Flags")
                && more.set().keySet().stream()
                        .anyMatch(path -> path.equals(promised) || promised.startsWith(path + "."));
    }

    private static String title(Fix idea, Set<String> alsoFixed) {
        if (alsoFixed.size() != 1) {
            return alsoFixed.isEmpty() ? idea.title() : idea.title() + ", and fix " + alsoFixed.size() + " more";
        }
        String path = alsoFixed.iterator().next();
        boolean inDesc = Character.isUpperCase(path.charAt(0));
        return idea.title() + ", and fix " + (inDesc ? path.substring(path.lastIndexOf('.') + 1) : path);
    }

    private boolean addsNoError(Trial trial) {
        return trial.errors().stream().allMatch(error -> error.isAmong(before));
    }

    /** Null if the fix leaves the finding, or breaks another call. */
    private @Nullable Trial attempt(Fix fix) {
        if (swapsAndChanges(fix, Param.RESOURCE) || swapsAndChanges(fix, Param.COUNTER)) {
            return null;
        }
        FixedCall fixed = FixedCall.of(call, fix, scope);
        Scope changed = scope;
        for (Map.Entry<Integer, Call> maker : fixed.makers().entrySet()) {
            Step step = check(maker.getKey(), maker.getValue());
            if (step.hasError() || breaksViews(step)) {
                return null;
            }
            changed = changed.with(new Resource(step));
        }
        Step step = new Step(scope.time(), fixed.call(), Checker.check(fixed.call(), changed));
        boolean remakesResource = call.type().action() == CallType.Action.CREATE_RESOURCE && !step.hasError();
        return target.isAmong(step.findings()) || (remakesResource && breaksViews(step))
                ? null
                : new Trial(fix, step.findings());
    }

    /** Whether a fix both passes another resource and changes one, which leaves it unclear which is changed. */
    private static boolean swapsAndChanges(Fix fix, Param<String> argument) {
        return fix.set().containsKey(argument.name())
                && fix.set().keySet().stream().anyMatch(path -> path.startsWith(argument.name() + "."));
    }

    private Step check(int index, Call other) {
        return new Step(index, other, Checker.check(other, scope.state().scopeAt(index)));
    }

    /** Whether a valid view of the resource that was made at this step's index would be invalid with this step. */
    private boolean breaksViews(Step maker) {
        LayoutState state = scope.state();
        Resource old = state.scopeAt(maker.index() + 1).resource(maker.call().newName());
        if (old == null || old.step().index() != maker.index()) {
            return false;
        }
        Resource standIn = new Resource(maker);
        List<Descriptor> views = old.views();
        int stride = 1 + views.size() / MOST_VIEWS_CHECKED;
        for (int i = 0; i < views.size(); i += stride) {
            Step view = views.get(i).step();
            if (view.index() != scope.time()
                    && !view.hasError()
                    && Finding.worst(Checker.check(
                                    view.call(), state.scopeAt(view.index()).with(standIn)))
                            == Severity.ERROR) {
                return true;
            }
        }
        return false;
    }
}
