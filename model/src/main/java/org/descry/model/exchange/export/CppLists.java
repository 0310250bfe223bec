package org.descry.model.exchange.export;

import java.util.List;
import org.descry.model.exchange.export.CppListState.Phase;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;

/** The calls that make command lists, submit them to queues and wait for them, as C++. */
final class CppLists {
    private static final String ALLOCATOR = "ID3D12CommandAllocator";
    private static final String QUEUE = "ID3D12CommandQueue";
    private static final String FENCE = "ID3D12Fence";

    private final CppBody code;
    private final Call call;

    CppLists(CppBody code, Call call) {
        this.code = code;
        this.call = call;
    }

    void createQueue() {
        code.local("D3D12_COMMAND_QUEUE_DESC desc = {}");
        code.assign("desc.Type", code.value(call, Param.LIST_TYPE));
        code.create("device->CreateCommandQueue", call.get(Param.NAME), QUEUE, "&desc");
    }

    void createList() {
        String name = call.get(Param.NAME);
        String type = code.value(call, Param.LIST_TYPE);
        String allocator = code.declareUnnamed(name + " allocator", ALLOCATOR);
        code.attempt("device->CreateCommandAllocator", type, "IID_PPV_ARGS(&" + allocator + ")");
        code.create("device->CreateCommandList", name, CppBody.LIST, "0", type, allocator, CppBody.NULL);
        code.stateOf(name).allocator = allocator;
    }

    void createFence() {
        code.create(
                "device->CreateFence",
                call.get(Param.NAME),
                FENCE,
                code.value(call, Param.INITIAL_VALUE),
                "D3D12_FENCE_FLAG_NONE");
    }

    void close() {
        String name = call.given(Param.LIST);
        code.attempt(code.list(name) + "->Close");
        code.stateOf(name).phase = Phase.CLOSED;
    }

    /** A list may be reset while it is in flight, but its allocator may not, so that is left alone. */
    void reset() {
        String name = call.given(Param.LIST);
        String list = code.list(name);
        CppListState state = code.stateOf(name);
        if (state.phase == Phase.REOPENED) {
            code.comment("commandList was reset after its submission.");
        } else if (name == null) {
            code.need(CppNeed.ALLOCATOR);
            code.attempt(list + "->Reset", "allocator", CppBody.NULL);
        } else {
            if (state.allocator == null) {
                state.allocator = code.receiveUnnamed(name + " allocator", ALLOCATOR + "*");
            }
            code.comment("To reuse its memory, reset " + state.allocator
                    + " too, but only once the GPU has finished with it.");
            code.attempt(list + "->Reset", state.allocator, CppBody.NULL);
        }
        state.restart(Phase.OPEN);
    }

    void submit() {
        String queue = call.given(Param.SUBMIT_QUEUE);
        List<String> names = call.given(Param.LISTS);
        if (queue == null || names == null) {
            submitOwnList();
            return;
        }
        execute(
                code.pointer(queue, QUEUE),
                names.stream().map(name -> code.pointer(name, CppBody.LIST)).toList());
    }

    /** {@code Signal} or {@code Wait}. */
    void onQueue() {
        code.attempt(
                code.pointer(call.get(Param.QUEUE), QUEUE) + "->" + call.type().name(),
                code.pointer(call.get(Param.FENCE), FENCE),
                code.value(call, Param.FENCE_VALUE));
    }

    void waitForFence() {
        code.comment("With no event, this blocks until the fence has the value.");
        code.attempt(
                code.pointer(call.get(Param.FENCE), FENCE) + "->SetEventOnCompletion",
                code.value(call, Param.FENCE_VALUE),
                CppBody.NULL);
    }

    /** A layout takes its own list for finished once it is submitted, so the code waits. */
    private void submitOwnList() {
        String list = code.list(null);
        CppListState state = code.stateOf(null);
        code.need(CppNeed.ALLOCATOR);
        code.need(CppNeed.QUEUE);
        code.need(CppNeed.WAIT);
        if (state.phase != Phase.CLOSED) {
            code.attempt(list + "->Close");
        }
        execute("queue", List.of(list));
        code.attempt("WaitForGpu", "device", "queue");
        code.attempt(list + "->Reset", "allocator", CppBody.NULL);
        state.restart(Phase.REOPENED);
    }

    private void execute(String queue, List<String> lists) {
        code.invoke(
                queue + "->ExecuteCommandLists",
                Integer.toString(lists.size()),
                code.array("ID3D12CommandList*", "commandLists", lists));
    }
}
