package org.descry.app.form;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;

/** Shows links on the controls that a pane already has, since making controls is slow. */
final class Links {
    private Links() {}

    static void show(Pane pane, List<Link> links, Supplier<ButtonBase> make) {
        List<Node> nodes = pane.getChildren();
        while (nodes.size() > links.size()) {
            nodes.remove(nodes.size() - 1);
        }
        for (int i = 0; i < links.size(); i++) {
            if (i == nodes.size()) {
                nodes.add(make.get());
            }
            Runnable action = links.get(i).action();
            ButtonBase control = (ButtonBase) nodes.get(i);
            control.setText(links.get(i).title());
            control.setOnAction(event -> action.run());
            showHelp(control, links.get(i).help());
            if (control instanceof Hyperlink link) {
                link.setVisited(false);
            }
        }
    }

    private static void showHelp(ButtonBase control, String help) {
        if (!help.equals(requireNonNullElse(control.getAccessibleHelp(), ""))) {
            control.setAccessibleHelp(help);
            control.setTooltip(help.isEmpty() ? null : new Tooltip(help));
        }
    }
}
