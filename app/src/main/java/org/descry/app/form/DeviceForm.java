package org.descry.app.form;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.descry.api.Severity;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Sheets;
import org.descry.model.d3d.device.DeviceSettings;
import org.descry.model.d3d.struct.Desc;
import org.descry.model.d3d.struct.Member;
import org.jspecify.annotations.Nullable;

/** The emulated device's settings, as a form for a dialog. */
public final class DeviceForm extends ScrollPane {
    private final Map<Member, RowView> rows = new LinkedHashMap<>();
    /** Each row's help, or the complaint in its place. */
    private final Map<Member, Label> notes = new HashMap<>();

    private final Map<Member, String> complaints = new HashMap<>();
    private final BooleanProperty faulty = new SimpleBooleanProperty();
    private Desc settings;

    public DeviceForm(Desc start) {
        settings = start;
        VBox form = new VBox();
        form.getStyleClass().add("call-form");
        for (Member member : DeviceSettings.STRUCT.members()) {
            ValueEditors.Binding<Long> value = new ValueEditors.Binding<>(
                    () -> settings.get(member),
                    number -> {
                        settings = settings.with(member, number);
                        complain(
                                member, DeviceSettings.objection(member, number).orElse(null));
                    },
                    why -> complain(member, why),
                    () -> complaints.containsKey(member),
                    () -> this);
            Editor editor = ValueEditors.forScalar(member.scalar(), value);
            editor.refresh().run();
            RowView row =
                    new RowView(member.path(), member.path(), member.field().help(), editor);
            rows.put(member, row);
            Label note = Controls.wrapped(member.field().help(), "help");
            notes.put(member, note);
            row.getChildren().add(note);
            form.getChildren().add(row);
        }
        getStyleClass().add("device-form");
        getStylesheets().add(Sheets.beside(DeviceForm.class, "form.css"));
        setContent(form);
        setFitToWidth(true);
    }

    public Desc settings() {
        return settings;
    }

    public ReadOnlyBooleanProperty faulty() {
        return faulty;
    }

    private void complain(Member member, @Nullable String why) {
        complaints.compute(member, (key, old) -> why);
        requireNonNull(rows.get(member)).mark(why == null ? null : Severity.ERROR);
        Label note = requireNonNull(notes.get(member));
        note.setText(requireNonNullElse(why, member.field().help()));
        note.pseudoClassStateChanged(Styles.STATE_DANGER, why != null);
        faulty.set(!complaints.isEmpty());
    }
}
