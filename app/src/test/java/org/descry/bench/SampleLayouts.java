package org.descry.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.descry.api.UnreadableLayoutException;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.ViewShape;
import org.descry.model.d3d.format.Formats;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.file.LayoutReader;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Layout;
import org.descry.model.layout.Param;

/** Valid layouts in which no two views are the same. */
public final class SampleLayouts {
    static final String HEAP = "views";

    private static final int VIEWS_OF_A_RESOURCE = 1000;
    private static final int STRIDE = 32;
    private static final int ELEMENTS = 8;
    private static final int MIPS = 8;

    private SampleLayouts() {}

    /** A full heap. Runs of 1,000 slots take turns to view parts of a buffer or of a texture array, as UAVs and SRVs. */
    public static Layout mixed(int views) {
        List<Call> calls = new ArrayList<>(List.of(heap(views)));
        String resource = "";
        for (int slot = 0; slot < views; slot++) {
            int run = slot / VIEWS_OF_A_RESOURCE;
            int part = slot % VIEWS_OF_A_RESOURCE;
            if (part == 0) {
                resource = (run % 2 == 0 ? "particles" : "tiles") + run;
                calls.add(run % 2 == 0 ? buffer(resource, VIEWS_OF_A_RESOURCE) : textures(resource));
            }
            CallType type = slot % 3 == 0 ? Calls.CREATE_UAV : Calls.CREATE_SRV;
            calls.add(view(type, resource, slot, run % 2 == 0 ? elements(type, part) : mip(type, part)));
        }
        return Layout.empty(Api.D3D12).withCalls(calls);
    }

    /** A heap and a buffer, and then a structured UAV for each slot. */
    static List<Call> uavs(int views) {
        List<Call> calls = new ArrayList<>(List.of(heap(views), buffer("particles", views)));
        for (int slot = 0; slot < views; slot++) {
            calls.add(view(Calls.CREATE_UAV, "particles", slot, elements(Calls.CREATE_UAV, slot)));
        }
        return calls;
    }

    private static Call heap(int slots) {
        return Calls.CREATE_HEAP
                .call()
                .with(Param.NAME_OR_TEST, HEAP)
                .with(Param.DESC, HeapDesc.of(HeapType.CBV_SRV_UAV, slots, true));
    }

    private static Call buffer(String name, long parts) {
        return resource(name, Map.of("Dimension", "BUFFER", "Width", parts * ELEMENTS * STRIDE));
    }

    private static Call textures(String name) {
        return resource(
                name,
                Map.of(
                        "Dimension",
                        "TEXTURE2D",
                        "Format",
                        "R8G8B8A8_UNORM",
                        "Width",
                        128,
                        "Height",
                        128,
                        "MipLevels",
                        MIPS,
                        "DepthOrArraySize",
                        VIEWS_OF_A_RESOURCE / MIPS));
    }

    private static Call resource(String name, Map<String, Object> members) {
        Map<String, Object> desc = new HashMap<>(members);
        desc.put("Flags", "ALLOW_UNORDERED_ACCESS");
        try {
            return LayoutReader.readCall(
                    Api.D3D12, Map.of("call", Calls.CREATE_RESOURCE.name(), "name", name, "desc", desc));
        } catch (UnreadableLayoutException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Desc elements(CallType type, long part) {
        Arm arm = type.view().arm(ViewShape.BUFFER);
        return type.view()
                .blank(arm)
                .with(arm.first(), part * ELEMENTS)
                .with(arm.count(), ELEMENTS)
                .with(arm.stride(), STRIDE);
    }

    private static Desc mip(CallType type, int part) {
        Arm arm = type.view().arm(ViewShape.TEXTURE2DARRAY);
        return type.view()
                .blank(arm)
                .with(type.view().format(), Formats.R8G8B8A8_UNORM.number())
                .with(arm.firstMip(), part % MIPS)
                .withAny(arm.mipCount(), 1)
                .with(arm.firstSlice(), part / MIPS)
                .with(arm.sliceCount(), 1);
    }

    private static Call view(CallType type, String resource, int slot, Desc desc) {
        return type.call()
                .with(Param.RESOURCE, resource)
                .with(Param.DESC, desc)
                .with(Param.DEST, Handle.slot(HEAP, slot));
    }
}
