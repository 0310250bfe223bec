package org.descry.model.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.layout.Call;
import org.descry.model.layout.Fix;
import org.descry.model.rules.RuleCatalogue;
import org.descry.model.rules.RuleExample;
import org.descry.model.rules.Scene;
import org.descry.model.state.Scope;
import org.junit.jupiter.api.Test;

class FixedCallTest {
    @Test
    void aDirectEditGivesWhatEditingTheJsonGives() {
        List<Call> edited = new ArrayList<>();
        RuleCatalogue.checked().stream()
                .flatMap(topic -> RuleExample.of(topic).values().stream())
                .forEach(example -> {
                    Scene scene = new Scene(example.layout());
                    Call call = scene.last().call();
                    List<Fix> fixes = new ArrayList<>(List.of(example.repair()));
                    scene.findings().forEach(finding -> fixes.addAll(finding.ideas()));
                    for (Fix fix : fixes) {
                        Call direct = DirectEdit.apply(call, fix);
                        if (direct != null) {
                            assertThat(direct)
                                    .isEqualTo(FixedCall.throughJson(call, fix, scope(scene))
                                            .call());
                            edited.add(direct);
                        }
                    }
                });
        assertThat(edited).hasSizeGreaterThan(100);
    }

    @Test
    void aValueThatNoFileCouldHoldIsRefused() {
        Scene scene =
                Scene.of(Scene.buffer("data", 320), Scene.HEAP, Scene.uav(null, Scene.structured("'NumElements': 1")));
        for (Fix fix : List.of(
                Fix.of("Too large", "Buffer.NumElements", 1L << 40),
                Fix.of("Blank", "dest.heap", " "),
                Fix.of("Beside an index", "dest.byteOffset", 32L))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> FixedCall.of(scene.last().call(), fix, scope(scene)));
        }
    }

    private static Scope scope(Scene scene) {
        return scene.replay().state().scopeAt(scene.last().index());
    }
}
