package org.drexplorer.study.tune;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.SmallStep;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.payoff.ModeLabels;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Settings;

/**
 * The small step and the start for the heaviest mode: its covariance, scaled until a short chain accepts about 3 steps in 10,
 * and the point where that chain ends.
 */
record StepFit(Settings step, Settings start) {
    private static final double ACCEPTANCE = 0.3;

    /** Weaker correlations make no difference to a chain, and would only fill the scenario with noise. */
    private static final double WEAK = 0.1;

    static StepFit of(
            Model model, Target target, ModeLabels modes, Mixture mixture, long steps, UniformRandomProvider random) {
        double[][] covariance = modes.covariance(0);
        int dimension = covariance.length;
        double[] widths = IntStream.range(0, dimension)
                .mapToDouble(i -> Math.sqrt(covariance[i][i]))
                .toArray();
        double[][] correlation = correlation(covariance, widths);
        State state = weighty(target, modes, mixture, steps / 4, random);
        double logScale = Math.log(2.4 / Math.sqrt(dimension));
        int batch = 10;
        for (int done = 0; done < steps / batch; done++) {
            SmallStep move = new SmallStep(MathArrays.scale(Math.exp(logScale), widths), correlation);
            int accepted = 0;
            for (int k = 0; k < batch; k++) {
                Step step = move.step(state, target, random);
                if (step.accepted() && modes.of(step.state().point()) == 0) {
                    state = step.state();
                    accepted++;
                }
            }
            logScale += 3 * ((double) accepted / batch - ACCEPTANCE) / Math.sqrt(1.0 + done);
        }
        Settings step = Settings.of(
                Scenario.CORRELATION,
                Arrays.stream(correlation)
                        .map(row -> Arrays.stream(row).boxed().toList())
                        .toList());
        Settings start = Settings.EMPTY;
        for (int i = 0; i < dimension; i++) {
            String name = model.variables().get(i).name();
            step = step.with(ParameterKeys.key(name, "step"), Numbers.round(Math.exp(logScale) * widths[i], 6));
            start = start.with(ParameterKeys.key(name, "start"), state.point()[i]);
        }
        return new StepFit(step, start);
    }

    /** A draw from the heaviest mode, by importance resampling, since its peak can be a spike with little weight. */
    private static State weighty(
            Target target, ModeLabels modes, Mixture mixture, long draws, UniformRandomProvider random) {
        State chosen = target.start(modes.peak(0));
        double best = Double.NEGATIVE_INFINITY;
        for (long n = 0; n < draws; n++) {
            double[] point = target.wrap(mixture.draw(random));
            if (modes.of(point) != 0) continue;
            State drawn = new State(point, target.logDensity(point));
            // With Gumbel noise on the log weights, the highest is a draw in proportion to the weights.
            double score = drawn.logDensity() - mixture.logDensity(point) - Math.log(-Math.log(random.nextDouble()));
            if (score > best) {
                best = score;
                chosen = drawn;
            }
        }
        return chosen;
    }

    private static double[][] correlation(double[][] covariance, double[] widths) {
        double[][] correlation =
                MatrixUtils.createRealIdentityMatrix(widths.length).getData();
        double strongest = 0;
        for (int i = 0; i < widths.length; i++) {
            for (int j = 0; j < i; j++) {
                // Shrinking by more than the rounding keeps the matrix positive definite.
                correlation[i][j] = Numbers.round((1 - 1e-8) * covariance[i][j] / (widths[i] * widths[j]), 10);
                correlation[j][i] = correlation[i][j];
                strongest = Math.max(strongest, Math.abs(correlation[i][j]));
            }
        }
        return strongest < WEAK
                ? MatrixUtils.createRealIdentityMatrix(widths.length).getData()
                : correlation;
    }
}
