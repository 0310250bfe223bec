package org.descry.model.rules.signature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.d3d.pipeline.Visibility;
import org.descry.model.lang.hlsl.Clause;
import org.descry.model.lang.hlsl.ParsedSignature;
import org.descry.model.lang.hlsl.SignatureText;
import org.descry.model.layout.Fix;
import org.descry.model.rules.common.Phrases;
import org.jspecify.annotations.Nullable;

/** Where a root signature's ranges lie, among the registers and in their tables. */
final class SignatureRanges {
    private record Placed(Clause clause, DescriptorRange range, Visibility visibility) {
        long lastRegister() {
            return range.isUnbounded() ? Clause.LARGEST : range.register() + range.count() - 1;
        }

        long lastSlot() {
            return range.isUnbounded() ? Clause.LARGEST : range.offset() + range.count() - 1;
        }

        String name() {
            String letter = DescriptorRange.letter(range.kind());
            return clause.name() + " " + letter + range.register()
                    + (range.isUnbounded() ? " (unbounded)" : range.count() > 1 ? "-" + letter + lastRegister() : "");
        }
    }

    private SignatureRanges() {}

    static void check(ParsedSignature parsed, SignatureFindings found) {
        Map<String, List<Placed>> bySpace = new LinkedHashMap<>();
        for (ParsedSignature.Entry entry : parsed.entries()) {
            List<DescriptorRange> ranges = entry.parameter().ranges();
            List<Placed> placed = IntStream.range(0, ranges.size())
                    .mapToObj(i -> new Placed(
                            entry.clauseOf(i), ranges.get(i), entry.parameter().visibility()))
                    .toList();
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
        Placed first = table.get(0);
        Optional<Placed> stranger = table.stream()
                .filter(each ->
                        each.range().kind().heapType() != first.range().kind().heapType())
                .findFirst();
        stranger.ifPresent(each -> found.add(
                RootSignatureRules.MIXED,
                each.clause().start(),
                each.name() + " is in one table with " + first.name() + ". Samplers need a table of their own.",
                text -> null));
        boolean offsetsKnown = true;
        for (int i = 0; i < table.size(); i++) {
            Placed each = table.get(i);
            Clause clause = each.clause();
            if (each.range().count() == 0) {
                found.add(
                        RootSignatureRules.EMPTY,
                        clause.placeOf(Clause.COUNT),
                        "The range has no descriptors. Use 1 or more, or unbounded.",
                        text -> text.set("Use 1 descriptor", clause, Clause.COUNT, 1));
            }
            if (i > 0 && clause.appends() && table.get(i - 1).range().isUnbounded()) {
                offsetsKnown = false;
                Clause before = table.get(i - 1).clause();
                boolean canSwap = i == table.size() - 1 && !each.range().isUnbounded();
                found.add(
                        RootSignatureRules.APPEND,
                        clause.start(),
                        each.name()
                                + " is appended to an unbounded range, which has no end. Put it first, or give it an offset.",
                        text -> canSwap ? swap(text, before, clause) : null);
            } else if (each.lastRegister() > Clause.LARGEST
                    || (offsetsKnown && Math.max(each.range().offset(), each.lastSlot()) > Clause.LARGEST)) {
                found.add(
                        RootSignatureRules.OVERFLOW,
                        clause.start(),
                        Phrases.say(
                                "The range runs past {} {}, the last there is.",
                                each.lastRegister() > Clause.LARGEST ? "register" : "offset",
                                Clause.LARGEST),
                        text -> null);
            }
        }
        if (offsetsKnown && stranger.isEmpty()) {
            checkAliases(table, found);
        }
    }

    private static @Nullable Fix swap(SignatureText text, Clause first, Clause second) {
        String string = text.string();
        return text.replace(
                "Put the unbounded range last",
                first.start(),
                second.close() + 1,
                string.substring(second.start(), second.close() + 1) + ", "
                        + string.substring(first.start(), first.close() + 1));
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
                            each.clause().placeOf(Clause.OFFSET),
                            Phrases.say(
                                    "{} shares the table's slot {} with {}, but a slot holds one type.",
                                    each.name(),
                                    each.range().offset(),
                                    other.name()),
                            text -> other.lastSlot() >= Clause.LARGEST
                                    ? null
                                    : text.set(
                                            "Use offset " + (other.lastSlot() + 1),
                                            each.clause(),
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
                        Placed later = each.clause().start() > other.clause().start() ? each : other;
                        DescriptorRange range = each.range();
                        String register = DescriptorRange.letter(range.kind()) + free;
                        found.add(
                                RootSignatureRules.OVERLAP,
                                later.clause().placeOf(Clause.REGISTER),
                                other.name() + " and " + each.name() + " both bind "
                                        + DescriptorRange.name(range.kind(), range.register(), range.space())
                                        + " for the same stage.",
                                text -> free > Clause.LARGEST
                                        ? null
                                        : text.set(
                                                "Move it to " + register, later.clause(), Clause.REGISTER, register));
                    });
            furthest.merge(
                    each.visibility(), each, (old, next) -> old.lastRegister() >= next.lastRegister() ? old : next);
        }
    }
}
