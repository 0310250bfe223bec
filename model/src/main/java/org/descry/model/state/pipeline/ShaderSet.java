package org.descry.model.state.pipeline;

import java.util.IdentityHashMap;
import java.util.List;
import org.descry.model.d3d.pipeline.RootSignature;
import org.descry.model.d3d.pipeline.ShaderInterface;
import org.descry.model.layout.Param;

/** The shaders of one pipeline. It is wired to each root signature once, however many draws use the two together. */
public final class ShaderSet {
    /** One stage's shader, and the argument that gave it. */
    public record Stage(Param<?> argument, ShaderInterface shader) {}

    private final List<Stage> stages;
    private final boolean graphics;
    private final IdentityHashMap<RootSignature, Pipeline> wired = new IdentityHashMap<>(2);

    ShaderSet(List<Stage> stages, boolean graphics) {
        this.stages = stages;
        this.graphics = graphics;
    }

    public List<Stage> stages() {
        return stages;
    }

    public boolean isGraphics() {
        return graphics;
    }

    public Pipeline wiredTo(RootSignature signature) {
        return wired.computeIfAbsent(signature, key -> new Pipeline(key, this));
    }
}
