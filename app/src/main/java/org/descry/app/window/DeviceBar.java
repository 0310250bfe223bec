package org.descry.app.window;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.descry.app.backend.BackendsViewModel;
import org.descry.app.form.DeviceForm;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Workspace;
import org.descry.app.workspace.WorkspaceEvent;
import org.descry.model.d3d.device.Device;
import org.descry.model.d3d.device.DevicePreset;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.d3d.struct.Member;
import org.descry.model.replay.Session;

/** The toolbar's choice of backend and of emulated device. */
final class DeviceBar extends HBox {
    private static final double WIDEST_DEVICE = 230;

    private final Workspace workspace;
    private final BackendsViewModel backends;
    private final Dialogs dialogs;
    private final MenuButton backend = new MenuButton();
    private final MenuButton device = new MenuButton();
    private boolean brief;

    DeviceBar(Workspace workspace, BackendsViewModel backends, Dialogs dialogs) {
        super(6);
        this.workspace = workspace;
        this.backends = backends;
        this.dialogs = dialogs;
        setAlignment(Pos.CENTER_LEFT);
        backend.setId("backend");
        backend.setMinWidth(USE_PREF_SIZE);
        backend.setOnShowing(event -> {
            if (backend.getItems().isEmpty()) {
                backends.survey(this::offer);
            }
        });
        device.setId("device");
        device.setMnemonicParsing(false);
        device.setMaxWidth(WIDEST_DEVICE);
        Controls.tip(device, device::getText);
        getChildren().addAll(backend, device);
        refresh();
        workspace.events().subscribe(event -> {
            if (event.changesLayout() || event instanceof WorkspaceEvent.BackendSwitched) {
                refresh();
            }
        });
    }

    /** Leaves out the words "Backend" and "Device". */
    void setBrief(boolean now) {
        if (brief != now) {
            brief = now;
            refresh();
        }
    }

    List<MenuItem> deviceItems() {
        return device.getItems();
    }

    private void offer(List<BackendsViewModel.Offer> offers) {
        backend.hide();
        backend.getItems().clear();
        for (BackendsViewModel.Offer offer : offers) {
            String title = offer.choice().provider().title();
            for (String name : offer.devices()) {
                backend.getItems()
                        .add(Controls.item(
                                offer.choice().isEmulated() ? title : title + ": " + name,
                                "",
                                () -> backends.choose(offer, name)));
            }
            if (!offer.obstacle().isEmpty()) {
                Label why = Controls.wrapped(offer.obstacle(), "help");
                why.setPrefWidth(380);
                MenuItem unavailable = new CustomMenuItem(new VBox(Controls.label(title + " is unavailable"), why));
                unavailable.setOnAction(event -> backends.explain(offer));
                backend.getItems().add(unavailable);
            }
        }
        backend.getItems()
                .addAll(new SeparatorMenuItem(), Controls.item("Look again", "", () -> backends.survey(this::offer)));
        backend.show();
    }

    private void customise() {
        DeviceForm form = new DeviceForm(workspace.session().header().device());
        if (dialogs.confirm("Emulated device", "Apply", form, form.faulty())) {
            workspace.changeDevice("Device: custom", form.settings());
        }
    }

    private void showReported() {
        Device real = workspace.replay().state().device();
        GridPane table = new GridPane(24, 4);
        for (Member setting : DeviceSettings.STRUCT.members()) {
            table.addRow(
                    table.getRowCount(),
                    Controls.label(setting.path()),
                    Controls.label(setting.scalar().show(real.get(setting))));
        }
        dialogs.show(real.name(), table);
    }

    private void refresh() {
        Session session = workspace.session();
        boolean emulated = session.choice().isEmulated();
        String name = emulated
                ? DevicePreset.matching(
                                session.header().device(), session.header().api())
                        .map(DevicePreset::title)
                        .orElse("Custom")
                : session.replay().state().device().name();
        backend.setText((brief ? "" : "Backend: ") + session.choice().provider().title());
        if (session.header().api() != backend.getUserData()) {
            backend.setUserData(session.header().api());
            backend.getItems().clear();
            device.setText("");
        }
        String text = (brief ? "" : "Device: ") + name;
        if (!text.equals(device.getText())) {
            device.setText(text);

            device.getItems()
                    .setAll(
                            emulated
                                    ? presets()
                                    : List.of(Controls.item("What it reports...", "", this::showReported)));
        }
    }

    private List<MenuItem> presets() {
        List<MenuItem> items = new ArrayList<>();
        for (DevicePreset preset : DevicePreset.of(workspace.replay().api())) {
            items.add(Controls.item(
                    preset.title(), "", () -> workspace.changeDevice("Device: " + preset.title(), preset.settings())));
        }
        items.addAll(List.of(new SeparatorMenuItem(), Controls.item("Custom...", "", this::customise)));
        return items;
    }
}
