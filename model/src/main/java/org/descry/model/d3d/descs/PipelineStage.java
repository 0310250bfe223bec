package org.descry.model.d3d.descs;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the grid shows in Direct3D 11, which has no heaps: the views that were made, and the pipeline's slots. */
public enum PipelineStage {
    VIEWS("Views", "view", null),
    COMPUTE_UAVS("Compute UAVs", "compute UAV slot", DescriptorKind.UAV),
    COMPUTE_SRVS("Compute SRVs", "compute SRV slot", DescriptorKind.SRV),
    PIXEL_SRVS("Pixel SRVs", "pixel SRV slot", DescriptorKind.SRV),
    RENDER_TARGETS("Render targets", "render target", DescriptorKind.RTV);

    private final String title;
    private final String slotNoun;
    private final @Nullable DescriptorKind kind;

    PipelineStage(String title, String slotNoun, @Nullable DescriptorKind kind) {
        this.title = title;
        this.slotNoun = slotNoun;
        this.kind = kind;
    }

    public String title() {
        return title;
    }

    public String slotNoun() {
        return slotNoun;
    }

    /** The kind of view that its slots take; not for {@link #VIEWS}. */
    public DescriptorKind kind() {
        return requireNonNull(kind, title);
    }

    public boolean isOutput() {
        return this == COMPUTE_UAVS || this == RENDER_TARGETS;
    }

    public boolean takes(DescriptorKind other) {
        return kind == null
                ? List.of(DescriptorKind.SRV, DescriptorKind.UAV, DescriptorKind.RTV)
                        .contains(other)
                : kind == other;
    }
}
