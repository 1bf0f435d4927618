package org.drexplorer.ui.plot;

import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.drexplorer.common.BadInput;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.Finish;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.internal.Pace;
import org.drexplorer.ui.model.UserPreferences;

/** What an author has chosen in the export dialog, as options of the command {@code figure}. The size and the style are remembered. */
final class ExportOptions {
    private static final String REMEMBERED = "export";

    private static final Set<String> SIZE_AND_STYLE =
            Set.of(Recipe.SIZE, Recipe.WIDTH, Recipe.FONT_SIZE, Recipe.STYLE, Edits.FONT, Finish.COLOUR_MAP);

    /** These too hold for every figure of a gallery, while it is open. */
    private static final Set<String> OF_ONE_GALLERY =
            Set.of(Recipe.DPI, Edits.NO_LEGEND, Finish.LETTERS, Finish.TRANSPARENT);

    private boolean remembering = true;

    private final ObjectProperty<Recipe> recipe = new SimpleObjectProperty<>(remembered());

    private static Recipe remembered() {
        try {
            Recipe look = Recipe.parse(UserPreferences.text(REMEMBERED))
                    .orElse(Recipe.NONE)
                    .only(SIZE_AND_STYLE::contains);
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
                .only(key -> SIZE_AND_STYLE.contains(key)
                        || OF_ONE_GALLERY.contains(key)
                        || (key.equals(Edits.TITLE) && get(key, "").isEmpty()));
    }

    /** Turns to another figure. One from an exported file keeps its own look. */
    void turnTo(Recipe figure) {
        recipe.set(figure.wasExported() ? figure : look().changedBy(figure.options()));
    }

    /** An animation has a size of its own, which the next figure should not get. */
    void forget() {
        remembering = false;
    }

    String get(String option, String usual) {
        return recipe.get().options().getOrDefault(option, usual);
    }

    /** A value that cannot be read is refused before it is kept. */
    void set(String option, Object value) {
        // An animation's speed and its length each settle the other.
        Recipe next = recipe.get()
                .with(option, value)
                .without(option.equals(Pace.SPEED) ? Pace.SECONDS : option.equals(Pace.SECONDS) ? Pace.SPEED : "");
        next.page();
        next.columns();
        Pace.of(next);
        keep(next);
    }

    void clear(String option) {
        keep(recipe.get().without(option));
    }

    private void keep(Recipe next) {
        recipe.set(next);
        if (remembering)
            UserPreferences.put(REMEMBERED, next.only(SIZE_AND_STYLE::contains).json());
    }
}
