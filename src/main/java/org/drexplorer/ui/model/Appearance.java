package org.drexplorer.ui.model;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.drexplorer.figure.Style;
import org.drexplorer.ui.view.Shared;

/** How the window and its figures look. */
@Shared
public final class Appearance {
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final DoubleProperty fontSize = new SimpleDoubleProperty(13);

    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final BooleanProperty sliders = new SimpleBooleanProperty(true);

    /** Full screen, with large type and single-key control. */
    public BooleanProperty presenting() {
        return presenting;
    }

    /** Whether the proposal panel is shown. */
    public BooleanProperty sliders() {
        return sliders;
    }

    public BooleanProperty dark() {
        return dark;
    }

    public DoubleProperty fontSize() {
        return fontSize;
    }

    public Style style() {
        return dark.get() ? Style.DARK : Style.LIGHT;
    }
}
