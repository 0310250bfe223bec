package org.descry.model.lang.c;

/** Something that the preprocessor could not do, and the token where it gave up. */
public record SourceProblem(Token at, String message) {}
