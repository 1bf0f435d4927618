package org.drexplorer.targets.lisa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.DelayedRejection;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.census.Candidate;
import org.drexplorer.study.census.Census;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Slots;

/** Measures the tables of docs/binaries.md: the preset on ten seeds, and four samplers at equal evaluations. */
public final class BinariesBench {
    private static final int SEEDS = 10;
    private static final int CHAINS = 20;
    private static final long EVALUATIONS = 200_000;

    private BinariesBench() {}

    /** An argument is the first of ten other seeds, and leaves the comparison out. */
    public static void main(String[] args) {
        int first = args.length == 0 ? 1 : Integer.parseInt(args[0]);
        IntStream.range(first, first + SEEDS).forEach(BinariesBench::preset);
        if (args.length > 0) return;
        System.out.println("sampler | chains that arrive, of " + CHAINS
                + " | median evaluations to arrive | chains that count 3 | other counts");
        compare("no excursions", Settings.of(Tuning.PROBABILITY, 0.0));
        compare("plain jumps", Settings.of(Tuning.STAGES, 1L));
        compare("5 stages", Settings.EMPTY);
        compare("2000 stages", Settings.of(Tuning.STAGES, 2000L).with(Tuning.PROBABILITY, 0.001));
    }

    private static void preset(int seed) {
        long began = System.nanoTime();
        Snapshot run = Run.of(ScenarioFile.open("binaries").withSeed(seed), Progress.NONE)
                .snapshot();
        Census census =
                Posterior.withoutModes(run, 0, Posterior.MOST_DRAWS).census().orElseThrow();
        double worst = 0;
        for (double[] binary : census.population().injected()) {
            Optional<Candidate> found = census.match(binary).filter(Candidate::isLikely);
            for (int i = 0; i < Slots.COORDINATES; i++) {
                Summary summary = found.isPresent() ? found.get().summaries().get(i) : null;
                worst = Math.max(
                        worst,
                        summary == null
                                ? Double.POSITIVE_INFINITY
                                : Math.abs(summary.mean() - binary[i]) / summary.sd());
            }
        }
        System.out.printf(
                Locale.ROOT,
                "seed %d: %s; truth at most %.1f sd away; %.0f s %s%n",
                seed,
                census.headline(),
                worst,
                (System.nanoTime() - began) / 1e9,
                census.warnings());
    }

    /** @param arrival the evaluations until it first held exactly the three binaries, or infinity */
    private record Outcome(double arrival, int count) {}

    private static void compare(String name, Settings settings) {
        Scenario scenario = ScenarioFile.open("binaries", null, settings);
        List<Outcome> outcomes = Cores.map(CHAINS, k -> outcome(scenario, k + 1));
        double[] arrivals =
                outcomes.stream().mapToDouble(Outcome::arrival).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%s | %d | %.0f | %d | %s%n",
                name,
                Arrays.stream(arrivals).filter(Double::isFinite).count(),
                (arrivals[CHAINS / 2 - 1] + arrivals[CHAINS / 2]) / 2,
                outcomes.stream().filter(outcome -> outcome.count() == 3).count(),
                outcomes.stream()
                        .map(Outcome::count)
                        .filter(count -> count != 3)
                        .sorted()
                        .toList());
    }

    static Move excursion(Tuning tuning) {
        return new DelayedRejection(tuning.proposal(), tuning.stages());
    }

    /** The count is the most frequent one in the second half of the evaluations. */
    private static Outcome outcome(Scenario scenario, long seed) {
        Population population = scenario.model().population().orElseThrow();
        Tuning tuning = scenario.tuning();
        Move move = population.newMove(excursion(tuning), tuning.probability(), tuning.bigJumpProbability());
        long[] evaluations = {0};
        Target target = scenario.model().newTarget().watchedBy(() -> evaluations[0]++);
        UniformRandomProvider random = Streams.of(seed, 0);
        State state = target.start(scenario.start());
        double arrival = Double.POSITIVE_INFINITY;
        List<Integer> visits = new ArrayList<>(Collections.nCopies(Slots.MOST + 1, 0));
        while (evaluations[0] < EVALUATIONS) {
            state = move.step(state, target, random).state();
            List<double[]> held = Slots.binaries(state.point());
            if (evaluations[0] < arrival
                    && held.size() == 3
                    && population.injected().stream()
                            .allMatch(
                                    truth -> held.stream().anyMatch(binary -> population.distance(truth, binary) < 1)))
                arrival = (double) evaluations[0];
            if (2 * evaluations[0] > EVALUATIONS) visits.set(held.size(), visits.get(held.size()) + 1);
        }
        return new Outcome(arrival, visits.indexOf(Collections.max(visits)));
    }
}
