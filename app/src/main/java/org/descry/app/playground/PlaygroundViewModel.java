package org.descry.app.playground;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.Workspace;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.texel.TexelCodec;
import org.descry.model.layout.Access;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallSummary;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.state.memory.ViewAddressing;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.SlotState;
import org.descry.model.text.BadValueException;
import org.descry.model.text.Words;
import org.descry.model.tools.playground.Offer;
import org.descry.model.tools.playground.Playground;
import org.descry.model.tools.playground.Result;
import org.jspecify.annotations.Nullable;

/** The selected view's memory, and the running of steps through it. */
final class PlaygroundViewModel {
    private final Workspace workspace;
    private final Selection selection;
    private @Nullable Playground played;
    private boolean knowsOnShow;
    private Map.@Nullable Entry<Integer, Result> onShow;

    PlaygroundViewModel(Workspace workspace, Selection selection) {
        this.workspace = workspace;
        this.selection = selection;
        selection.events().subscribe(event -> {
            knowsOnShow = false;
            if (event.changesState()) {
                played = null;
            }
        });
    }

    /** What the selected slot holds, or what the selected step went through. */
    @Nullable
    Descriptor view() {
        Step step = selectedStep();
        return step == null
                ? selection.held()
                : Playground.viewOf(step.call(), workspace.replay().state().scopeAt(step.index()));
    }

    /** Null where the view has no memory to show. {@code words} is how to read a raw or structured one. */
    @Nullable
    Shown shown(TexelCodec.Sort words) {
        Descriptor view = view();
        ViewAddressing addressing = view == null ? null : ViewAddressing.of(view);
        Map.Entry<Integer, Result> last = last();
        return addressing == null
                ? null
                : new Shown(
                        addressing,
                        played().memory(),
                        addressing.codec() == null ? words : addressing.sort(),
                        last == null ? List.of() : last.getValue().written());
    }

    String whyNothingShows() {
        Descriptor view = view();
        if (view == null || view.kind() == DescriptorKind.SAMPLER) {
            return "Select a slot that holds a view, to read and write through it.";
        }
        if (view.resource() == null && !view.viewsAssumed() && (view.state() != SlotState.FAULTY)) {
            return "A null descriptor has no memory. It reads 0 and discards writes.";
        }
        if (view.step().hasError()) {
            return "The descriptor is faulty, so what it reaches is undefined. Repair it first.";
        }
        return view.viewsAssumed()
                ? "The resource is assumed, so its memory is not known."
                : "Descry does not convert this view's format.";
    }

    /** What can be run through the view. */
    Offer offer() {
        Descriptor view = view();
        return view == null || view.kind() == DescriptorKind.SAMPLER
                ? Offer.NONE
                : Offer.of(view, workspace.replay().scope());
    }

    /** The slot or Direct3D 11 view that steps go through, as a call names it. What was typed is only for that one. */
    @Nullable
    Object place() {
        Step step = selectedStep();
        Descriptor view = view();
        if (step != null) {
            return placeOf(step.call());
        }
        if (view != null && workspace.replay().api() == Api.D3D11) {
            return view.call().newName();
        }
        return view != null && selection.target() instanceof Target.Slots slots
                ? Handle.slot(
                        requireNonNull(selection.heap()).name(), slots.range().focus())
                : null;
    }

    /** What came of the step on show. Of one through another slot, it says only that it wrote here. */
    String outcome(TexelCodec.Sort words) {
        Map.Entry<Integer, Result> last = last();
        if (last == null) {
            return "";
        }
        Call call = workspace.replay().steps().get(last.getKey()).call();
        if (!isOwn(last.getKey())) {
            return Words.printable(
                    "Call %s wrote what is highlighted, through %s.".formatted(last.getKey(), placeOf(call)));
        }
        Descriptor through = view();
        ViewAddressing addressing = through == null ? null : ViewAddressing.of(through);
        Access access = call.type().access();
        Result result = last.getValue();
        if (addressing != null
                && addressing.codec() == null
                && result.sort() == TexelCodec.Sort.UINT
                && access != Access.INCREMENT
                && access != Access.DECREMENT) {
            result = result.as(words);
        }
        return Words.printable(
                "Call %s, %s %s. %s".formatted(last.getKey(), call.function(), CallSummary.of(call), result.text()));
    }

    /** Whether the outcome tells of values that were not kept as they were given. */
    boolean hasLosses() {
        Map.Entry<Integer, Result> last = last();
        return last != null && isOwn(last.getKey()) && !last.getValue().losses().isEmpty();
    }

    /**
     * Adds a step to the layout, unless it is invalid. Only the texts that the operation takes are read.
     *
     * @param refused told why it was not added
     */
    void run(Access access, Map<Param<?>, String> texts, Consumer<String> refused) {
        selection.changing(() -> {
            try {
                Call call = aimed(access.blank(workspace.replay().api()));
                for (Param<?> param : call.type().params()) {
                    call = withText(call, param, texts.getOrDefault(param, ""));
                }
                workspace.replay().check(call, workspace.replay().shown()).stream()
                        .filter(Finding::isError)
                        .findFirst()
                        .ifPresentOrElse(fault -> refused.accept(fault.message()), adding(call));
            } catch (BadValueException e) {
                refused.accept(requireNonNull(e.getMessage()));
            }
        });
    }

    /** The numbers in a field, which commas part, so that each may be arithmetic. */
    static List<Long> numbers(Param<?> param, String text) throws BadValueException {
        List<Long> numbers = new ArrayList<>();
        for (String item : text.split(",|(?<=[\\w.])\\s+(?=-?[\\w.])", -1)) {
            try {
                if (!item.isBlank()) {
                    numbers.add(param.itemType().parse(item.strip()));
                }
            } catch (BadValueException e) {
                throw new BadValueException(param.name() + ": " + e.getMessage());
            }
        }
        return List.copyOf(numbers);
    }

    private Runnable adding(Call call) {
        return () -> workspace.append(call.function(), call, () -> {
            if (selection.target() instanceof Target.ExistingCall) {
                selection.pointAtCall(workspace.replay().steps().size() - 1);
            }
        });
    }

    @SuppressWarnings("unchecked") // A param's kind says what its values are.
    private static Call withText(Call call, Param<?> param, String text) throws BadValueException {
        if (param.scalar() == null || (text.isBlank() && !param.required())) {
            return call;
        }
        List<Long> numbers = numbers(param, text);
        boolean single = param.kind() == Param.Kind.SCALAR;
        if (numbers.isEmpty() || (single && numbers.size() > 1)) {
            throw new BadValueException(
                    param.name() + (single ? ": type one number." : ": type numbers, with commas between them."));
        }
        return call.with((Param<Object>) param, single ? numbers.get(0) : numbers);
    }

    private Call aimed(Call blank) throws BadValueException {
        Object place = view() == null ? null : place();
        if (place == null) {
            throw new BadValueException("At the end of the layout, this slot holds no view.");
        }
        return place instanceof Handle slot
                ? blank.with(Param.THROUGH_SLOT, slot)
                : blank.with(Param.THROUGH_VIEW, place.toString());
    }

    private static @Nullable Object placeOf(Call step) {
        if (step.type().api() == Api.D3D11) {
            return step.given(Param.THROUGH_VIEW);
        }
        return step.given(step.type().action() == CallType.Action.CLEAR ? Param.GPU : Param.THROUGH_SLOT);
    }

    private @Nullable Step selectedStep() {
        Step step = selection.target() instanceof Target.ExistingCall ? selection.step() : null;
        return step != null && played().results().containsKey(step.index()) ? step : null;
    }

    /** The step on show: the selected one, or else the latest that went through this slot or wrote what its view covers. */
    private Map.@Nullable Entry<Integer, Result> last() {
        if (!knowsOnShow) {
            Step step = selectedStep();
            onShow = step != null ? played().results().floorEntry(step.index()) : latestHere();
            knowsOnShow = true;
        }
        return onShow;
    }

    private Map.@Nullable Entry<Integer, Result> latestHere() {
        Descriptor view = view();
        if (view == null) {
            return null;
        }
        ViewAddressing addressing = ViewAddressing.of(view);
        for (Map.Entry<Integer, Result> step :
                played().results().descendingMap().entrySet()) {
            if (isOwn(step.getKey())
                    || (addressing != null && step.getValue().written().stream().anyMatch(addressing::reaches))) {
                return step;
            }
        }
        return null;
    }

    /** Whether the step went through this slot while it held the view that it holds now. */
    private boolean isOwn(int index) {
        Call call = workspace.replay().steps().get(index).call();
        return Objects.equals(placeOf(call), place())
                && Playground.viewOf(call, workspace.replay().state().scopeAt(index)) == view();
    }

    private Playground played() {
        if (played == null) {
            played = Playground.of(workspace.replay());
        }
        return played;
    }
}
