package org.descry.bridge.d3d12;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.descry.api.BackendException;
import org.descry.api.DeviceInfo;
import org.descry.api.Outcome;
import org.descry.bridge.com.Refusal;
import org.descry.bridge.com.Struct;
import org.descry.bridge.driver.Adapters;
import org.descry.bridge.driver.DriverDevice;
import org.descry.bridge.driver.DriverOptions;
import org.descry.bridge.driver.Library;
import org.descry.bridge.driver.Monitor;
import org.descry.bridge.driver.Unsendable;
import org.descry.bridge.process.CallWriter;
import org.descry.bridge.process.Remote;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.descry.model.verify.Observation;
import org.jspecify.annotations.Nullable;

/** A Direct3D 12 device, with the objects that a layout has made on it by name. */
public final class Device12 extends DriverDevice {
    private final long device;
    private final DeviceInfo info;
    private final Factory12 factory;
    private final Map<String, Long> resources = new HashMap<>();
    private final Map<String, Factory12.NativeHeap> heaps = new HashMap<>();
    private boolean wroteOutsideHeap;

    private Device12(Remote remote, long device, String name) {
        super(remote, new Monitor(remote, device, Abi12.GET_REMOVED_REASON, Abi12.LAYER));
        this.device = device;
        factory = new Factory12(remote, device);
        info = new Capabilities12(remote, device).describe(name);
        // What it said so far concerns no call of the layout.
        monitor.listen();
    }

    public static Library library(DriverOptions options) {
        return Library.WINDOWS
                ? Library.of(options, "d3d12.dll", "Direct3D 12 needs Windows 10 or later.")
                : Library.of(
                        options,
                        "libvkd3d-utils.so.1",
                        "Install vkd3d and a Vulkan driver: on Debian or Ubuntu, libvkd3d-utils1 and mesa-vulkan-drivers.");
    }

    public static Device12 open(Remote remote, DriverOptions options) throws BackendException {
        Library library = library(options);
        long create = library.load(remote, "D3D12CreateDevice");
        byte[] out = new byte[Long.BYTES];
        long getDebug = remote.find(library.path(), "D3D12GetDebugInterface");
        if (getDebug != 0 && remote.callFunction(getDebug, Abi12.DEBUG.iid(), out) >= 0) {
            remote.call(Struct.longIn(out), Abi12.ENABLE_DEBUG_LAYER);
            remote.release(Struct.longIn(out));
        }
        try (Adapters adapters = new Adapters(remote, library)) {
            long adapter = adapters.choose(options.device());
            int result = remote.callFunction(create, adapter, Abi12.LEVEL_11_0, Abi12.DEVICE.iid(), out);
            if (result < 0) {
                throw new BackendException("D3D12CreateDevice failed with " + Refusal.nameOf(result) + ". "
                        + (adapter == 0 ? library.advice() : "Choose another device, such as WARP."));
            }
            long device = Struct.longIn(out);
            return new Device12(remote, device, adapters.nameOf(adapter, device, options.device()));
        }
    }

    @Override
    public DeviceInfo info() {
        return info;
    }

    public Observation probe(Call resource, Call view, Duration timeout) {
        Probe12 probe = new Probe12(factory, resource, info.name().startsWith("vkd3d"));
        try {
            return probe.clear(view, timeout);
        } catch (Refusal | Unsendable e) {
            probe.release();
            throw e;
        } finally {
            if (remote.process().isAlive()) {
                monitor.listen();
            }
        }
    }

    @Override
    public boolean release() {
        if (wroteOutsideHeap) {
            return false;
        }
        heaps.values().forEach(heap -> remote.release(heap.object()));
        resources.values().forEach(remote::release);
        monitor.close();
        remote.release(device);
        return true;
    }

    @Override
    protected boolean enqueue(Call call, CallWriter out) {
        if (call.type() != Calls.CREATE_UAV) {
            return false;
        }
        out.call(device, Abi12.CREATE_UAV)
                .value(resource(call.given(Param.RESOURCE)))
                .value(resource(call.given(Param.COUNTER)))
                .pointer(bytesOf(call))
                .value(cpuHandle(call.get(Param.DEST)));
        return true;
    }

    @Override
    protected Outcome perform(Call call) {
        return switch (call.type().action()) {
            case CREATE_RESOURCE -> {
                forget(call.get(Param.NAME));
                resources.put(call.get(Param.NAME), factory.resource(call));
                yield Outcome.done();
            }
            case CREATE_HEAP -> createHeap(call);
            case RELEASE -> {
                forget(call.get(Param.RELEASED));
                yield Outcome.done();
            }
            default -> throw new Unsendable("The native backend does not know " + call.function() + ".");
        };
    }

    private Outcome createHeap(Call call) {
        String name = call.newName();
        if (name == null) {
            // vkd3d crashes on ppvHeap = NULL, so the test makes a heap and lets it go.
            remote.release(factory.heap(call).object());
            return Outcome.done();
        }
        forget(name);
        Factory12.NativeHeap heap = factory.heap(call);
        heaps.put(name, heap);
        return Outcome.heap(heap.cpuStart(), heap.gpuStart());
    }

    private void forget(String name) {
        Factory12.NativeHeap heap = heaps.remove(name);
        remote.release(heap != null ? heap.object() : requireNonNullElse(resources.remove(name), 0L));
    }

    private long resource(@Nullable String name) {
        Long object = name == null ? Long.valueOf(0) : resources.get(name);
        if (object == null) {
            throw Unsendable.lacking("resource", requireNonNull(name));
        }
        return object;
    }

    private long cpuHandle(Handle handle) {
        Factory12.NativeHeap heap = heaps.get(handle.heap());
        if (heap == null) {
            throw Unsendable.lacking("heap", handle.heap());
        }
        long offset = handle.inBytes() ? handle.distance() : handle.distance() * heap.increment();
        wroteOutsideHeap |= offset < 0 || offset > (heap.size() - 1) * heap.increment();
        return heap.cpuStart() + offset;
    }
}
