package org.descry.model.tools.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.descs.Api;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Call;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.rules.Scene;
import org.descry.model.state.object.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LabsTest {
    static Stream<String> ids() {
        return Labs.builtIn().stream().map(Lab::id);
    }

    static Lab lab(String id) {
        return Labs.builtIn().stream()
                .filter(lab -> lab.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    static Layout submission(String id, String which) throws UnreadableLayoutException {
        return LayoutReader.read(() -> LabsTest.class.getResourceAsStream(id + "." + which + ".json"));
    }

    @Test
    void thereAreAtLeastTenAndEveryGoalHasAHint() {
        assertThat(ids()).hasSizeGreaterThanOrEqualTo(10).doesNotHaveDuplicates();
        assertThat(Labs.builtIn().stream().flatMap(lab -> lab.goals().stream()))
                .noneMatch(goal -> goal.hints().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("ids")
    void theStarterFallsShortAndAnEmptyLayoutEarnsNothing(String id) {
        Lab lab = lab(id);
        assertThat(Grade.of(lab, lab.starter()).score()).isLessThan(100);
        assertThat(Grade.of(lab, Layout.empty(lab.starter().api())).score()).isZero();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void twoDifferentSolutionsScoreAHundred(String id) throws Exception {
        assertThat(submission(id, "a").calls()).isNotEqualTo(submission(id, "b").calls());
        for (String which : List.of("a", "b")) {
            Grade grade = Grade.of(lab(id), submission(id, which));
            assertThat(grade.missed()).as(which).isEmpty();
            assertThat(grade.score()).isEqualTo(100);
        }
    }

    @Test
    void theHandleLabWarnsThatOneFixAloneEarnsNothing() {
        Lab lab = lab("handle-arithmetic");
        List<Call> calls = new ArrayList<>(lab.starter().calls());
        int start = Grade.of(lab, lab.starter()).score();
        calls.set(3, calls.get(3).with(Param.DEST, Handle.slot("views", 1)));
        assertThat(Grade.of(lab, lab.starter().withCalls(calls)).score()).isEqualTo(start);
        calls.set(4, calls.get(4).with(Param.DEST, Handle.slot("views", 2)));
        assertThat(Grade.of(lab, lab.starter().withCalls(calls)).score()).isEqualTo(100);
        assertThat(lab.text().toString()).contains("Progress shows once both are fixed", "Use slot 1");
    }

    /** Each wrong submission's note is what it must be told. */
    @ParameterizedTest
    @MethodSource("ids")
    void aPlausibleMistakeIsToldWhatItMissed(String id) throws Exception {
        Layout wrong = submission(id, "wrong");
        Grade grade = Grade.of(lab(id), wrong);
        assertThat(grade.score()).isLessThan(100);
        assertThat(grade.missed()).contains(wrong.note());
    }

    @ParameterizedTest
    @MethodSource("ids")
    void deletingTheFaultyCallsOrAssumingEverythingIsNoSolution(String id) throws Exception {
        Lab lab = lab(id);
        List<Call> sound = new Scene(lab.starter())
                .steps().stream()
                        .filter(step -> !step.hasError())
                        .map(Step::call)
                        .toList();
        assertThat(Grade.of(lab, lab.starter().withCalls(sound)).score()).isLessThan(100);
        Layout solution = submission(id, "a");
        List<Call> assumed = solution.calls().stream()
                .map(call -> call.type().takes(Param.ASSUMED) ? call.with(Param.ASSUMED, true) : call)
                .toList();
        assertThat(Grade.of(lab, solution.withCalls(assumed)).score()).isZero();
    }

    @ParameterizedTest
    @MethodSource("ids")
    void aDraftIsSolvedByItsLayoutAndNotByItsStarter(String id) throws Exception {
        Layout solution = submission(id, "a");
        Lab draft = LabReader.parse(LabDraft.of(solution, "Week 3: \"views\""));
        assertThat(draft.id()).isEqualTo("week-3-views");
        assertThat(Grade.of(draft, solution).score()).isEqualTo(100);
        assertThat(Grade.of(draft, draft.starter()).score()).isZero();
    }

    @Test
    void aLayoutOfTheOtherApiIsToldSo() {
        assertThat(Grade.of(lab("first-heap"), Layout.empty(Api.D3D11)).missed())
                .contains("The lab is for Direct3D 12.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
   "descryLab": 1 @ "descryLab": 2 @ 2 @ format version 2
   "bytes" @ "byts" @ 20 @ Did you mean "bytes"?
   "UAV" @ "UVA" @ 20 @ UVA
   "Width" @ "Widht" @ 11 @ Width
   "id": "histogram" @ "id": "../x" @ 3 @ An id is
   "hints" @ "text" @ 18 @ twice
   """)
    void theManualsExampleIsALabAndAFaultInItIsLocated(String right, String wrong, int line, String reason)
            throws Exception {
        String example = Files.readString(Path.of("../docs/labs.md")).split("```json\\R|```", -1)[3];
        assertThat(LabReader.parse(example).goals()).hasSize(2);
        assertThatThrownBy(() -> LabReader.parse(example.replace(right, wrong)))
                .isInstanceOfSatisfying(
                        UnreadableLayoutException.class,
                        e -> assertThat(e.line()).isEqualTo(line))
                .hasMessageContaining(reason);
    }
}
