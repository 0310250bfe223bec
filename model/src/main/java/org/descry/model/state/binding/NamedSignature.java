package org.descry.model.state.binding;

import static java.util.Objects.requireNonNullElse;

import org.descry.model.d3d.pipeline.RootSignature;
import org.descry.model.lang.hlsl.RootSignatureReader;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Step;

/** A root signature that the device accepted. */
public final class NamedSignature extends Named {
    private final RootSignature signature;

    public NamedSignature(Step step) {
        super(step);
        signature = step.call().isAssumed()
                ? RootSignature.EMPTY
                : requireNonNullElse(RootSignatureReader.of(step.call()), RootSignature.EMPTY);
    }

    /** With no parameters if it is assumed. */
    public RootSignature signature() {
        return signature;
    }
}
