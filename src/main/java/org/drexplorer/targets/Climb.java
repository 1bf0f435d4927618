package org.drexplorer.targets;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.ConvergenceChecker;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.State;

/** Walks uphill to the nearest peak of a function, by Nelder–Mead. */
public final class Climb {
    private Climb() {}

    /**
     * Moves only the coordinates whose {@code scale} is above zero, starting with steps of that size.
     *
     * @param tolerance the gain in the function's value below which the climb ends
     */
    public static State from(double[] start, double[] scale, LogDensity function, double tolerance) {
        int[] free = IntStream.range(0, scale.length).filter(i -> scale[i] > 0).toArray();
        State[] best = {new State(start, function.at(start))};
        MultivariateFunction depth = offsets -> {
            double[] point = start.clone();
            for (int k = 0; k < free.length; k++) point[free[k]] += offsets[k] * scale[free[k]];
            double value = function.at(point);
            if (value > best[0].logDensity()) best[0] = new State(point, value);
            return Math.min(-value, 1e300);
        };
        // The library's test compares one iteration with the next, and passes at once for a simplex astride the peak.
        int[] quiet = {0};
        ConvergenceChecker<PointValuePair> settled = (iteration, before, after) -> {
            quiet[0] = Math.abs(before.getValue() - after.getValue()) < tolerance ? quiet[0] + 1 : 0;
            return quiet[0] > 3 * (free.length + 1) || iteration > 200 * free.length;
        };
        new SimplexOptimizer(settled)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(depth),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[free.length]),
                        new NelderMeadSimplex(free.length));
        return best[0];
    }
}
