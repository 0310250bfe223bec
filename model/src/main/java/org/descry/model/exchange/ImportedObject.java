package org.descry.model.exchange;

import static java.util.Objects.requireNonNullElse;

import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.struct.Unsigned;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Calls11;
import org.descry.model.layout.Param;
import org.jspecify.annotations.Nullable;

/** An object of the imported program: what it is called so far, and what its uses say in case its creation is not seen. */
public final class ImportedObject {
    private enum Use {
        RESOURCE,
        HEAP,
        SIGNATURE
    }

    private final @Nullable String id;
    private String name;
    private Use use = Use.RESOURCE;
    private @Nullable ResourceDimension dimension;
    private @Nullable HeapType heapType;
    private long slots = 1;

    /** Objects that end up with the same name are numbered: "mesh", "mesh 2". */
    public ImportedObject(String name) {
        this(name, null);
    }

    /** Objects that end up with the same name all get the id that the source has for them: "mesh #7", "mesh #9". */
    public ImportedObject(String name, @Nullable String id) {
        this.name = name;
        this.id = id;
    }

    public String name() {
        return name;
    }

    @Nullable
    String id() {
        return id;
    }

    /** Holds for the calls that were added before, too. A blank name changes nothing. */
    public void rename(String newName) {
        name = newName.isBlank() ? name : newName;
    }

    /** The first dimension that is known counts. */
    public void useAsResource(@Nullable ResourceDimension viewedAs) {
        dimension = dimension != null ? dimension : viewedAs;
    }

    /** The first type that is known counts, and the heap grows to {@code slotsNeeded}. */
    public void useAsHeap(@Nullable HeapType type, long slotsNeeded) {
        use = Use.HEAP;
        heapType = heapType != null ? heapType : type;
        slots = Math.min(Math.max(slots, slotsNeeded), Unsigned.UINT32.allOnes());
    }

    public void useAsSignature() {
        use = Use.SIGNATURE;
    }

    /** The call that stands in for its creation. It has no name yet. */
    public Call assumption(Api api) {
        Call call = switch (use) {
            case RESOURCE ->
                api == Api.D3D12
                        ? Calls.CREATE_RESOURCE.call()
                        : Calls11.creating(requireNonNullElse(dimension, ResourceDimension.BUFFER))
                                .call();
            case HEAP ->
                Calls.CREATE_HEAP
                        .call()
                        .with(
                                Param.DESC,
                                HeapDesc.of(requireNonNullElse(heapType, HeapType.CBV_SRV_UAV), slots, false));
            case SIGNATURE -> Calls.CREATE_SIGNATURE.call().with(Param.SIGNATURE_TEXT, "");
        };
        return call.with(Param.ASSUMED, true);
    }
}
