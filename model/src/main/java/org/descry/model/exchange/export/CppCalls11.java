package org.descry.model.exchange.export;

import java.util.List;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Param;

/** The calls of Direct3D 11 as C++. */
final class CppCalls11 {
    private CppCalls11() {}

    static void create(CppBody code, Call call) {
        String arguments = call.type().describes()
                ? code.pointer(call.given(Param.RESOURCE), "ID3D11Resource") + ", " + code.desc(call)
                : code.desc(call) + ", " + CppBody.NULL;
        String function = "device->" + call.type().name();
        String name = call.newName();
        if (name == null) {
            code.attempt(function, arguments, CppBody.NULL);
            return;
        }
        String made = code.declare(name, madeBy(call.type()));
        code.attempt(function, arguments, "&" + made);
        code.label(Api.D3D11, made, name);
    }

    static void bind(CppBody code, Call call) {
        code.need(CppNeed.CONTEXT);
        DescriptorKind kind = call.type().stage().kind();
        String type = Calls.of(Api.D3D11, CallType.Action.CREATE_VIEW).stream()
                .filter(view -> view.kind() == kind)
                .map(CppCalls11::madeBy)
                .findFirst()
                .orElseThrow();
        List<String> views = call.get(Param.VIEWS).stream()
                .map(name -> code.pointer(name, type))
                .toList();
        // Outputs have one more argument: the counters' first values, or the depth-stencil view.
        code.invoke(
                "context->" + call.type().name(),
                (call.type().takes(Param.START) ? code.value(call, Param.START) + ", " : "") + views.size(),
                code.array(type + "*", "boundViews", views)
                        + (call.type().stage().isOutput() ? ", " + CppBody.NULL : ""));
    }

    static String madeBy(CallType type) {
        return type.name().replace("Create", "ID3D11");
    }
}
