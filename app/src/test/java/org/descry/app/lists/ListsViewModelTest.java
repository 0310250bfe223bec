package org.descry.app.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.TestWorkspace;
import org.descry.model.state.command.CommandList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListsViewModelTest {
    private final TestWorkspace test = TestWorkspace.withRing();
    private final BooleanProperty showing = new SimpleBooleanProperty(true);
    private final ListsViewModel model = new ListsViewModel(test.workspace, test.selection, showing);

    private List<String> states() {
        return model.lists().stream()
                .map(list -> list.name() + ": " + model.statusOf(list).text())
                .toList();
    }

    private static List<String> lines(List<ListRow> rows) {
        return rows.stream()
                .map(row -> (row.step().index() + " " + row.title() + " " + row.text()).strip())
                .toList();
    }

    private String highlighted() {
        return model.chosen().getValue().name() + " " + lines(model.rows()).get(model.rowToHighlight(-1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "20|recording",
                "21|closed",
                "22|in flight on \"queue\", with no Signal after it",
                "23|in flight on \"queue\" until \"fence\" reaches 1",
                "35|finished at call 34",
                "37|recording"
            })
    void aListsStateFollowsHistory(int calls, String state) {
        test.selection.showHistory(calls);

        assertThat(states()).first().isEqualTo("even: " + state);
    }

    @Test
    void aListThatIsResetMayStillBeRunning() {
        test.selection.showHistory(48);

        assertThat(states()).contains("odd: recording, and still in flight on \"queue\" until \"fence\" reaches 2");
    }

    @Test
    void aBundleIsInFlightWithTheListThatRunsIt() {
        test.append(
                "{'call': 'CreateCommandList', 'name': 'part', 'type': 'BUNDLE'}",
                "{'call': 'SetPipelineState', 'list': 'part', 'pipeline': 'grade'}",
                "{'call': 'Close', 'list': 'part'}",
                "{'call': 'CreateCommandList', 'name': 'third'}",
                "{'call': 'ExecuteBundle', 'list': 'third', 'bundle': 'part'}",
                "{'call': 'Close', 'list': 'third'}",
                "{'call': 'ExecuteCommandLists', 'queue': 'queue', 'lists': ['third']}",
                "{'call': 'Signal', 'queue': 'queue', 'fence': 'fence', 'value': 5}");
        assertThat(states()).contains("part: in flight on \"queue\" until \"fence\" reaches 5");

        test.append("{'call': 'WaitForFence', 'fence': 'fence', 'value': 5}", "{'call': 'Release', 'name': 'third'}");
        assertThat(states()).contains("part: closed", "third: released by call 66");
    }

    @Test
    void rowsGoRecordingByRecordingWithWhatCameOfEachSubmission() {
        List<String> lines = lines(model.rows());

        assertThat(lines)
                .hasSize(18)
                .startsWith("12 Recording 1 CreateCommandList, then 5 commands", "15 SetDescriptorHeaps {ring}")
                .contains("19 Dispatch with grade");
        assertThat(lines.subList(6, 10))
                .containsExactly(
                        "20 Close",
                        "21 ExecuteCommandLists to queue",
                        "34 WaitForFence finished: fence reached 1",
                        "36 Recording 2 Reset, then 5 commands");
        assertThat(lines).endsWith("44 In flight on \"queue\" until \"fence\" reaches 3");
        assertThat(model.frameOf(model.rows().get(9))).isEqualTo("Frame 2");
    }

    @Test
    void everyCallOfAListIsFoundWhenItIsSelectedElsewhere() {
        for (CommandList list : model.lists()) {
            model.choose(list);
            for (ListRow row : List.copyOf(model.rows())) {
                if (row.kind() != ListRow.Kind.IN_FLIGHT) {
                    test.selection.selectCall(list.name().equals("even") ? 13 : 12);
                    test.selection.selectCall(row.step().index());
                    assertThat(highlighted())
                            .isEqualTo(list.name() + " " + lines(List.of(row)).get(0));
                }
            }
        }
        assertThat(highlighted()).isEqualTo("odd 54 ExecuteCommandLists to queue");
    }

    @Test
    void choosingARowSelectsItsCallAndNewCallsFollowIt() {
        model.choose(model.rows().get(5));

        assertThat(test.selection.target()).isEqualTo(new Target.ExistingCall(19));
        assertThat(test.selection.insertionIndex()).isEqualTo(20);
    }

    @Test
    void rowsFollowEditsThatWereMadeWhileTheTabWasHidden() {
        model.choose(model.lists().get(1));
        showing.set(false);
        test.insert(46, "{'call': 'WaitForFence', 'fence': 'fence', 'value': 2}");
        showing.set(true);
        assertThat(lines(model.rows()))
                .contains("46 WaitForFence finished: fence reached 2", "48 Recording 2 Reset, then 5 commands");

        test.selection.selectCall(0);
        test.insert(1, "{'call': 'Present'}");
        assertThat(lines(model.rows())).startsWith("14 Recording 1 CreateCommandList, then 5 commands");
    }

    @Test
    void theLayoutsOwnListShowsOnceItHasCommands() {
        assertThat(model.lists()).hasSize(2);
        String set = "{'call': 'SetDescriptorHeaps', 'heaps': ['ring']}";
        test.append(set, "{'call': 'ExecuteCommandLists'}", set, "{'call': 'ExecuteCommandLists'}");
        test.selection.selectCall(58);

        assertThat(highlighted()).isEqualTo("the layout's own list 58 ExecuteCommandLists finishes at once");
        assertThat(lines(model.rows())).hasSize(6).contains("59 Recording 2 1 command");
    }

    @Test
    void anEmptyLayoutHasNoRows() {
        test.workspace.undo(edit -> {});

        assertThat(model.chosen().getValue()).isNull();
        assertThat(model.rows()).isEmpty();
    }

    @Test
    void theLastOfTenThousandRecordingsIsFound() {
        for (int batch = 0; batch < 20; batch++) {
            test.append(Collections.nCopies(500, "{'call': 'Reset', 'list': 'odd'}, {'call': 'Close', 'list': 'odd'}")
                    .toArray(String[]::new));
        }
        test.selection.selectCall(20_055);

        assertThat(highlighted()).isEqualTo("odd 20055 Recording 10,002 Reset, then 0 commands");
    }

    @Test
    void aRunIsInFlightHoweverManyRecordingsFollowIt() {
        test.append(Collections.nCopies(3, "{'call': 'Reset', 'list': 'odd'}, {'call': 'Close', 'list': 'odd'}")
                .toArray(String[]::new));

        assertThat(states()).contains("odd: closed, and still in flight on \"queue\" until \"fence\" reaches 4");
    }

    @Test
    void aWaitForOneQueueLeavesTheRunOnAnotherInFlight() {
        test.append(
                "{'call': 'CreateCommandQueue', 'name': 'other'}",
                "{'call': 'CreateFence', 'name': 'done'}",
                "{'call': 'Reset', 'list': 'odd'}",
                "{'call': 'Close', 'list': 'odd'}",
                "{'call': 'ExecuteCommandLists', 'queue': 'other', 'lists': ['odd']}",
                "{'call': 'Signal', 'queue': 'other', 'fence': 'done', 'value': 1}",
                "{'call': 'WaitForFence', 'fence': 'done', 'value': 1}");
        assertThat(states()).contains("odd: in flight on \"queue\" until \"fence\" reaches 4");

        test.append("{'call': 'WaitForFence', 'fence': 'fence', 'value': 4}");
        assertThat(states()).contains("odd: finished at call 64");
    }

    @Test
    void aWriteThatCameTooEarlyShowsTheSubmissionThatItDidNotWaitFor() {
        test.selection.selectCall(46);

        assertThat(highlighted()).isEqualTo("odd 31 ExecuteCommandLists to queue");
    }
}
