package org.drexplorer.ui.plot;

import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.drexplorer.common.BadInput;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.Finish;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.ui.model.UserPreferences;

/** What an author has chosen in the export dialog, as options of the command {@code figure}. Those of the look are remembered. */
final class ExportOptions {
    private static final String REMEMBERED = "export";

    /** These belong to one figure. */
    private static final Set<String> OF_ONE_FIGURE = Set.of(
            Edits.X_LABEL,
            Edits.Y_LABEL,
            Edits.X_RANGE,
            Edits.Y_RANGE,
            Finish.PANEL,
            Recipe.HEIGHT,
            Recipe.BURN_IN,
            ColumnChoice.COLUMNS,
            ColumnChoice.LABELS);

    private final ObjectProperty<Recipe> recipe = new SimpleObjectProperty<>(remembered());

    private static Recipe remembered() {
        try {
            Recipe look = Recipe.parse(UserPreferences.text(REMEMBERED)).orElse(Recipe.NONE);
            look.page();
            return look;
        } catch (BadInput damaged) {
            return Recipe.NONE;
        }
    }

    ObjectProperty<Recipe> recipe() {
        return recipe;
    }

    /** What holds for every figure. That there is no title does, and a title's words do not. */
    Recipe look() {
        return recipe.get()
                .only(key -> key.startsWith("--")
                        && !OF_ONE_FIGURE.contains(key)
                        && !(key.equals(Edits.TITLE) && !get(key, "").isEmpty()));
    }

    /** Turns to another figure. One from an exported file keeps its own look. */
    void turnTo(Recipe figure) {
        recipe.set(figure.wasExported() ? figure : look().changedBy(figure.options()));
    }

    String get(String option, String usual) {
        return recipe.get().options().getOrDefault(option, usual);
    }

    /** A value that cannot be read is refused before it is kept. */
    void set(String option, Object value) {
        Recipe next = recipe.get().with(option, value);
        next.page();
        next.columns();
        keep(next);
    }

    void clear(String option) {
        keep(recipe.get().without(option));
    }

    private void keep(Recipe next) {
        recipe.set(next);
        UserPreferences.put(REMEMBERED, look().json());
    }
}
