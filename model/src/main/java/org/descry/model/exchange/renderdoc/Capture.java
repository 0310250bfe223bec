package org.descry.model.exchange.renderdoc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.descry.api.DeviceInfo;
import org.descry.api.Severity;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.layout.Call;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;
import org.descry.model.layout.References;
import org.descry.model.rules.Checker;
import org.descry.model.state.LayoutState;
import org.descry.model.state.Scope;
import org.jspecify.annotations.Nullable;

/** The objects and calls that an export has shown so far, and the layout that they come to. */
final class Capture {
    private static final int LONGEST_NAME = 200;

    private record Id(CapturedObject.Sort sort, long number) {}

    private final Api api;
    private final Tally tally = new Tally();
    private final Map<Id, CapturedObject> objects = new LinkedHashMap<>();
    private final Map<Long, String> labels = new HashMap<>();
    private final List<Call> initial = new ArrayList<>();
    private final List<Call> frame = new ArrayList<>();

    Capture(Api api) {
        this.api = api;
    }

    Api api() {
        return api;
    }

    Tally tally() {
        return tally;
    }

    /** The calls that fill the heaps as the frame found them. */
    List<Call> initial() {
        return initial;
    }

    List<Call> frame() {
        return frame;
    }

    CapturedObject object(CapturedObject.Sort sort, long id) {
        return objects.computeIfAbsent(new Id(sort, id), any -> new CapturedObject(sort, id));
    }

    void create(CapturedObject.Sort sort, Value id, Call maker) throws IOException {
        if (id.id() == 0) {
            throw id.error("The new object's id is 0, which stands for NULL.");
        }
        object(sort, id.id()).maker = maker;
    }

    void label(Value chunk) throws IOException {
        String name = chunk.get("Name").text().strip();
        labels.put(
                chunk.get("pResource").id(),
                name.codePoints()
                        .limit(LONGEST_NAME)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString());
    }

    /** The name by which a call refers to a resource; null for the id 0. */
    @Nullable
    String resource(long id, @Nullable ResourceDimension viewedAs) {
        if (id == 0) {
            return null;
        }
        CapturedObject resource = object(CapturedObject.Sort.RESOURCE, id);
        resource.dimension = resource.dimension != null ? resource.dimension : viewedAs;
        return resource.key;
    }

    /** Stands for any buffer that was gone by the time its address was looked up. */
    String unknownBuffer() {
        return object(CapturedObject.Sort.RESOURCE, 0).key;
    }

    /** Null for a handle into no heap. */
    @Nullable
    Handle handle(Value handle, @Nullable HeapType usedAs) throws IOException {
        return handle(handle.get("heap").id(), handle.get("index").unsigned(Integer.BYTES), usedAs);
    }

    @Nullable
    Handle handle(long heapId, long index, @Nullable HeapType usedAs) {
        if (heapId == 0) {
            tally.add(Tally.Count.NULL_HANDLES);
            return null;
        }
        CapturedObject heap = object(CapturedObject.Sort.HEAP, heapId);
        heap.heapType = heap.heapType != null ? heap.heapType : usedAs;
        heap.slots = Math.min(Unsigned.UINT32.allOnes(), Math.max(heap.slots, index + 1));
        return Handle.slot(heap.key, index);
    }

    /** Ids are never used twice, so every object can be made before the first descriptor. */
    RenderDocReader.Result result() throws IOException {
        Map<String, String> names = names();
        Desc settings = settings();
        Scope empty = new LayoutState(
                        new Device(new DeviceInfo("Capture", DeviceSettings.toMap(settings), Map.of()), api))
                .scopeAt(0);
        List<Call> calls = new ArrayList<>(objects.size() + initial.size() + frame.size());
        for (CapturedObject object : objects.values().stream()
                .sorted(Comparator.comparing(each -> each.sort))
                .toList()) {
            ExportText.stopIfCancelled();
            Call call = object.call(api);
            call = call.with(call.type().takes(Param.NAME) ? Param.NAME : Param.NAME_OR_TEST, names.get(object.key));
            calls.add(References.renamed(counted(object, call, empty), key -> names.getOrDefault(key, key)));
        }
        for (List<Call> part : List.of(initial, frame)) {
            for (int i = 0; i < part.size(); i++) {
                ExportText.stopIfCancelled();
                // In place, so that a million calls are not held twice.
                part.set(i, References.renamed(part.get(i), key -> names.getOrDefault(key, key)));
            }
            calls.addAll(part);
        }
        return new RenderDocReader.Result(
                new Layout(api, settings, "Imported from a RenderDoc capture.", Collections.unmodifiableList(calls)),
                tally.remarks(api));
    }

    /** A capture holds only what was made, so an error in a resource would be false, and would spread to all its views. */
    private Call counted(CapturedObject object, Call call, Scope empty) {
        tally.add(
                switch (object.sort) {
                    case RESOURCE -> object.maker == null ? Tally.Count.MISSING : Tally.Count.RESOURCES;
                    case HEAP -> object.maker == null ? Tally.Count.MISSING : Tally.Count.HEAPS;
                    case SIGNATURE -> Tally.Count.SIGNATURES;
                    case VIEW -> Tally.Count.VIEWS;
                });
        if (object.sort != CapturedObject.Sort.RESOURCE
                || Finding.worst(Checker.check(call, empty)) != Severity.ERROR) {
            return call;
        }
        tally.add(Tally.Count.UNMODELLED);
        return call.with(Param.ASSUMED, true).withNote("desc beyond Descry's rules");
    }

    /** Programs give many objects one name, so those that share it get their ids too. */
    private Map<String, String> names() {
        Map<String, Long> uses =
                objects.values().stream().collect(Collectors.groupingBy(this::labelOf, Collectors.counting()));
        Set<String> taken = new HashSet<>();
        Map<String, String> names = new HashMap<>();
        for (CapturedObject object : objects.values()) {
            String label = labelOf(object);
            String suffix = " #" + Long.toUnsignedString(object.id);
            String name = uses.getOrDefault(label, 0L) > 1 ? label + suffix : label;
            while (!taken.add(name)) {
                name += suffix;
            }
            names.put(object.key, name);
            tally.add(Tally.Count.NAMES, label.equals(object.key) ? 0 : 1);
        }
        return names;
    }

    private String labelOf(CapturedObject object) {
        String label = labels.getOrDefault(object.id, "");
        return label.isBlank() ? object.key : label;
    }

    /** The export does not give the device's limits, but its heaps were within them. */
    private Desc settings() {
        Desc settings = DeviceSettings.STRUCT.empty();
        for (CapturedObject object : objects.values()) {
            Desc heap = object.sort == CapturedObject.Sort.HEAP && object.maker != null ? object.maker.desc() : null;
            if (heap != null && HeapDesc.isShaderVisible(heap)) {
                Member limit = heap.get(HeapDesc.TYPE) == HeapType.SAMPLER.number()
                        ? DeviceSettings.MAX_SAMPLERS
                        : DeviceSettings.MAX_VIEWS;
                long slots = heap.get(HeapDesc.NUM_DESCRIPTORS);
                settings = slots > settings.get(limit) ? settings.with(limit, slots) : settings;
            }
        }
        return settings;
    }
}
