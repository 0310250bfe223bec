package org.descry.model.state.binding;

import static java.util.Objects.requireNonNull;

import org.descry.model.d3d.pipeline.RootSignature;
import org.descry.model.lang.hlsl.RootSignatureReader;
import org.descry.model.layout.Call;
import org.descry.model.layout.Calls;
import org.descry.model.layout.Param;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Step;

/** A root signature that the device accepted. */
public final class NamedSignature extends Named {
    private final RootSignature signature;

    public NamedSignature(Step step) {
        super(step);
        Call read = step.call().isAssumed()
                ? Calls.CREATE_SIGNATURE.call().with(Param.SIGNATURE_TEXT, "RootFlags(0)")
                : step.call();
        signature = requireNonNull(RootSignatureReader.of(read));
    }

    /** With no parameters if it is assumed. */
    public RootSignature signature() {
        return signature;
    }
}
