package org.descry.app.port;

import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.export.CodeBox;
import org.descry.app.ui.Controls;
import org.descry.model.exchange.export.CppExport;
import org.descry.model.tools.edit.Port;

/** A Direct3D 11 UAV as Direct3D 12 calls, with what differs. */
public final class PortPane extends VBox {
    public PortPane(Port port, Runnable open) {
        super(8);
        setPrefWidth(760);
        getChildren().add(Controls.label("What differs", "title"));
        port.differences().forEach(difference -> getChildren().add(Controls.wrapped("• " + difference)));
        CodeBox calls = new CodeBox("portedCalls", "The Direct3D 12 calls as C++");
        calls.show(CppExport.snippet(port.layout().calls()));
        calls.setPrefHeight(320);
        VBox.setVgrow(calls, Priority.ALWAYS);
        getChildren().addAll(Controls.label("The calls", "title"), calls, Controls.button("Open as a layout", () -> {
            getScene().getWindow().hide();
            open.run();
        }));
    }
}
