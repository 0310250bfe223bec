package org.descry.app.editor;

import org.descry.model.layout.Finding;
import org.jspecify.annotations.Nullable;

/**
 * A finding at its place in the text.
 *
 * @param place null if it is about no one line
 * @param table the root parameter whose slots are at fault, or -1
 */
record Note(Finding finding, @Nullable Place place, int table) {}
