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
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/** A list view over a list that may hold millions of items and change behind its back. Nothing is copied. */
public final class LiveList<T> extends ListView<T> {
    private final Items<T> items = new Items<>();
    private final Set<RowCell<T>> cells = Collections.newSetFromMap(new WeakHashMap<>());
    private boolean syncing;

    /**
     * @param draw gives an item's row, whose accessible text must say all that it shows
     * @param choose hears of a click or an arrow key on an item
     * @param open hears of a double click or Enter
     */
    public LiveList(String name, String whenEmpty, Function<T, Node> draw, Consumer<T> choose, Consumer<T> open) {
        setItems(items);
        setAccessibleText(name);
        setPlaceholder(Controls.wrapped(whenEmpty, "hint"));
        getStyleClass().addAll("live-list", Tweaks.EDGE_TO_EDGE);
        setCellFactory(list -> {
            RowCell<T> cell = new RowCell<>(draw);
            cells.add(cell);
            return cell;
        });
        getSelectionModel().selectedIndexProperty().addListener((property, old, index) -> {
            if (!syncing && index.intValue() >= 0) {
                // Later, because choosing may open a dialog or change this list.
                T item = items.get(index.intValue());
                Platform.runLater(() -> choose.accept(item));
            }
        });
        Runnable openSelected = () -> {
            int index = getSelectionModel().getSelectedIndex();
            if (index >= 0) {
                open.accept(items.get(index));
            }
        };
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                openSelected.run();
            }
        });
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER) {
                openSelected.run();
            }
        });
    }

    /** Follows {@code source}, and highlights the index {@code selected} unless it is -1. */
    public void show(List<T> source, int selected) {
        syncing = true;
        boolean moved = selected != getSelectionModel().getSelectedIndex();
        getSelectionModel().clearSelection();
        items.follow(source);
        if (selected >= 0) {
            getSelectionModel().select(selected);
            if (moved && !isFocused()) {
                scrollTo(Math.max(0, selected - 1));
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

    private static final class RowCell<T> extends ListCell<T> {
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
            if (row != null
                    && sameItem
                    && getAccessibleText() != null
                    && getAccessibleText().equals(row.getAccessibleText())) {
                return;
            }
            setGraphic(row);
            setAccessibleText(row == null ? null : row.getAccessibleText());
        }
    }
}
