package org.descry.model.state;

/** A Direct3D 11 view, which is an object and keeps its resource alive. */
public final class NamedView extends Named {
    private final Descriptor descriptor;

    NamedView(Descriptor descriptor) {
        super(descriptor.step());
        this.descriptor = descriptor;
    }

    public Descriptor descriptor() {
        return descriptor;
    }
}
