package org.drexplorer.ui.view;

import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Small changes to JavaFX's own controls that many views make. */
public final class Controls {
    private Controls() {}

    /** Fills a box with choices, and says how each is written. */
    public static <T> void list(ComboBox<T> box, List<T> choices, Function<T, String> label) {
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T choice) {
                return choice == null ? "" : label.apply(choice);
            }

            @Override
            public T fromString(String text) {
                throw new UnsupportedOperationException("the box is not editable");
            }
        });
        // The usual cell goes blank, prompt and all, when a choice is cleared.
        box.setButtonCell(new ListCell<>() {
            @Override
            protected void updateItem(@Nullable T choice, boolean empty) {
                super.updateItem(choice, empty);
                setText(empty || choice == null ? box.getPromptText() : label.apply(choice));
            }
        });
        box.getItems().setAll(choices);
    }

    /** Shows a node, or takes it out of the layout. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Sets a label's text, and hides the label while it has none. */
    public static void showText(Label label, String text) {
        label.setText(text);
        show(label, !text.isEmpty());
    }
}
