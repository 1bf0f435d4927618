package org.drexplorer.figure.catalogue.internal;

import java.util.Set;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.study.Subject;
import org.drexplorer.targets.SettingsReader;

/** A plot under one of its names: as the gallery prints it, or as the window showed it. */
public sealed interface Form {
    /** Draws a plot without the window. */
    @FunctionalInterface
    interface Maker {
        Figure of(Subject subject, RecipeReader view);
    }

    String name();

    Set<Trait> traits();

    /** The figure with the options of a recipe. */
    Catalogue.Entry entry(Recipe recipe);

    /**
     * A figure of the gallery, which needs nothing but a scenario.
     *
     * @param wide its height over its width, across two columns
     * @param narrow the same, in one column
     * @param preset the scenario that it is drawn of when none is given
     */
    record Printed(String name, double wide, double narrow, String preset, Maker maker, Set<Trait> traits)
            implements Form {
        @Override
        public Catalogue.Entry entry(Recipe recipe) {
            return new Catalogue.Entry(
                    name, wide, narrow, preset, subject -> maker.of(subject, new RecipeReader(recipe)));
        }
    }

    /** A plot that was exported from the window, drawn again from the {@link Viewpoint} in its recipe. */
    record Redrawn(String name, Maker maker, Set<Trait> traits) implements Form {
        /** For the page of a plot that cannot be drawn again. */
        public static final Redrawn UNNAMED = new Redrawn("", (subject, view) -> Figure.message(""), Set.of());

        /** A wide figure stacks its panels in a single column, and needs the height for that. */
        @Override
        public Catalogue.Entry entry(Recipe recipe) {
            double aspect = new Range(0.3, 1.4)
                    .clamp(new RecipeReader(recipe).reader().number(Viewpoint.ASPECT, 0.6, SettingsReader.POSITIVE));
            return new Catalogue.Entry(
                    name,
                    aspect,
                    aspect < 0.5 ? 1.6 : Math.max(0.8, aspect),
                    Row.USUAL_PRESET,
                    subject -> maker.of(subject, new RecipeReader(recipe)));
        }
    }
}
