package org.drexplorer.ui.session;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.drexplorer.figure.Style;

/** How the window and its figures look. */
public final class Look {
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final DoubleProperty fontSize = new SimpleDoubleProperty(13);

    Look() {}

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
