package org.descry.app.window;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.descry.app.examples.Example;
import org.descry.app.importing.Imports;
import org.descry.app.labs.LabsViewModel;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.DocumentViewModel;
import org.descry.app.workspace.LayoutActions;

/** What stands in the grid's place while the layout has no heap. */
final class Welcome extends VBox {
    Welcome(DocumentViewModel document, LayoutActions actions, Imports imports, LabsViewModel labs) {
        getStyleClass().add("welcome");
        HBox buttons = new HBox(
                8,
                Controls.button("New heap", actions::newHeap, Styles.ACCENT),
                Controls.button("Open...", document::chooseAndOpen),
                Controls.button("Paste code...", imports::askForText),
                Controls.button("Learn with the labs", labs::startFirstUnfinished));
        buttons.setAlignment(Pos.CENTER);
        FlowPane examples = new FlowPane(14, 2);
        examples.setAlignment(Pos.CENTER);
        for (Example example : Example.all()) {
            Hyperlink link = new Hyperlink(example.title());
            link.setOnAction(event -> document.open(example));
            examples.getChildren().add(link);
        }
        Label examplesTitle = Controls.label("Or open an example", "help");
        /* In a lab, only what stays in the lab is offered. */
        List<Node> waysOut = new ArrayList<>(
                buttons.getChildren().subList(1, buttons.getChildren().size()));
        waysOut.addAll(List.of(examplesTitle, examples));
        labs.isOpen().subscribe(open -> waysOut.forEach(node -> Controls.setShown(node, !open)));
        getChildren()
                .addAll(
                        Controls.label("Start with a descriptor heap", Styles.TITLE_3),
                        Controls.wrapped(
                                "Then add a buffer or a texture, select a slot, and describe a view of it.", "hint"),
                        buttons,
                        examplesTitle,
                        examples);
    }
}
