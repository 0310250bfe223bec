package org.descry.app.help;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.beans.value.ObservableValue;
import org.descry.app.workspace.LiveValue;

/** Where the reader is in the manual, how they came there, and what the list beside the page offers. */
final class HelpViewModel {
    /** A row of the list: a page, a heading of the open page, or a result of the search. */
    record Entry(HelpTopic topic, String page, boolean isHeading) {}

    /** @param scrolled how far the reader had scrolled when they left, from 0 to 1; negative on arrival */
    record Visit(Section section, double scrolled) {}

    private final Consumer<String> browse;
    private final List<HelpTopic> pages = Manual.pages();
    private final List<Visit> visits = new ArrayList<>();
    private final LiveValue<Visit> visit;
    private final LiveValue<List<Entry>> entries = new LiveValue<>(List.of());
    private ManualSearch search = new ManualSearch("");
    private int place;

    HelpViewModel(String address, Consumer<String> browse) {
        this.browse = browse;
        visits.add(new Visit(Manual.find(Manual.START, address).orElseThrow(), -1));
        visit = new LiveValue<>(visits.get(0));
        list();
    }

    ObservableValue<Visit> visit() {
        return visit;
    }

    ObservableValue<List<Entry>> entries() {
        return entries;
    }

    Section section() {
        return visits.get(place).section();
    }

    /** Follows a link of the open page. */
    void open(String link) {
        if (Manual.isOnTheWeb(link)) {
            browse.accept(link);
            return;
        }
        Manual.find(section().file(), link).ifPresent(found -> {
            if (!found.equals(section())) {
                visits.subList(++place, visits.size()).clear();
                visits.add(new Visit(found, -1));
            }
            visits.set(place, new Visit(found, -1));
            arrive();
        });
    }

    /** Notes the place on the page, for Back to return to. */
    void scrolledTo(double share) {
        visits.set(place, new Visit(section(), share));
    }

    /** @param step -1 for Back, 1 for Forward */
    boolean canGo(int step) {
        return place + step >= 0 && place + step < visits.size();
    }

    void go(int step) {
        if (canGo(step)) {
            place += step;
            arrive();
        }
    }

    void search(String query) {
        search = new ManualSearch(query);
        list();
        if (search.isEmpty()) {
            // The page drops its marks.
            visit.set(visits.get(place));
        }
    }

    /** What the page should mark. */
    Pattern sought() {
        return search.anyWord();
    }

    /** The index of the entry that stands for the open section, or -1. */
    int currentEntry() {
        List<String> addresses =
                entries.getValue().stream().map(it -> it.topic().address()).toList();
        List<Section> page = Manual.sections(section().file());
        int at = page.indexOf(section());
        while (search.isEmpty() && page.get(at).level() > 2) {
            at--;
        }
        return addresses.indexOf(page.get(at).address());
    }

    String pageTitle(String file) {
        return pages.get(Manual.PAGES.indexOf(file)).title();
    }

    private void arrive() {
        if (search.isEmpty()) {
            list();
        }
        visit.set(visits.get(place));
    }

    private void list() {
        entries.set(
                search.isEmpty()
                        ? contents()
                        : search.results().stream()
                                .map(found -> new Entry(
                                        new HelpTopic(found.title(), found.address(), search.excerpt(found)),
                                        pageTitle(found.file()),
                                        false))
                                .toList());
    }

    private List<Entry> contents() {
        List<Entry> rows = new ArrayList<>();
        for (HelpTopic page : pages) {
            rows.add(new Entry(page, "", false));
            if (page.address().equals(section().file())) {
                Manual.sections(page.address()).stream()
                        .filter(each -> each.level() == 2)
                        .forEach(
                                each -> rows.add(new Entry(new HelpTopic(each.title(), each.address(), ""), "", true)));
            }
        }
        return rows;
    }
}
