package org.descry.model.exchange.cpp;

/**
 * A type as the text names it.
 *
 * @param name without qualifiers or template arguments; built-in types keep all their words
 */
record Type(String name, boolean isPointer, boolean isReference, boolean isConstant) {
    static Type named(String name) {
        return new Type(name, false, false, false);
    }

    String simpleName() {
        return name.substring(name.lastIndexOf(':') + 1);
    }
}
