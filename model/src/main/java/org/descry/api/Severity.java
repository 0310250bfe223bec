package org.descry.api;

/** How much a diagnostic matters. */
public enum Severity {
    /** Direct3D rejects the call, or its effect is undefined. */
    ERROR,
    /** Legal, but likely wrong or not portable. */
    WARNING,
    INFO
}
