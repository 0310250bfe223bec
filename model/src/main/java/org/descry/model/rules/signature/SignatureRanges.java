package org.descry.model.rules.signature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.d3d.pipeline.Visibility;
import org.descry.model.lang.hlsl.Clause;
import org.descry.model.rules.common.Phrases;

/** Where a root signature's ranges lie, among the registers and in their tables. */
final class SignatureRanges {
    /** @param order its place among all the ranges of the signature */
    private record Placed(Site site, int order) {
        DescriptorRange range() {
            return site.range();
        }

        Visibility visibility() {
            return site.parameter().visibility();
        }

        long lastRegister() {
            return range().isUnbounded() ? DescriptorRange.LAST : range().register() + range().count() - 1;
        }

        long lastSlot() {
            return range().isUnbounded() ? DescriptorRange.LAST : range().offset() + range().count() - 1;
        }

        String name() {
            String letter = DescriptorRange.letter(range().kind());
            return site.keyword() + " " + letter + range().register()
                    + (range().isUnbounded()
                            ? " (unbounded)"
                            : range().count() > 1 ? "-" + letter + lastRegister() : "");
        }
    }

    private SignatureRanges() {}

    static void check(List<Site> entries, SignatureFindings found) {
        Map<String, List<Placed>> bySpace = new LinkedHashMap<>();
        int order = 0;
        for (Site entry : entries) {
            List<Placed> placed = new ArrayList<>();
            for (Site range : entry.ranges()) {
                placed.add(new Placed(range, order++));
            }
            checkTable(placed, found);
            placed.stream()
                    .filter(each -> each.range().count() != 0)
                    .forEach(each -> bySpace.computeIfAbsent(
                                    each.range().kind() + " " + each.range().space(), key -> new ArrayList<>())
                            .add(each));
        }
        bySpace.values().forEach(ranges -> checkOverlaps(ranges, found));
    }

    private static void checkTable(List<Placed> table, SignatureFindings found) {
        if (table.isEmpty()) {
            return;
        }
        Placed first = table.get(0);
        Optional<Placed> stranger = table.stream()
                .filter(each ->
                        each.range().kind().heapType() != first.range().kind().heapType())
                .findFirst();
        stranger.ifPresent(each -> found.add(
                RootSignatureRules.MIXED,
                each.site(),
                null,
                each.name() + " is in one table with " + first.name() + ". Samplers need a table of their own.",
                SignatureFindings.NO_FIX));
        boolean offsetsKnown = true;
        for (int i = 0; i < table.size(); i++) {
            Placed each = table.get(i);
            Site site = each.site();
            if (each.range().count() == 0) {
                found.add(
                        RootSignatureRules.EMPTY,
                        site,
                        Clause.COUNT,
                        "The range has no descriptors. Use 1 or more, or unbounded.",
                        () -> found.set("Use 1 descriptor", site, Clause.COUNT, 1));
            }
            if (i > 0 && each.range().appends() && table.get(i - 1).range().isUnbounded()) {
                offsetsKnown = false;
                Site before = table.get(i - 1).site();
                boolean canSwap = i == table.size() - 1 && !each.range().isUnbounded();
                found.add(
                        RootSignatureRules.APPEND,
                        site,
                        null,
                        each.name()
                                + " is appended to an unbounded range, which has no end. Put it first, or give it an offset.",
                        () -> canSwap ? found.swap("Put the unbounded range last", before, site) : null);
            } else if (each.lastRegister() > DescriptorRange.LAST
                    || (offsetsKnown && Math.max(each.range().offset(), each.lastSlot()) > DescriptorRange.LAST)) {
                found.add(
                        RootSignatureRules.OVERFLOW,
                        site,
                        null,
                        Phrases.say(
                                "The range runs past {} {}, the last there is.",
                                each.lastRegister() > DescriptorRange.LAST ? "register" : "offset",
                                DescriptorRange.LAST),
                        SignatureFindings.NO_FIX);
            }
        }
        if (offsetsKnown && stranger.isEmpty()) {
            checkAliases(table, found);
        }
    }

    private static void checkAliases(List<Placed> table, SignatureFindings found) {
        Map<DescriptorKind, Placed> furthest = new EnumMap<>(DescriptorKind.class);
        for (Placed each : table.stream()
                .filter(placed -> placed.range().count() != 0)
                .sorted(Comparator.comparingLong(placed -> placed.range().offset()))
                .toList()) {
            furthest.values().stream()
                    .filter(other -> other.range().kind() != each.range().kind()
                            && other.lastSlot() >= each.range().offset())
                    .findFirst()
                    .ifPresent(other -> found.add(
                            RootSignatureRules.ALIAS,
                            each.site(),
                            Clause.OFFSET,
                            Phrases.say(
                                    "{} shares the table's slot {} with {}, but a slot holds one type.",
                                    each.name(),
                                    each.range().offset(),
                                    other.name()),
                            () -> other.lastSlot() >= DescriptorRange.LAST
                                    ? null
                                    : found.set(
                                            "Use offset " + (other.lastSlot() + 1),
                                            each.site(),
                                            Clause.OFFSET,
                                            other.lastSlot() + 1)));
            furthest.merge(each.range().kind(), each, (old, next) -> old.lastSlot() >= next.lastSlot() ? old : next);
        }
    }
    /** Sweeps the ranges of one letter and space, keeping the one that reaches furthest for each visibility. */
    private static void checkOverlaps(List<Placed> ranges, SignatureFindings found) {
        long free = ranges.stream().mapToLong(Placed::lastRegister).max().orElse(0) + 1;
        Map<Visibility, Placed> furthest = new EnumMap<>(Visibility.class);
        for (Placed each : ranges.stream()
                .sorted(Comparator.comparingLong(placed -> placed.range().register()))
                .toList()) {
            furthest.values().stream()
                    .filter(other -> other.lastRegister() >= each.range().register()
                            && (other.visibility() == each.visibility()
                                    || other.visibility() == Visibility.ALL
                                    || each.visibility() == Visibility.ALL))
                    .findFirst()
                    .ifPresent(other -> {
                        Placed later = each.order() > other.order() ? each : other;
                        DescriptorRange range = each.range();
                        String register = DescriptorRange.letter(range.kind()) + free;
                        found.add(
                                RootSignatureRules.OVERLAP,
                                later.site(),
                                Clause.REGISTER,
                                other.name() + " and " + each.name() + " both bind "
                                        + DescriptorRange.name(range.kind(), range.register(), range.space())
                                        + " for the same stage.",
                                () -> free > DescriptorRange.LAST
                                        ? null
                                        : found.set("Move it to " + register, later.site(), Clause.REGISTER, register));
                    });
            furthest.merge(
                    each.visibility(), each, (old, next) -> old.lastRegister() >= next.lastRegister() ? old : next);
        }
    }
}
