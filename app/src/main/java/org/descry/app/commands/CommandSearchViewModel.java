package org.descry.app.commands;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.descry.app.workspace.LiveValue;
import org.descry.app.workspace.ScanRunner;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.state.object.Named;
import org.descry.model.text.Words;
import org.descry.model.tools.query.Scan;
import org.jspecify.annotations.Nullable;

/** One search over the commands that it is given and the layout's objects. */
public final class CommandSearchViewModel {
    static final int MOST_RESULTS = 50;
    static final int MOST_CHARACTERS = 200;

    private record Match(SearchEntry command, int rank) {}

    private final Workspace workspace;
    private final Selection selection;
    private final Supplier<List<SearchEntry>> source;
    private final Function<String, SearchEntry> fallback;
    private final ScanRunner runner;
    private final LiveValue<List<SearchEntry>> results = new LiveValue<>(List.of());
    private final Deque<SearchEntry> recent = new ArrayDeque<>();
    private List<SearchEntry> commands = List.of();
    private @Nullable String text;

    /**
     * @param source asked each time the search opens
     * @param fallback gives the last result, which takes the text elsewhere
     */
    public CommandSearchViewModel(
            Workspace workspace,
            Selection selection,
            Supplier<List<SearchEntry>> source,
            Function<String, SearchEntry> fallback) {
        this.workspace = workspace;
        this.selection = selection;
        this.source = source;
        this.fallback = fallback;
        runner = workspace.timeSlices().newRunner();
        workspace.events().subscribe(event -> {
            if (text != null && event.changesState()) {
                search(text);
            }
        });
    }

    /** The best first. While a long search runs, they hold no objects yet. */
    ObservableValue<List<SearchEntry>> results() {
        return results;
    }

    void open() {
        commands = source.get();
        search("");
    }

    void close() {
        text = null;
        runner.cancel();
    }

    void run(SearchEntry command) {
        close();
        recent.removeIf(earlier -> isSame(earlier, command));
        recent.push(command);
        if (recent.size() > MOST_RESULTS) {
            recent.removeLast();
        }
        command.action().run();
    }

    void search(String typed) {
        text = typed;
        CommandQuery query = new CommandQuery(typed);
        if (query.isEmpty()) {
            runner.cancel();
            Stream<SearchEntry> used =
                    recent.stream().flatMap(earlier -> commands.stream().filter(each -> isSame(earlier, each)));
            results.set(Stream.concat(used, commands.stream().filter(each -> !each.secondary()))
                    .distinct()
                    .toList());
            return;
        }
        List<Match> matches = new ArrayList<>();
        for (SearchEntry command : commands) {
            int rank = query.rank(command.title(), command.place());
            if (rank != CommandQuery.NO_MATCH) {
                matches.add(new Match(command, rank));
            }
        }
        publish(matches, typed);
        runner.start(objects(query), found -> {
            found.addAll(matches);
            publish(found, typed);
        });
    }

    /** The first few objects of each rank, so that an exact name is found among any number of similar ones. */
    private Scan<List<Match>> objects(CommandQuery query) {
        List<Named> all = workspace.replay().state().named();
        List<Match> found = new ArrayList<>();
        Map<Integer, Integer> counts = new HashMap<>();
        return Scan.walk(
                all.size(),
                position -> {
                    Named named = all.get((int) position);
                    int rank = query.rank(named.name(), named.noun());
                    if (rank != CommandQuery.NO_MATCH && counts.merge(rank, 1, Integer::sum) <= MOST_RESULTS) {
                        int index = named.step().index();
                        String place = Words.capitalised(named.noun()) + ", call " + index;
                        found.add(new Match(
                                SearchEntry.of(Words.printable(named.name()), place, () -> selection.selectCall(index)),
                                rank));
                    }
                    return position + 1;
                },
                () -> found);
    }

    private void publish(List<Match> matches, String typed) {
        Stream<SearchEntry> best = matches.stream()
                .sorted(Comparator.comparing((Match match) -> match.command().secondary() && match.rank() >= 0)
                        .thenComparingInt(Match::rank))
                .limit(MOST_RESULTS)
                .map(Match::command);
        results.set(
                Stream.concat(best, Stream.of(fallback.apply(typed.strip()))).toList());
    }

    private static boolean isSame(SearchEntry one, SearchEntry other) {
        return one.title().equals(other.title()) && one.place().equals(other.place());
    }
}
