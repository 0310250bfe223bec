package org.descry.bridge.d3d12;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.descry.bridge.com.Method;
import org.descry.bridge.com.Struct;
import org.descry.bridge.driver.DriverDevice;
import org.descry.bridge.driver.Unsendable;
import org.descry.bridge.process.Remote;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.ResourceDesc12;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Param;

/** Makes the heaps and resources of one device. */
record Factory12(Remote remote, long device) {
    /** A heap on the device. {@code gpuStart} is 0 unless it is shader visible. */
    record NativeHeap(long object, long cpuStart, long gpuStart, long increment, long size) {}

    NativeHeap heap(Call call) {
        long heap = remote.get(device, Abi12.CREATE_HEAP, DriverDevice.bytesOf(call), Abi12.HEAP.iid());
        Desc desc = requireNonNullElse(call.desc(), HeapDesc.STRUCT.empty());
        return new NativeHeap(
                heap,
                start(heap, Abi12.GET_CPU_START),
                HeapDesc.isShaderVisible(desc) ? start(heap, Abi12.GET_GPU_START) : 0,
                (int) remote.call(device, Abi12.GET_INCREMENT, desc.get(HeapDesc.TYPE)),
                desc.get(HeapDesc.NUM_DESCRIPTORS));
    }

    NativeHeap viewHeap(boolean shaderVisible) {
        return heap(Calls.CREATE_HEAP.call().with(Param.DESC, HeapDesc.of(HeapType.CBV_SRV_UAV, 1, shaderVisible)));
    }

    /** In the COMMON state, unless its heap type needs another. */
    long resource(Call call) {
        String heapType = ResourceDesc12.HEAP_TYPES.show(call.get(Param.HEAP_TYPE));
        Struct heap = Abi12.HEAP_PROPERTIES.create().set("Type", call.get(Param.HEAP_TYPE));
        if (heapType.equals("CUSTOM")) {
            heap.set("CPUPageProperty", Abi12.WRITE_BACK).set("MemoryPoolPreference", Abi12.SYSTEM_MEMORY);
        }
        byte[] desc = DriverDevice.bytesOf(call);
        if (desc != null && !call.get(Param.CASTABLE_FORMATS).isEmpty()) {
            return castable(call, heap, desc);
        }
        long state = switch (heapType) {
            case "UPLOAD" -> Abi12.GENERIC_READ;
            case "READBACK" -> Abi12.COPY_DEST;
            default -> Abi12.COMMON;
        };
        return remote.get(device, Abi12.CREATE_RESOURCE, heap, 0, desc, state, 0, Abi12.RESOURCE.iid());
    }

    long buffer(String heapType, long bytes) {
        Desc desc = ResourceDesc12.STRUCT
                .empty()
                .with(ResourceDesc12.DIMENSION, ResourceDimension.BUFFER.number())
                .with(ResourceDesc12.TYPE.width(), bytes);
        return resource(Calls.CREATE_RESOURCE
                .call()
                .with(Param.DESC, desc)
                .with(Param.HEAP_TYPE, ResourceDesc12.HEAP_TYPES.valueOf(heapType)));
    }

    private long castable(Call call, Struct heap, byte[] desc) {
        long device10 = remote.query(device, Abi12.DEVICE10);
        if (device10 == 0) {
            throw new Unsendable("Castable formats need ID3D12Device10, which this driver lacks.");
        }
        long[] formats = call.get(Param.CASTABLE_FORMATS).stream()
                .mapToLong(Long::longValue)
                .toArray();
        long layout =
                ResourceDesc12.isBuffer(requireNonNull(call.desc())) ? Abi12.LAYOUT_UNDEFINED : Abi12.LAYOUT_COMMON;
        // The device keeps the object alive.
        remote.release(device10);
        return remote.get(
                device10,
                Abi12.CREATE_CASTABLE_RESOURCE,
                heap,
                0,
                Arrays.copyOf(desc, Abi12.RESOURCE_DESC1.size()),
                layout,
                0,
                0,
                formats.length,
                Struct.ints(formats),
                Abi12.RESOURCE.iid());
    }

    /** COM returns a struct through a hidden pointer after {@code this}. */
    private long start(long heap, Method getter) {
        byte[] handle = new byte[Long.BYTES];
        remote.call(heap, getter, handle);
        return Struct.longIn(handle);
    }
}
