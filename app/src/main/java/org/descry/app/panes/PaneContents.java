package org.descry.app.panes;

import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * What the panes hold, as far as their sizes depend on it.
 *
 * @param absent the panes that have no use yet
 * @param empty the panes whose chosen tab has nothing to show
 * @param listsHeight what the bottom pane needs to show everything; infinite if it can use any height
 * @param hasLab whether a lab is open, whose text needs more room and remembers its own height
 * @param tallDetails whether the chosen detail tab is one to work in, such as the editor
 * @param noteHeight gives, for a width, the height of the card above the grid
 * @param gridHeight gives, for a width and a height, how much of that height the grid would use
 */
public record PaneContents(
        Set<PaneId> absent,
        Set<PaneId> empty,
        double listsHeight,
        boolean hasLab,
        boolean tallDetails,
        DoubleUnaryOperator noteHeight,
        DoubleBinaryOperator gridHeight) {}
