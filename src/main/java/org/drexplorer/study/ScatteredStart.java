package org.drexplorer.study;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Prior;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.formula.FormulaKind;

/** Where a chain begins when the starts are scattered: a draw from the priors at which the density is above zero. */
final class ScatteredStart {
    private static final int TRIES = 10_000;

    /** A formula without a table takes microseconds, so it can be tried at more. */
    private static final int QUICK_TRIES = 500_000;

    private ScatteredStart() {}

    static int tries(Scenario scenario) {
        return scenario.problem().used().has(FormulaKind.FORMULA)
                        && scenario.problem().data() == null
                ? QUICK_TRIES
                : TRIES;
    }

    /** It draws on the chain's own stream, so the start does not depend on how many chains run. */
    static State draw(Scenario scenario, Target target, UniformRandomProvider random) {
        Model model = scenario.model();
        List<Prior> priors = model.priors();
        for (int left = tries(scenario); left > 0; left--) {
            double[] drawn = model.population()
                    .map(population -> population.draw(random))
                    .orElseGet(scenario.start()::clone);
            // What a profile settles is fitted to the rest, since a signal of random amplitude and phase fits nothing.
            for (int i = 0; i < drawn.length && model.population().isEmpty(); i++) {
                if (!model.hasProfile() || model.featured().contains(i))
                    drawn[i] = priors.get(i).quantile(random.nextDouble());
            }
            double[] point = target.wrap(
                    model.newProfile().map(profile -> profile.completed(drawn)).orElse(drawn));
            double logDensity = target.logDensity(point);
            if (Double.isFinite(logDensity)) return new State(point, logDensity);
        }
        throw new BadInput(
                "starts",
                "the density is zero at each of " + Numbers.count(tries(scenario))
                        + " random points, so the starts cannot be scattered; narrow the bounds");
    }
}
