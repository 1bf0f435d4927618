package org.drexplorer.study.race;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.diagnostics.Autocorrelation;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Variable;

/**
 * Fits the uncorrelated small step of scenarios/paper-fit.toml to the paper's chain A, or predicts its three chains from that
 * step. Every chain starts at the main mode's peak. docs/benchmarks.md gives the commands.
 */
public final class PaperFit {
    static final String SCENARIO = "scenarios/paper-fit.toml";
    private static final List<String> NAMES = List.of("frequency", "colatitude", "longitude");
    private static final double[] PAPERS_A = {1112, 49.7, 1128};
    private static final int ROUNDS = 6;

    private PaperFit() {}

    /** Takes "fit" or "predict", the steps of a chain, and the number of chains. */
    public static void main(String[] args) {
        int steps = Integer.parseInt(args[1]);
        int chains = Integer.parseInt(args[2]);
        if (args[0].equals("fit")) fit(steps, chains);
        else
            for (int entrant = 0; entrant < 3; entrant++)
                print(
                        "ABC".substring(entrant, entrant + 1),
                        tauInt(ScenarioFile.open(SCENARIO), entrant, steps, chains, 1000 * (1 + entrant)));
    }

    /** A step far below the posterior's width gives τ ∝ 1 / step², which each round inverts. The later rounds are damped. */
    private static void fit(int steps, int chains) {
        double[] widths = {0.004, 0.008, 0.0004};
        for (int round = 0; round < ROUNDS; round++) {
            Settings changes = Settings.of("seed", 1L);
            for (int i = 0; i < 3; i++) changes = changes.with("parameter." + NAMES.get(i) + ".step", widths[i]);
            List<Estimate> found = tauInt(ScenarioFile.open(SCENARIO, null, changes), 0, steps, chains, round * chains);
            print(Arrays.toString(widths), found);
            for (int i = 0; i < 3; i++)
                widths[i] = Numbers.round(
                        widths[i] * Math.pow(found.get(i).value() / PAPERS_A[i], 0.5 / Math.max(1, round - 1)), 3);
        }
        System.out.println("Fitted steps: " + Arrays.toString(widths));
    }

    /** Of frequency, colatitude and longitude, for entrant A, B or C (from 0). */
    static List<Estimate> tauInt(Scenario scenario, int entrant, int steps, int chains, int firstStream) {
        List<String> all =
                scenario.model().variables().stream().map(Variable::name).toList();
        List<double[]> times = Cores.map(chains, chain -> {
            Target target = scenario.model().newTarget();
            Supplier<Step> sampler = Entrant.of(scenario, scenario.tuning())
                    .get(entrant)
                    .starter()
                    .start(
                            target.start(scenario.model().bestPoint()),
                            target,
                            Streams.of(scenario.seed(), firstStream + chain));
            double[][] columns = new double[3][steps];
            for (int step = 0; step < steps; step++) {
                double[] point = sampler.get().state().point();
                for (int i = 0; i < 3; i++) columns[i][step] = point[all.indexOf(NAMES.get(i))];
            }
            return Arrays.stream(columns)
                    .mapToDouble(column -> Autocorrelation.of(column).tauInt())
                    .toArray();
        });
        return IntStream.range(0, 3)
                .mapToObj(i -> Estimate.meanOf(
                        times.stream().mapToDouble(found -> found[i]).toArray()))
                .toList();
    }

    private static void print(String label, List<Estimate> times) {
        System.out.println(label + ": " + times.stream().map(Estimate::text).collect(Collectors.joining(", ")));
    }
}
