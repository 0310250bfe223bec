package org.descry.app.picture;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.List;
import org.descry.app.drawing.Align;
import org.descry.app.drawing.Box;
import org.descry.app.drawing.Face;
import org.descry.app.drawing.Point;
import org.descry.app.drawing.Rgba;
import org.descry.app.drawing.Surface;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;
import org.descry.model.state.view.Footprint;
import org.jspecify.annotations.Nullable;

/** Writes as much in a cell as its size allows: the kind, the name, the facts, and then a picture of the footprint. */
record CellLabel(Surface on, HeapContents contents, Box box, long slot) {
    private static final double LINE = 13;
    private static final double LARGE_LINE = 16;
    private static final double LOOSEST_LINE = 20;
    private static final double GLYPH = 12;
    private static final double LOWEST_PICTURE = 10;
    private static final double TALLEST_PICTURE = 30;
    /** From this width a line holds two facts, or the kind and a short name. */
    private static final double WIDE = 140;

    private static final int LONGEST_INITIALS = "s0–5".length();
    private static final String BETWEEN = " · ";

    void paint() {
        Descriptor held = contents.heap().at(slot);
        if (held == null) {
            index(box.right() - padding(), left(), box.y() + margin() + line() / 2);
            return;
        }
        ViewLabel label = contents.labelOf(held);
        double high = box.height() - 2 * margin();
        boolean wide = box.width() >= WIDE;
        String kind = CellPainter.shortName(held.kind());
        String name = requireNonNullElse(label.name(), "null");
        double afterKind = left() + on.width(kindFace(), kind) + 6;
        boolean nameFitsHeading = wide
                && afterKind + on.width(nameFace(), name) + on.width(factFace(), grouped(slot)) + 2 * GLYPH + 4
                        <= box.right() - padding();
        int least = (nameFitsHeading ? 1 : 2) + label.condensed().size();
        Footprint pictured =
                high >= Math.max(least, wide ? 3 : 4) * line() + LOWEST_PICTURE + 3 ? label.footprint() : null;
        int most = (int) ((high - (pictured == null ? 0 : LOWEST_PICTURE + 3)) / line());
        // The lines close up, rather than leave out what tells two views apart.
        boolean tight = most < least;
        boolean inHeading = nameFitsHeading && most < 4;
        int above = inHeading ? 1 : 2;
        int forFacts = Math.max(most, least) - above;
        List<String> facts = lines(facts(label, forFacts), factFace(), forFacts);
        int lines = above + facts.size();
        double picture = pictured == null ? 0 : Math.min(TALLEST_PICTURE, high - lines * line() - 3);
        double pitch = tight
                ? Math.floor((high + 2) / lines)
                : Math.min(LOOSEST_LINE, (high - (pictured == null ? 0 : picture + 3)) / lines);
        double y = box.y() + margin() + (tight ? Math.floor(pitch / 2) - 1 : line() / 2);
        heading(kind, y);
        String fitted = on.fittedInMiddle(nameFace(), name, room());
        on.text(
                nameFace(),
                fitted,
                inHeading ? afterKind : left(),
                y + (above - 1) * pitch,
                Align.LEFT,
                on.colors().text());
        Rgba quiet = on.colors().muted().mixed(on.colors().text(), 0.5);
        for (int i = 0; i < facts.size(); i++) {
            on.text(factFace(), facts.get(i), left(), y + (above + i) * pitch, Align.LEFT, quiet);
        }
        if (pictured != null) {
            Box frame = new Box(
                    Math.rint(left()),
                    Math.rint(box.bottom() - margin() - picture - 1),
                    Math.floor(box.width() - 2 * padding()),
                    Math.floor(picture));
            Rgba color = contents.coloring().sound(on.colors(), held.kind(), contents.shade(slot, slot + 1));
            new FootprintThumbnail(on, color.withAlpha(0.65)).paint(pictured, frame);
        }
    }

    /** The kind on the left. On the right stand the glyphs and the index. */
    private void heading(String kind, double y) {
        double right = box.right() - padding();
        on.text(kindFace(), kind, left(), y, Align.LEFT, on.colors().text());
        if (SlotSummary.state(contents.heap().summary(slot)) != SlotState.VALID) {
            CellPainter.glyph(on, contents, slot, new Point(right - GLYPH / 2 + 1, y), GLYPH);
            right -= GLYPH + 1;
        }
        index(right, left() + on.width(kindFace(), kind) + 1, y);
    }

    /** The hourglass and the index, or as many of its last digits as have room. */
    private void index(double edge, double taken, double y) {
        double right = edge;
        if (contents.isInFlight(slot, slot + 1) && right - taken >= GLYPH - 2) {
            FlightMarks.drawHourglass(on, right - GLYPH / 2 + 2, y, GLYPH - 1);
            right -= GLYPH - 1;
        }
        String index = grouped(slot);
        for (int cut = 0; cut < index.length(); cut++) {
            String shown = (cut == 0 ? "" : "…") + index.substring(cut);
            if (index.charAt(cut) != ',' && on.width(factFace(), shown) <= right - taken) {
                on.text(factFace(), shown, right, y, Align.RIGHT, on.colors().muted());
                return;
            }
        }
    }

    private List<ViewLabel.Fact> facts(ViewLabel label, int lines) {
        if (lines < label.essential()) {
            return label.condensed();
        }
        List<ViewLabel.Fact> facts = new ArrayList<>(label.facts());
        boolean first = contents.coloring().by() == ColorBy.LAST_WRITE;
        if (first || label.footprint() == null) {
            String call = "call "
                    + grouped(requireNonNull(contents.heap().writeAt(slot)).time());
            facts.add(first ? label.essential() : facts.size(), ViewLabel.Fact.of("written by " + call, call));
        }
        return facts;
    }

    /** Gives each fact a line, and where there are too few, lets neighbours share one. */
    private List<String> lines(List<ViewLabel.Fact> facts, Face face, int most) {
        List<String> lines = new ArrayList<>();
        int next = 0;
        while (next < facts.size() && lines.size() < most) {
            List<String> wordings = facts.get(next++).wordings();
            boolean crowded = facts.size() - next > most - lines.size() - 1;
            String shared = crowded ? pair(wordings, facts.get(next).wordings(), face) : null;
            if (shared != null) {
                next++;
            }
            lines.add(shared != null ? shared : longestThatFits(wordings, face));
        }
        return lines;
    }

    /** The first fact is not cut down to initials for its neighbour's sake. */
    private @Nullable String pair(List<String> first, List<String> second, Face face) {
        boolean mayShorten = first.size() > 1 && first.get(1).length() > LONGEST_INITIALS;
        for (String start : first.subList(0, mayShorten ? 2 : 1)) {
            for (String end : second) {
                if (on.width(face, start + BETWEEN + end) <= room()) {
                    return start + BETWEEN + end;
                }
            }
        }
        return null;
    }

    private String longestThatFits(List<String> wordings, Face face) {
        for (String wording : wordings) {
            if (on.width(face, wording) <= room()) {
                return wording;
            }
        }
        return on.fittedInMiddle(face, wordings.get(wordings.size() - 1), room());
    }

    private boolean isLarge() {
        return box.width() >= 150 && box.height() >= 100;
    }

    private Face kindFace() {
        return isLarge() ? Face.TITLE : Face.BOLD;
    }

    private Face nameFace() {
        return isLarge() ? Face.LARGE : Face.PLAIN;
    }

    private Face factFace() {
        return isLarge() ? Face.PLAIN : Face.SMALL;
    }

    private double line() {
        return isLarge() ? LARGE_LINE : LINE;
    }

    private double margin() {
        return isLarge() ? 6 : 4;
    }

    private double padding() {
        return isLarge() ? 9 : box.width() >= 70 ? 6 : 4;
    }

    private double left() {
        return box.x() + padding();
    }

    private double room() {
        return box.width() - padding() - 3;
    }
}
