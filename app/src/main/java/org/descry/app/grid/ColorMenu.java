package org.descry.app.grid;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.ToggleGroup;
import org.descry.app.picture.ColorBy;

/** The items that choose what the colours of slots say. */
public final class ColorMenu {
    private ColorMenu() {}

    public static List<MenuItem> items(ObjectProperty<ColorBy> chosen) {
        ToggleGroup group = new ToggleGroup();
        List<MenuItem> items = new ArrayList<>();
        for (ColorBy by : ColorBy.values()) {
            RadioMenuItem item = new RadioMenuItem(by.title());
            item.setToggleGroup(group);
            item.setOnAction(event -> chosen.set(by));
            chosen.subscribe(now -> item.setSelected(now == by));
            items.add(item);
        }
        return items;
    }
}
