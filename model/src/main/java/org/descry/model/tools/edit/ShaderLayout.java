package org.descry.model.tools.edit;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.grouped;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.descry.api.DeviceInfo;
import org.descry.api.Severity;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.d3d.pipeline.Declaration;
import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.d3d.pipeline.RootParameter;
import org.descry.model.d3d.pipeline.RootSignature;
import org.descry.model.d3d.pipeline.ShaderInterface;
import org.descry.model.lang.hlsl.RootSignatureReader;
import org.descry.model.lang.hlsl.ShaderReader;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.layout.RootCalls;
import org.descry.model.replay.Replay;
import org.descry.model.state.object.Step;
import org.descry.model.state.pipeline.Wiring;
import org.descry.model.text.BadValueException;
import org.descry.model.text.Words;

/** Makes a layout from a shader: a root signature, heaps, a placeholder for each variable, and the calls that bind them. */
public final class ShaderLayout {
    private static final long SLOTS_FOR_UNBOUNDED = 4;
    private static final long MOST_SLOTS = 100_000;
    private static final Pattern GRAPHICS = Pattern.compile("(?i)SV_(Target|Position|Depth)");

    private final Replay replay = new Replay(Api.D3D12, new Device(new DeviceInfo("", Map.of(), Map.of()), Api.D3D12));
    private final Placeholders placeholders = new Placeholders(replay);
    private final Map<HeapType, Long> used = new EnumMap<>(HeapType.class);
    private final List<Call> arguments = new ArrayList<>();
    private final String hlsl;
    private final RootCalls.Side side;

    private ShaderLayout(String hlsl) {
        this.hlsl = hlsl;
        side = GRAPHICS.matcher(hlsl).find() && !hlsl.contains("numthreads") ? RootCalls.GRAPHICS : RootCalls.COMPUTE;
    }

    /** A layout, with remarks on what of the text it does not follow. */
    public record Result(Layout layout, List<String> remarks) {}

    /** Uses the text's own root signature if it has one that serves it, and else writes one. */
    public static Result of(String hlsl) throws BadValueException {
        ShaderInterface shader = ShaderReader.read(hlsl);
        List<Declaration> bound = shader.declarations().stream()
                .filter(variable -> variable.register() != Declaration.UNKNOWN)
                .toList();
        if (bound.isEmpty()) {
            throw new BadValueException(
                    "The text declares no resource with a register, like RWTexture2D<float4> output : register(u0);"
                            + shader.unchecked().stream()
                                    .findFirst()
                                    .map(why -> " " + why)
                                    .orElse(""));
        }
        List<String> remarks = new ArrayList<>(shader.unchecked());
        if (!RootSignatureReader.choices(hlsl).isEmpty()) {
            ShaderLayout own = new ShaderLayout(hlsl);
            if (own.build(hlsl) && own.replay.problems().count(Severity.ERROR) == 0) {
                return new Result(own.layout(), remarks);
            }
            remarks.add(0, "The text's own root signature does not work, so Descry wrote one. " + own.fault());
        }
        ShaderLayout written = new ShaderLayout(hlsl);
        if (!written.build(signatureFor(bound))) {
            throw new BadValueException("No root signature serves these declarations. " + written.fault());
        }
        return new Result(written.layout(), remarks);
    }

    private String fault() {
        return replay.problems().steps().stream()
                .flatMap(step -> step.findings().stream())
                .filter(Finding::isError)
                .findFirst()
                .map(Finding::message)
                .orElse("Its tables take more than " + grouped(MOST_SLOTS) + " slots.");
    }

    private Layout layout() {
        return new Layout(
                Api.D3D12,
                DeviceSettings.STRUCT.empty(),
                "Made from a shader. The resources are placeholders: edit their sizes and formats.",
                replay.calls());
    }

    /** One table of views, one of samplers, and one for each unbounded array. Of variables that share a register, one that is used wins. */
    private static String signatureFor(List<Declaration> variables) {
        List<DescriptorRange> ranges = new ArrayList<>();
        for (Declaration variable : variables.stream()
                .sorted(Comparator.comparing(each -> !each.isUsed()))
                .toList()) {
            DescriptorRange range = DescriptorRange.of(
                    variable.kind(),
                    variable.register(),
                    variable.space(),
                    variable.count() == 0 ? DescriptorRange.UNBOUNDED : variable.count());
            if (ranges.stream().noneMatch(other -> overlap(range, other))) {
                ranges.add(range);
            }
        }
        Map<Object, List<String>> tables = ranges.stream()
                .sorted(Comparator.comparing(DescriptorRange::kind)
                        .thenComparingLong(DescriptorRange::space)
                        .thenComparingLong(DescriptorRange::register))
                .collect(Collectors.groupingBy(
                        range -> range.isUnbounded() ? range : range.kind().heapType(),
                        LinkedHashMap::new,
                        Collectors.mapping(ShaderLayout::clause, Collectors.toList())));
        return tables.values().stream()
                .map(clauses -> "DescriptorTable(" + String.join(", ", clauses) + ")")
                .collect(Collectors.joining(",\n"));
    }

    private static boolean overlap(DescriptorRange one, DescriptorRange other) {
        return one.kind() == other.kind()
                && one.space() == other.space()
                && (one.isUnbounded() || other.register() < one.register() + one.count())
                && (other.isUnbounded() || one.register() < other.register() + other.count());
    }

    private static String clause(DescriptorRange range) {
        String count = range.isUnbounded()
                ? ", numDescriptors=unbounded, flags=DESCRIPTORS_VOLATILE"
                : range.count() == 1 ? "" : ", numDescriptors=" + range.count();
        return Words.capitalised(range.kind().noun()) + "(" + DescriptorRange.letter(range.kind()) + range.register()
                + (range.space() == 0 ? "" : ", space=" + range.space()) + count + ")";
    }

    private boolean build(String signatureText) {
        Step made = replay.append(Calls.CREATE_SIGNATURE
                .call()
                .with(Param.NAME, "rootSignature")
                .with(Param.SIGNATURE_TEXT, signatureText));
        if (made.hasError()) {
            return false;
        }
        RootSignature signature = requireNonNull(RootSignatureReader.of(made.call()));
        Map<HeapType, Long> needed = signature.parameters().stream()
                .filter(parameter -> parameter.sort() == RootParameter.Sort.TABLE)
                .collect(Collectors.groupingBy(
                        RootParameter::heapType, TreeMap::new, Collectors.summingLong(ShaderLayout::slotsOf)));
        if (needed.values().stream().anyMatch(slots -> slots > MOST_SLOTS)) {
            return false;
        }
        Stream.of(HeapType.values()).filter(signature::indexes).forEach(type -> needed.putIfAbsent(type, 0L));
        needed.forEach((type, slots) -> replay.append(Calls.CREATE_HEAP
                .call()
                .with(Param.NAME_OR_TEST, heapName(type))
                .with(Param.DESC, HeapDesc.of(type, (slots / 8 + 1) * 8, true))));
        Wiring wiring = new Wiring(signature, ShaderReader.read(hlsl), side.equals(RootCalls.GRAPHICS));
        for (int i = 0; i < signature.parameters().size(); i++) {
            int index = i;
            fill(
                    index,
                    signature.parameters().get(i),
                    wiring.wires().stream()
                            .filter(wire -> wire.parameter() == index)
                            .toList());
        }
        replay.append(Calls.SET_HEAPS
                .call()
                .with(
                        Param.HEAPS,
                        needed.keySet().stream().map(ShaderLayout::heapName).toList()));
        replay.append(side.signature().call().with(Param.SIGNATURE, made.call().newName()));
        arguments.forEach(replay::append);
        replay.append(side.run().call().with(Param.SHADER, hlsl));
        return true;
    }

    private void fill(int index, RootParameter parameter, List<Wiring.Wire> wires) {
        Call set = side.setting(parameter).call().with(Param.PARAMETER, (long) index);
        switch (parameter.sort()) {
            case CONSTANTS ->
                arguments.add(set.with(Param.CONSTANTS, Collections.nCopies((int) parameter.constants(), 0L)));
            case VIEW ->
                arguments.add(
                        wires.isEmpty()
                                ? set
                                : set.with(
                                        Param.RESOURCE,
                                        placeholders
                                                .resource(wires.get(0).variable())
                                                .name()));
            default -> {
                String heap = heapName(parameter.heapType());
                long base = used.merge(parameter.heapType(), slotsOf(parameter), Long::sum) - slotsOf(parameter);
                arguments.add(set.with(Param.BASE, Handle.slot(heap, base)));
                for (DescriptorRange range : parameter.ranges()) {
                    for (long i = 0; i < slotsOf(range); i++) {
                        long register = range.register() + i;
                        Handle dest = Handle.slot(heap, base + range.offset() + i);
                        Optional<Declaration> reader = wires.stream()
                                .filter(wire -> wire.range().equals(range))
                                .map(Wiring.Wire::variable)
                                .filter(variable -> register >= variable.register()
                                        && (variable.count() < 1 || register < variable.register() + variable.count()))
                                .findFirst();
                        replay.append(
                                reader.isPresent()
                                        ? placeholders.descriptor(reader.get(), dest)
                                        : placeholders.unused(range.kind(), dest));
                    }
                }
            }
        }
    }

    private static long slotsOf(RootParameter table) {
        return table.ranges().stream()
                .mapToLong(range -> range.offset() + slotsOf(range))
                .max()
                .orElse(1);
    }

    private static long slotsOf(DescriptorRange range) {
        return range.isUnbounded() ? SLOTS_FOR_UNBOUNDED : range.count();
    }

    private static String heapName(HeapType type) {
        return type == HeapType.SAMPLER ? "samplerHeap" : "viewHeap";
    }
}
