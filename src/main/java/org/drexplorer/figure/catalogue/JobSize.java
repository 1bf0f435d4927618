package org.drexplorer.figure.catalogue;

import java.util.Optional;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.catalogue.internal.MeasuredFigures;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.catalogue.internal.RecipeReader;
import org.drexplorer.figure.catalogue.internal.Trait;
import org.drexplorer.study.Retune;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Table;

/** The work that a recipe and its scenario ask for, told before any of it is done. */
public final class JobSize {
    /** Likelihood evaluations, where one counts for more the more rows of data it reads. */
    private static final double LONG = 1e7;

    private static final double ROWS_OF_A_CHEAP_EVALUATION = 100;
    private static final long MOST_STEPS_IN_MEMORY = 2_000_000_000;

    private JobSize() {}

    /**
     * A sentence that gives the size of a long job.
     *
     * @throws BadInput if a number is past its limit, or the run could never be held in memory
     */
    public static Optional<String> ifLong(Recipe recipe, Scenario scenario) {
        RecipeReader view = new RecipeReader(recipe);
        long steps = NamedPlot.has(recipe, Trait.SAMPLES) ? scenario.steps() : 0;
        if (steps > MOST_STEPS_IN_MEMORY)
            throw new BadInput("the figure asks for " + Numbers.count(steps, "step") + ", but a figure can hold "
                    + Numbers.count(MOST_STEPS_IN_MEMORY) + " at most; run 'figure' with a smaller --steps");
        long allSteps = steps * scenario.chains() + view.reader().integer(Viewpoint.EXCURSION, 0, 0, Integer.MAX_VALUE);
        double evaluations = allSteps * costliestStep(scenario) + MeasuredFigures.cost(view);
        Table data = scenario.problem().data();
        int rows = data == null ? 0 : data.rows();
        if (evaluations * Math.max(1, rows / ROWS_OF_A_CHEAP_EVALUATION) < LONG) return Optional.empty();
        return Optional.of("Drawing this figure again takes "
                + (allSteps == 0 ? "" : Numbers.count(allSteps, "step") + " and ")
                + "up to about " + Numbers.count((long) evaluations, "likelihood evaluation")
                + (rows == 0 ? "" : ", each on " + Numbers.count(rows, "row") + " of data") + ".");
    }

    private static double costliestStep(Scenario scenario) {
        return Stream.concat(
                        Stream.of(scenario.tuning()),
                        scenario.retunes().stream().map(Retune::tuning))
                .mapToDouble(tuning -> 1 + tuning.probability() * (tuning.cost() - 1))
                .max()
                .orElseThrow();
    }
}
