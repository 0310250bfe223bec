package org.descry.model.exchange.export;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallSummary;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.ListCalls;
import org.descry.model.layout.Param;
import org.descry.model.layout.RootCalls;
import org.descry.model.text.Words;

/** The calls of a Direct3D 12 command list as C++. */
final class CppCommands {
    private CppCommands() {}

    static void write(CppBody code, Call call) {
        if (call.type().access() != null) {
            code.comment("In a shader: " + call.function() + " " + Words.printable(CallSummary.of(call)) + ".");
            return;
        }
        code.need(CppNeed.COMMAND_LIST);
        CallType type = call.type();
        if (type == ListCalls.EXECUTE) {
            execute(code);
        } else if (type.takes(Param.SHADER)) {
            run(code, call);
        } else {
            code.invoke(
                    "commandList->" + type.name(),
                    type.takes(Param.PARAMETER)
                            ? code.value(call, Param.PARAMETER) + ", " + rootArgument(code, call)
                            : arguments(code, call));
        }
    }

    private static String arguments(CppBody code, Call call) {
        if (call.type().takes(Param.SIGNATURE)) {
            return code.pointer(call.given(Param.SIGNATURE), CppSignature.TYPE);
        }
        if (call.type().takes(Param.HEAPS)) {
            List<String> heaps = call.get(Param.HEAPS).stream()
                    .map(name -> code.pointer(name, CppBody.HEAP))
                    .toList();
            return heaps.size() + ", " + code.array(CppBody.HEAP + "*", "boundHeaps", heaps);
        }
        String values = code.array(
                call.type() == Calls.CLEAR_FLOAT ? "const FLOAT" : "const UINT",
                "values",
                code.values(call, Param.valuesOf(call.type())));
        return String.join(
                ", ",
                code.gpu(call.get(Param.GPU)),
                code.cpu(call.get(Param.CPU)),
                code.pointer(call.given(Param.CLEARED), CppBody.RESOURCE),
                values,
                "0",
                CppBody.NULL);
    }

    private static String rootArgument(CppBody code, Call call) {
        if (call.type().takes(Param.BASE)) {
            return code.gpu(call.get(Param.BASE));
        }
        if (call.type().takes(Param.CONSTANTS)) {
            List<String> values = code.values(call, Param.CONSTANTS);
            return values.size() + ", " + code.array("const UINT", "values", values) + ", "
                    + code.value(call, Param.FIRST_CONSTANT);
        }
        return code.address(call.given(Param.RESOURCE), call.get(Param.BYTE_OFFSET));
    }

    private static void run(CppBody code, Call call) {
        String shader = requireNonNullElse(call.given(Param.SHADER), "");
        code.comment("Set your pipeline state and barriers here, and your own counts below."
                + (shader.isBlank() ? "" : " The shader:"));
        code.comment(shader.strip().indent(2));
        if (call.type() == RootCalls.DISPATCH) {
            code.invoke("commandList->Dispatch", "1, 1, 1");
        } else {
            code.invoke("commandList->DrawInstanced", "3, 1, 0, 0");
        }
    }

    /** A layout takes a submitted list for finished, so the code waits. */
    private static void execute(CppBody code) {
        code.need(CppNeed.QUEUE);
        code.need(CppNeed.WAIT);
        code.attempt("commandList->Close");
        code.invoke(
                "queue->ExecuteCommandLists",
                "1",
                code.array("ID3D12CommandList*", "commandLists", List.of("commandList")));
        code.attempt("WaitForGpu", "device", "queue");
        code.attempt("commandList->Reset", "allocator", CppBody.NULL);
    }
}
