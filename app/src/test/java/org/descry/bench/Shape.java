package org.descry.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.ResourceDesc12;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.format.Formats;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Layout;
import org.descry.model.layout.ListCalls;
import org.descry.model.layout.Param;
import org.descry.model.layout.RootCalls;

/** Large layouts that each stress one thing that real programs do. */
enum Shape {
    /** Each draw copies four descriptors into a ring, and every thousandth submits. The others are compared with it. */
    RING(100_000),
    /** Each draw declares an array of 65,536 textures over a volatile range. */
    BIG_ARRAY(100_000),
    /** The draws cycle through 200 shaders. */
    SHADERS(20_000),
    /** Root signatures that each have a static sampler. */
    SIGNATURES(2000),
    /** Small heaps with one view each. */
    HEAPS(100_000),
    /** The ring never advances, so every copy but the first is faulty. */
    STUCK_RING(100_000),
    /** Each frame changes one slot of a staging heap of 65,536, and copies all of it. */
    WHOLE_COPY(5000),
    /** Each frame rewrites the same four slots, draws and submits. */
    FRAMES(10_000),
    /** The same with two named lists in flight, a fence, and a texture made and released in each frame. */
    FENCED_FRAMES(10_000);

    private static final String FOUR_SRVS = "DescriptorTable(SRV(t0, numDescriptors=4))";
    private static final String READS_FOUR = "Texture2D a[4] : register(t0);\n";
    private static final int LARGE = 65_536;

    final int size;

    Shape(int size) {
        this.size = size;
    }

    String title() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    Layout layout(int count) {
        List<Call> calls = new ArrayList<>();
        switch (this) {
            case SIGNATURES -> {}
            case HEAPS -> calls.add(texture("t"));
            case BIG_ARRAY ->
                calls.addAll(
                        opening(
                                LARGE,
                                FOUR_SRVS
                                        + ", DescriptorTable(SRV(t0, space=1, numDescriptors=65536, flags=DESCRIPTORS_VOLATILE))"));
            case WHOLE_COPY -> calls.addAll(opening(LARGE, FOUR_SRVS));
            default -> calls.addAll(opening(this == FRAMES || this == FENCED_FRAMES ? 16 : 4096, FOUR_SRVS));
        }
        if (this == FENCED_FRAMES) {
            calls.addAll(List.of(
                    ListCalls.CREATE_QUEUE.call().with(Param.NAME, "queue"),
                    ListCalls.CREATE_FENCE.call().with(Param.NAME, "fence")));
        }
        List<String> shaders =
                IntStream.range(0, 200).mapToObj(Shape::longShader).toList();
        for (int i = 0; i < count; i++) {
            calls.addAll(
                    switch (this) {
                        case RING -> ringDraw(5000 + 4L * i % 900_000, i, i % 1000 == 999);
                        case STUCK_RING -> ringDraw(5000, i, false);
                        case BIG_ARRAY ->
                            List.of(
                                    table(0, 4L * i % 65_000),
                                    table(1, 0),
                                    draw(
                                            READS_FOUR
                                                    + "Texture2D many[65536] : register(t0, space1);\nfloat4 main(uint i : I) : SV_Target { return a[i].Load(0) + many[i].Load(0); }"));
                        case SHADERS -> List.of(table(0, 4L * i % 4000), draw(shaders.get(i % shaders.size())));
                        case SIGNATURES ->
                            List.of(signature("r" + i, FOUR_SRVS + ", StaticSampler(s0), CBV(b" + i + ")"));
                        case HEAPS -> List.of(heap("h" + i, 64, false), view("t", "h" + i, 0));
                        case WHOLE_COPY ->
                            List.of(view("t", "staging", i % LARGE), copy(0, "views", (long) LARGE * (i % 3), LARGE));
                        case FRAMES ->
                            concat(
                                    fourViews("t", 0),
                                    List.of(table(0, 0), draw(READS_FOUR), ListCalls.EXECUTE.call()),
                                    binding());
                        case FENCED_FRAMES -> fencedFrame(i);
                    });
        }
        return Layout.empty(Api.D3D12).withCalls(calls);
    }

    private static List<Call> opening(int filled, String signature) {
        List<Call> calls = new ArrayList<>(List.of(
                heap("staging", filled, false), heap("views", 1_000_000, true), texture("t"), view("t", "staging", 0)));
        for (int done = 1; done < filled; done *= 2) {
            calls.add(copy(0, "staging", done, done));
        }
        return concat(calls, List.of(copy(0, "views", 0, filled), signature("root", signature)), binding());
    }

    private static List<Call> ringDraw(long slot, int number, boolean submits) {
        List<Call> calls = List.of(copy(4L * number % 4000, "views", slot, 4), table(0, slot), draw(READS_FOUR));
        return submits ? concat(calls, List.of(ListCalls.EXECUTE.call()), binding()) : calls;
    }

    private static List<Call> fencedFrame(int frame) {
        String list = "list" + frame % 2;
        long slot = 4L * (frame % 2);
        List<Call> start = frame >= 2
                ? List.of(
                        ListCalls.waitForFence("fence", frame - 1L),
                        Calls.release(Api.D3D12, "t" + (frame - 2)),
                        ListCalls.RESET.call().with(Param.LIST, list))
                : List.of(ListCalls.CREATE_LIST.call().with(Param.NAME, list));
        List<Call> commands = concat(binding(), List.of(table(0, slot), draw(READS_FOUR), ListCalls.CLOSE.call()));
        return concat(
                start,
                List.of(texture("t" + frame)),
                fourViews("t" + frame, slot),
                commands.stream().map(call -> call.with(Param.LIST, list)).toList(),
                List.of(
                        ListCalls.EXECUTE
                                .call()
                                .with(Param.SUBMIT_QUEUE, "queue")
                                .with(Param.LISTS, List.of(list)),
                        ListCalls.signal("queue", "fence", frame + 1L),
                        ListCalls.PRESENT.call()));
    }

    private static String longShader(int number) {
        return IntStream.range(0, 80)
                .mapToObj(k -> "float4 f" + k + "(float2 u) { return a[1].Load(int3(u, P)); }\n")
                .collect(Collectors.joining("", READS_FOUR + "#define P " + number + "\n", ""));
    }

    private static List<Call> binding() {
        return List.of(
                Calls.SET_HEAPS.call().with(Param.HEAPS, List.of("views")),
                RootCalls.GRAPHICS.signature().call().with(Param.SIGNATURE, "root"));
    }

    private static List<Call> fourViews(String resource, long first) {
        return LongStream.range(first, first + 4)
                .mapToObj(slot -> view(resource, "views", slot))
                .toList();
    }

    private static Call heap(String name, int slots, boolean visible) {
        return Calls.CREATE_HEAP
                .call()
                .with(Param.NAME_OR_TEST, name)
                .with(Param.DESC, HeapDesc.of(HeapType.CBV_SRV_UAV, slots, visible));
    }

    private static Call texture(String name) {
        return Calls.CREATE_RESOURCE
                .call()
                .with(Param.NAME, name)
                .with(
                        Param.DESC,
                        ResourceDesc12.STRUCT
                                .empty()
                                .with("Dimension", ResourceDimension.TEXTURE2D.number())
                                .with("Width", 256)
                                .with("Height", 256)
                                .with("Format", Formats.R8G8B8A8_UNORM.number()));
    }

    private static Call view(String resource, String heap, long slot) {
        return Calls.CREATE_SRV.call().with(Param.RESOURCE, resource).with(Param.DEST, Handle.slot(heap, slot));
    }

    private static Call copy(long from, String heap, long to, long count) {
        return Calls.copy(Handle.slot("staging", from), Handle.slot(heap, to), count, HeapType.CBV_SRV_UAV);
    }

    private static Call signature(String name, String text) {
        return Calls.CREATE_SIGNATURE.call().with(Param.NAME, name).with(Param.SIGNATURE_TEXT, text);
    }

    private static Call table(long parameter, long slot) {
        return RootCalls.GRAPHICS
                .table()
                .call()
                .with(Param.PARAMETER, parameter)
                .with(Param.BASE, Handle.slot("views", slot));
    }

    private static Call draw(String hlsl) {
        return RootCalls.DRAW.call().with(Param.SHADER, hlsl);
    }

    @SafeVarargs
    private static List<Call> concat(List<Call>... parts) {
        return Stream.of(parts).flatMap(List::stream).toList();
    }
}
