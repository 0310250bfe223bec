package org.descry.model.rules.command;

import static java.util.Objects.requireNonNull;
import static org.descry.model.rules.common.Phrases.say;
import static org.descry.model.text.Words.counted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.CbvDesc;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.pipeline.RootParameter;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallTree;
import org.descry.model.layout.CallType;
import org.descry.model.layout.FieldPath;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Fix;
import org.descry.model.layout.Handle;
import org.descry.model.layout.ListCalls;
import org.descry.model.layout.Param;
import org.descry.model.layout.RootCalls;
import org.descry.model.layout.Rule;
import org.descry.model.rules.common.Findings;
import org.descry.model.rules.common.Fixes;
import org.descry.model.rules.common.NameRules;
import org.descry.model.rules.common.Sources;
import org.descry.model.rules.common.Topic;
import org.descry.model.rules.heap.HandleRules;
import org.descry.model.rules.view.ViewRules;
import org.descry.model.state.Scope;
import org.descry.model.state.binding.Bindings;
import org.descry.model.state.binding.NamedSignature;
import org.descry.model.state.binding.RootArguments;
import org.descry.model.state.command.CommandList;
import org.descry.model.state.command.Recorded;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Heap;
import org.descry.model.text.Words;
import org.jspecify.annotations.Nullable;

/** Setting a root signature and its arguments, and drawing or dispatching with them. */
public final class ArgumentRules {
    public static final Topic TOPIC = new Topic("arguments", "Root arguments");

    private static final String TABLE_INVALID = "SET_DESCRIPTOR_TABLE_INVALID";
    private static final FieldPath PARAMETER = FieldPath.of(Param.PARAMETER);

    private static final Rule NO_SIGNATURE = TOPIC.error("root.signature")
            .documented(Sources.BINDING)
            .says(
                    "A root signature is set before its arguments, and before a draw or dispatch.",
                    "Compute and graphics each have their own, and a new command list has neither.");
    private static final Rule SORT = TOPIC.error("root.parameter")
            .documented(Sources.BINDING)
            .says(
                    "The parameter exists, and is of the sort that the call sets.",
                    "Parameters count from 0 in the order of their clauses. RootFlags and static samplers take no number.");
    private static final Rule CONSTANTS = TOPIC.error("root.constants")
            .documented(Sources.BINDING)
            .likely("SET_ROOT_CONSTANT_INVALID")
            .says(
                    "Root constants are set within their parameter.",
                    "Both the offset and the count are in 32-bit values.");
    private static final Rule VIEW = TOPIC.error("root.view")
            .documented(Sources.BINDING)
            .says(
                    "A root descriptor points into a buffer that allows it, on the right boundary.",
                    "That is 256 bytes for a CBV and 4 for the others. Nothing checks a root descriptor's bounds.");
    private static final Rule INDEXING = TOPIC.error("root.indexing")
            .documented(Sources.DYNAMIC_RESOURCES)
            .says(
                    "A directly indexed heap is bound before its root signature, and stays bound.",
                    "The driver takes the heap's address when the signature is set.");
    private static final Rule UNSET_TABLE = TOPIC.error("root.table.unset")
            .documented(Sources.BINDING)
            .likely("COMMAND_LIST_DESCRIPTOR_TABLE_NOT_SET")
            .says(
                    "Every table is set before a draw or dispatch.",
                    "Another root signature unsets all arguments, and other heaps unset all tables.");
    private static final Rule UNSET = TOPIC.info("root.argument.unset")
            .documented(Sources.BINDING)
            .says(
                    "Root constants and root descriptors are set too.",
                    "Reading an unset one is undefined. It is only a note, because many layouts leave them out on purpose.");
    private static final Rule CHANGED = TOPIC.error("root.submission")
            .documented(Sources.BINDING)
            .says(
                    "The slots that a list reads are still good when it is submitted.",
                    "The GPU reads them only then. Do not release their resources, or put something else there, in between.");

    private ArgumentRules() {}

    public static void check(Call call, Scope scope, Findings out) {
        CallType type = call.type();
        RootArguments arguments = scope.commandList().argumentsOf(type);
        if (type == ListCalls.EXECUTE) {
            checkSubmission(scope, out);
        } else if (type.takes(Param.SIGNATURE)) {
            checkSignature(call.given(Param.SIGNATURE), scope, out);
        } else if (arguments.signature() == null) {
            out.add(new Finding(
                    NO_SIGNATURE,
                    null,
                    say(
                            "No root signature is set. Call {} first.",
                            RootCalls.sideOf(type).signature()),
                    type.takes(Param.BASE) ? TABLE_INVALID : null,
                    List.of()));
        } else if (arguments.signature().isAssumed()) {
            checkBase(call.given(Param.BASE), scope, out);
        } else if (type.takes(Param.PARAMETER)) {
            checkArgument(call, arguments, scope, out);
        } else {
            checkRun(requireNonNull(Bindings.of(call, arguments, scope)), out);
        }
    }

    private static void checkSignature(@Nullable String name, Scope scope, Findings out) {
        if (scope.find(name) instanceof NamedSignature named && !scope.isReleased(named)) {
            Stream.of(HeapType.values())
                    .filter(type -> named.signature().indexes(type)
                            && !scope.commandList().heaps().containsKey(type))
                    .findFirst()
                    .ifPresent(type -> out.add(
                            INDEXING,
                            Param.SIGNATURE.name(),
                            say("{} indexes the {} heap directly, but none is bound yet.", named, type)));
        } else if (name != null) {
            out.add(NameRules.unusable(
                    Param.SIGNATURE.name(), name, "root signature", NamedSignature.class::isInstance, scope, null));
        }
    }

    /** All that can be said of a table whose ranges are unknown. */
    private static void checkBase(@Nullable Handle base, Scope scope, Findings out) {
        if (base != null) {
            Heap heap = scope.heap(base.heap());
            BoundHeapRules.checkGpuHandle(
                    Param.BASE.name(),
                    base,
                    heap == null ? HeapType.CBV_SRV_UAV : heap.type(),
                    "this table",
                    TABLE_INVALID,
                    scope,
                    out);
        }
    }

    private static void checkArgument(Call call, RootArguments arguments, Scope scope, Findings out) {
        List<RootParameter> parameters = arguments.parameters();
        RootCalls.Side side = RootCalls.sideOf(call.type());
        long index = call.get(Param.PARAMETER);
        if (index >= parameters.size() || side.setting(parameters.get((int) index)) != call.type()) {
            String fault = index >= parameters.size()
                    ? say(
                            "There is no parameter {}: {} has {}.",
                            index,
                            requireNonNull(arguments.signature()),
                            counted(parameters.size(), "parameter"))
                    : say("Parameter {} is set with {}.", index, side.setting(parameters.get((int) index)));
            out.add(new Finding(
                    SORT,
                    PARAMETER,
                    fault,
                    call.type().takes(Param.BASE) ? TABLE_INVALID : null,
                    IntStream.range(0, parameters.size())
                            .filter(other -> side.setting(parameters.get(other)) == call.type())
                            .limit(3)
                            .mapToObj(other -> Fix.of("Use " + other, PARAMETER, other))
                            .toList()));
            return;
        }
        RootParameter parameter = parameters.get((int) index);
        switch (parameter.sort()) {
            case TABLE -> checkTable(call, (int) index, arguments, scope, out);
            case CONSTANTS -> checkConstants(call, parameter.constants(), out);
            default -> checkView(call, parameter.ranges().get(0).kind(), scope, out);
        }
    }

    private static void checkTable(Call call, int index, RootArguments arguments, Scope scope, Findings out) {
        Handle base = call.get(Param.BASE);
        Heap heap = BoundHeapRules.checkGpuHandle(
                Param.BASE.name(),
                base,
                arguments.parameters().get(index).heapType(),
                "this table",
                TABLE_INVALID,
                scope,
                out);
        if (heap == null) {
            return;
        }
        RootArguments set = arguments.with(
                index, new RootArguments.Argument(new Step(scope.time(), call, List.of()), heap, heap.slotOf(base)));
        Bindings bindings = requireNonNull(Bindings.of(call, set, scope));
        List<TableRules.Fault> faults = TableRules.faultsAt(bindings, index, scope).stream()
                .filter(TableRules.Fault::isEarly)
                .toList();
        if (!faults.isEmpty()) {
            OptionalLong better = TableRules.betterBase(bindings, index);
            out.add(
                    faults.get(0).rule(),
                    "base.index",
                    summary(faults) + TableRules.hint(bindings, index),
                    better.isEmpty()
                            ? null
                            : HandleRules.toSlot("Start at slot {}", Param.BASE.name(), better.getAsLong(), base));
        }
    }

    private static void checkConstants(Call call, long room, Findings out) {
        List<Long> values = call.get(Param.CONSTANTS);
        long offset = call.get(Param.FIRST_CONSTANT);
        if (offset + values.size() > room) {
            out.add(
                    CONSTANTS,
                    Param.CONSTANTS.name(),
                    say(
                            "{} from offset {} do not fit the parameter's {}.",
                            counted(values.size(), "value"),
                            offset,
                            room),
                    offset < room
                            ? Fix.of(
                                    say("Keep the first {}", room - offset),
                                    Param.CONSTANTS.name(),
                                    CallTree.of(Param.CONSTANTS, values.subList(0, (int) (room - offset))))
                            : null,
                    offset > 0 ? Fix.of("Use offset 0", Param.FIRST_CONSTANT.name(), 0) : null);
        }
    }

    private static void checkView(Call call, DescriptorKind kind, Scope scope, Findings out) {
        Resource buffer = NameRules.resource(Param.RESOURCE, call.given(Param.RESOURCE), scope, out);
        long offset = call.get(Param.BYTE_OFFSET);
        long step = kind == DescriptorKind.CBV ? CbvDesc.ALIGNMENT : Integer.BYTES;
        if (buffer == null) {
            return;
        }
        if (!buffer.isBuffer()) {
            out.add(
                    VIEW,
                    Param.RESOURCE.name(),
                    say(
                            "{} is a {}. A root descriptor takes only buffers.",
                            buffer,
                            buffer.dimension().noun()));
        } else if (!buffer.permits(kind)) {
            out.add(
                    VIEW,
                    Fixes.pathIn(Param.RESOURCE, buffer.type().usage()),
                    ViewRules.refusal(buffer, kind, kind.withArticle()),
                    Fixes.permit(Param.RESOURCE, buffer, kind));
        } else if (offset % step != 0 || Long.compareUnsigned(offset, buffer.width()) >= 0) {
            long fitting = Long.compareUnsigned(offset, buffer.width()) < 0 ? offset & -step : 0;
            out.add(
                    VIEW,
                    Param.BYTE_OFFSET.name(),
                    say(
                            "The offset is {}. It must be a multiple of {} inside {} ({}).",
                            offset,
                            step,
                            buffer,
                            counted(buffer.width(), "byte")),
                    Fix.of(say("Use {}", fitting), Param.BYTE_OFFSET.name(), Unsigned.UINT64.toJson(fitting)));
        }
    }

    private static void checkRun(Bindings bindings, Findings out) {
        List<RootParameter> parameters = bindings.arguments().parameters();
        List<Integer> unset = new ArrayList<>();
        for (int index = 0; index < parameters.size(); index++) {
            RootArguments.Argument argument = bindings.arguments().byParameter().get(index);
            if (argument == null && parameters.get(index).sort() == RootParameter.Sort.TABLE) {
                out.addWhole(
                        UNSET_TABLE,
                        say(
                                "Table {} is not set. Call {} after the heaps and the root signature.",
                                index,
                                RootCalls.sideOf(bindings.command()).table()));
            } else if (argument == null) {
                unset.add(index);
            } else if (!argument.step().hasError()) {
                checkSlots(bindings, index, out);
            }
        }
        if (!unset.isEmpty()) {
            out.addWhole(
                    UNSET,
                    say(
                            "The layout does not set {} {}.",
                            unset.size() == 1 ? "parameter" : "parameters",
                            Words.list(unset, "or")));
        }
        ShaderRules.check(bindings.wiring(), out);
    }

    /** One finding for each rule that the table breaks; but a table that is only misplaced gets just one. */
    private static void checkSlots(Bindings bindings, int parameter, Findings out) {
        List<TableRules.Fault> faults = TableRules.faults(bindings, parameter);
        List<TableRules.Fault> errors =
                faults.stream().filter(TableRules.Fault::isError).toList();
        String hint = errors.isEmpty() ? "" : TableRules.hint(bindings, parameter);
        if (!hint.isEmpty()) {
            out.addWhole(errors.get(0).rule(), errors.get(0).message() + hint);
            return;
        }
        faults.stream()
                .collect(Collectors.groupingBy(TableRules.Fault::rule, LinkedHashMap::new, Collectors.toList()))
                .forEach((rule, same) -> out.addWhole(rule, summary(same)));
    }

    /** Reports the first slot that was good for a draw of this list and no longer is. */
    private static void checkSubmission(Scope scope, Findings out) {
        for (Recorded command : scope.state().commandsFrom(scope.commandList().start())) {
            if (command.step().index() >= scope.time()) {
                return;
            }
            Bindings bindings = command.step().call().type().takes(Param.SHADER)
                            && !command.step().hasError()
                    ? Bindings.after(command)
                    : null;
            Optional<TableRules.Fault> late = bindings == null
                    ? Optional.empty()
                    : bindings.arguments().byParameter().entrySet().stream()
                            .filter(set -> !set.getValue().step().hasError())
                            .flatMap(set -> TableRules.faultsAt(bindings, set.getKey(), scope).stream())
                            .filter(TableRules.Fault::isError)
                            .findFirst();
            if (late.isPresent()) {
                out.addWhole(
                        CHANGED,
                        say(
                                "For call {}, by now: {}",
                                Integer.toString(command.step().index()),
                                late.get().message()));
                return;
            }
        }
    }

    /** For {@code SetDescriptorHeaps}. */
    static void checkHeapChange(Collection<String> names, Scope scope, Findings out) {
        CommandList list = scope.commandList();
        for (Heap bound : list.heaps().values()) {
            if (!names.contains(bound.name())
                    && !bound.isAssumed()
                    && Stream.of(list.compute(), list.graphics())
                            .map(RootArguments::signature)
                            .anyMatch(
                                    named -> named != null && named.signature().indexes(bound.type()))) {
                out.add(
                        INDEXING,
                        Param.HEAPS.name(),
                        say("The root signature indexes {} directly, so that heap must stay bound.", bound),
                        Fix.of(
                                "Keep the heaps",
                                Param.HEAPS.name(),
                                list.heaps().values().stream().map(Heap::name).toList()));
                return;
            }
        }
    }

    private static String summary(List<TableRules.Fault> faults) {
        return faults.get(0).message()
                + (faults.size() == 1 ? "" : say(" The same goes for {} more.", faults.size() - 1));
    }
}
