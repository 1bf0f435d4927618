package org.drexplorer.ui.model;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.drexplorer.ui.view.Shared;

/** A message above the status bar, which stays until it is replaced or dismissed. */
@Shared
public final class Notice {
    private final StringProperty text = new SimpleStringProperty("");

    public StringProperty text() {
        return text;
    }

    public String get() {
        return text.get();
    }

    /** An empty message takes the bar away. */
    public void set(String message) {
        text.set(message);
    }
}
