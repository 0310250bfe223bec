package org.descry.app.form;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.descry.model.layout.Param;

/** A list of names, as a choice for each entry and one more that adds an entry. */
final class NameListEditor {
    /** Stands for "no entry here"; no name has a line break. */
    private static final String NONE = "\n";

    private NameListEditor() {}

    static Editor of(Supplier<List<String>> names, ValueEditors.Binding<List<String>> list) {
        VBox box = new VBox(4);
        List<Editor> entries = new ArrayList<>();
        Runnable refresh = () -> {
            int wanted = requireNonNull(list.get().get()).size() + 1;
            while (entries.size() < wanted) {
                entries.add(entry(entries.size(), names, list));
                box.getChildren().add(entries.get(entries.size() - 1).node());
            }
            entries.subList(wanted, entries.size()).clear();
            box.getChildren().remove(wanted, box.getChildren().size());
            entries.forEach(entry -> entry.refresh().run());
        };
        return new Editor(box, refresh, false);
    }

    private static Editor entry(int index, Supplier<List<String>> names, ValueEditors.Binding<List<String>> list) {
        Editor entry = ValueEditors.name(
                () -> Stream.concat(names.get().stream(), Stream.of(NONE)).toList(),
                name -> name.equals(NONE) ? "(no entry)" : name.equals(Param.NULL_NAME) ? "NULL" : name,
                () -> index < requireNonNull(list.get().get()).size()
                        ? requireNonNull(list.get().get()).get(index)
                        : NONE,
                name -> {
                    List<String> changed =
                            new ArrayList<>(requireNonNull(list.get().get()));
                    if (index < changed.size()) {
                        changed.remove(index);
                    }
                    if (!name.equals(NONE)) {
                        changed.add(index, name);
                    }
                    list.set().accept(List.copyOf(changed));
                });
        entry.node().setAccessibleText("Entry " + index);
        ((Region) entry.node()).setMaxWidth(Double.MAX_VALUE);
        return entry;
    }
}
