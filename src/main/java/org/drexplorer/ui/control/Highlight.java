package org.drexplorer.ui.control;

import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** An outline that highlights one part of the window, and follows it. */
public final class Highlight {
    private final Region outline = new Region();
    private final InvalidationListener follow = change -> place();
    private @Nullable Node target;
    private Consumer<Bounds> onMove = bounds -> {};

    public Highlight(String id) {
        outline.setId(id);
        outline.getStyleClass().add("highlight");
        outline.setManaged(false);
        outline.setMouseTransparent(true);
    }

    /** Hears where the outline is, in the window. */
    public void setOnMove(Consumer<Bounds> listener) {
        onMove = listener;
    }

    public void pointAt(Pane root, Node node) {
        remove();
        target = node;
        node.localToSceneTransformProperty().addListener(follow);
        node.layoutBoundsProperty().addListener(follow);
        node.sceneProperty().addListener(follow);
        root.getChildren().add(outline);
        place();
    }

    public void remove() {
        if (target != null) {
            target.localToSceneTransformProperty().removeListener(follow);
            target.layoutBoundsProperty().removeListener(follow);
            target.sceneProperty().removeListener(follow);
        }
        target = null;
        if (outline.getParent() instanceof Pane root) root.getChildren().remove(outline);
    }

    private void place() {
        if (target == null) return;
        // Reading the transform makes it valid again, so that its next change is heard too.
        Bounds bounds = target.getLocalToSceneTransform().transform(target.getLayoutBounds());
        outline.setVisible(target.getScene() != null);
        outline.resizeRelocate(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight());
        onMove.accept(bounds);
    }
}
