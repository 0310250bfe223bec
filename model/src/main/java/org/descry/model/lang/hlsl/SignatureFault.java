package org.descry.model.lang.hlsl;

import java.util.List;
import org.descry.model.layout.Fix;

/** Why a text gives no root signature. Its message starts with a line and column. */
public final class SignatureFault extends Exception {
    private static final long serialVersionUID = 1;
    private final Sort sort;
    private final transient List<Fix> fixes;

    public enum Sort {
        /** The string breaks the grammar. */
        SYNTAX,
        /** The text around it does not yield a string. */
        SOURCE,
        /** It is not clear which of several is meant. */
        CHOICE
    }

    SignatureFault(Sort sort, String message, List<Fix> fixes) {
        super(message, null, false, false);
        this.sort = sort;
        this.fixes = fixes;
    }

    public Sort sort() {
        return sort;
    }

    public List<Fix> fixes() {
        return fixes;
    }
}
