package org.descry.app.labs;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.descry.app.ui.Controls;
import org.descry.app.ui.Icons;
import org.descry.model.tools.lab.Lab;
import org.descry.model.tools.lab.Labs;

/** The labs in order, each with how far the student came, and the commands about labs. */
public final class LabsMenu extends Menu {
    private final LabsViewModel labs;

    public LabsMenu(LabsViewModel labs, LabMaker maker) {
        super("_Labs");
        this.labs = labs;
        MenuItem startOver = Controls.item("Start over...", "", labs::startOver);
        MenuItem leave = Controls.item("Leave the lab", "", labs::leave);
        List<MenuItem> commands = List.of(
                new SeparatorMenuItem(),
                Controls.item("Open a lab file...", "", labs::chooseFile),
                Controls.item("Make a lab from this layout...", "", maker::make),
                new SeparatorMenuItem(),
                startOver,
                leave);
        getItems().setAll(commands);
        setOnShowing(event -> {
            List<MenuItem> items = new ArrayList<>();
            Labs.builtIn().forEach(lab -> items.add(itemOf(items.size() + 1, lab)));
            items.addAll(commands);
            getItems().setAll(items);
        });
        labs.isOpen().subscribe(open -> {
            startOver.setDisable(!open);
            leave.setDisable(!open);
        });
    }

    private MenuItem itemOf(int number, Lab lab) {
        OptionalInt best = labs.bestOf(lab);
        boolean done = best.orElse(0) == LabProgress.FULL_SCORE;
        String state = done ? " (done)" : best.isPresent() ? " (" + best.getAsInt() + "%)" : "";
        MenuItem item = Controls.item(number + ". " + lab.title() + state, "", () -> labs.start(lab));
        item.setGraphic(done ? Icons.valid() : null);
        return item;
    }
}
