package org.drexplorer.ui.view;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;

/**
 * Keeps a node where it is on the screen. A warning that appears above a plot, or a sentence that grows by a line, would
 * otherwise move a handle from under the pointer. Each {@link SteadyBox} and {@link SteadyFrame} around the node puts off
 * its layout until the hold is released.
 */
public final class LayoutHold {
    private static final double OUT_OF_SIGHT = -1e5;

    /** A pane's size when the hold began, and the children that had a place in it. */
    private record Held(Bounds size, List<Node> placed) {}

    private final List<Parent> around;

    public LayoutHold(Node node) {
        around = Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .toList();
        around.forEach(pane -> pane.getProperties().put(this, new Held(pane.getLayoutBounds(), managedChildren(pane))));
    }

    public void release() {
        around.forEach(pane -> {
            pane.getProperties().remove(this);
            pane.requestLayout();
        });
    }

    /**
     * Whether a pane must leave its children where they are. If so, those that have no place yet are put out of sight. A
     * pane whose size has changed is laid out all the same.
     */
    static boolean keepsStill(Parent pane) {
        for (Object property : pane.getProperties().values()) {
            if (!(property instanceof Held held) || !held.size().equals(pane.getLayoutBounds())) continue;
            managedChildren(pane).stream()
                    .filter(child -> !held.placed().contains(child))
                    .forEach(child -> child.setLayoutX(OUT_OF_SIGHT));
            return true;
        }
        return false;
    }

    private static List<Node> managedChildren(Parent pane) {
        return pane.getChildrenUnmodifiable().stream().filter(Node::isManaged).toList();
    }
}
