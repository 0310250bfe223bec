package org.descry.app.ui;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Dialogs around content that the caller has built. */
public interface ContentDialogs {
    /** Shows something to read. */
    void show(String title, Node content);

    /** Shows a form, and says whether it was confirmed. */
    boolean confirm(String title, String verb, Node form, ObservableValue<Boolean> faulty);
}
