package org.descry.model.layout;

import java.util.List;
import org.descry.model.d3d.descs.Api;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.d3d.descs.ResourceDimension;
import org.descry.model.d3d.descs.ResourceType;
import org.descry.model.d3d.descs.Resources11;
import org.descry.model.d3d.descs.ViewType;
import org.descry.model.d3d.descs.Views11;

/** The calls of a Direct3D 11 layout. */
public final class Calls11 {
    public static final CallType CREATE_BUFFER = resource("CreateBuffer", Resources11.BUFFER);
    public static final CallType CREATE_TEXTURE1D = resource("CreateTexture1D", Resources11.TEXTURE1D);
    public static final CallType CREATE_TEXTURE2D = resource("CreateTexture2D", Resources11.TEXTURE2D);
    public static final CallType CREATE_TEXTURE3D = resource("CreateTexture3D", Resources11.TEXTURE3D);
    public static final CallType CREATE_UAV = view("CreateUnorderedAccessView", Views11.UAV);
    public static final CallType CREATE_SRV = view("CreateShaderResourceView", Views11.SRV);
    public static final CallType CREATE_RTV = view("CreateRenderTargetView", Views11.RTV);
    public static final CallType SET_COMPUTE_UAVS =
            CallType.binding("CSSetUnorderedAccessViews", PipelineStage.COMPUTE_UAVS, Param.START, Param.VIEWS);
    public static final CallType SET_COMPUTE_SRVS =
            CallType.binding("CSSetShaderResources", PipelineStage.COMPUTE_SRVS, Param.START, Param.VIEWS);
    public static final CallType SET_PIXEL_SRVS =
            CallType.binding("PSSetShaderResources", PipelineStage.PIXEL_SRVS, Param.START, Param.VIEWS);
    public static final CallType SET_RENDER_TARGETS =
            CallType.binding("OMSetRenderTargets", PipelineStage.RENDER_TARGETS, Param.VIEWS);
    public static final CallType RELEASE = new CallType(Api.D3D11, "Release", CallType.Action.RELEASE, Param.RELEASED);

    static final List<CallType> ALL = List.of(
            CREATE_BUFFER,
            CREATE_TEXTURE1D,
            CREATE_TEXTURE2D,
            CREATE_TEXTURE3D,
            CREATE_UAV,
            CREATE_SRV,
            CREATE_RTV,
            SET_COMPUTE_UAVS,
            SET_COMPUTE_SRVS,
            SET_PIXEL_SRVS,
            SET_RENDER_TARGETS,
            RELEASE);

    private Calls11() {}

    public static CallType creating(ResourceDimension dimension) {
        return ALL.stream()
                .filter(type -> type.action() == CallType.Action.CREATE_RESOURCE
                        && type.resource().fixedDimension() == dimension)
                .findFirst()
                .orElseThrow();
    }

    public static CallType binding(PipelineStage stage) {
        return ALL.stream()
                .filter(type -> type.action() == CallType.Action.BIND && type.stage() == stage)
                .findFirst()
                .orElseThrow();
    }

    private static CallType resource(String name, ResourceType type) {
        return CallType.resource(name, type, Param.NAME, Param.DESC, Param.ASSUMED);
    }

    private static CallType view(String name, ViewType type) {
        return CallType.view(name, type, Param.NAME_OR_TEST, Param.RESOURCE, Param.DESC);
    }
}
