package org.descry.bridge.d3d12;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.descry.api.BackendException;
import org.descry.api.DeviceInfo;
import org.descry.bridge.com.Struct;
import org.descry.bridge.driver.DriverDevice;
import org.descry.bridge.driver.DriverOptions;
import org.descry.bridge.driver.Library;
import org.descry.bridge.process.Remote;
import org.descry.bridge.process.SpareProcess;
import org.descry.model.d3d.format.Format;
import org.descry.model.d3d.format.FormatUse;
import org.descry.model.layout.Call;

/** Clears each texel of a zeroed one-row texture to values of its own on the native device, and reads the row back. */
public final class ClearRig implements AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    private final Remote remote;
    private final long device;
    private final Factory12 factory;
    private final DeviceInfo info;

    public ClearRig() throws BackendException, IOException {
        Library library = Device12.library(DriverOptions.of(Map.of()));
        remote = new Remote(SpareProcess.take(library.path(), TIMEOUT));
        byte[] out = new byte[Long.BYTES];
        long create = library.load(remote, "D3D12CreateDevice");
        assertThat(remote.callFunction(create, 0, Abi12.LEVEL_11_0, Abi12.DEVICE.iid(), out))
                .isZero();
        device = Struct.longIn(out);
        factory = new Factory12(remote, device);
        info = new Capabilities12(remote, device).describe(library.path());
    }

    public boolean supports(Format format) {
        return info.formatSupport().getOrDefault(format.name(), Set.of()).contains(FormatUse.TYPED_UAV.name());
    }

    /** One texel for each four values. {@code texture} and {@code view} make a texture as wide as there are clears. */
    public List<byte[]> clear(Call texture, Call view, boolean asFloat, List<int[]> clears) {
        long resource = factory.resource(texture);
        Factory12.NativeHeap visible = factory.viewHeap(true);
        Factory12.NativeHeap staging = factory.viewHeap(false);
        for (Factory12.NativeHeap heap : List.of(visible, staging)) {
            remote.call(device, Abi12.CREATE_UAV, resource, 0, DriverDevice.bytesOf(view), heap.cpuStart());
        }
        Struct footprint = Abi12.FOOTPRINT.create();
        byte[] rowSize = new byte[Long.BYTES];
        remote.call(device, Abi12.GET_FOOTPRINTS, DriverDevice.bytesOf(texture), 0, 1, 0, footprint, 0, rowSize, 0);
        long pitch = footprint.get("Footprint.RowPitch");
        long zeros = factory.buffer("UPLOAD", pitch);
        long readback = factory.buffer("READBACK", pitch);
        remote.zero(remote.get(zeros, Abi12.MAP, 0, 0), pitch);
        remote.call(zeros, Abi12.UNMAP, 0, 0);
        Struct inTexture =
                Abi12.COPY_LOCATION.create().set("pResource", resource).set("Type", Abi12.BY_INDEX);

        Commands12 commands = new Commands12(remote, device);
        commands.transition(resource, Abi12.COMMON, Abi12.COPY_DEST);
        commands.add(Abi12.COPY_TEXTURE, inTexture, 0, 0, 0, inBuffer(zeros, footprint), 0);
        commands.transition(resource, Abi12.COPY_DEST, Abi12.UNORDERED_ACCESS);
        commands.add(Abi12.SET_HEAPS, 1, Struct.longs(visible.object()));
        for (int x = 0; x < clears.size(); x++) {
            commands.add(
                    asFloat ? Abi12.CLEAR_FLOAT : Abi12.CLEAR_UINT,
                    visible.gpuStart(),
                    staging.cpuStart(),
                    resource,
                    Struct.ints(Arrays.stream(clears.get(x)).asLongStream().toArray()),
                    1,
                    Struct.ints(x, 0, x + 1, 1));
        }
        commands.transition(resource, Abi12.UNORDERED_ACCESS, Abi12.COPY_SOURCE);
        commands.add(Abi12.COPY_TEXTURE, inBuffer(readback, footprint), 0, 0, 0, inTexture, 0);
        commands.run(TIMEOUT);

        byte[] row = remote.read(remote.get(readback, Abi12.MAP, 0, 0), Struct.longIn(rowSize));
        commands.objects().forEach(remote::release);
        List.of(visible.object(), staging.object(), resource, zeros, readback).forEach(remote::release);
        int size = row.length / clears.size();
        return IntStream.range(0, clears.size())
                .mapToObj(x -> Arrays.copyOfRange(row, x * size, (x + 1) * size))
                .toList();
    }

    private static Struct inBuffer(long buffer, Struct footprint) {
        return Abi12.COPY_LOCATION
                .create()
                .set("pResource", buffer)
                .set("Type", Abi12.BY_FOOTPRINT)
                .set("PlacedFootprint", footprint.bytes());
    }

    @Override
    public void close() {
        remote.process().close();
    }
}
