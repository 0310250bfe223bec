package org.descry.app.form;

import static org.descry.model.text.Words.counted;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.descry.api.Severity;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.model.layout.Finding;
import org.jspecify.annotations.Nullable;

/** What is selected and what can be done with it. Its height never changes, so the rows below it stay where they are. */
final class InspectorHeader extends VBox {
    private final HeaderViewModel model;
    private final Label title = Controls.tipped("");
    private final Hyperlink verdict = new Hyperlink();
    private final Label subtitle = Controls.label("", "help", "two-lines");
    /** They take a second line only in the rare case of too many, where cutting them would hide what they are. */
    private final FlowPane links = new FlowPane(12, 0);

    private @Nullable Severity marked;

    InspectorHeader(HeaderViewModel model, Runnable goToFinding) {
        this.model = model;
        getStyleClass().add("header");
        title.getStyleClass().add("title");
        verdict.setId("verdict");
        verdict.setMinWidth(USE_PREF_SIZE);
        verdict.setGraphic(Icons.valid());
        verdict.setOnAction(event -> goToFinding.run());
        Controls.tip(subtitle, () -> (model.subtitle() + "\n" + String.join("\n", model.handles())).strip());
        links.getStyleClass().add("links");
        HBox top = new HBox(title, Controls.spacer(), verdict);
        top.getStyleClass().add("top");
        getChildren().addAll(top, subtitle, links);
    }

    void show(@Nullable DraftViewModel draft) {
        title.setText(model.title());
        // There is room for the CPU handle only. The tooltip has both.
        String handle = model.handles().stream().findFirst().orElse("");
        subtitle.setText((model.subtitle() + "\n" + handle).strip());
        subtitle.setWrapText(handle.isEmpty());
        Links.show(links, model.links(), () -> Controls.link("", () -> {}));
        verdict.setVisible(draft != null);
        showVerdict(draft == null ? List.of() : draft.findings(), draft != null && draft.uncheckedUntil() != null);
    }

    private void showVerdict(List<Finding> findings, boolean unchecked) {
        Severity now = Finding.worst(findings);
        long count =
                findings.stream().filter(finding -> finding.severity() == now).count();
        String clean = unchecked ? "Not fully checked" : "Valid";
        verdict.setText(now == null ? clean : counted(count, Icons.nounOf(now)));
        Severity mark = now == null && unchecked ? Severity.INFO : now;
        if (mark != marked) {
            marked = mark;
            verdict.setGraphic(mark == null ? Icons.valid() : Icons.of(mark));
        }
        verdict.setMouseTransparent(now == null);
        verdict.setFocusTraversable(now != null);
    }
}
