package org.drexplorer.ui.view;

import javafx.scene.layout.VBox;

/** A column that obeys a {@link LayoutHold}. Every column around a plot is one. */
public final class SteadyBox extends VBox {
    @Override
    protected void layoutChildren() {
        if (!LayoutHold.keepsStill(this)) super.layoutChildren();
    }
}
