package org.descry.app.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.descry.app.workspace.TestWorkspace;
import org.junit.jupiter.api.Test;

class CommandSearchViewModelTest {
    private final TestWorkspace test = new TestWorkspace();
    private final List<String> ran = new ArrayList<>();
    private final CommandSearchViewModel search = new CommandSearchViewModel(
            test.workspace,
            test.selection,
            () -> List.of(
                    SearchEntry.toRead("Saving is a rule", "Rule save.first", () -> ran.add("rule")),
                    entry("Recover unsaved work", "File"),
                    entry("Save", "File"),
                    entry("Grid as PNG", "File > Export"),
                    entry("ClearUnorderedAccessViewUint", "Edit > Add call")),
            text -> entry("Find " + text, "View"));

    @Test
    void theStartOfAWordComesFirstAndWhatIsOnlyToReadComesLast() {
        assertThat(found("sav")).containsExactly("Save", "Recover unsaved work", "Saving is a rule", "Find sav");
    }

    @Test
    void wordsMatchTheMenuTooInAnyOrder() {
        assertThat(found("png export")).containsExactly("Grid as PNG", "Find png export");
    }

    @Test
    void capitalsStandForTheirWords() {
        assertThat(found("clear uav")).first().isEqualTo("ClearUnorderedAccessViewUint");
    }

    @Test
    void anObjectIsSelected() {
        test.append(TestWorkspace.heapCall("views", 4), TestWorkspace.bufferCall("particles"));
        assertThat(found("PART")).first().isEqualTo("particles");
        search.run(search.results().getValue().get(0));
        assertThat(test.selection.step().index()).isEqualTo(1);
    }

    @Test
    void anExactNameIsFoundInSlicesAmongThousandsLikeIt() {
        for (int from = 0; from < 5000; from += 100) {
            test.append(IntStream.range(from, from + 100)
                    .mapToObj(i -> TestWorkspace.bufferCall("data" + i))
                    .toArray(String[]::new));
        }
        test.append(TestWorkspace.bufferCall("data"));
        assertThat(found("data")).containsExactly("Find data");

        test.settle();
        assertThat(titles())
                .hasSize(CommandSearchViewModel.MOST_RESULTS + 1)
                .first()
                .isEqualTo("data");
    }

    @Test
    void whatWasRunLastIsOfferedFirst() {
        found("png");
        search.run(search.results().getValue().get(0));
        assertThat(ran).containsExactly("Grid as PNG");
        assertThat(found("")).startsWith("Grid as PNG", "Recover unsaved work").hasSize(4);
    }

    private List<String> found(String text) {
        search.open();
        search.search(text);
        return titles();
    }

    private List<String> titles() {
        return search.results().getValue().stream().map(SearchEntry::title).toList();
    }

    private SearchEntry entry(String title, String place) {
        return SearchEntry.of(title, place, () -> ran.add(title));
    }
}
