package org.descry.model.layout;

import java.util.List;
import org.descry.model.d3d.descs.Api;

/** The Direct3D 12 calls that make command lists, submit them to queues, and wait for them with fences. */
public final class ListCalls {
    public static final CallType CREATE_QUEUE =
            new CallType(Api.D3D12, "CreateCommandQueue", CallType.Action.CREATE_QUEUE, Param.NAME, Param.LIST_TYPE);
    public static final CallType CREATE_LIST =
            new CallType(Api.D3D12, "CreateCommandList", CallType.Action.CREATE_LIST, Param.NAME, Param.LIST_TYPE);
    public static final CallType CREATE_FENCE =
            new CallType(Api.D3D12, "CreateFence", CallType.Action.CREATE_FENCE, Param.NAME, Param.INITIAL_VALUE);
    public static final CallType EXECUTE_BUNDLE =
            Calls.command("ExecuteBundle", CallType.Action.EXECUTE_BUNDLE, Param.BUNDLE);
    public static final CallType CLOSE = Calls.command("Close", CallType.Action.CLOSE);
    public static final CallType RESET = Calls.command("Reset", CallType.Action.RESET);
    public static final CallType EXECUTE =
            new CallType(Api.D3D12, "ExecuteCommandLists", CallType.Action.SUBMIT, Param.SUBMIT_QUEUE, Param.LISTS);
    public static final CallType SIGNAL =
            new CallType(Api.D3D12, "Signal", CallType.Action.SIGNAL, Param.QUEUE, Param.FENCE, Param.FENCE_VALUE);
    public static final CallType WAIT =
            new CallType(Api.D3D12, "Wait", CallType.Action.WAIT, Param.QUEUE, Param.FENCE, Param.FENCE_VALUE);
    public static final CallType WAIT_FOR_FENCE =
            new CallType(Api.D3D12, "WaitForFence", CallType.Action.WAIT_FOR_FENCE, Param.FENCE, Param.FENCE_VALUE);
    public static final CallType PRESENT = new CallType(Api.D3D12, "Present", CallType.Action.PRESENT);

    static final List<CallType> ALL = List.of(
            CREATE_QUEUE,
            CREATE_LIST,
            CREATE_FENCE,
            EXECUTE_BUNDLE,
            CLOSE,
            RESET,
            EXECUTE,
            SIGNAL,
            WAIT,
            WAIT_FOR_FENCE,
            PRESENT);

    private ListCalls() {}

    public static Call signal(String queue, String fence, long value) {
        return SIGNAL.call().with(Param.QUEUE, queue).with(Param.FENCE, fence).with(Param.FENCE_VALUE, value);
    }

    public static Call waitForFence(String fence, long value) {
        return WAIT_FOR_FENCE.call().with(Param.FENCE, fence).with(Param.FENCE_VALUE, value);
    }
}
