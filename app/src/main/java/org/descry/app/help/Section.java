package org.descry.app.help;

import java.util.List;
import org.commonmark.node.Node;

/**
 * A heading, and what stands between it and the next heading of any level.
 *
 * @param level 1 for the page's title
 * @param text the blocks without their markup
 */
record Section(String file, int level, String title, String anchor, List<Node> blocks, String text) {
    String address() {
        return level == 1 ? file : file + "#" + anchor;
    }
}
