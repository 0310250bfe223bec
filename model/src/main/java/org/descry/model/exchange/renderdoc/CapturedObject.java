package org.descry.model.exchange.renderdoc;

import static java.util.Objects.requireNonNullElse;

import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.HeapType;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Calls11;
import org.descry.model.layout.Param;
import org.jspecify.annotations.Nullable;

/** A resource, heap, root signature or Direct3D 11 view, as far as the export has shown it. */
final class CapturedObject {
    /** An id is looked up within its sort, so that a damaged export cannot make one object two things. */
    enum Sort {
        RESOURCE("resource"),
        HEAP("heap"),
        SIGNATURE("root signature"),
        VIEW("view");

        private final String noun;

        Sort(String noun) {
            this.noun = noun;
        }
    }

    private static final String MISSING = "not in capture";

    final Sort sort;
    final long id;

    /** What calls know it by until the end, when all names have been read. It is also its name if it has no other. */
    final String key;

    /** Null for as long as no chunk has created it. */
    @Nullable
    Call maker;

    /** What its uses say of it. */
    @Nullable
    ResourceDimension dimension;

    @Nullable
    HeapType heapType;

    long slots = 1;

    CapturedObject(Sort sort, long id) {
        this.sort = sort;
        this.id = id;
        key = id == 0 ? "unknown buffer" : sort.noun + " " + Long.toUnsignedString(id);
    }

    /** The call that makes it, or one that stands in for that. */
    Call call(Api api) {
        if (maker != null) {
            return maker;
        }
        if (sort == Sort.SIGNATURE) {
            return Calls.CREATE_SIGNATURE
                    .call()
                    .with(Param.SIGNATURE_TEXT, "")
                    .with(Param.ASSUMED, true)
                    .withNote("contents not in the export");
        }
        Call call;
        if (sort == Sort.HEAP) {
            call = Calls.CREATE_HEAP
                    .call()
                    .with(
                            Param.DESC,
                            HeapDesc.of(requireNonNullElse(heapType, HeapType.CBV_SRV_UAV), slots, false)
                                    .without(HeapDesc.FLAGS.mask()));
        } else {
            call = (api == Api.D3D12
                            ? Calls.CREATE_RESOURCE
                            : Calls11.creating(requireNonNullElse(dimension, ResourceDimension.TEXTURE2D)))
                    .call();
        }
        return call.with(Param.ASSUMED, true).withNote(MISSING);
    }
}
