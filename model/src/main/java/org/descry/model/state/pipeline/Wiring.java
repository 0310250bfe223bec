package org.descry.model.state.pipeline;

import java.util.ArrayList;
import java.util.List;
import org.descry.model.d3d.pipeline.Declaration;
import org.descry.model.d3d.pipeline.DescriptorRange;
import org.descry.model.d3d.pipeline.RootParameter;
import org.descry.model.d3d.pipeline.RootSignature;
import org.descry.model.d3d.pipeline.ShaderInterface;
import org.descry.model.d3d.pipeline.Visibility;

/** Which root parameter serves each variable of a shader. */
public final class Wiring {
    /** The place of a static sampler, which is no parameter. */
    public static final int STATIC = -1;

    /** A variable and the range that covers it. */
    public record Wire(Declaration variable, int parameter, RootParameter owner, DescriptorRange range) {
        /** Slots from its table's base to the variable's first. */
        public long offset() {
            return range.offset() + variable.register() - range.register();
        }
    }

    private final List<Wire> wires = new ArrayList<>();
    private final List<Declaration> uncovered = new ArrayList<>();
    private final List<String> unchecked;

    /** Variables that the shader never uses are left out, as the compiler leaves them out. */
    public Wiring(RootSignature signature, ShaderInterface shader, boolean graphics) {
        unchecked = new ArrayList<>(shader.unchecked());
        for (Declaration variable : shader.declarations()) {
            if (!variable.isUsed() || variable.register() == Declaration.UNKNOWN) {
                continue;
            }
            List<Wire> candidates = new ArrayList<>();
            for (int i = 0; i < signature.parameters().size(); i++) {
                collect(variable, i, signature.parameters().get(i), candidates);
            }
            signature.staticSamplers().forEach(sampler -> collect(variable, STATIC, sampler, candidates));
            candidates.removeIf(wire -> !sees(wire.owner().visibility(), shader.stage(), graphics));
            if (candidates.isEmpty()) {
                uncovered.add(variable);
            } else if (candidates.size() == 1) {
                wires.add(candidates.get(0));
            } else {
                unchecked.add("Line %s: %s is %s in several stages, and the text does not say which it is for."
                        .formatted(variable.line(), variable.name(), variable.registerName()));
            }
        }
    }

    public List<Wire> wires() {
        return wires;
    }

    /** The variables whose registers no one range covers. */
    public List<Declaration> uncovered() {
        return uncovered;
    }

    /** A sentence for each thing that could not be worked out. */
    public List<String> unchecked() {
        return unchecked;
    }

    private static void collect(Declaration variable, int index, RootParameter parameter, List<Wire> into) {
        parameter.ranges().stream()
                .filter(range -> range.covers(variable))
                .forEach(range -> into.add(new Wire(variable, index, parameter, range)));
    }

    private static boolean sees(Visibility visibility, Visibility stage, boolean graphics) {
        return visibility == Visibility.ALL || (graphics && (stage == Visibility.ALL || stage == visibility));
    }
}
