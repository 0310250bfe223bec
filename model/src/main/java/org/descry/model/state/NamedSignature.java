package org.descry.model.state;

import static java.util.Objects.requireNonNull;

import org.descry.model.hlsl.RootSignature;
import org.descry.model.hlsl.RootSignatureReader;

/** A root signature that the device accepted. */
public final class NamedSignature extends Named {
    private final RootSignature signature;

    NamedSignature(Step step) {
        super(step);
        signature = requireNonNull(RootSignatureReader.of(step.call()));
    }

    public RootSignature signature() {
        return signature;
    }
}
