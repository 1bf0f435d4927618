package org.drexplorer.ui.plot;

import java.util.Optional;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;

/**
 * What a {@link FigureView} shows, written as a record of its inputs. The view redraws when the record differs from the
 * last. It can read nothing but its own components, so the compiler finds an input that would have left a stale plot.
 */
public interface PlotContent {
    /** Runs off the JavaFX thread. */
    Figure figure();

    /** How to draw it again from its scenario. A recipe without a name says that it cannot be. */
    default Recipe recipe() {
        return Recipe.NONE;
    }

    /** What a screen reader says in place of the plot's title. Making it must be quick. */
    default Optional<String> text() {
        return Optional.empty();
    }
}
