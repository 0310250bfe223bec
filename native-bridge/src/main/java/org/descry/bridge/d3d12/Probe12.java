package org.descry.bridge.d3d12;

import static java.util.Objects.requireNonNull;
import static org.descry.model.text.Words.grouped;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.descry.bridge.com.Struct;
import org.descry.bridge.driver.DriverDevice;
import org.descry.bridge.driver.Unsendable;
import org.descry.bridge.process.Remote;
import org.descry.model.backend.verify.Observation;
import org.descry.model.backend.verify.Prober;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.StructBytes;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.jspecify.annotations.Nullable;

/** Finds what a UAV covers: zeroes a twin of its resource, clears through the view, and reads the twin back. */
final class Probe12 {
    private static final long ALL_ONES = Unsigned.UINT32.allOnes();
    /** Rows are padded to 256 bytes, which can make a narrow texture's copy far larger than the texture. */
    private static final long MOST_COPIED = 2 * Prober.MOST_BYTES;

    private final Factory12 factory;
    private final Remote remote;
    private final Call maker;
    private final Resource resource;
    private final boolean vkd3d;
    private final List<Long> made = new ArrayList<>();
    private final List<Struct> footprints = new ArrayList<>();
    private String remark = "";

    Probe12(Factory12 factory, Call maker, boolean vkd3d) {
        this.factory = factory;
        this.maker = maker;
        this.vkd3d = vkd3d;
        remote = factory.remote();
        resource = new Resource(new Step(0, maker, List.of()));
    }

    Observation clear(Call view, Duration timeout) {
        long size = resource.isBuffer() ? resource.width() : placeSubresources();
        if (size < 0 || size > MOST_COPIED) {
            throw new Unsendable("With its rows padded, the texture is too large to read back.");
        }
        long twin = own(factory.resource(maker));
        long zeros = own(factory.buffer("UPLOAD", size));
        long readback = own(factory.buffer("READBACK", size));
        remote.zero(remote.get(zeros, Abi12.MAP, 0, 0), size);
        remote.call(zeros, Abi12.UNMAP, 0, 0);

        // A clear takes the view twice: in the bound heap, and in one that the CPU can read.
        byte[] desc = DriverDevice.bytesOf(spelledOut(view));
        Factory12.NativeHeap visible = heapWith(twin, desc, true);
        Factory12.NativeHeap staging = heapWith(twin, desc, false);

        Commands12 commands = new Commands12(remote, factory.device());
        made.addAll(0, commands.objects());
        commands.transition(twin, Abi12.COMMON, Abi12.COPY_DEST);
        copy(commands, twin, zeros, true);
        commands.transition(twin, Abi12.COPY_DEST, Abi12.UNORDERED_ACCESS);
        commands.add(Abi12.SET_HEAPS, 1, Struct.longs(visible.object()));
        commands.add(
                Abi12.CLEAR_UINT,
                visible.gpuStart(),
                staging.cpuStart(),
                twin,
                Struct.ints(ALL_ONES, ALL_ONES, ALL_ONES, ALL_ONES),
                0,
                0);
        commands.transition(twin, Abi12.UNORDERED_ACCESS, Abi12.COPY_SOURCE);
        copy(commands, twin, readback, false);
        commands.run(timeout);

        byte[] contents = remote.read(remote.get(readback, Abi12.MAP, 0, 0), size);
        release();
        return resource.isBuffer() ? changedBytes(contents) : changedTexels(contents);
    }

    void release() {
        made.forEach(remote::release);
        made.clear();
    }

    /** vkd3d 1.2 takes an ArraySize of -1 for four billion slices, and clears them one by one. */
    private Call spelledOut(Call view) {
        ViewType type = requireNonNull(view.type().view());
        Desc desc = view.desc() == null ? null : type.asDeviceReads(requireNonNull(view.desc()));
        Arm arm = desc == null ? null : type.armOf(desc);
        if (!vkd3d
                || desc == null
                || arm == null
                || !arm.shape().isArray()
                || desc.getOr(arm.sliceCount(), 0) != ALL_ONES) {
            return view;
        }
        long slices = resource.arraySize() - desc.getOr(arm.firstSlice(), 0);
        remark = "ArraySize was sent as " + grouped(slices) + ", because vkd3d hangs on -1.";
        return view.with(Param.DESC, desc.withAny(arm.sliceCount(), slices));
    }

    private Factory12.NativeHeap heapWith(long twin, byte @Nullable [] desc, boolean shaderVisible) {
        Factory12.NativeHeap heap = factory.viewHeap(shaderVisible);
        made.add(0, heap.object());
        remote.call(factory.device(), Abi12.CREATE_UAV, twin, 0, desc, heap.cpuStart());
        return heap;
    }

    /** Gives the size of a buffer that holds them all. */
    private long placeSubresources() {
        int count = resource.mips() * resource.arraySize();
        int each = Abi12.FOOTPRINT.size();
        byte[] placed = new byte[count * each];
        byte[] total = new byte[Long.BYTES];
        Desc explicit = resource.desc().withAny(resource.type().mips(), resource.mips());
        remote.call(
                factory.device(),
                Abi12.GET_FOOTPRINTS,
                StructBytes.of(explicit, -1).array(),
                0,
                count,
                0,
                placed,
                0,
                0,
                total);
        for (int i = 0; i < count; i++) {
            footprints.add(new Struct(Abi12.FOOTPRINT, Arrays.copyOfRange(placed, i * each, (i + 1) * each)));
        }
        return Struct.longIn(total);
    }

    private void copy(Commands12 commands, long twin, long buffer, boolean intoTwin) {
        if (resource.isBuffer()) {
            commands.add(Abi12.COPY_BUFFER, intoTwin ? twin : buffer, 0, intoTwin ? buffer : twin, 0, resource.width());
        }
        for (int i = 0; i < footprints.size(); i++) {
            Struct inTwin = Abi12.COPY_LOCATION
                    .create()
                    .set("pResource", twin)
                    .set("Type", Abi12.BY_INDEX)
                    .set("SubresourceIndex", i);
            Struct inBuffer = Abi12.COPY_LOCATION
                    .create()
                    .set("pResource", buffer)
                    .set("Type", Abi12.BY_FOOTPRINT)
                    .set("PlacedFootprint", footprints.get(i).bytes());
            commands.add(Abi12.COPY_TEXTURE, intoTwin ? inTwin : inBuffer, 0, 0, 0, intoTwin ? inBuffer : inTwin, 0);
        }
    }

    private static Observation changedBytes(byte[] contents) {
        int first = 0;
        int end = 0;
        int longestGap = 0;
        for (int i = 0; i < contents.length; i++) {
            if (contents[i] != 0) {
                first = end == 0 ? i : first;
                longestGap = end == 0 ? 0 : Math.max(longestGap, i - end);
                end = i + 1;
            }
        }
        return new Observation.Bytes(first, end, longestGap);
    }

    private Observation changedTexels(byte[] contents) {
        List<Observation.Slice> changed = new ArrayList<>();
        for (int mip = 0; mip < resource.mips(); mip++) {
            for (int slice = 0; slice < resource.slices(mip); slice++) {
                boolean deep = resource.dimension() == ResourceDimension.TEXTURE3D;
                long count = countChanged(
                        contents, footprints.get(mip + (deep ? 0 : slice * resource.mips())), deep ? slice : 0);
                if (count > 0) {
                    changed.add(new Observation.Slice(mip, slice, count == resource.width(mip) * resource.height(mip)));
                }
            }
        }
        return new Observation.Texels(changed, remark);
    }

    private long countChanged(byte[] contents, Struct footprint, int z) {
        int texel = resource.format().bits() / Byte.SIZE;
        byte[] zero = new byte[texel];
        long height = footprint.get("Footprint.Height");
        long width = footprint.get("Footprint.Width");
        long pitch = footprint.get("Footprint.RowPitch");
        long start = footprint.get("Offset") + z * height * pitch;
        long count = 0;
        for (long y = 0; y < height; y++) {
            for (long x = 0; x < width; x++) {
                int at = (int) (start + y * pitch + x * texel);
                count += Arrays.equals(contents, at, at + texel, zero, 0, texel) ? 0 : 1;
            }
        }
        return count;
    }

    private long own(long object) {
        made.add(object);
        return object;
    }
}
