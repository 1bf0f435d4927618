package org.drexplorer.ui.session;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import javafx.fxml.FXMLLoader;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.util.StringConverter;
import org.drexplorer.io.Resources;
import org.jspecify.annotations.Nullable;

/** Loads the views of {@code resources/ui}. A controller's constructor takes the session. */
public final class Views {
    /** A view's root node and its controller. */
    public record Loaded<C>(Parent root, C controller) {}

    private Views() {}

    public static <C> Loaded<C> load(String name, Session session, Class<C> controller) {
        FXMLLoader loader = new FXMLLoader(Resources.url("ui/" + name + ".fxml"));
        loader.setControllerFactory(type -> {
            try {
                var constructor = type.getDeclaredConstructor(Session.class);
                constructor.setAccessible(true);
                return constructor.newInstance(session);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(type + " cannot be made from a session", e);
            }
        });
        try {
            return new Loaded<>(loader.load(), controller.cast(loader.getController()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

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
    public static void say(Label label, String text) {
        label.setText(text);
        show(label, !text.isEmpty());
    }
}
