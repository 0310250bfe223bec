package org.descry.model.exchange.cpp;

import org.descry.model.exchange.ImportedObject;
import org.descry.model.layout.Call;
import org.descry.model.layout.CallType;
import org.jspecify.annotations.Nullable;

/** A heap, resource or view that the text creates, or that it uses without creating. */
final class Made {
    final ImportedObject object;
    /** Null if it is assumed, or while its desc is not known. */
    @Nullable
    Call creation;
    /** The desc as the text built it. Null if it is assumed. */
    @Nullable
    Cell desc;
    /** What is needed to know its desc. */
    @Nullable
    Unknown missing;

    int references = 1;
    boolean isUsed;

    Made(String name) {
        object = new ImportedObject(name);
    }

    boolean isAssumed() {
        return desc == null;
    }

    boolean isResource() {
        return creation == null || creation.type().action() == CallType.Action.CREATE_RESOURCE;
    }
}
