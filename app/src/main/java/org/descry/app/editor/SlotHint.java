package org.descry.app.editor;

import org.descry.app.bindings.BindingRow;

/**
 * What a declaration, or a clause of a root signature, reads.
 *
 * @param label empty for a table, whose ranges have labels of their own
 * @param row where a click leads
 */
record SlotHint(Place place, String label, BindingRow row) {}
