package org.descry.model.backend.emulated;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.descry.api.Backend;
import org.descry.api.DeviceCall;
import org.descry.api.DeviceInfo;
import org.descry.api.Outcome;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;

/** A device with the abilities that the layout asks for. The rules judge its calls, so it only hands out addresses. */
final class EmulatedBackend implements Backend {
    // Far apart, so that a CPU handle is never mistaken for a GPU handle.
    private static final long FIRST_CPU_ADDRESS = 0x0000_0200_0000_0000L;
    private static final long FIRST_GPU_ADDRESS = 0x8000_0000_0000_0000L;
    private static final long HEAP_ALIGNMENT = 0x1_0000;

    private final DeviceInfo info;
    private final Device device;
    private long allocated;

    EmulatedBackend(Map<String, Long> settings) {
        info = new DeviceInfo("Emulated device", settings, Map.of());
        device = new Device(info, Api.D3D12);
    }

    @Override
    public DeviceInfo device() {
        return info;
    }

    @Override
    public List<Outcome> execute(List<? extends DeviceCall> calls) {
        List<Outcome> outcomes = new ArrayList<>(calls.size());
        for (DeviceCall deviceCall : calls) {
            Call call = (Call) deviceCall;
            boolean makesHeap = call.type() == Calls.CREATE_HEAP && call.newName() != null;
            outcomes.add(makesHeap ? createHeap(requireNonNull(call.desc())) : Outcome.done());
        }
        return outcomes;
    }

    @Override
    public void close() {}

    private Outcome createHeap(Desc desc) {
        long start = allocated;
        HeapType type = requireNonNull(HeapType.find(desc.get(HeapDesc.TYPE)));
        long bytes = desc.get(HeapDesc.NUM_DESCRIPTORS) * device.increment(type);
        allocated += (bytes / HEAP_ALIGNMENT + 1) * HEAP_ALIGNMENT;
        return Outcome.heap(FIRST_CPU_ADDRESS + start, HeapDesc.isShaderVisible(desc) ? FIRST_GPU_ADDRESS + start : 0);
    }
}
