package org.drexplorer.ui.plot;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.drexplorer.figure.Edits;
import org.drexplorer.ui.control.Entry;
import org.jspecify.annotations.Nullable;

/** The export dialog's fields for an author's edits. They hold what the options of the command {@code figure} would. */
public final class EditFields extends VBox {
    private final Map<String, String> options = new HashMap<>();
    private Runnable onChange = () -> {};

    public EditFields() {
        getStyleClass().add("export-form");
        Entry title = entry(
                "editTitle",
                "title",
                Edits.TITLE,
                "Leave it empty for the figure's own. Symbols can be typed as \\sigma_1 or x^{-2}");
        CheckBox headings = box("editHeadings", "Title", true, on -> {
            title.setDisable(!on);
            title.show("");
            set(Edits.TITLE, on ? null : "");
        });
        HBox boxes = new HBox(
                headings,
                box("editLegend", "Legend", true, on -> set(Edits.NO_LEGEND, on ? null : "true")),
                box("editSerif", "Serif", false, on -> set(Edits.FONT, on ? "serif" : null)));
        boxes.getStyleClass().add("row");
        getChildren()
                .addAll(
                        boxes,
                        title,
                        entry(
                                "editXLabel",
                                "x label",
                                Edits.X_LABEL,
                                "For the first panel's x axis, and those like it"),
                        entry(
                                "editYLabel",
                                "y label",
                                Edits.Y_LABEL,
                                "For the first panel's y axis, and those like it"),
                        entry("editXRange", "x range", Edits.X_RANGE, "Two numbers, such as -1:2.5"),
                        entry("editYRange", "y range", Edits.Y_RANGE, "Two numbers, such as -1:2.5"));
    }

    void setOnChange(Runnable action) {
        onChange = action;
    }

    Edits edits() {
        return Edits.of(options);
    }

    private Entry entry(String id, String label, String option, String meaning) {
        Entry entry = new Entry();
        entry.setId(id);
        entry.setLabel(label);
        entry.setMeaning(meaning);
        entry.getStyleClass().add("words");
        entry.setOnEntry(text -> {
            set(option, text.isBlank() ? null : text);
            entry.show(text);
        });
        return entry;
    }

    private static CheckBox box(String id, String text, boolean selected, Consumer<Boolean> action) {
        CheckBox box = new CheckBox(text);
        box.setId(id);
        box.setSelected(selected);
        box.setMinWidth(USE_PREF_SIZE);
        box.setOnAction(event -> action.accept(box.isSelected()));
        return box;
    }

    /** A value that cannot be read is refused before it is kept. */
    private void set(String option, @Nullable String value) {
        if (value == null) options.remove(option);
        else {
            Edits.of(Map.of(option, value));
            options.put(option, value);
        }
        onChange.run();
    }
}
