package org.descry.app.compare;

import static org.descry.model.text.Words.counted;

import java.util.List;
import javafx.beans.value.ObservableValue;
import org.descry.app.footprint.FootprintPicture;
import org.descry.app.footprint.ShownView;
import org.descry.app.form.DraftViewModel;
import org.descry.app.workspace.Pin;
import org.descry.app.workspace.Pin.Place;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Workspace;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;
import org.descry.model.state.Scope;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.tools.query.SlotSet;
import org.jspecify.annotations.Nullable;

/** Compares the two selected slots, or else the pinned slot with what the form holds. */
public final class CompareViewModel {
    /**
     * @param names what A and B are; empty if there is nothing to compare, and then the picture's sentence says why
     * @param kinds what kind of view each is
     */
    record Comparison(List<String> names, List<String> kinds, List<MemberRow> rows, FootprintPicture picture) {
        static Comparison ofNothing(String hint) {
            return new Comparison(List.of(), List.of(), List.of(), FootprintPicture.ofNothing(hint));
        }

        String summary() {
            long differing = rows.stream().filter(MemberRow::differs).count();
            return differing == 0 ? "No difference" : counted(differing, "difference");
        }
    }

    private final Workspace workspace;
    private final Selection selection;
    private final Pin pin;
    private final ObservableValue<@Nullable DraftViewModel> draft;

    public CompareViewModel(
            Workspace workspace, Selection selection, Pin pin, ObservableValue<@Nullable DraftViewModel> draft) {
        this.workspace = workspace;
        this.selection = selection;
        this.pin = pin;
        this.draft = draft;
    }

    public Pin pin() {
        return pin;
    }

    /** Tells the listener whenever {@link #comparison} may give another answer. */
    void onChange(Runnable listener) {
        selection.events().subscribe(event -> listener.run());
        pin.place().subscribe(listener);
        draft.subscribe(listener);
    }

    public boolean hasTwoSelected() {
        return selection.slots().size() == 2;
    }

    Comparison comparison() {
        Heap heap = selection.heap();
        if (heap != null && hasTwoSelected()) {
            SlotSet both = selection.slots();
            return compare(edited(new Place(heap, both.get(0))), edited(new Place(heap, both.get(1))));
        }
        Place pinned = pin.place().getValue();
        if (pinned == null) {
            return Comparison.ofNothing(
                    "To compare two slots, pin one and select the other, or select both with Ctrl+click.");
        }
        if (!workspace.holds(pinned.heap()) || pinned.slot() >= pinned.heap().size()) {
            return Comparison.ofNothing("The pinned slot, " + pinned.name() + ", does not exist at this point.");
        }
        Place selected = pin.selected();
        DraftViewModel form = describing();
        ShownView other = selected != null ? edited(selected) : form == null ? null : of("the form", form.call(), form);
        if (other == null || (pinned.equals(selected) && other.equals(held(pinned)))) {
            return Comparison.ofNothing(pinned.name()
                    + " is pinned. Select another slot to compare with it, or edit this one to see what changes.");
        }
        return compare(held(pinned), other);
    }

    private static Comparison compare(ShownView first, ShownView second) {
        return new Comparison(
                List.of(first.name(), second.name()),
                List.of(first.kind(), second.kind()),
                MemberRows.of(first, second),
                FootprintPicture.ofPair(first, second));
    }

    /** What a selected slot would hold if the form were committed. */
    private ShownView edited(Place place) {
        DraftViewModel form = describing();
        Descriptor held = place.heap().at(place.slot());
        boolean isNew = held == null;
        if (form == null || workspace.replay().isRewound() || !(form.isEdited() || isNew)) {
            return held(place);
        }
        Call call = selection.slots().size() == 1
                ? form.call()
                : held == null ? null : form.callReplacing(held.step().index());
        return call == null ? held(place) : of("draft " + place.name(), call, form);
    }

    private @Nullable DraftViewModel describing() {
        DraftViewModel form = draft.getValue();
        return form != null && form.call().type().describes() ? form : null;
    }

    private static ShownView of(String name, Call call, DraftViewModel form) {
        Scope scope = form.scope();
        return new ShownView(
                name,
                call,
                scope.resource(call.viewed()),
                scope.resource(call.given(Param.COUNTER)),
                scope.assumes(call.viewed()));
    }

    private static ShownView held(Place place) {
        Descriptor held = place.heap().at(place.slot());
        return held == null
                ? new ShownView(place.name(), null, null, null, false)
                : new ShownView(place.name(), held.call(), held.resource(), held.counter(), held.viewsAssumed());
    }
}
