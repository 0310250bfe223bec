package org.descry.model.replay;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.CbvDesc;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.ResourceDesc12;
import org.descry.model.d3d.descs.ViewShape;
import org.descry.model.d3d.descs.Views12;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.layout.Range;

/** Calls over a few names, so that they often meet: valid and faulty, with copies, releases and clears. */
final class RandomCalls {
    private static final List<String> HEAPS = List.of("staging", "views", "more");
    private static final List<String> BUFFERS = List.of("a", "b");

    private final Random random;

    RandomCalls(Random random) {
        this.random = random;
    }

    List<Call> opening() {
        return List.of(
                heap("staging"),
                heap("views"),
                buffer("a"),
                buffer("b"),
                Calls.SET_HEAPS.call().with(Param.HEAPS, List.of("views")));
    }

    Call next() {
        return switch (random.nextInt(14)) {
            case 0 -> heap(pick(HEAPS));
            case 1 -> buffer(pick(BUFFERS));
            case 2 -> Calls.release(Api.D3D12, random.nextInt(4) == 0 ? pick(HEAPS) : pick(BUFFERS));
            case 3, 4, 5 -> Calls.copy(handle("staging"), handle(pick(HEAPS)), random.nextInt(4), HeapType.CBV_SRV_UAV);
            case 6 ->
                Calls.COPY
                        .call()
                        .with(Param.DEST_RANGES, ranges())
                        .with(Param.SRC_RANGES, ranges())
                        .with(Param.COPY_TYPE, 0L);
            case 7 -> Calls.SET_HEAPS.call().with(Param.HEAPS, List.of(pick(HEAPS)));
            case 8, 9 ->
                Calls.CLEAR_UINT
                        .call()
                        .with(Param.GPU, handle("views"))
                        .with(Param.CPU, handle("staging"))
                        .with(Param.CLEARED, pick(BUFFERS))
                        .with(Param.UINT_VALUES, List.of(0L, 0L, 0L, 0L));
            default -> descriptor(handle(random.nextBoolean() ? "staging" : pick(HEAPS)));
        };
    }

    Call descriptor(Handle dest) {
        if (random.nextInt(4) == 0) {
            return Calls.CREATE_CBV
                    .call()
                    .with(Param.DEST, dest)
                    .with(Param.DESC, CbvDesc.of(pick(BUFFERS), 0, 128L * random.nextInt(4)));
        }
        Desc desc = Views12.UAV
                .blank(Views12.UAV.arm(ViewShape.BUFFER))
                .with("Format", Formats.R32_UINT.number())
                .with("Buffer.NumElements", random.nextInt(5) == 0 ? 100 : 64);
        return Calls.CREATE_UAV
                .call()
                .with(Param.DEST, dest)
                .with(Param.RESOURCE, pick(BUFFERS))
                .with(Param.DESC, desc);
    }

    private List<Range> ranges() {
        return Stream.generate(() -> new Range(handle(pick(HEAPS)), random.nextInt(3)))
                .limit(2)
                .toList();
    }

    private Handle handle(String heap) {
        return Handle.slot(heap, random.nextInt(5));
    }

    private Call heap(String name) {
        return Calls.CREATE_HEAP
                .call()
                .with(Param.NAME_OR_TEST, name)
                .with(Param.DESC, HeapDesc.of(HeapType.CBV_SRV_UAV, 4 + random.nextInt(3), name.equals("views")));
    }

    private Call buffer(String name) {
        return Calls.CREATE_RESOURCE
                .call()
                .with(Param.NAME, name)
                .with(
                        Param.DESC,
                        ResourceDesc12.STRUCT
                                .empty()
                                .with("Dimension", 1)
                                .with("Width", 256L << random.nextInt(2))
                                .with("Flags", 4));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
