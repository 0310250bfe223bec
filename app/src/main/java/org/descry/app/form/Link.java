package org.descry.app.form;

/** Something that can be done with what is selected. */
public record Link(String title, Runnable action) {}
