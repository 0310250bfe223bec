package org.descry.app.ui;

import atlantafx.base.theme.Tweaks;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.collections.ObservableListBase;
import javafx.event.Event;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;

/** A list view over a list that may hold millions of items and change behind its back. Nothing is copied. */
public final class LiveList<T> extends ListView<T> {
    /** The style class of the labels that {@link #wrapSelectedRow} wraps. */
    public static final String WRAPS = "wraps";

    private final Consumer<T> choose;
    private final Items<T> items = new Items<>();
    private final Set<RowCell> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private boolean syncing;
    /** What follows the choice that is waiting for its turn; null if none is. */
    private @Nullable Runnable afterChoice;

    private @Nullable WrappedRows wrapped;
    private @Nullable ContextMenu menu;

    /**
     * @param draw gives an item's row, whose accessible text must say all that it shows
     * @param choose hears of an arrow key or a click on an item, even on the highlighted one
     * @param open hears of a double click or Enter
     */
    public LiveList(String name, String whenEmpty, Function<T, Node> draw, Consumer<T> choose, Consumer<T> open) {
        this.choose = choose;
        setItems(items);
        setAccessibleText(name);
        setPlaceholder(Controls.wrapped(whenEmpty, "hint"));
        getStyleClass().addAll("live-list", Tweaks.EDGE_TO_EDGE);
        setCellFactory(list -> {
            RowCell cell = new RowCell(draw);
            cells.add(cell);
            return cell;
        });
        getSelectionModel().selectedIndexProperty().addListener((property, old, index) -> {
            if (!syncing && index.intValue() >= 0) {
                chooseLater();
            }
        });
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            int index = rowOf(event);
            if (index >= 0 && index == getSelectionModel().getSelectedIndex() && event.getClickCount() == 1) {
                chooseLater();
            }
        });
        Runnable openSelected = () -> {
            int index = getSelectionModel().getSelectedIndex();
            if (index >= 0) {
                open.accept(items.get(index));
            }
        };
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.getButton() == MouseButton.PRIMARY && rowOf(event) >= 0) {
                openSelected.run();
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                openSelected.run();
            }
        });
    }

    /** Gives the rows a context menu, also by the Menu key and Shift+F10. A row is chosen before its items are asked for. */
    public void offerMenu(Function<T, List<MenuItem>> itemsOf) {
        setOnContextMenuRequested(event -> {
            event.consume();
            int index = event.isKeyboardTrigger() ? -1 : rowOf(event);
            if (index >= 0) {
                getSelectionModel().select(index);
                openMenu(itemsOf, new Point2D(event.getScreenX(), event.getScreenY()));
            }
        });
        // Not every system turns these keys into a request.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (Keys.opensMenu(event)) {
                event.consume();
                if (getSelectionModel().isEmpty()) {
                    getSelectionModel().selectFirst();
                }
                openMenu(itemsOf, null);
            }
        });
    }

    /** Makes rows this high, except that the selected one grows to show all of its labels of the class {@link #WRAPS}. */
    public void wrapSelectedRow(double rowHeight) {
        wrapped = new WrappedRows(this, rowHeight, () -> cells.forEach(RowCell::wrap));
    }

    /** The index of the row under the mouse, or -1. */
    public static int rowOf(Event event) {
        for (Node node = event.getTarget() instanceof Node target ? target : null;
                node != null;
                node = node.getParent()) {
            if (node instanceof ListCell<?> cell) {
                return cell.isEmpty() ? -1 : cell.getIndex();
            }
        }
        return -1;
    }

    /** What scrolls the rows; null until the list has been shown. */
    public @Nullable VirtualFlow<?> flow() {
        return getChildren().stream()
                .filter(VirtualFlow.class::isInstance)
                .map(VirtualFlow.class::cast)
                .findFirst()
                .orElse(null);
    }

    /** Follows {@code source}, and highlights the index {@code selected} unless it is -1. */
    public void show(List<T> source, int selected) {
        syncing = true;
        boolean moved = selected != getSelectionModel().getSelectedIndex();
        getSelectionModel().clearSelection();
        items.follow(source);
        if (selected >= 0) {
            getSelectionModel().select(selected);
            if (moved) {
                reveal(selected);
            }
        }
        // Not refresh(), which would make every cell anew.
        cells.forEach(RowCell::outdate);
        requestLayout();
        syncing = false;
    }

    @Override
    protected void layoutChildren() {
        List.copyOf(cells).forEach(RowCell::catchUp);
        super.layoutChildren();
    }

    /** A row that is in sight stays where it is. */
    private void reveal(int index) {
        VirtualFlow<?> flow = flow();
        IndexedCell<?> cell = flow == null ? null : flow.getVisibleCell(index);
        if (cell != null && cell.getLayoutY() >= 0 && cell.getLayoutY() + cell.getHeight() <= getHeight()) {
            return;
        }
        if (flow != null && isFocused() && index < flow.getCellCount()) {
            flow.scrollTo(index);
        } else {
            scrollTo(Math.max(0, index - 1));
        }
    }

    /** Later, because choosing may open a dialog or change this list. */
    private void chooseLater() {
        T item = items.get(getSelectionModel().getSelectedIndex());
        afterChoice = () -> {};
        Platform.runLater(() -> {
            if (item != null) {
                choose.accept(item);
            }
            Runnable next = afterChoice;
            afterChoice = null;
            if (next != null) {
                next.run();
            }
        });
    }

    /** @param at on the screen; null for just below the selected row */
    private void openMenu(Function<T, List<MenuItem>> itemsOf, @Nullable Point2D at) {
        int index = getSelectionModel().getSelectedIndex();
        if (index < 0) {
            return;
        }
        if (afterChoice == null) {
            chooseLater();
        }
        afterChoice = () -> {
            // The choice may have been refused, to keep an edit.
            if (getSelectionModel().getSelectedIndex() == index && getScene() != null) {
                showMenu(itemsOf.apply(items.get(index)), at == null ? below(index) : at);
            }
        };
    }

    private void showMenu(List<MenuItem> offered, Point2D at) {
        if (menu == null) {
            menu = new ContextMenu();
        }
        menu.hide();
        menu.getItems().setAll(offered);
        // Owned by the window, since a click on an owning node would leave it open.
        menu.show(getScene().getWindow(), at.getX(), at.getY());
    }

    private Point2D below(int index) {
        reveal(index);
        layout();
        VirtualFlow<?> flow = flow();
        IndexedCell<?> cell = flow == null ? null : flow.getVisibleCell(index);
        return cell == null ? localToScreen(0, 0) : cell.localToScreen(cell.getHeight(), cell.getHeight());
    }

    private static final class Items<T> extends ObservableListBase<T> {
        private List<T> source = List.of();
        private int size;

        void follow(List<T> newSource) {
            int oldSize = size;
            source = newSource;
            size = newSource.size();
            beginChange();
            if (size > oldSize) {
                nextAdd(oldSize, size);
            } else if (size < oldSize) {
                nextRemove(size, Collections.<T>nCopies(oldSize - size, null));
            }
            endChange();
        }

        @Override
        @SuppressWarnings("NullAway") // Between an edit and the next show, the source may be shorter than was said.
        public T get(int index) {
            return index < source.size() ? source.get(index) : null;
        }

        @Override
        public int size() {
            return size;
        }
    }

    private final class RowCell extends ListCell<T> {
        private final Function<T, Node> draw;

        private boolean outdated;

        RowCell(Function<T, Node> draw) {
            this.draw = draw;
            // As wide as the list, so that long rows are cut short and nothing scrolls sideways.
            setPrefWidth(0);
        }

        void outdate() {
            outdated = true;
        }

        void wrap() {
            if (wrapped != null && getGraphic() != null) {
                for (Node node : getGraphic().lookupAll("." + WRAPS)) {
                    ((Label) node).setWrapText(wrapped.has(getIndex()));
                }
            }
        }

        @Override
        protected double computePrefHeight(double width) {
            if (wrapped == null) {
                return super.computePrefHeight(width);
            }
            if (getGraphic() == null || !wrapped.has(getIndex())) {
                return wrapped.rowHeight();
            }
            double room = (width > 0 ? width : LiveList.this.getWidth()) - snappedLeftInset() - snappedRightInset();
            return Math.max(wrapped.rowHeight(), getGraphic().prefHeight(room));
        }

        void catchUp() {
            if (outdated) {
                updateIndex(getIndex());
            }
        }

        @Override
        protected boolean isItemChanged(T oldItem, T newItem) {
            return outdated || super.isItemChanged(oldItem, newItem);
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            boolean sameItem = Objects.equals(item, getItem());
            super.updateItem(item, empty);
            outdated = false;
            Node row = empty || item == null ? null : draw.apply(item);
            // Styling a row costs far more than making it.
            if (row == null
                    || !sameItem
                    || getAccessibleText() == null
                    || !getAccessibleText().equals(row.getAccessibleText())) {
                setGraphic(row);
                setAccessibleText(row == null ? null : row.getAccessibleText());
            }
            wrap();
        }
    }
}
