package org.descry.model.exchange.renderdoc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.descry.model.d3d.descs.Arm;
import org.descry.model.d3d.descs.CbvDesc;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.Param;
import org.jspecify.annotations.Nullable;

/** Turns RenderDoc's {@code D3D12Descriptor} back into the call that wrote it. */
final class Descriptors12 {
    private static final long UNDEFINED = 4101;
    private static final Map<Long, CallType> TYPES = Map.of(
            0L,
            Calls.CREATE_SAMPLER,
            4096L,
            Calls.CREATE_CBV,
            4097L,
            Calls.CREATE_SRV,
            4098L,
            Calls.CREATE_UAV,
            4099L,
            Calls.CREATE_RTV,
            4100L,
            Calls.CREATE_DSV);

    private final Capture capture;
    private final Descs descs;

    /** The current heap's descriptors, held back because their names follow them. */
    private final List<Call> initial = new ArrayList<>();

    /** The first of those that may still get a name. */
    private int unnamed;

    Descriptors12(Capture capture) {
        this.capture = capture;
        descs = new Descs(capture);
    }

    /** False if the contents are those of something other than a descriptor heap. */
    boolean readInitial(CaptureXml xml) throws IOException {
        unnamed = 0;
        Value chunk = xml.value(
                Map.of("Descriptors", this::takeInitial, "names", (owner, slot, name) -> takeName(slot, name)));
        capture.addInitial(initial);
        initial.clear();
        return chunk.find("Descriptors") != null;
    }

    /** The descriptor in such a chunk is a temporary, so its own heap and index mean nothing. */
    void readWrite(Value chunk) throws IOException {
        Call call = callOf(chunk.get("desc"));
        Handle dest = call == null
                ? null
                : capture.handle(chunk.get("dst"), call.type().kind().heapType());
        if (call != null && dest != null) {
            capture.add(call.with(Param.DEST, dest));
            capture.tally().add(Tally.Count.VIEWS);
        }
    }

    private void takeInitial(Value chunk, long slot, Value descriptor) throws IOException {
        Call call = callOf(descriptor);
        Handle dest = call == null
                ? null
                : capture.handle(chunk.get("id").id(), slot, call.type().kind().heapType());
        if (call != null && dest != null) {
            capture.out().requireRoom(initial.size() + 1, 0);
            initial.add(call.with(Param.DEST, dest));
            capture.tally().add(Tally.Count.INITIAL);
        }
    }

    private void takeName(long slot, Value name) {
        if (unnamed < initial.size() && initial.get(unnamed).get(Param.DEST).distance() == slot) {
            if (!name.text().isBlank()) {
                initial.set(unnamed, initial.get(unnamed).withNote(name.text()));
                capture.tally().add(Tally.Count.NAMES);
            }
            unnamed++;
        }
    }

    /** Null for a slot that holds nothing. */
    private @Nullable Call callOf(Value descriptor) throws IOException {
        long number = descriptor.get("type").unsigned(Integer.BYTES);
        if (number == UNDEFINED) {
            return null;
        }
        CallType type = TYPES.get(number);
        if (type == null) {
            throw descriptor
                    .get("type")
                    .error("The descriptor type " + number + " is unknown. RenderDoc writes 0, or 4096 to 4101.");
        }
        Value given = descriptor.get("Descriptor");
        ViewType view = type.view();
        if (view != null) {
            return viewOf(type, view, descriptor, given);
        }
        Desc desc = descs.of(type.struct(), given);
        if (type == Calls.CREATE_CBV && desc.addressed() == null && desc.get(CbvDesc.SIZE) != 0) {
            desc = desc.addressing(capture.unknownBuffer());
        }
        Value flags = given.find("Flags");
        long bits = flags == null ? 0 : flags.unsigned(Integer.BYTES);
        return type.call()
                .with(Param.DESC, desc)
                .withNote(bits == 0 ? null : "CreateSampler2 with the flags 0x" + Long.toHexString(bits));
    }

    private @Nullable Call viewOf(CallType type, ViewType view, Value descriptor, Value given) throws IOException {
        Arm arm = Descs.armOf(view, given);
        long resource = descriptor.get("Resource").id();
        // A NULL desc is stored as a zeroed one.
        boolean isDefault = arm == null
                && given.get("ViewDimension").unsigned(Integer.BYTES) == 0
                && given.get("Format").unsigned(Integer.BYTES) == 0;
        // RenderDoc writes no members for a dimension that is newer than itself.
        boolean isTooNew =
                arm != null && arm.countsBytes() && given.find(arm.group().name()) == null;
        if (isTooNew || (isDefault && resource == 0)) {
            capture.tally().add(Tally.Count.BLANK);
            return null;
        }
        Call call = type.call()
                .with(Param.RESOURCE, capture.resource(resource, null))
                .with(Param.DESC, isDefault ? null : descs.ofView(view, given));
        return type.takes(Param.COUNTER)
                ? call.with(
                        Param.COUNTER,
                        capture.resource(descriptor.get("CounterResource").id(), null))
                : call;
    }
}
