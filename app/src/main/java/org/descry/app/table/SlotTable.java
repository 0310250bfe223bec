package org.descry.app.table;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.descry.app.grid.DraggedResource;
import org.descry.app.grid.SlotDragEvent;
import org.descry.app.ui.Controls;
import org.descry.app.workspace.Selection;
import org.descry.app.workspace.SlotRange;
import org.descry.app.workspace.Target;
import org.descry.model.state.slot.Heap;
import org.descry.model.state.slot.SlotState;
import org.descry.model.state.slot.SlotSummary;
import org.descry.model.tools.query.SlotColumn;
import org.descry.model.tools.query.SlotOrder;
import org.jspecify.annotations.Nullable;

/** The selected heap's slots, or Find's matches in it, as rows. An item is only its row's number. */
final class SlotTable extends TableView<Integer> {
    private static final PseudoClass IN_RANGE = PseudoClass.getPseudoClass("in-range");
    private static final double ROW_HEIGHT = 24;
    private final Selection selection;
    private final SlotTableViewModel model;
    private final Label placeholder = Controls.wrapped("", "hint");
    private @Nullable Heap heap;
    private SlotOrder order = SlotOrder.NONE;
    private Target.@Nullable Slots selected;
    private boolean syncing;
    private boolean extending;
    private boolean revealAwaited;

    SlotTable(Selection selection, SlotTableViewModel model) {
        this.selection = selection;
        this.model = model;
        setId("slotTable");
        setAccessibleText("Slots");
        getStyleClass().addAll("slot-table", Tweaks.EDGE_TO_EDGE);
        setFixedCellSize(ROW_HEIGHT);
        setMinHeight(0);
        setVisible(false);
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        setPlaceholder(placeholder);
        Stream.of(SlotColumn.values()).forEach(fact -> getColumns().add(column(fact)));
        setRowFactory(table -> new SlotRow());
        setSortPolicy(table -> true);
        setOnSort(event -> {
            event.consume();
            if (!syncing) {
                sortAsChosen();
            }
        });
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> extending = event.isShiftDown());
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            extending = event.isShiftDown();
            if (event.getCode() == KeyCode.ENTER && !event.isShortcutDown()) {
                event.consume();
                selection.focusField(null);
            } else if (event.getCode() == KeyCode.SPACE) {
                event.consume();
                toggle(getFocusModel().getFocusedIndex());
            }
        });
        getSelectionModel().selectedIndexProperty().addListener((property, old, row) -> choose(row.intValue()));
        visibleProperty().subscribe((old, now) -> {
            revealAwaited = true;
            model.setShowing(now);
        });
        model.rows().subscribe(this::show);
        selection.events().subscribe(event -> highlight());
    }

    /** On the screen. It is the table's corner if no selected row shows. */
    Point2D belowSelectedRow() {
        int row = getSelectionModel().getSelectedIndex();
        Node cell =
                row >= 0 && lookup(".virtual-flow") instanceof VirtualFlow<?> flow ? flow.getVisibleCell(row) : null;
        return (cell == null ? this : cell).localToScreen(ROW_HEIGHT, ROW_HEIGHT);
    }

    private void sortAsChosen() {
        TableColumn<Integer, ?> chosen =
                getSortOrder().isEmpty() ? null : getSortOrder().get(0);
        revealAwaited = true;
        model.sortBy(
                chosen == null ? SlotColumn.SLOT : (SlotColumn) chosen.getUserData(),
                chosen != null && chosen.getSortType() == TableColumn.SortType.DESCENDING);
    }

    private TableColumn<Integer, String> column(SlotColumn fact) {
        TableColumn<Integer, String> column = new TableColumn<>(fact.title());
        column.setId("column-" + fact);
        column.setUserData(fact);
        column.setPrefWidth(
                switch (fact) {
                    case KIND, STATE -> 58;
                    case SLOT -> 62;
                    case RESOURCE -> 88;
                    case FORMAT -> 130;
                    case RANGE -> 180;
                    case CALL -> 100;
                });
        // Each cell follows the rows, since refresh() would make every cell anew.
        column.setCellValueFactory(cell -> model.rows().map(rows -> rows.text(fact, cell.getValue())));
        column.setCellFactory(unused -> new TippedCell());
        return column;
    }

    private void choose(int row) {
        Heap shown = heap;
        if (!syncing && shown != null && row >= 0) {
            long slot = order.slotAt(row);
            Target.Slots slots =
                    extending && selected != null ? selected.extendedTo(slot) : new Target.Slots(SlotRange.of(slot));
            /* Later, because selecting may open a dialog. */
            Platform.runLater(() -> selection.selectSlots(shown, slots));
        }
    }

    private void toggle(int row) {
        if (heap != null && row >= 0 && row < order.size()) {
            long slot = order.slotAt(row);
            selection.selectSlots(
                    heap, selected == null ? new Target.Slots(SlotRange.of(slot)) : selected.toggling(slot));
            getFocusModel().focus(row);
        }
    }

    private void show(SlotTableViewModel.Rows shown) {
        syncing = true;
        heap = shown.heap();
        order = shown.order();
        placeholder.setText(
                model.isWaiting()
                        ? "Finding the rows..."
                        : "No slot of this heap matches. Press F3 for the next match in another heap, or clear Find.");
        List<TableColumn<Integer, ?>> sorting = getSortOrder().stream().limit(1).toList();
        int rows = (int) Math.min(Integer.MAX_VALUE, order.size());
        if (rows != getItems().size()) {
            getSelectionModel().clearSelection();
            getFocusModel().focus(-1);
            setItems(FXCollections.observableList(new RowNumbers(rows)));
            /* New items make a table forget its sorting. */
            getSortOrder().setAll(sorting);
            scrollTo(0);
            selected = null;
        }
        syncing = false;
        highlight();
        if (revealAwaited && !model.isWaiting()) {
            revealAwaited = false;
            reveal();
        }
    }

    private void highlight() {
        Target.Slots before = selected;
        selected = selection.target() instanceof Target.Slots slots ? slots : null;
        long row = selected == null ? -1 : order.rowOf(selected.range().focus());
        syncing = true;
        if (row < 0 || row >= getItems().size()) {
            getSelectionModel().clearSelection();
        } else if (row != getSelectionModel().getSelectedIndex()) {
            getSelectionModel().clearAndSelect((int) row);
        }
        syncing = false;
        lookupAll(".table-row-cell").forEach(node -> ((SlotRow) node).mark());
        if (!Objects.equals(before, selected)) {
            reveal();
        }
    }

    private void reveal() {
        int row = getSelectionModel().getSelectedIndex();
        boolean shows = lookup(".virtual-flow") instanceof VirtualFlow<?> flow
                && flow.getFirstVisibleCell() != null
                && flow.getLastVisibleCell() != null
                && row >= flow.getFirstVisibleCell().getIndex()
                && row < flow.getLastVisibleCell().getIndex() + (isFocused() ? 1 : 0);
        if (row >= 0 && !shows) {
            scrollTo(Math.max(0, row - 2));
        }
    }

    private final class SlotRow extends TableRow<Integer> {
        SlotRow() {
            addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
                if (event.getButton() == MouseButton.PRIMARY && event.isShortcutDown() && !event.isShiftDown()) {
                    event.consume();
                    SlotTable.this.requestFocus();
                    toggle(getIndex());
                } else if (event.getButton() == MouseButton.SECONDARY
                        && selection.slots().contains(slot())) {
                    // The menu is for all that is selected.
                    event.consume();
                    SlotTable.this.requestFocus();
                } else if (isSelected() && event.getButton() == MouseButton.PRIMARY && !event.isShiftDown()) {
                    // The table reports no change, but any other selected slots must go.
                    choose(getIndex());
                }
            });
            setOnMouseDragOver(event -> pseudoClassStateChanged(IN_RANGE, DraggedResource.of(event) != null));
            setOnMouseDragExited(event -> mark());
            setOnMouseDragReleased(event -> {
                String resource = DraggedResource.of(event);
                if (resource != null && heap != null && slot() >= 0) {
                    fireEvent(new SlotDragEvent(
                            SlotDragEvent.DROPPED, new SlotDragEvent.Resource(resource), heap, slot()));
                }
            });
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !isEmpty()) {
                    selection.focusField(null);
                }
            });
        }

        @Override
        public void updateIndex(int index) {
            super.updateIndex(index);
            mark();
        }

        /** -1 for a row past the last. */
        long slot() {
            return getIndex() >= 0 && getIndex() < order.size() ? order.slotAt(getIndex()) : -1;
        }

        void mark() {
            long slot = slot();
            SlotState state = heap == null || slot < 0 ? SlotState.EMPTY : SlotSummary.state(heap.summary(slot));
            pseudoClassStateChanged(IN_RANGE, selected != null && selected.all().contains(slot));
            pseudoClassStateChanged(Controls.MUTED, state == SlotState.EMPTY);
            pseudoClassStateChanged(Styles.STATE_DANGER, state == SlotState.FAULTY);
            pseudoClassStateChanged(Styles.STATE_WARNING, state == SlotState.STALE || state == SlotState.WARNING);
        }
    }

    private static final class TippedCell extends TableCell<Integer, String> {
        TippedCell() {
            setOnMouseEntered(
                    event -> setTooltip(getText() == null || getText().isEmpty() ? null : new Tooltip(getText())));
        }

        @Override
        protected void updateItem(@Nullable String text, boolean empty) {
            super.updateItem(text, empty);
            setText(text);
            setTooltip(null);
        }
    }

    private static final class RowNumbers extends AbstractList<Integer> implements RandomAccess {
        private final int size;

        RowNumbers(int size) {
            this.size = size;
        }

        @Override
        public Integer get(int index) {
            return Objects.checkIndex(index, size);
        }

        @Override
        public int size() {
            return size;
        }
    }
}
