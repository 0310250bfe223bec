package org.descry.model.exchange.renderdoc;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.descry.model.exchange.LayoutBuilder;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Handle;
import org.descry.model.layout.ListCalls;
import org.descry.model.layout.Param;
import org.descry.model.layout.RootCalls;
import org.jspecify.annotations.Nullable;

/** Recordings of command lists. Threads interleave them, so each joins the frame whole, when it is executed. */
final class CommandLists implements Chunks {
    private static final class CapturedList {
        private final List<Call> calls = new ArrayList<>();
        private boolean executed;
    }

    private final Capture capture;
    private final Map<Long, CapturedList> byId = new HashMap<>();
    private long unexecuted;

    CommandLists(Capture capture) {
        this.capture = capture;
    }

    @Override
    public boolean read(String function, CaptureXml xml) throws IOException {
        switch (function) {
            case "Reset" -> {
                return reset(xml.value());
            }
            case "Close" -> xml.skip();
            case "CreateRootSignature" -> signature(xml.value());
            case "SetDescriptorHeaps" -> setHeaps(xml.value());
            case "SetComputeRootSignature" -> setSignature(RootCalls.COMPUTE, xml.value());
            case "SetGraphicsRootSignature" -> setSignature(RootCalls.GRAPHICS, xml.value());
            case "SetComputeRootDescriptorTable" -> setTable(RootCalls.COMPUTE, xml.value());
            case "SetGraphicsRootDescriptorTable" -> setTable(RootCalls.GRAPHICS, xml.value());
            case "ExecuteCommandLists" -> execute(xml.value());
            default -> {
                xml.skip();
                return false;
            }
        }
        return true;
    }

    @Override
    public void finish() {
        capture.tally().add(Tally.Count.UNEXECUTED, unexecuted);
    }

    /** Each recording of a list has an id of its own, beside the list's. */
    private boolean reset(Value chunk) throws IOException {
        Value baked = chunk.find("BakedCommandList");
        if (baked != null) {
            CapturedList fresh = new CapturedList();
            byId.put(baked.id(), fresh);
            byId.put(chunk.get("CommandList").id(), fresh);
        }
        return baked != null;
    }

    private @Nullable String signature(Value chunk) throws IOException {
        long id = chunk.get("pRootSignature").id();
        return id == 0 ? null : capture.key(CapturedObject.Sort.SIGNATURE, id);
    }

    private void setHeaps(Value chunk) throws IOException {
        List<String> heaps = new ArrayList<>();
        for (Value heap : chunk.get("ppDescriptorHeaps").items()) {
            heaps.add(heap.id() == 0 ? Param.NULL_NAME : capture.key(CapturedObject.Sort.HEAP, heap.id()));
        }
        add(chunk, Calls.SET_HEAPS.call().with(Param.HEAPS, List.copyOf(heaps)));
    }

    private void setSignature(RootCalls.Side side, Value chunk) throws IOException {
        add(chunk, side.signature().call().with(Param.SIGNATURE, signature(chunk)));
    }

    private void setTable(RootCalls.Side side, Value chunk) throws IOException {
        Handle base = capture.handle(chunk.get("BaseDescriptor"), null);
        if (base != null) {
            add(
                    chunk,
                    side.table()
                            .call()
                            .with(
                                    Param.PARAMETER,
                                    chunk.get("RootParameterIndex").unsigned(Integer.BYTES))
                            .with(Param.BASE, base));
        }
    }

    private void add(Value chunk, Call call) throws IOException {
        CapturedList recording = byId.computeIfAbsent(chunk.get("pCommandList").id(), id -> new CapturedList());
        recording.calls.add(capture.placed(call));
        unexecuted += recording.executed ? 0 : 1;
    }

    /** A layout has one list open at a time, and no list inherits from another, so each is submitted by itself. */
    private void execute(Value chunk) throws IOException {
        for (Value list : chunk.get("ppCommandLists").items()) {
            LayoutBuilder.stopIfCancelled();
            CapturedList recording = byId.get(list.id());
            if (recording != null && !recording.calls.isEmpty()) {
                unexecuted -= recording.executed ? 0 : recording.calls.size();
                recording.executed = true;
                for (Call call : recording.calls) {
                    capture.out().add(call);
                }
                capture.add(ListCalls.EXECUTE.call());
                capture.tally()
                        .add(
                                Tally.Count.TABLES,
                                recording.calls.stream()
                                        .filter(call -> call.type().action() == CallType.Action.SET_TABLE)
                                        .count());
            }
        }
    }
}
