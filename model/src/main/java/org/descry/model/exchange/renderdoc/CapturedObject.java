package org.descry.model.exchange.renderdoc;

import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.HeapDesc;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.exchange.ImportedObject;
import org.descry.model.layout.Call;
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

    final Sort sort;
    final long id;

    final ImportedObject imported;

    /** What it is called if the program gave it no name. */
    final String plainName;

    /** Null for as long as no chunk has created it. */
    @Nullable
    Call maker;

    CapturedObject(Sort sort, long id) {
        this.sort = sort;
        this.id = id;
        plainName = id == 0 ? "unknown buffer" : sort.noun + " " + Long.toUnsignedString(id);
        imported = new ImportedObject(plainName, Long.toUnsignedString(id));
        if (sort == Sort.HEAP) {
            imported.useAsHeap(null, 1);
        } else if (sort == Sort.SIGNATURE) {
            imported.useAsSignature();
        }
    }

    /** The call that makes it, or one that stands in for that and says why. */
    Call call(Api api) {
        if (maker != null) {
            return maker;
        }
        // Where no view told, a texture is the likeliest.
        imported.useAsResource(ResourceDimension.TEXTURE2D);
        Call call = imported.assumption(api);
        Desc heap = call.desc();
        return (heap == null ? call : call.with(Param.DESC, heap.without(HeapDesc.FLAGS.mask())))
                .withNote(sort == Sort.SIGNATURE ? "contents not in the export" : "not in capture");
    }
}
