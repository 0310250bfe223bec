package org.descry.app.panes;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import org.descry.app.workspace.LiveValue;
import org.descry.app.workspace.Settings;
import org.jspecify.annotations.Nullable;

/** Shares the window among the panes by what they hold, unless the user has sized, folded or maximised one. */
public final class PanesViewModel {
    static final double DIVIDER = 3;
    public static final double TABS = 27;

    private static final double LEAST_SIDEBAR = 150;
    private static final double LEAST_INSPECTOR = 370;
    private static final double LEAST_GRID_WIDTH = 400;
    private static final double LEAST_GRID_HEIGHT = 150;
    private static final double LEAST_TABBED = 76;
    private static final double USEFUL_DETAILS = 150;
    private static final double MOST_DETAILS = 520;
    private static final double WIDE = 1600;

    private final Settings settings;
    private final Supplier<PaneContents> contents;
    private final Set<PaneId> folded = EnumSet.noneOf(PaneId.class);
    /** Those that the user opened though they are empty. */
    private final Set<PaneId> opened = EnumSet.noneOf(PaneId.class);

    /** Those for which the last arrangement had no room. */
    private final Set<PaneId> squeezed = EnumSet.noneOf(PaneId.class);

    private final LiveValue<@Nullable PaneId> maximised = new LiveValue<>(null);

    public PanesViewModel(Settings settings, Supplier<PaneContents> contents) {
        this.settings = settings;
        this.contents = contents;
    }

    /** The pane that fills the window, if any. It is set again whenever the panes must be arranged anew. */
    public ObservableValue<@Nullable PaneId> maximised() {
        return maximised;
    }

    /** To be called when the contents have changed. */
    public void refresh() {
        PaneId pane = maximised.getValue();
        maximised.set(pane == null || contents.get().absent().contains(pane) ? null : pane);
    }

    public void toggleMaximised(PaneId pane) {
        maximised.set(maximised.getValue() == pane || contents.get().absent().contains(pane) ? null : pane);
    }

    public void restore() {
        maximised.set(null);
    }

    public boolean isFolded(PaneId pane) {
        return maximised.getValue() != pane && (squeezed.contains(pane) || isPutAway(pane));
    }

    private boolean isPutAway(PaneId pane) {
        return folded.contains(pane) || (contents.get().empty().contains(pane) && !opened.contains(pane));
    }

    public void toggleFolded(PaneId pane) {
        if (isFolded(pane)) {
            open(pane);
            return;
        }
        opened.remove(pane);
        // One that is empty folds by itself, and so opens again when it has something to show.
        if (!contents.get().empty().contains(pane)) {
            folded.add(pane);
        }
        restore();
    }

    /** Takes back the user's folding of a pane, as when another of its tabs is chosen. */
    public void unfold(PaneId pane) {
        folded.remove(pane);
        refresh();
    }

    /** Shows a pane even if it is empty. One for which there is no room is maximised. */
    public void open(PaneId pane) {
        if (contents.get().empty().contains(pane)) {
            opened.add(pane);
        }
        reveal(pane);
        if (squeezed.contains(pane)) {
            maximised.set(pane);
        }
    }

    /** Brings back a pane that the user folded, or that another covers. */
    public void reveal(PaneId pane) {
        folded.remove(pane);
        maximised.set(maximised.getValue() == pane ? pane : null);
    }

    /** Another layout starts with every pane that has something to show. */
    public void unfoldAll() {
        folded.clear();
        opened.clear();
        restore();
    }

    /** The pane keeps this width or height, also between runs, as far as there is room. */
    void resize(PaneId pane, double size) {
        settings.put(key(pane), Math.max(1, size));
        folded.remove(pane);
        if (contents.get().empty().contains(pane)) {
            opened.add(pane);
        }
        refresh();
    }

    /** Lets the pane follow its content again. */
    void forgetSize(PaneId pane) {
        settings.remove(key(pane));
        refresh();
    }

    public void reset() {
        for (PaneId pane : PaneId.values()) {
            forgetSize(pane);
        }
        unfoldAll();
    }

    /** Where each pane that shows lies. */
    Map<PaneId, Rectangle2D> arrange(double width, double height) {
        Map<PaneId, Rectangle2D> places = new EnumMap<>(PaneId.class);
        PaneId alone = maximised.getValue();
        if (alone != null) {
            place(places, alone, 0, 0, width, height);
            return places;
        }
        PaneContents held = contents.get();
        double inspector = isGone(PaneId.INSPECTOR, held)
                ? 0
                : within(chosen(PaneId.INSPECTOR, width < WIDE ? 384 : 430), LEAST_INSPECTOR, width - LEAST_GRID_WIDTH);
        double left = width - withDivider(inspector);
        double spare = left - LEAST_GRID_WIDTH - DIVIDER;
        double sidebar = isGone(PaneId.SIDEBAR, held) || spare < LEAST_SIDEBAR
                ? 0
                : within(chosen(PaneId.SIDEBAR, width < WIDE ? 200 : 240), LEAST_SIDEBAR, spare);
        double x = withDivider(sidebar);
        Heights heights = heights(held, height - held.noteHeight().applyAsDouble(left - x), left - x);
        double upper = height - withDivider(heights.lists());
        place(places, PaneId.SIDEBAR, 0, 0, sidebar, upper);
        place(places, PaneId.GRID, x, 0, left - x, upper - withDivider(heights.details()));
        place(places, PaneId.DETAILS, x, upper - heights.details(), left - x, heights.details());
        place(places, PaneId.LISTS, 0, height - heights.lists(), left, heights.lists());
        place(places, PaneId.INSPECTOR, width - inspector, 0, inspector, height);
        Set<PaneId> before = Set.copyOf(squeezed);
        squeezed.clear();
        for (PaneId pane : PaneId.values()) {
            Rectangle2D place = places.get(pane);
            if (!isGone(pane, held) && (place == null || place.getHeight() == TABS)) {
                squeezed.add(pane);
            }
        }
        if (!squeezed.equals(before)) {
            refresh();
        }
        return places;
    }

    private record Heights(double lists, double details) {}

    /** Each tabbed pane gets its usual share. What the grid then cannot use goes to the lists, and then to the details. */
    private Heights heights(PaneContents held, double height, double gridWidth) {
        double room = height - LEAST_GRID_HEIGHT - 2 * DIVIDER;
        double usualLists = held.hasLab()
                ? Math.max(220, 0.33 * height)
                : Math.min(held.listsHeight(), Math.max(125, 0.55 * (height - 300)));
        // Where the two cannot both be of use, the picture comes before the list, unless that is a lab's text.
        double leastDetails = isGone(PaneId.DETAILS, held) || held.hasLab() ? TABS : USEFUL_DETAILS;
        double lists = tabbedHeight(
                PaneId.LISTS, held, usualLists, room - (follows(PaneId.LISTS, held) ? leastDetails : TABS));
        double upper = height - lists;
        double usualDetails = held.tallDetails() ? 0.58 * upper : within(0.38 * upper, 185, 300);
        double details = tabbedHeight(PaneId.DETAILS, held, usualDetails, room - lists);
        double offered = room + LEAST_GRID_HEIGHT - lists - details;
        double spare = Math.max(
                0, offered - Math.max(LEAST_GRID_HEIGHT, held.gridHeight().applyAsDouble(gridWidth, offered)));
        boolean endless = Double.isInfinite(held.listsHeight());
        double moreLists = follows(PaneId.LISTS, held)
                ? within(held.listsHeight() - lists, 0, endless && follows(PaneId.DETAILS, held) ? spare / 2 : spare)
                : 0;
        double mostDetails = held.tallDetails() ? height : MOST_DETAILS;
        double moreDetails = follows(PaneId.DETAILS, held) ? within(mostDetails - details, 0, spare - moreLists) : 0;
        return new Heights(lists + moreLists, details + moreDetails);
    }

    private double tabbedHeight(PaneId pane, PaneContents held, double usual, double most) {
        if (held.absent().contains(pane)) {
            return 0;
        }
        return isPutAway(pane) || most < LEAST_TABBED ? TABS : within(chosen(pane, usual), LEAST_TABBED, most);
    }

    /** Whether the pane is open and the user has given it no size. */
    private boolean follows(PaneId pane, PaneContents held) {
        return !isGone(pane, held) && chosen(pane, -1) < 0;
    }

    private boolean isGone(PaneId pane, PaneContents held) {
        return held.absent().contains(pane) || isPutAway(pane);
    }

    private double chosen(PaneId pane, double otherwise) {
        return settings.number(key(pane), otherwise);
    }

    private String key(PaneId pane) {
        PaneContents held = contents.get();
        if (pane == PaneId.LISTS && held.hasLab()) {
            return "pane.lab";
        }
        return pane == PaneId.DETAILS && held.tallDetails()
                ? "pane.editor"
                : "pane." + pane.name().toLowerCase(Locale.ROOT);
    }

    private static double withDivider(double size) {
        return size == 0 ? 0 : size + DIVIDER;
    }

    /** A whole number of pixels. Where the two limits clash, the least wins. */
    private static double within(double size, double least, double most) {
        return Math.floor(Math.max(least, Math.min(size, most)));
    }

    private static void place(
            Map<PaneId, Rectangle2D> places, PaneId pane, double x, double y, double width, double height) {
        if (width > 0 && height > 0) {
            places.put(pane, new Rectangle2D(x, y, width, height));
        }
    }
}
