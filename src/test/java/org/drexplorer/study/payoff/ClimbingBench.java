package org.drexplorer.study.payoff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.PowellOptimizer;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Estimate;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;

/**
 * Holds the climbing stage against the best plain jump on islands12. A plain jump hits too seldom there for the tuner to
 * refine it, so its widths are found from a formula that knows the modes. docs/benchmarks.md gives the command.
 */
public final class ClimbingBench {
    private static final Scenario SCENARIO = ScenarioFile.open("islands12");
    private static final int DIMENSION = SCENARIO.start().length;
    private static final double WIDTH = 0.1;
    private static final double[][] NORMALS = normals();

    private ClimbingBench() {}

    public static void main(String[] args) {
        Map<String, Tuning> tunings = new LinkedHashMap<>();
        tunings.put("plain, one width", bestPlain(1));
        tunings.put("plain, a width for each axis", bestPlain(DIMENSION - 1));
        tunings.put("climbing, as the preset has it", SCENARIO.tuning());
        tunings.put(
                "climbing, tuned",
                TuningSearch.everything(
                                SCENARIO, SCENARIO.tuning(), Set.of(), TuningSearch.USUAL_EVALUATIONS, progress -> {})
                        .tuning());
        tunings.forEach((name, tuning) ->
                System.out.println(name + ": " + counted(tuning).text() + "  " + tuning.jumps()));
    }

    private static Estimate counted(Tuning tuning) {
        long each = tuning.mostStages() == 1 ? 3_000_000 : 500_000;
        return Estimate.meanOf(
                Cores.map(
                                8,
                                seed -> PlainCount.of(SCENARIO.model())
                                        .payoff(tuning, Counted.ALL, each, seed)
                                        .value())
                        .stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray());
    }

    /** The search is over the logarithms of μ, σ2 and so many widths for the other axes. A jump that stays in its mode is no use, so Na = 0. */
    private static Tuning bestPlain(int widths) {
        Function<double[], double[]> sigmas = logs -> IntStream.range(0, DIMENSION)
                .mapToDouble(i -> Math.max(1e-3, Math.exp(logs[i == 0 ? 1 : 2 + (i - 1) % widths])))
                .toArray();
        MultivariateFunction logFlow = logs -> Math.log(flow(Math.exp(logs[0]), sigmas.apply(logs)));
        double[] guess = DoubleStream.concat(
                        DoubleStream.of(1.25, 0.05),
                        DoubleStream.generate(() -> 0.18).limit(widths))
                .map(Math::log)
                .toArray();
        double[] logs = new PowellOptimizer(1e-5, 1e-5)
                .optimize(
                        new MaxEval(100_000),
                        new ObjectiveFunction(logFlow),
                        GoalType.MAXIMIZE,
                        new InitialGuess(guess))
                .getPoint();
        double[] best = sigmas.apply(logs);
        Settings changes = Tuning.Method.PAPER
                .setting()
                .with(Tuning.STAGES, 1L)
                .with(JumpKeys.of("x", new Jump.Triple(WIDTH, best[0], Math.exp(logs[0]), 0, 0.9)));
        for (int i = 1; i < DIMENSION; i++)
            changes =
                    changes.with(JumpKeys.of(SCENARIO.model().variables().get(i).name(), new Jump.Single(best[i])));
        return SCENARIO.tuning().with(changes, SCENARIO.model());
    }

    /** The share of jumps that go to a neighbouring island. The jump is drawn from its law times exp(−miss² / 8), and weighted back. */
    private static double flow(double mu, double[] sigmas) {
        List<double[]> centres = SCENARIO.model().promisingPoints();
        double[] weights = SCENARIO.model().exact().orElseThrow().modeWeights();
        double tilt = 4 * WIDTH * WIDTH;
        double total = 0;
        for (int k = 0; k + 1 < centres.size(); k++) {
            for (double[] normal : NORMALS) {
                double logWeight = 0;
                double missSquared = 0;
                for (int i = 0; i < DIMENSION; i++) {
                    double aside = (i == 0 ? mu : 0) - (centres.get(k + 1)[i] - centres.get(k)[i]);
                    double share = tilt / (tilt + sigmas[i] * sigmas[i]);
                    logWeight += Math.log(share) / 2 - aside * aside * share / (2 * tilt);
                    missSquared += Math.pow((aside * share + sigmas[i] * Math.sqrt(share) * normal[i]) / WIDTH, 2);
                }
                total += Math.exp(logWeight + missSquared / 8)
                        * overlap(weights[k], weights[k + 1], Math.sqrt(missSquared));
            }
        }
        return total / NORMALS.length;
    }

    /** The integral of the smaller of two weighted Gaussians that are so many widths apart. */
    private static double overlap(double one, double other, double miss) {
        double shift = Math.log(one / other) / miss;
        return (one * Erf.erfc((miss / 2 + shift) / Math.sqrt(2)) + other * Erf.erfc((miss / 2 - shift) / Math.sqrt(2)))
                / 2;
    }

    private static double[][] normals() {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(Streams.of(1, 99));
        return Stream.generate(() ->
                        DoubleStream.generate(normal::sample).limit(DIMENSION).toArray())
                .limit(300)
                .toArray(double[][]::new);
    }
}
