package org.descry.app.form;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.counted;
import static org.descry.model.text.Words.quoted;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.descry.api.Severity;
import org.descry.app.workspace.Workspace;
import org.descry.model.d3d.descs.BufferKind;
import org.descry.model.d3d.descs.ResourceDesc12;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.MemberGroup;
import org.descry.model.layout.Basis;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Param;
import org.descry.model.layout.Rule;
import org.descry.model.layout.ShaderCode;
import org.descry.model.replay.Edit;
import org.descry.model.replay.FixedCall;
import org.descry.model.rules.Checker;
import org.descry.model.state.Scope;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.view.ResolvedView;
import org.descry.model.tools.edit.Fill;
import org.descry.model.tools.edit.ListDrafts;
import org.descry.model.tools.edit.ObjectSort;
import org.descry.model.tools.edit.Placement;
import org.descry.model.tools.edit.SlotDrafts;
import org.descry.model.tools.edit.StartingCalls;
import org.descry.model.tools.edit.ViewEdits;
import org.descry.model.tools.edit.WorkingFormats;
import org.jspecify.annotations.Nullable;

/** A call that is being edited, checked anew at every change. Nothing reaches the layout until it is committed. */
public final class DraftViewModel {
    private static final Rule MALFORMED = new Rule(
            "form.text", Severity.ERROR, "What is typed must be a value.", "", Basis.DESCRY, "", null, false, Set.of());

    private final Workspace workspace;
    private final Call start;
    private final Map<FieldPath, String> malformed = new LinkedHashMap<>();
    private final Runnable changed;
    private final IntConsumer shifted;
    /** The stages that have a box in the form even while they are empty. */
    private final Set<Param<?>> openStages = new HashSet<>();

    private Placement placement;
    private Call call;
    private List<Finding> findings = List.of();
    private boolean descChosen;
    private @Nullable Fill fill;
    private long slots = 1;

    /** @param shifted hears how many calls a fix has inserted before this one */
    public DraftViewModel(Workspace workspace, Placement placement, Call start, Runnable changed, IntConsumer shifted) {
        this.shifted = shifted;
        this.workspace = workspace;
        this.placement = placement;
        this.start = start;
        this.changed = changed;
        call = start;
        descChosen = placement.replaces();
        check();
    }

    public Call call() {
        return call;
    }

    public Placement placement() {
        return placement;
    }

    void moveTo(Placement other) {
        placement = other;
        update(call);
    }

    public Scope scope() {
        return workspace.replay().state().scopeAt(placement.checkedAt(workspace.replay(), call));
    }

    public List<Finding> findings() {
        return findings;
    }

    public boolean isEdited() {
        return !call.equals(start) || !malformed.isEmpty();
    }

    /** Whether there is something to commit, valid or not. */
    public boolean isCommittable() {
        return malformed.isEmpty() && (isEdited() || !placement.replaces());
    }

    public boolean hasError() {
        return Finding.worst(findings) == Severity.ERROR;
    }

    /** The desc, or what the device fills in for a {@code NULL} one. */
    public @Nullable Desc shownDesc() {
        ViewType view = call.type().view();
        return call.desc() != null || view == null ? call.desc() : ResolvedView.of(view, null, resource());
    }

    /** The call as it was before any edit. */
    Call start() {
        return start;
    }

    boolean isStageOpen(Param<?> stage) {
        return openStages.contains(stage);
    }

    public void openStage(Param<?> stage) {
        openStages.add(stage);
        update(call);
    }

    /** A stage with no source is left out. */
    public void setShader(Param<ShaderCode> stage, String hlsl, String entry) {
        openStages.add(stage);
        set(stage, hlsl.isEmpty() ? null : ShaderCode.of(hlsl, entry.isBlank() ? null : entry.strip()));
    }

    /** Drops a root signature's bytecode. A file needs one of the two, so the text is given even while it is empty. */
    public void replaceBytecode() {
        update(call.with(Param.BYTECODE, null).with(Param.SIGNATURE_TEXT, call.get(Param.SIGNATURE_TEXT)));
    }

    /** Names another object, or none, and changes the arguments that go with it. */
    public void setReference(Param<String> param, @Nullable String name) {
        if (param.equals(Param.RESOURCE) && call.type().describes()) {
            setResource(name);
        } else if (param.equals(Param.SUBMIT_QUEUE)) {
            update(ListDrafts.withQueue(call, name, scope()));
        } else if (param.equals(Param.FENCE) && name != null && !placement.replaces()) {
            update(ListDrafts.withFence(call, name, scope()));
        } else {
            set(param, name);
        }
    }

    public void setNames(Param<List<String>> param, List<String> names) {
        update(param.equals(Param.LISTS) ? ListDrafts.withLists(call, names, scope()) : call.with(param, names));
    }

    /** Starts again from a valid descriptor of another kind, of the same resource if that can be. */
    public void setKind(CallType type) {
        malformed.clear();
        descChosen = false;
        fill = fill == null ? null : Fill.SAME;
        update(SlotDrafts.asKind(
                type, call, placement.replaces() || !Objects.equals(call.newName(), start.newName()), scope()));
    }

    /** Makes the draft stand for a descriptor in each of {@code count} slots, from its own on. */
    public void startFilling(long count) {
        slots = count;
        setFill(Fill.SAME);
    }

    /** Null unless a range is being filled. */
    public @Nullable Fill fill() {
        return fill;
    }

    public List<Fill> fills() {
        return Stream.of(Fill.values())
                .filter(each -> each.suits(call, resource()))
                .toList();
    }

    public void setFill(Fill how) {
        fill = how;
        malformed.clear();
        update(how.first(call, resource(), slots));
    }

    /** What Commit adds to the layout. */
    public List<Call> calls() {
        return fill == null ? List.of(call) : fill.calls(call, resource(), slots);
    }

    public long callCount() {
        return fill != null ? slots : placement().replaces() ? 0 : 1;
    }

    /** "9 views and 3 null descriptors". */
    public String fillSummary() {
        long views = fill == null ? 1 : fill.views(call, resource(), slots);
        return counted(views, "descriptor")
                + (views < slots ? ", then " + counted(slots - views, "null descriptor") : "");
    }

    public void set(MemberGroup array, List<Long> items) {
        if (items.size() != array.members().size()) {
            reject(FieldPath.of(array), "Enter " + array.members().size() + " numbers.");
            return;
        }
        malformed.remove(FieldPath.of(array));
        Desc desc = requireNonNull(call.desc());
        for (int i = 0; i < items.size(); i++) {
            desc = desc.with(array.members().get(i), items.get(i));
        }
        update(call.with(Param.DESC, desc));
    }

    public void setAddressed(Member address, @Nullable String buffer) {
        Call same = call.with(
                Param.DESC, requireNonNull(call.desc()).with(address, 0).addressing(buffer));
        Scope scope = workspace.replay().state().scopeAt(placement.checkedAt(workspace.replay(), same));
        malformed.clear();
        update(
                call.type() == Calls.CREATE_CBV && !scope.assumes(buffer)
                        ? StartingCalls.view(call, scope.resource(buffer), scope)
                        : same);
    }

    public @Nullable Resource resource() {
        return scope().resource(call.viewed());
    }

    /** What an argument may name. {@link Param#NULL_NAME} comes first if it may name nothing. */
    public List<String> choicesFor(Param<?> param) {
        boolean nullable = param.kind() == Param.Kind.NAMES ? !param.equals(Param.LISTS) : !param.required();
        List<String> names =
                placement.namesOf(workspace.replay(), requireNonNull(ObjectSort.namedBy(param), param.name()));
        return nullable
                ? Stream.concat(Stream.of(Param.NULL_NAME), names.stream()).toList()
                : names;
    }

    /** A resource that is no longer assumed gets a desc to start from, and loses the note that said why it was. */
    public void setAssumed(boolean assumed) {
        Call marked = call.with(Param.ASSUMED, assumed ? Boolean.TRUE : null)
                .withNote(assumed == start.isAssumed() ? start.note() : null);
        malformed.keySet().removeIf(path -> !path.equals(FieldPath.of(Param.NAME)));
        if (call.type().action() != CallType.Action.CREATE_RESOURCE) {
            update(marked);
        } else if (assumed) {
            update(marked.with(Param.DESC, null));
        } else {
            update(marked.with(
                    Param.DESC,
                    start.desc() != null
                            ? start.desc()
                            : StartingCalls.describing(start, workspace.replay().steps(), scope())));
        }
    }

    public List<Format> workingFormats() {
        return WorkingFormats.of(call, scope());
    }

    public List<Fix> fixes(Finding finding) {
        return finding.ideas().isEmpty() ? List.of() : workspace.replay().fixes(call, scope().time(), finding);
    }

    public boolean isMalformed(FieldPath path) {
        return malformed.containsKey(path);
    }

    /** Notes text that is no value. The call keeps the last one that was. */
    public void reject(FieldPath path, String why) {
        malformed.put(path, why);
        update(call);
    }

    public void set(Member member, long value) {
        malformed.remove(FieldPath.of(member));
        descChosen = true;
        Desc desc = requireNonNull(call.desc());
        ViewType view = call.type().view();
        Format format = member.scalar() == Formats.ENUM ? Formats.find(value) : null;
        ResourceDimension dimension = member.equals(ResourceDesc12.DIMENSION) ? ResourceDimension.find(value) : null;
        if (view != null && member.equals(view.dimension())) {
            replaceDesc(ViewEdits.withDimension(view, desc, value, resource()));
        } else if (format != null) {
            update(WorkingFormats.withFormat(call, desc, member, format, scope()));
        } else if (dimension != null) {
            Desc usual =
                    requireNonNull(StartingCalls.resource(dimension, scope()).desc());
            replaceDesc(usual.with(ResourceDesc12.FLAGS, desc.get(ResourceDesc12.FLAGS)));
        } else {
            update(call.with(Param.DESC, desc.with(member, value)));
        }
    }

    public <T> void set(Param<T> param, @Nullable T value) {
        malformed.remove(FieldPath.of(param));
        update(call.with(param, value));
    }

    public void setName(Param<String> param, String text) {
        String name = text.strip();
        if (name.isEmpty() && (param.required() || start.newName() != null)) {
            reject(FieldPath.of(param), "Enter a name.");
        } else if (!name.equals(start.newName()) && workspace.replay().scope().find(name) != null) {
            reject(FieldPath.of(param), quoted(name) + " is taken. Choose another name.");
        } else {
            set(param, name.isEmpty() ? null : name);
        }
    }

    /** Keeps a desc that the user chose if it suits the new resource, and otherwise starts from a valid view. */
    private void setResource(@Nullable String name) {
        Call same = call.with(Param.RESOURCE, name);
        Scope scope = workspace.replay().state().scopeAt(placement.checkedAt(workspace.replay(), same));
        boolean suits = Finding.worst(Checker.check(same, scope)) != Severity.ERROR;
        if (scope.assumes(name) || (suits && (descChosen || name == null))) {
            update(same);
            return;
        }
        descChosen = false;
        malformed.clear();
        Call blank = same.type().takes(Param.COUNTER) ? same.with(Param.COUNTER, null) : same;
        update(StartingCalls.view(blank, scope.resource(name), scope));
    }

    public void setBufferKind(BufferKind kind) {
        descChosen = true;
        replaceDesc(ViewEdits.withBufferKind(requireNonNull(call.type().view()), requireNonNull(call.desc()), kind));
    }

    public void setDescNull(boolean isNull) {
        Desc desc = shownDesc();
        if (desc == null) {
            desc = call.type().view() == null && !call.type().describes()
                    ? call.type().struct().empty()
                    : StartingCalls.view(call, resource(), scope()).desc();
        }
        replaceDesc(isNull ? null : desc);
    }

    /** The calls that a fix inserts, and its change to a resource, go straight into the layout as one step that can be undone. */
    public void apply(Fix fix) {
        if (fix.inserts()) {
            workspace.edit(fix.title(), Edit.insert(placement.index(), fix.insertedBefore()), () -> {
                placement = placement.shifted(fix.insertedBefore().size());
                shifted.accept(fix.insertedBefore().size());
            });
            return;
        }
        FixedCall fixed = FixedCall.of(call, fix, scope());
        fix.set().keySet().forEach(malformed::remove);
        descChosen = true;
        if (fixed.makers().isEmpty()) {
            update(fixed.call());
            return;
        }
        List<Call> before = workspace.replay().calls();
        List<Call> after = new ArrayList<>(before);
        fixed.makers().forEach(after::set);
        workspace.edit(fix.title(), Edit.between(before, after), () -> update(fixed.call()));
    }

    /** Checks again, after the layout or the device changed. */
    public void check() {
        List<Finding> found = new ArrayList<>();
        malformed.forEach((path, why) -> found.add(new Finding(MALFORMED, path, why, null, List.of())));
        Step step = placement.replaces() ? workspace.replay().steps().get(placement.index()) : null;
        // The step also knows what the backend said.
        List<Finding> ofCall =
                step != null && step.call().equals(call) ? step.findings() : placement.check(workspace.replay(), call);
        ofCall.stream()
                .filter(finding -> !malformed.containsKey(finding.field()))
                .forEach(found::add);
        if (fill != null && Finding.worst(found) != Severity.ERROR && fill.views(call, resource(), slots) > 1) {
            Checker.check(fill.stepped(call, 1), scope()).stream()
                    .filter(Finding::isError)
                    .forEach(second -> found.add(new Finding(
                            second.rule(),
                            second.field(),
                            "In the second slot: " + second.message(),
                            null,
                            List.of())));
        }
        findings = found;
    }

    private void replaceDesc(@Nullable Desc desc) {
        malformed.keySet().removeIf(FieldPath::isMember);
        update(call.with(Param.DESC, desc));
    }

    private void update(Call edited) {
        call = edited;
        check();
        changed.run();
    }
}
