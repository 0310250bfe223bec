package org.descry.app.importing;

import atlantafx.base.theme.Styles;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.model.exchange.importing.SourceKind;

/** The box of "Import from text". It says what it takes the text for. */
final class PasteForm extends VBox {
    private final TextArea area = new TextArea();
    private final Label verdict = Controls.wrapped("", "help");
    private final BooleanProperty faulty = new SimpleBooleanProperty(true);

    /** {@code failure} is why this text could not be imported just now, or empty. */
    PasteForm(String text, String failure) {
        super(8);
        setPrefSize(720, 420);
        area.setId("importText");
        area.getStyleClass().add("code");
        area.setPromptText("Paste C++, HLSL, a debug-layer message, RenderDoc's XML or a layout here");
        area.setAccessibleText("The text to import");
        area.setText(text);
        Controls.leaveOnTab(area);
        setVgrow(area, Priority.ALWAYS);
        Label complaint = Controls.wrapped("", Styles.DANGER);
        Controls.setTextOrHide(complaint, failure);
        getChildren().addAll(area, verdict, complaint);
        area.textProperty().addListener((property, old, typed) -> judge());
        judge();
        Platform.runLater(area::requestFocus);
    }

    String text() {
        return area.getText();
    }

    ReadOnlyBooleanProperty faulty() {
        return faulty;
    }

    private void judge() {
        SourceKind kind = SourceKind.of(text());
        faulty.set(kind == SourceKind.UNKNOWN);
        verdict.setText(
                text().isBlank()
                        ? "Paste C++ (a snippet is enough), HLSL, a debug-layer message, RenderDoc's XML or a layout."
                        : faulty.get() ? SourceKind.EXPECTED : "This is read as " + kind.noun() + ".");
    }
}
