package org.drexplorer.figure.catalogue.internal;

import java.util.OptionalDouble;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.targets.SettingsReader;

/** How fast an animation plays: so many times its own speed, or so that it lasts so many seconds. */
public record Pace(double speed, OptionalDouble seconds) {
    public static final String SPEED = "--speed";
    public static final String SECONDS = "--seconds";

    /** In hundredths of a second. Browsers slow down a frame that is shorter. */
    private static final int SHORTEST_FRAME = 2;

    /**
     * Reads a recipe's options.
     *
     * @throws BadInput for one that is out of range
     */
    public static Pace of(Recipe recipe) {
        SettingsReader given = new RecipeReader(recipe).reader();
        return new Pace(
                given.number(SPEED, 1, new Range(0.1, 10)),
                given.has(SECONDS)
                        ? OptionalDouble.of(given.number(SECONDS, new Range(1, 300)))
                        : OptionalDouble.empty());
    }

    public static double length(Film film) {
        return film.delays().stream().mapToInt(delay -> delay).sum() / 100.0;
    }

    public Film applyTo(Film film) {
        double stretch = seconds.isPresent() ? seconds.getAsDouble() / length(film) : 1 / speed;
        return new Film(
                film.frames(),
                film.delays().stream()
                        .map(delay -> (int) Math.max(SHORTEST_FRAME, Math.round(stretch * delay)))
                        .toList());
    }
}
