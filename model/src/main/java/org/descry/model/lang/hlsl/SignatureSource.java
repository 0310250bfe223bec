package org.descry.model.lang.hlsl;

import java.util.List;

/** The source map of a root signature: its text, and the clause of each parameter and static sampler, by index. */
public record SignatureSource(SignatureText text, List<Clause> parameters, List<Clause> staticSamplers) {}
