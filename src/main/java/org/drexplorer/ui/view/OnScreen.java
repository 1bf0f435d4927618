package org.drexplorer.ui.view;

import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Whether a part of the window is on screen. Views learn that here, and from nobody's call. */
public final class OnScreen {
    private static final ObservableValue<Boolean> NO = new ReadOnlyBooleanWrapper(false);

    private OnScreen() {}

    /** True while the node is in a scene, and it and all around it are visible. A tab that is not selected hides its content. */
    public static ObservableValue<Boolean> of(Node node) {
        ObservableValue<Boolean> around = node.parentProperty().flatMap(OnScreen::of);
        ObservableValue<Boolean> placed =
                node.sceneProperty().flatMap(scene -> around.orElse(true)).orElse(false);
        return node.visibleProperty().flatMap(visible -> visible ? placed : NO);
    }

    /** Runs an action whenever the node leaves the screen, to stop work that nobody will see. */
    public static void onLeaving(Node node, Runnable action) {
        ObservableValue<Boolean> showing = of(node);
        node.getProperties().put(action, showing);
        showing.addListener((property, before, now) -> {
            if (!now) action.run();
        });
    }
}
