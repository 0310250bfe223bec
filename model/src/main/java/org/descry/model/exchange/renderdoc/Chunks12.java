package org.descry.model.exchange.renderdoc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.ResourceDesc12;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Param;

/** The heaps and resources of a Direct3D 12 capture, and the way to the readers of its other chunks. */
final class Chunks12 implements Chunks {
    private final Capture capture;
    private final Descs descs;
    private final Descriptors12 descriptors;
    private final CommandLists lists;
    private final Map<Long, Long> memoryTypes = new HashMap<>();

    Chunks12(Capture capture) {
        this.capture = capture;
        descs = new Descs(capture);
        descriptors = new Descriptors12(capture);
        lists = new CommandLists(capture);
    }

    @Override
    public boolean read(String function, CaptureXml xml) throws IOException {
        switch (function) {
            case "CreateDescriptorHeap" -> heap(xml.value());
            case "CreateHeap" -> {
                Value chunk = xml.value();
                memoryTypes.put(
                        chunk.get("pHeap").id(), typeOf(chunk.get("pDesc").get("Properties")));
            }
            case "CreateCommittedResource", "CreatePlacedResource", "CreateReservedResource" ->
                resource(xml.value(), "pResource", "pDesc");
            case "GetBuffer" -> resource(xml.value(), "SwapbufferID", "BackbufferDescriptor");
            case "OpenSharedHandle", "CreateSharedResource" -> {
                return shared(xml.value());
            }
            case "SetName" -> capture.label(xml.value());
            case "Initial Contents" -> {
                return descriptors.readInitial(xml);
            }
            case "CreateConstantBufferView",
                    "CreateShaderResourceView",
                    "CreateUnorderedAccessView",
                    "CreateRenderTargetView",
                    "CreateDepthStencilView",
                    "CreateSampler" -> descriptors.readWrite(xml.value());
            case "CopyDescriptors", "CopyDescriptorsSimple" -> new CopyChunk(capture).read(xml);
            default -> {
                return lists.read(function, xml);
            }
        }
        return true;
    }

    @Override
    public void finish() {
        lists.finish();
    }

    private void heap(Value chunk) throws IOException {
        // RenderDoc itself replays everything on one node.
        Desc desc = descs.of(HeapDesc.STRUCT, chunk.get("pDescriptorHeapDesc", "Descriptor"))
                .without(HeapDesc.NODE_MASK.mask());
        capture.create(
                CapturedObject.Sort.HEAP,
                chunk.get("pHeap"),
                Calls.CREATE_HEAP.call().with(Param.DESC, desc));
    }

    /** The same chunk opens fences and memory heaps. */
    private boolean shared(Value chunk) throws IOException {
        Value desc = chunk.find("desc");
        if (desc == null || desc.find("Dimension") == null) {
            return false;
        }
        resource(chunk, "resourceId", "desc");
        return true;
    }

    private void resource(Value chunk, String idMember, String descMember) throws IOException {
        Value properties = chunk.find("pHeapProperties");
        Value memory = chunk.find("pHeap");
        Value formats = chunk.find("pCastableFormats");
        Call call =
                Calls.CREATE_RESOURCE.call().with(Param.DESC, descs.of(ResourceDesc12.STRUCT, chunk.get(descMember)));
        if (properties != null) {
            call = call.with(Param.HEAP_TYPE, typeOf(properties));
        } else if (memory != null) {
            call = call.with(Param.HEAP_TYPE, memoryTypes.get(memory.id()));
        }
        if (formats != null && !formats.items().isEmpty()) {
            List<Long> castable = new ArrayList<>();
            for (Value format : formats.items()) {
                castable.add(format.unsigned(Integer.BYTES));
            }
            call = call.with(Param.CASTABLE_FORMATS, List.copyOf(castable));
        }
        capture.create(CapturedObject.Sort.RESOURCE, chunk.get(idMember), call);
    }

    private static long typeOf(Value heapProperties) throws IOException {
        return heapProperties.get("Type").unsigned(Integer.BYTES);
    }
}
