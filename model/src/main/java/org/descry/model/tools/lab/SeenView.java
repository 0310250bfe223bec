package org.descry.model.tools.lab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.BufferKind;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.d3d.descs.ViewShape;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Bool;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.EnumType;
import org.descry.model.d3d.struct.Scalar;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.replay.Replay;
import org.descry.model.state.binding.Bindings;
import org.descry.model.state.command.Recorded;
import org.descry.model.state.slot.CopiedRun;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.view.FootprintBytes;
import org.descry.model.state.view.FootprintSubresources;
import org.jspecify.annotations.Nullable;

/**
 * A slot as a goal sees it.
 *
 * @param register the shader register that reads it, or empty
 */
record SeenView(
        Heap heap, long slot, String register, @Nullable Descriptor held) {
    private static final int MOST_REGISTERS = 4096;
    private static final EnumType KINDS = numbering("descriptor kind", DescriptorKind.values());
    private static final EnumType DIMENSIONS = numbering("view dimension", ViewShape.values());
    private static final EnumType BUFFER_KINDS = numbering("buffer view kind", BufferKind.values());

    static Stream<SeenView> inHeaps(Replay replay) {
        return Subject.heaps(replay)
                .flatMap(
                        heap -> LongStream.iterate(heap.nextUsed(0), slot -> slot >= 0, slot -> heap.nextUsed(slot + 1))
                                .mapToObj(slot -> new SeenView(heap, slot, "", heap.at(slot))));
    }

    /** The registers of the tables of the last dispatch or draw. */
    static Stream<SeenView> bound(Replay replay) {
        Bindings bindings = replay.state().commands().recorded().all().stream()
                .filter(Recorded::isDraw)
                .reduce((first, second) -> second)
                .map(draw -> Bindings.of(draw, replay.scope()))
                .orElse(null);
        if (bindings == null) {
            return Stream.empty();
        }

        return bindings.arguments().ranges().stream()
                .filter(placed -> !placed.heap().isAssumed())
                .flatMap(placed -> LongStream.range(placed.first(), placed.end())
                        .limit(MOST_REGISTERS)
                        .mapToObj(slot -> new SeenView(
                                placed.heap(),
                                slot,
                                bindings.labelOf(placed, slot).split(" ", 2)[0],
                                placed.heap().heldBefore(slot, bindings.runTime()))));
    }

    static List<Fact<SeenView>> facts(boolean withRegister) {
        List<Fact<SeenView>> facts =
                new ArrayList<>(withRegister ? List.of(new Fact<>("register", null, SeenView::register)) : List.of());
        facts.addAll(List.of(
                new Fact<>("heap", null, view -> view.heap.name()),
                new Fact<>("slot", Unsigned.UINT64, SeenView::slot),
                ofDescriptor("resource", null, held -> held.call().viewed()),
                ofDescriptor("kind", KINDS, held -> KINDS.valueOf(held.kind().name())),
                ofDescriptor("isNull", Bool.BOOL, held -> Subject.truth(held.state() == SlotState.NULL)),
                ofDescriptor(
                        "hasDesc", Bool.BOOL, held -> Subject.truth(held.call().desc() != null)),
                new Fact<>(
                        "copiedFrom",
                        null,
                        view -> view.heap.writeAt(view.slot) instanceof CopiedRun run
                                ? run.source().name()
                                : null),
                new Fact<>("shaderVisible", Bool.BOOL, view -> Subject.truth(view.heap.isShaderVisible())),
                ofView(
                        "dimension",
                        DIMENSIONS,
                        (type, desc) -> Optional.ofNullable(type.armOf(desc))
                                .map(arm -> DIMENSIONS.valueOf(arm.shape().name()))
                                .orElse(null)),
                ofView("format", Formats.ENUM, (type, desc) -> desc.get(type.format())),
                ofDescriptor(
                        "bufferKind",
                        BUFFER_KINDS,
                        held -> held.call().type().view() != null && held.footprint() instanceof FootprintBytes bytes
                                ? BUFFER_KINDS.valueOf(bytes.kind().name())
                                : null),
                ofBytes("firstByte", bytes -> bytes.start().longValue()),
                ofBytes("bytes", bytes -> bytes.length().longValue()),
                ofBytes("elementBytes", FootprintBytes::elementBytes),
                ofDescriptor("counter", null, held -> held.call().given(Param.COUNTER)),
                ofBytes(
                        "counterOffset",
                        bytes -> Optional.ofNullable(bytes.counter())
                                .map(counter -> counter.offset().longValue())
                                .orElse(null)),
                ofTexture("firstMip", part -> part.mips().first()),
                ofTexture("mips", part -> part.mips().count()),
                ofTexture("firstSlice", part -> part.slices().first()),
                ofTexture("slices", part -> part.slices().count()),
                ofTexture("plane", FootprintSubresources::plane)));
        return facts;
    }

    String title() {
        return (register.isEmpty() ? "" : register + " at ") + Handle.slot(heap.name(), slot);
    }

    @Nullable
    String flaw() {
        if (held == null) {
            return "is empty.";
        }
        if (held.viewsAssumed()) {
            return "views an assumed resource.";
        }
        if (held.state() == SlotState.STALE) {
            return "is stale.";
        }
        return held.step().findings().stream()
                .filter(Finding::isError)
                .findFirst()
                .map(error -> "is faulty: " + error.message())
                .orElse(null);
    }

    private static EnumType numbering(String name, Enum<?>[] values) {
        return EnumType.of(name, "", Stream.of(values).map(Enum::name).collect(Collectors.joining(" ")));
    }

    private static Fact<SeenView> ofDescriptor(
            String name, @Nullable Scalar type, Function<Descriptor, @Nullable Object> value) {
        return new Fact<>(name, type, view -> view.held == null ? null : value.apply(view.held));
    }

    private static Fact<SeenView> ofView(
            String name, Scalar scalar, BiFunction<ViewType, Desc, @Nullable Object> value) {
        return ofDescriptor(name, scalar, held -> {
            ViewType type = held.call().type().view();
            Desc desc = held.resolved();
            return type == null || desc == null ? null : value.apply(type, desc);
        });
    }

    private static Fact<SeenView> ofBytes(String name, Function<FootprintBytes, @Nullable Object> value) {
        return ofDescriptor(
                name,
                Unsigned.UINT64,
                held -> held.footprint() instanceof FootprintBytes bytes ? value.apply(bytes) : null);
    }

    private static Fact<SeenView> ofTexture(String name, Function<FootprintSubresources, Object> value) {
        return ofDescriptor(
                name,
                Unsigned.UINT64,
                held -> held.footprint() instanceof FootprintSubresources part ? value.apply(part) : null);
    }
}
