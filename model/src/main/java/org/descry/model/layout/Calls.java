package org.descry.model.layout;

import java.util.List;
import org.descry.model.d3d.Api;
import org.descry.model.d3d.HeapDesc;
import org.descry.model.d3d.ResourceDesc12;
import org.descry.model.d3d.Views12;

/** Every call that a layout can hold. */
public final class Calls {
    public static final CallType CREATE_RESOURCE = CallType.resource(
            "CreateCommittedResource",
            ResourceDesc12.TYPE,
            Param.NAME,
            Param.DESC,
            Param.HEAP_TYPE,
            Param.CASTABLE_FORMATS);
    public static final CallType CREATE_HEAP = new CallType(
                    Api.D3D12, "CreateDescriptorHeap", CallType.Action.CREATE_HEAP, Param.NAME_OR_TEST, Param.DESC)
            .describedBy(HeapDesc.STRUCT);
    public static final CallType CREATE_UAV = CallType.view(
            "CreateUnorderedAccessView", Views12.UAV, Param.RESOURCE, Param.COUNTER, Param.DESC, Param.DEST);
    public static final CallType RELEASE = new CallType(Api.D3D12, "Release", CallType.Action.RELEASE, Param.RELEASED);

    private static final List<CallType> ALL = List.of(CREATE_RESOURCE, CREATE_HEAP, CREATE_UAV, RELEASE);

    private Calls() {}

    public static List<CallType> of(Api api) {
        return ALL.stream().filter(type -> type.api() == api).toList();
    }

    /** The calls of this API that do {@code action}. */
    public static List<CallType> of(Api api, CallType.Action action) {
        return of(api).stream().filter(type -> type.action() == action).toList();
    }

    public static Call release(Api api, String name) {
        return of(api, CallType.Action.RELEASE).get(0).call().with(Param.RELEASED, name);
    }
}
