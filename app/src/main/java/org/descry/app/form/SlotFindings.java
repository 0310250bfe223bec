package org.descry.app.form;

import static org.descry.model.text.Words.counted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Finding;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.text.Words;

/** The findings of the calls under edit. One that several slots share is listed once, with those slots. */
final class SlotFindings {
    /** A finding as one call has it. */
    record Source(CallDraft draft, Finding finding) {}

    private record Key(String rule, String member, String message) {}

    private final Map<Finding, List<Source>> listed = new LinkedHashMap<>();

    SlotFindings(List<CallDraft> drafts) {
        Map<Key, List<Source>> alike = new LinkedHashMap<>();
        for (CallDraft draft : drafts) {
            for (Finding found : draft.check()) {
                FieldPath field = found.field();
                alike.computeIfAbsent(
                                new Key(found.rule().id(), field == null ? "" : field.leaf(), found.message()),
                                key -> new ArrayList<>())
                        .add(new Source(draft, found));
            }
        }
        for (List<Source> sources : alike.values()) {
            Finding first = sources.get(0).finding();
            String message = drafts.size() == 1 ? first.message() : placesOf(sources) + ": " + first.message();
            listed.put(new Finding(first.rule(), first.field(), message, first.messageId(), first.ideas()), sources);
        }
    }

    Collection<Finding> all() {
        return listed.keySet();
    }

    /** In the order of the slots; none for a finding that is not one of {@link #all}. */
    List<Source> sourcesOf(Finding finding) {
        return listed.getOrDefault(finding, List.of());
    }

    private static String placesOf(List<Source> sources) {
        List<Long> slots = new ArrayList<>();
        for (Source source : sources) {
            Descriptor written = SlotGroup.writtenBy(source.draft().step());
            if (written == null) {
                return sources.size() == 1
                        ? "Call " + source.draft().placement().index()
                        : counted(sources.size(), "call");
            }
            slots.add(written.slot());
        }
        return Words.capitalised(SlotGroup.named(slots));
    }
}
