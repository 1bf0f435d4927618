package org.drexplorer.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.Variable;
import org.drexplorer.targets.lisa.Lisa;
import org.drexplorer.targets.lisa.PlainWaveform;
import org.drexplorer.targets.lisa.Source;
import org.drexplorer.targets.lisa.Spectrum;

/**
 * The long check of the LISA posterior, outside the test suite: sources and noise levels are drawn from the prior, and
 * the central 68% and 95% intervals should hold the truth at those rates. docs/benchmarks.md gives the command.
 */
public final class Coverage {
    private static final Range FREQUENCY = new Range(313786, 313810);
    private static final Range AMPLITUDE = new Range(1.2e-23, 3e-23);
    private static final Range VARIANCE = new Range(1e-33, 2e-33);

    private Coverage() {}

    /** Takes the number of data sets, and the steps for each. */
    public static void main(String[] args) {
        int sets = Integer.parseInt(args[0]);
        int steps = Integer.parseInt(args[1]);
        List<double[]> ranks = Cores.map(sets, set -> ranks(set, steps));
        List<Variable> variables = ScenarioFile.open("lisa").model().variables();
        for (int i = 0; i < variables.size(); i++) {
            int variable = i;
            DoubleFunction<String> covered = level -> Estimate.share(
                            ranks.stream()
                                    .filter(rank -> Math.abs(rank[variable] - 0.5) <= level / 2)
                                    .count(),
                            sets)
                    .times(100)
                    .text();
            System.out.printf(
                    Locale.ROOT,
                    "%-15s 68%%: %-12s 95%%: %s%n",
                    variables.get(i).name(),
                    covered.apply(0.68),
                    covered.apply(0.95));
        }
    }

    /** The share of the posterior that lies below the truth, by variable. The chain starts at the best fit, never at the truth. */
    private static double[] ranks(int set, int steps) {
        UniformRandomProvider random = Streams.of(2024, set);
        double[] truth = {
            FREQUENCY.at(random.nextDouble()),
            AMPLITUDE.at(random.nextDouble()),
            Math.acos(random.nextDouble(-1, 1)),
            random.nextDouble(2 * Math.PI),
            random.nextDouble(Math.PI / 2),
            Math.acos(random.nextDouble(-1, 1)),
            random.nextDouble(2 * Math.PI),
            VARIANCE.at(random.nextDouble())
        };
        Table data = data(truth, random);
        Settings settings = Settings.of("target.kind", "lisa")
                .with("seed", (long) set)
                .with("steps", (long) steps)
                .with("parameter.frequency.min", FREQUENCY.min())
                .with("parameter.frequency.max", FREQUENCY.max())
                .with("parameter.amplitude.min", AMPLITUDE.min())
                .with("parameter.amplitude.max", AMPLITUDE.max())
                .with("parameter.noise_variance.min", VARIANCE.min())
                .with("parameter.noise_variance.max", VARIANCE.max());
        double[] best = Scenario.of(settings, data).model().promisingPoints().get(0);
        Scenario scenario = Scenario.of(
                settings.with("parameter.frequency.start", best[0])
                        .with("parameter.colatitude.start", best[2])
                        .with("parameter.longitude.start", best[3]),
                data);
        Samples chain = Run.of(scenario, Progress.NONE).snapshot().chains().get(0);
        return IntStream.range(0, truth.length)
                .mapToDouble(i -> {
                    double[] draws = chain.column(i, steps / 10, 10);
                    Parameter parameter = scenario.model().variables().get(i).parameter();
                    // An angle's interval is cut opposite the best fit, which depends on the data alone.
                    DoubleUnaryOperator place =
                            x -> parameter.periodic() ? Math.IEEEremainder(x - best[i], parameter.width()) : x;
                    return (double) Arrays.stream(draws)
                                    .filter(x -> place.applyAsDouble(x) < place.applyAsDouble(truth[i]))
                                    .count()
                            / draws.length;
                })
                .toArray();
    }

    /** The plain waveform, which the sampler does not use, in white noise. */
    private static Table data(double[] p, UniformRandomProvider random) {
        Spectrum signal = PlainWaveform.of(new Source(p[0] / Lisa.YEAR, 0, p[1], p[2], p[3], p[4], p[5], p[6]));
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        Map<String, double[]> columns = new HashMap<>(Map.of(
                "frequency_hz",
                IntStream.range(0, signal.size()).mapToDouble(signal::hertz).toArray()));
        List<String> parts = List.of("A_re", "A_im", "E_re", "E_im");
        for (int k = 0; k < 4; k++)
            columns.put(
                    parts.get(k),
                    Arrays.stream(signal.parts()[k])
                            .map(value -> value + Math.sqrt(p[7]) * normal.sample())
                            .toArray());
        return new Table("simulated", columns, Map.of(), new int[signal.size()], List.of(), new byte[0]);
    }
}
