package org.drexplorer.ui.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;
import org.drexplorer.io.Resources;

/** Loads the views of {@code resources/ui}. A controller's constructor lists the {@link Shared} objects that it needs. */
@Shared
public final class Views {
    /** A view's root node and its controller. */
    public record Loaded<C>(Parent root, C controller) {}

    private final Injector injector;

    Views(Injector injector) {
        this.injector = injector;
    }

    public <C> Loaded<C> load(String name, Class<C> controller) {
        FXMLLoader loader = new FXMLLoader(Resources.url("ui/" + name + ".fxml"));
        loader.setControllerFactory(injector::create);
        try {
            return new Loaded<>(loader.load(), controller.cast(loader.getController()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
