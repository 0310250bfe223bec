package org.descry.app.window;

import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.descry.api.BackendProvider;
import org.descry.app.form.DeviceForm;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Workspace;
import org.descry.model.device.DevicePreset;
import org.descry.model.replay.BackendChoice;
import org.descry.model.replay.Session;

/** The toolbar's choice of backend and of emulated device. */
final class DeviceBar extends HBox {
    private final Workspace workspace;
    private final Dialogs dialogs;
    private final MenuButton backend = new MenuButton();
    private final MenuButton device = new MenuButton();

    DeviceBar(Workspace workspace, Dialogs dialogs) {
        super(6);
        this.workspace = workspace;
        this.dialogs = dialogs;
        setAlignment(Pos.CENTER_LEFT);
        backend.setId("backend");
        device.setId("device");
        for (BackendProvider provider : BackendChoice.providers()) {
            backend.getItems()
                    .add(Controls.item(
                            provider.title(),
                            "",
                            () -> workspace.switchBackend(new BackendChoice(provider, Map.of()))));
        }
        for (DevicePreset preset : DevicePreset.ALL) {
            device.getItems()
                    .add(Controls.item(
                            preset.title(),
                            "",
                            () -> workspace.changeDevice("Device: " + preset.title(), preset.settings())));
        }
        device.getItems().addAll(new SeparatorMenuItem(), Controls.item("Custom...", "", this::customise));
        getChildren().addAll(backend, device);
        workspace.onChange(this::refresh);
    }

    private void customise() {
        DeviceForm form = new DeviceForm(workspace.session().header().device());
        if (dialogs.confirm("Emulated device", "Apply", form, form.faulty())) {
            workspace.changeDevice("Device: custom", form.settings());
        }
    }

    private void refresh() {
        Session session = workspace.session();
        backend.setText("Backend: " + session.choice().provider().title());
        device.setText("Device: "
                + DevicePreset.matching(session.header().device())
                        .map(DevicePreset::title)
                        .orElse("Custom"));
    }
}
