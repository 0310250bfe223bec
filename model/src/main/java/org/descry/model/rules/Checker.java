package org.descry.model.rules;

import java.util.List;
import org.descry.model.finding.Finding;
import org.descry.model.layout.Call;
import org.descry.model.state.Scope;

/** Judges one call against the state that it finds. It changes nothing. */
public final class Checker {
    private Checker() {}

    public static List<Finding> check(Call call, Scope scope) {
        return List.of();
    }
}
