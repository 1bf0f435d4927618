package org.drexplorer.ui.view;

import javafx.scene.layout.BorderPane;

/** A border pane that obeys a {@link LayoutHold}. */
public final class SteadyFrame extends BorderPane {
    @Override
    protected void layoutChildren() {
        if (!LayoutHold.keepsStill(this)) super.layoutChildren();
    }
}
