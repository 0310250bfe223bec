package org.descry.model.rules;

import java.util.List;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.DescriptorKind;
import org.descry.model.lang.hlsl.RootSignatureReader;
import org.descry.model.layout.Access;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Finding;
import org.descry.model.layout.Param;
import org.descry.model.layout.Range;
import org.descry.model.rules.command.AccessRules;
import org.descry.model.rules.command.ArgumentRules;
import org.descry.model.rules.command.BoundHeapRules;
import org.descry.model.rules.command.ClearRules;
import org.descry.model.rules.command.TableRules;
import org.descry.model.rules.common.Findings;
import org.descry.model.rules.common.NameRules;
import org.descry.model.rules.d3d11.BindingRules11;
import org.descry.model.rules.d3d11.ResourceRules11;
import org.descry.model.rules.heap.CopyRules;
import org.descry.model.rules.heap.HandleRules;
import org.descry.model.rules.heap.HeapRules;
import org.descry.model.rules.resource.ResourceRules;
import org.descry.model.rules.signature.RootSignatureRules;
import org.descry.model.rules.view.ConstantViewRules;
import org.descry.model.rules.view.SamplerRules;
import org.descry.model.rules.view.ViewRules;
import org.descry.model.state.Scope;

/** Judges one call against the state that it finds. It changes nothing. */
public final class Checker {
    private Checker() {}

    public static List<Finding> check(Call call, Scope scope) {
        Findings out = new Findings(call.type());
        switch (call.type().action()) {
            case CREATE_DESCRIPTOR -> {
                DescriptorKind kind = call.type().kind();
                switch (kind) {
                    case CBV -> ConstantViewRules.check(call, scope, out);
                    case SAMPLER -> SamplerRules.check(call.desc(), out);
                    default -> ViewRules.check(call, scope, out);
                }
                HandleRules.check(
                        Param.DEST.name(), call.get(Param.DEST), kind.heapType(), kind.withArticle(), scope, out);
                TableRules.checkWrite("dest.index", new Range(call.get(Param.DEST), 1), scope, out);
            }
            case CREATE_SIGNATURE -> {
                if (!call.isAssumed()) {
                    RootSignatureRules.check(call, RootSignatureReader.read(call), scope, out);
                }
                NameRules.checkNew(call, scope, out);
            }
            case COPY -> CopyRules.check(call, scope, out);
            case SET_HEAPS, SET_SIGNATURE, SET_TABLE, SET_CONSTANTS, SET_ROOT_VIEW, DRAW, CLEAR, SUBMIT, ACCESS -> {
                Access access = call.type().access();
                if (access != null) {
                    AccessRules.check(call, access, scope, out);
                } else if (call.type() == Calls.SET_HEAPS) {
                    BoundHeapRules.check(call, scope, out);
                } else if (call.type().takes(Param.GPU)) {
                    ClearRules.check(call, scope, out);
                } else {
                    ArgumentRules.check(call, scope, out);
                }
            }
            case CREATE_HEAP -> {
                HeapRules.check(call, scope, out);
                NameRules.checkNew(call, scope, out);
            }
            case CREATE_RESOURCE -> {
                if (call.type().api() == Api.D3D12 && !call.isAssumed()) {
                    ResourceRules.check(call, scope.device(), out);
                } else if (!call.isAssumed()) {
                    ResourceRules11.check(call, scope.device(), out);
                }
                NameRules.checkNew(call, scope, out);
            }
            case CREATE_VIEW -> {
                ViewRules.check(call, scope, out);
                NameRules.checkNew(call, scope, out);
            }
            default -> {}
            case BIND -> BindingRules11.check(call, scope, out);
            case RELEASE -> NameRules.checkReleased(call.get(Param.RELEASED), scope, out);
        }
        return out.toList();
    }
}
