package org.descry.app.code;

/** Some characters of a text, from {@code start} up to {@code end}, and the style class that they get. */
public record Span(int start, int end, String style) {}
