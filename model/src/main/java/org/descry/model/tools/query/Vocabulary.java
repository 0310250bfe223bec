package org.descry.model.tools.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.ViewShape;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.text.Spelling;
import org.descry.model.text.Words;

/** The resource names, formats and dimensions that a word of a query can stand for. */
final class Vocabulary {
    /**
     * What a word stands for.
     *
     * @param complaint gives why the word means nothing in this layout, or an empty text
     */
    record Meaning(Predicate<Descriptor> test, Scan<String> complaint) {}

    private final List<Named> named;
    private final List<Step> problems;

    Vocabulary(Replay replay) {
        named = replay.state().named();
        problems = replay.problems().steps();
    }

    Meaning exactName(String name) {
        return new Meaning(
                naming(name::equals),
                unlessNamed(
                        name::equals,
                        () -> nearest(name, List.of(), List.of())
                                .map(meant -> "No resource is named " + Words.quoted(name) + "."
                                        + Spelling.didYouMean(meant))));
    }

    Meaning meaningOf(String word, Collection<String> keywords) {
        String upper = word.toUpperCase(Locale.ROOT);
        Predicate<String> isPart = name -> name.toUpperCase(Locale.ROOT).contains(upper);
        Predicate<Descriptor> test = naming(isPart);
        Set<Format> formats = formatsLike(upper.replaceFirst("^DXGI_FORMAT_", ""));
        boolean isKnown = !formats.isEmpty();
        if (isKnown) {
            test = test.or(held -> formats.contains(ViewFacts.format(held)));
        }
        for (ViewShape shape : ViewShape.values()) {
            if (shape.name().equals(upper)) {
                test = test.or(held -> ViewFacts.shape(held) == shape);
                isKnown = true;
            }
        }
        return new Meaning(test, isKnown ? Scan.of("") : unlessNamed(isPart, () -> unknown(word, keywords)));
    }

    private Scan<String> unknown(String word, Collection<String> keywords) {
        Optional<String> begun = keywords.stream()
                .filter(keyword -> keyword.startsWith(word.toLowerCase(Locale.ROOT)))
                .findFirst();
        List<String> others = Stream.concat(
                        Formats.all().stream().map(Format::name),
                        Stream.of(ViewShape.values()).map(ViewShape::name))
                .toList();
        return (begun.isPresent() ? Scan.of(begun) : nearest(word, keywords, others))
                .map(meant ->
                        Words.quoted(word) + " is no kind, state, resource or format." + Spelling.didYouMean(meant));
    }

    /** The nearest spelling among {@code first}, the names and {@code last}. Of two as near, the earlier wins. */
    private Scan<Optional<String>> nearest(String word, Collection<String> first, List<String> last) {
        List<String> best = new ArrayList<>();
        Consumer<Collection<String>> consider = candidates -> {
            best.addAll(candidates);
            Optional<String> nearest = Spelling.nearest(word, best);
            best.clear();
            nearest.ifPresent(best::add);
        };
        consider.accept(first);
        return Scan.walk(
                sources(),
                index -> {
                    consider.accept(namesAt((int) index));
                    return index + 1;
                },
                () -> {
                    consider.accept(last);
                    return best.stream().findFirst();
                });
    }

    private Scan<String> unlessNamed(Predicate<String> wanted, Supplier<Scan<String>> complaint) {
        List<String> found = new ArrayList<>();
        return Scan.walk(
                        sources(),
                        index -> {
                            namesAt((int) index).stream().filter(wanted).forEach(found::add);
                            return found.isEmpty() ? index + 1 : sources();
                        },
                        () -> found)
                .then(0.2, names -> names.isEmpty() ? complaint.get() : Scan.of(""));
    }

    private int sources() {
        return named.size() + problems.size();
    }

    /** The objects come first and then the problems, since a faulty view may name a resource that was never made. */
    private List<String> namesAt(int index) {
        if (index < named.size()) {
            return named.get(index) instanceof Resource resource ? List.of(resource.name()) : List.of();
        }
        Call call = problems.get(index - named.size()).call();
        return Stream.of(call.viewed(), call.given(Param.COUNTER))
                .filter(Objects::nonNull)
                .toList();
    }

    /** A whole name means that format alone, although R8G8B8A8_UNORM is also part of R8G8B8A8_UNORM_SRGB. */
    private static Set<Format> formatsLike(String part) {
        boolean whole = Formats.ENUM.constants().containsKey(part);
        return Formats.all().stream()
                .filter(format ->
                        whole ? format.name().equals(part) : format.name().contains(part))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Predicate<Descriptor> naming(Predicate<String> wanted) {
        return held -> {
            String viewed = held.resource() != null
                    ? held.resource().name()
                    : held.call().viewed();
            String counter = held.call().given(Param.COUNTER);
            return (viewed != null && wanted.test(viewed)) || (counter != null && wanted.test(counter));
        };
    }
}
