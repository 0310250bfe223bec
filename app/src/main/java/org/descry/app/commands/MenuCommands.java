package org.descry.app.commands;

import java.util.ArrayList;
import java.util.List;
import javafx.event.Event;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;

/** Lists what menus offer, so that no command has to be declared twice. */
public final class MenuCommands {
    private MenuCommands() {}

    /** The items that can be chosen now, with those of their submenus. */
    public static List<SearchEntry> of(String place, List<? extends MenuItem> items) {
        List<SearchEntry> commands = new ArrayList<>();
        for (MenuItem item : items) {
            if (item.getText() == null || item.isDisable() || !item.isVisible()) {
                continue;
            }
            String title = item.isMnemonicParsing() ? item.getText().replaceFirst("_", "") : item.getText();
            if (item instanceof Menu menu) {
                // Some menus fill themselves as they open.
                Event.fireEvent(menu, new Event(Menu.ON_SHOWING));
                commands.addAll(of(place.isEmpty() ? title : place + " > " + title, menu.getItems()));
                Event.fireEvent(menu, new Event(Menu.ON_HIDDEN));
            } else {
                String keys = item.getAccelerator() == null
                        ? ""
                        : item.getAccelerator().getDisplayText();
                commands.add(new SearchEntry(title, place, keys, false, () -> choose(item)));
            }
        }
        return commands;
    }

    /** As a click does. Firing an item does not tick it. */
    private static void choose(MenuItem item) {
        if (item instanceof CheckMenuItem check) {
            check.setSelected(!check.isSelected());
        } else if (item instanceof RadioMenuItem radio) {
            radio.setSelected(true);
        }
        item.fire();
    }
}
