package org.descry.app.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.descry.app.find.FindViewModel;
import org.descry.app.form.Link;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.LayoutActions;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.Target;
import org.descry.app.workspace.Workspace;
import org.descry.model.d3d.descs.PipelineStage;
import org.descry.model.layout.CallType;
import org.descry.model.state.Creation;
import org.descry.model.state.object.Named;
import org.descry.model.state.object.Resource;
import org.descry.model.state.object.Step;
import org.descry.model.state.slot.Descriptor;
import org.descry.model.state.slot.Heap;
import org.jspecify.annotations.Nullable;

/** The commands for the selected slots, resource or heap, as its context menu and as part of the Edit menu. */
final class SelectionMenus {
    private static final String DUPLICATE_KEYS = "Shortcut+D";

    private final Workspace workspace;
    private final Selection selection;
    private final LayoutActions actions;
    private final FindViewModel find;
    private final Supplier<List<Link>> links;

    /** @param links what the inspector offers for the selection, which the menus offer too */
    SelectionMenus(
            Workspace workspace,
            Selection selection,
            LayoutActions actions,
            FindViewModel find,
            Supplier<List<Link>> links) {
        this.workspace = workspace;
        this.selection = selection;
        this.actions = actions;
        this.find = find;
        this.links = links;
    }

    /** These are never disabled, so that their keys and the command search can say what is missing. */
    List<MenuItem> forEditMenu() {
        Menu more = new Menu(
                "Selection",
                null,
                Controls.item("Edit in the form", "", this::edit),
                Controls.item("New view", "", this::newView),
                Controls.item("Show the resource's views", "", this::showViews),
                linked("Fill slots...", "Select several slots to fill.", Link.Role.FILL),
                linked("Overwrite the slot...", "Select one slot that is in use.", Link.Role.OVERWRITE),
                linked("Clear the UAV...", "Select one slot that holds a UAV.", Link.Role.CLEAR),
                linked("Release", "Select an object that is not yet released.", Link.Role.RELEASE));
        return List.of(Controls.item("Duplicate", DUPLICATE_KEYS, actions.duplicates()::duplicateSelected), more);
    }

    /** @param added further groups of items for slots */
    List<MenuItem> forSelection(List<List<MenuItem>> added) {
        List<List<MenuItem>> groups = new ArrayList<>();
        Heap heap = selection.heap();
        if (heap != null && selection.slots().size() > 0) {
            groups.addAll(forSlots(heap));
        } else if (isResource()) {
            groups.add(List.of(
                    editItem(),
                    changing("New view", "", this::newView),
                    Controls.item("Show its views", "", this::showViews)));
            groups.add(List.of(duplicateItem()));
        } else if (made() != null) {
            groups.add(
                    made() instanceof Heap
                            ? List.of(editItem(), changing("New view", "", this::newView))
                            : List.of(editItem()));
            groups.add(List.of(duplicateItem()));
        } else {
            groups.add(List.of(changing("New view", "", this::newView)));
        }
        groups.add(links.get().stream()
                .map(link -> Controls.item(link.title(), "", link.action()))
                .toList());
        groups.addAll(added);
        if (made() != null || holdsAnything()) {
            groups.add(List.of(changing("Delete", "Delete", actions::deleteSelected)));
        }
        return separated(groups);
    }

    private List<List<MenuItem>> forSlots(Heap heap) {
        Descriptor held = selection.held();
        Resource resource = held == null ? null : held.resource();
        List<MenuItem> first = new ArrayList<>(List.of(
                selection.write() != null
                        ? editItem()
                        : changing(takesBindings(heap) ? "Bind a view" : "New view", "Enter", this::edit)));
        if (resource != null) {
            first.add(Controls.item("Go to its resource", "", () -> selection.selectCall(resource.time())));
            first.add(Controls.item("Show the resource's views", "", this::showViews));
        }
        MenuItem paste = changing("Paste", "Shortcut+V", actions.copies()::paste);
        MenuItem duplicate = duplicateItem();
        paste.setDisable(paste.isDisable() || !actions.copies().canPaste() || heap.stage() == PipelineStage.VIEWS);
        duplicate.setDisable(duplicate.isDisable() || !holdsAnything() || takesBindings(heap));
        return List.of(first, List.of(Controls.item("Copy", "Shortcut+C", actions.copies()::copy), paste, duplicate));
    }

    private MenuItem editItem() {
        return Controls.item(workspace.replay().isRewound() ? "Show in the form" : "Edit", "Enter", this::edit);
    }

    private MenuItem duplicateItem() {
        return changing("Duplicate", DUPLICATE_KEYS, actions.duplicates()::duplicateSelected);
    }

    private MenuItem changing(String title, String keys, Runnable action) {
        MenuItem item = Controls.item(title, keys, action);
        item.setDisable(workspace.replay().isRewound());
        return item;
    }

    private MenuItem linked(String title, String advice, Link.Role role) {
        return Controls.item(
                title,
                "",
                () -> links.get().stream()
                        .filter(link -> link.role() == role)
                        .findFirst()
                        .ifPresentOrElse(
                                link -> link.action().run(),
                                () -> workspace.status().set(advice)));
    }

    private void edit() {
        if (selection.target().equals(Target.NOTHING)) {
            workspace.status().set("Select a slot, an object or a call to edit.");
        } else {
            selection.focusField(null);
        }
    }

    private void newView() {
        Named made = made();
        Heap heap = selection.heap();
        if (made != null && isResource()) {
            actions.views().createInFreeSlot(made.name());
        } else if (heap != null) {
            actions.views().startIn(heap);
        } else {
            workspace.status().set("Create a heap first, to hold the view.");
        }
    }

    private void showViews() {
        Descriptor held = selection.held();
        Named resource = isResource() ? made() : held == null ? null : held.resource();
        if (resource == null) {
            workspace.status().set("Select a resource, or a view of one.");
        } else {
            find.showFirst('"' + resource.name() + '"');
        }
    }

    /** What the selected call made, unless slots are selected. */
    private @Nullable Named made() {
        Step step = selection.slots().size() == 0 ? selection.step() : null;
        return step != null && step.effect() instanceof Creation creation ? creation.made() : null;
    }

    private boolean isResource() {
        Named made = made();
        return made != null && made.step().call().type().action() == CallType.Action.CREATE_RESOURCE;
    }

    private boolean holdsAnything() {
        Heap heap = selection.heap();
        return heap != null && selection.slots().usedIn(heap).findAny().isPresent();
    }

    private static boolean takesBindings(Heap heap) {
        return heap.stage() != null && heap.stage() != PipelineStage.VIEWS;
    }

    private static List<MenuItem> separated(List<List<MenuItem>> groups) {
        List<MenuItem> items = new ArrayList<>();
        for (List<MenuItem> group : groups) {
            if (!items.isEmpty() && !group.isEmpty()) {
                items.add(new SeparatorMenuItem());
            }
            items.addAll(group);
        }
        return items;
    }
}
