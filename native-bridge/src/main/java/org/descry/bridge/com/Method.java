package org.descry.bridge.com;

/** A COM method and its place in the vtable. */
public record Method(String name, int index) {}
