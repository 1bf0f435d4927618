package org.drexplorer.figure.catalogue.internal;

import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Subject;
import org.drexplorer.study.diagnosis.BurnIn;

/** A figure of the posterior leaves out the steps before the chains settled, unless its author has chosen a burn-in. */
public final class FoundBurnIn {
    private FoundBurnIn() {}

    /** A figure that is drawn again keeps the burn-in that it had, even if that was none. */
    public static boolean isWanted(Recipe recipe) {
        return NamedPlot.has(recipe, Trait.BURN_IN)
                && !recipe.options().containsKey(Recipe.BURN_IN)
                && !recipe.wasExported();
    }

    /** The recipe with that burn-in. This may sample the run. */
    public static Recipe in(Recipe recipe, Subject subject) {
        // A count of binaries finds its own.
        if (!isWanted(recipe) || subject.model().population().isPresent() || !Gallery.suits(recipe.name(), subject))
            return recipe;
        // A mistaken name is refused before the run is sampled.
        if (!recipe.isTable()) recipe.columns().among(subject.model());
        Snapshot run = subject.run();
        return BurnIn.of(run.chains(), (int) Math.min(run.steps(), run.retune().step()))
                .map(found -> recipe.with(Recipe.BURN_IN, found.steps()))
                .orElse(recipe);
    }
}
