package org.descry.app.cli;

/** What the process returns. Of several, the highest counts. */
final class ExitStatus {
    static final int OK = 0;
    static final int INVALID_CALL = 1;
    /** A message has no rule, or an import needs values. */
    static final int UNANSWERED = 1;
    /** A file, an argument or a backend cannot be used. */
    static final int UNUSABLE = 2;

    static final int INTERNAL_ERROR = 3;

    private ExitStatus() {}
}
