package org.drexplorer.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.DoubleSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.io.FolderRun;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.AlphaTable;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.bench.TimedPaths;
import org.drexplorer.targets.lisa.LikelihoodPair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "bench", description = "Measure speed, as ratios to baselines in the same process.")
final class BenchCommand extends Subcommand {
    private static final int ROUNDS = 5;

    @Mixin
    private JsonOption json;

    private final Map<String, Object> ratios = new LinkedHashMap<>();
    private final List<List<String>> rows =
            new ArrayList<>(List.of(List.of("", "seconds", "against", "ratio", "target")));

    /** Keeps the results alive, so that the compiler cannot drop the work. */
    private double sink;

    @Override
    public void run() {
        Scenario lisa = ScenarioFile.open("lisa");
        LikelihoodPair pair = LikelihoodPair.ofPaper();
        compare(
                "likelihood_speedup",
                "textbook LISA likelihood / tuned",
                "at least 8",
                each(5000, () -> pair.textbook().at(pair.point())),
                each(80_000, () -> pair.tuned().at(pair.point())));

        TimedPaths typical = TimedPaths.of(lisa, 2000, 50);
        TimedPaths first = new TimedPaths(typical.proposal(), typical.paths().subList(0, 2));
        TimedPaths brief = TimedPaths.of(lisa, 200, 500);
        TimedPaths lengthy = TimedPaths.of(lisa, 20_000, 10);
        compare(
                "table_speedup",
                "full table / pruned, 2000 stages",
                "at least 40",
                per(2, first::full),
                per(50, typical::pruned));
        compare(
                "table_growth",
                "table, 20,000 stages / 2000",
                "at most 20",
                per(10, lengthy::pruned),
                per(50, typical::pruned));
        compare(
                "stage_growth",
                "a whole stage, of 20,000 / of 200",
                "at most 2",
                per(100_000, () -> stages(lisa, 20_000, 100_000)),
                per(100_000, () -> stages(lisa, 200, 100_000)));
        compare(
                "table_stage_growth",
                "the table's part of it",
                "",
                per(200_000, lengthy::pruned),
                per(100_000, brief::pruned));

        Path folder = Path.of(System.getProperty("java.io.tmpdir"), "dr-explorer-bench-" + UUID.randomUUID());
        try {
            IntToLongFunction run =
                    chains -> FolderRun.start(lisa.withSteps(300_000).withChains(chains), folder, true, Progress.NONE)
                            .evaluations();
            int calls = (int) run.applyAsLong(1);
            compare(
                    "run_overhead",
                    "lisa run with files / its likelihood calls",
                    "at most 2",
                    per(calls, () -> (double) run.applyAsLong(1)),
                    each(calls, () -> pair.tuned().at(pair.point())));
            compare(
                    "two_chain_throughput",
                    "an evaluation with one chain / with two",
                    "at least 1.7",
                    per(calls, () -> (double) run.applyAsLong(1)),
                    per((int) run.applyAsLong(2), () -> (double) run.applyAsLong(2)));
        } finally {
            Stream.ofNullable(folder.toFile().listFiles())
                    .flatMap(Arrays::stream)
                    .forEach(File::delete);
            folder.toFile().delete();
        }
        if (Double.isNaN(sink)) throw new IllegalStateException("a benchmark gave NaN");
        if (json.wanted) Json.print(out(), ratios);
        else printTable(rows);
    }

    /** Draws, evaluates and tabulates so many stages in all, in excursions of one length that are never cut short. */
    private static double stages(Scenario scenario, int length, int total) {
        Target target = scenario.model().newTarget();
        State peak = target.start(scenario.model().bestPoint());
        UniformRandomProvider random = Streams.of(2, 0);
        double sum = 0;
        for (int excursion = 0; excursion < total / length; excursion++) {
            AlphaTable table = new AlphaTable(scenario.tuning().proposal(), peak);
            for (int stage = 0; stage < length; stage++) {
                double[] point = table.draw(random);
                double alpha = table.add(new State(point, target.logDensity(point)));
                if (alpha > 0) sum += alpha;
            }
        }
        return sum;
    }

    /** Seconds for one of the {@code units} of work that a call does. */
    private DoubleSupplier per(int units, DoubleSupplier work) {
        return () -> {
            long began = System.nanoTime();
            sink += work.getAsDouble();
            return (System.nanoTime() - began) / 1e9 / units;
        };
    }

    private DoubleSupplier each(int calls, DoubleSupplier call) {
        return per(calls, () -> DoubleStream.generate(call).limit(calls).sum());
    }

    /** The two take turns, so that a busy spell hits both. The first round warms up, and medians of the rest count. */
    private void compare(String key, String title, String target, DoubleSupplier above, DoubleSupplier below) {
        err().println("timing: " + title);
        double[][] times = new double[2][ROUNDS + 1];
        for (int round = 0; round <= ROUNDS; round++) {
            times[0][round] = above.getAsDouble();
            times[1][round] = below.getAsDouble();
        }
        double top = StatUtils.percentile(times[0], 1, ROUNDS, 50);
        double bottom = StatUtils.percentile(times[1], 1, ROUNDS, 50);
        ratios.put(key, top / bottom);
        rows.add(List.of(
                title, Numbers.plain(top, 3), Numbers.plain(bottom, 3), Numbers.plain(top / bottom, 3), target));
    }
}
