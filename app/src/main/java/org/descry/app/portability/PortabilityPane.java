package org.descry.app.portability;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.descry.api.Severity;
import org.descry.app.calls.CallLists;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.app.ui.LiveList;
import org.descry.app.workspace.Selection;
import org.descry.model.layout.Call;
import org.descry.model.layout.Param;
import org.descry.model.text.Words;
import org.descry.model.tools.query.Portability;

/** The device presets with their verdicts, and what fails on the chosen one. */
public final class PortabilityPane extends BorderPane {
    private static final double ROW_HEIGHT = 28;
    private final Selection selection;
    private final LiveList<Portability.Failure> failures;
    private final Label failuresTitle = Controls.label("", "section-title");
    private final Label message = Controls.wrapped("");

    public PortabilityPane(List<Portability> results, Selection selection) {
        this.selection = selection;
        getStyleClass().add("portability");
        failures = new LiveList<>(
                "Errors", "Every call is valid on this device.", PortabilityPane::row, this::choose, this::open);
        LiveList<Portability> presets =
                new LiveList<>("Devices", "", PortabilityPane::row, this::show, result -> failures.requestFocus());
        presets.setId("presets");
        failures.setId("presetFailures");
        presets.setFixedCellSize(ROW_HEIGHT);
        failures.setFixedCellSize(ROW_HEIGHT);
        presets.setPrefWidth(320);
        VBox.setVgrow(failures, Priority.ALWAYS);
        VBox details = new VBox(6, failuresTitle, failures, message);
        setMargin(details, new Insets(0, 0, 0, 12));
        Label verdict = Controls.label(
                "Valid on %s of %s device presets"
                        .formatted(results.stream().filter(Portability::isValid).count(), results.size()),
                "title");
        setMargin(verdict, new Insets(0, 0, 10, 0));
        setTop(verdict);
        setLeft(presets);
        setCenter(details);
        setPrefSize(900, 320);
        Portability first =
                results.stream().filter(result -> !result.isValid()).findFirst().orElse(results.get(0));
        presets.show(results, results.indexOf(first));
        show(first);
    }

    private void show(Portability result) {
        int listed = result.failures().size();
        failuresTitle.setText(
                (listed < result.errors() ? "First " + Words.grouped(listed) + " errors on " : "Errors on ")
                        + result.preset().title());
        failures.show(result.failures(), -1);
        message.setText(
                result.isValid()
                        ? ""
                        : "Choose an error to select its call. Enter or a double click also closes this view.");
    }

    private void choose(Portability.Failure failure) {
        message.setText(failure.finding().message());
        selection.selectCall(failure.index());
    }

    private void open(Portability.Failure failure) {
        getScene().getWindow().hide();
        selection.edit(failure.index(), failure.finding().field());
    }

    private static Node row(Portability result) {
        String verdict = !result.isValid()
                ? Words.counted(result.errors(), "error")
                : result.warnings() > 0 ? "valid, " + Words.counted(result.warnings(), "warning") : "valid";
        HBox row = new HBox(
                8,
                result.isValid() ? Icons.valid() : Icons.of(Severity.ERROR),
                Controls.label(result.preset().title()),
                Controls.spacer(),
                Controls.label(verdict, "help"));
        row.setAlignment(Pos.CENTER_LEFT);
        row.setAccessibleText(result.preset().title() + ": " + verdict);
        return row;
    }

    private static Node row(Portability.Failure failure) {
        Call call = failure.call();
        Object place = requireNonNullElse(call.given(Param.DEST), requireNonNullElse(call.newName(), call.function()));
        return CallLists.line(
                failure.index(),
                Icons.of(Severity.ERROR),
                Controls.label(place.toString(), "place"),
                Controls.tipped(failure.finding().message()));
    }
}
