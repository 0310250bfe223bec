package org.descry.model.tools.query;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.ViewShape;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.text.BadValueException;
import org.descry.model.text.Spelling;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** The resource names, formats and dimensions that a word of a query can stand for. */
final class Vocabulary {
    private final Replay replay;
    private @Nullable Set<String> names;

    Vocabulary(Replay replay) {
        this.replay = replay;
    }

    Predicate<Descriptor> exactName(String name) throws BadValueException {
        if (!names().contains(name)) {
            throw new BadValueException("No resource is named " + Words.quoted(name) + "."
                    + Spelling.didYouMean(Spelling.nearest(name, names())));
        }
        return naming(Set.of(name));
    }

    Predicate<Descriptor> meaningOf(String word, Collection<String> keywords) throws BadValueException {
        String upper = word.toUpperCase(Locale.ROOT);
        Set<String> resources = names().stream()
                .filter(name -> name.toUpperCase(Locale.ROOT).contains(upper))
                .collect(Collectors.toSet());
        Set<Format> formats = formatsLike(upper.replaceFirst("^DXGI_FORMAT_", ""));
        List<Predicate<Descriptor>> meanings = new ArrayList<>();
        if (!resources.isEmpty()) {
            meanings.add(naming(resources));
        }
        if (!formats.isEmpty()) {
            meanings.add(held -> formats.contains(ViewFacts.format(held)));
        }
        for (ViewShape shape : ViewShape.values()) {
            if (shape.name().equals(upper)) {
                meanings.add(held -> ViewFacts.shape(held) == shape);
            }
        }
        return meanings.stream().reduce(Predicate::or).orElseThrow(() -> unknown(word, keywords));
    }

    private BadValueException unknown(String word, Collection<String> keywords) {
        List<String> known = new ArrayList<>(keywords);
        known.addAll(names());
        Formats.all().forEach(format -> known.add(format.name()));
        Stream.of(ViewShape.values()).forEach(shape -> known.add(shape.name()));
        Optional<String> meant = keywords.stream()
                .filter(keyword -> keyword.startsWith(word.toLowerCase(Locale.ROOT)))
                .findFirst()
                .or(() -> Spelling.nearest(word, known));
        return new BadValueException(
                Words.quoted(word) + " is no kind, state, resource or format." + Spelling.didYouMean(meant));
    }

    /** A whole name means that format alone, although R8G8B8A8_UNORM is also part of R8G8B8A8_UNORM_SRGB. */
    private static Set<Format> formatsLike(String part) {
        boolean whole = Formats.ENUM.constants().containsKey(part);
        return Formats.all().stream()
                .filter(format ->
                        whole ? format.name().equals(part) : format.name().contains(part))
                .collect(Collectors.toCollection(HashSet::new));
    }

    private static Predicate<Descriptor> naming(Set<String> wanted) {
        return held -> {
            String viewed = held.resource() != null
                    ? held.resource().name()
                    : held.call().viewed();
            String counter = held.call().given(Param.COUNTER);
            return (viewed != null && wanted.contains(viewed)) || (counter != null && wanted.contains(counter));
        };
    }

    /** A faulty view may name a resource that was never made. */
    private Set<String> names() {
        if (names == null) {
            names = Stream.concat(
                            replay.state().named().stream()
                                    .filter(Resource.class::isInstance)
                                    .map(Named::name),
                            replay.problems().steps().stream()
                                    .flatMap(step -> Stream.of(
                                            step.call().viewed(), step.call().given(Param.COUNTER))))
                    .filter(Objects::nonNull)
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        }
        return names;
    }
}
