package org.descry.app.port;

import java.util.stream.Collectors;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.app.ui.Controls;
import org.descry.model.edit.Port;
import org.descry.model.file.Json;

/** A Direct3D 11 UAV as Direct3D 12 calls, with what differs. */
public final class PortPane extends VBox {
    public PortPane(Port port, Runnable open) {
        super(8);
        setPrefWidth(760);
        getChildren().add(Controls.label("What differs", "title"));
        port.differences().forEach(difference -> getChildren().add(Controls.wrapped("• " + difference)));
        TextArea calls = Controls.code(port.layout().calls().stream()
                .map(call -> Json.line(call.toMap()))
                .collect(Collectors.joining("\n\n")));
        calls.setId("portedCalls");
        calls.setAccessibleText("The Direct3D 12 calls");
        calls.setWrapText(true);
        VBox.setVgrow(calls, Priority.ALWAYS);
        getChildren().addAll(Controls.label("The calls", "title"), calls, Controls.button("Open as a layout", () -> {
            getScene().getWindow().hide();
            open.run();
        }));
    }
}
