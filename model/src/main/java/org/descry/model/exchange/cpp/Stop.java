package org.descry.model.exchange.cpp;

/** The import cannot go on. */
final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int line;

    Stop(int line, String reason) {
        super(reason, null, false, false);
        this.line = line;
    }

    String reason() {
        return String.valueOf(getMessage());
    }
}
