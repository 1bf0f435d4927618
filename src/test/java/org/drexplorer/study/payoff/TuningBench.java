package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.Explorer;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.JumpProposal;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Chain;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;

/** Holds the payoff map and the search against long, independent searches. docs/benchmarks.md gives the command. */
public final class TuningBench {
    private static final double[] NAS = {0.001, 0.01, 0.05, 0.15, 0.3, 0.45, 0.6, 0.7, 0.8, 0.9};
    private static final double[] NBS = {0.01, 0.1, 0.3, 0.5, 0.65, 0.8, 0.9, 0.95, 0.98, 0.995, 0.9999};

    private TuningBench() {}

    public static void main(String[] args) {
        List.of("mountains", "comb", "islands").forEach(TuningBench::maps);
        Jump none = new Jump.None();
        badTuning("three uneven modes, μ three times too long", Blobs.UNEVEN, new Jump.Triple(1, 1, 9.3, 0.9, 0.5));
        badTuning(
                "four modes on a diagonal, μ three times too short",
                Blobs.DIAGONAL,
                new Jump.Triple(0.01, 0.01, 0.67, 0.5, 0.999),
                new Jump.Single(0.001));
        badTuning("two modes in four dimensions, no jump", Blobs.FOUR_DIMENSIONS, none, none, none, none);
        lisa();
    }

    private static void maps(String preset) {
        Scenario scenario = ScenarioFile.open(preset);
        for (Counted counted : Counted.values()) {
            BiFunction<Tuning, Long, Double> payoff = (tuning, budget) -> PlainCount.of(scenario.model())
                    .payoff(tuning, counted, budget, budget)
                    .value();
            List<Tuning> grid = Arrays.stream(NAS)
                    .boxed()
                    .flatMap(na -> Arrays.stream(NBS).mapToObj(nb -> weighted(scenario, na, nb)))
                    .toList();
            List<Double> rough = Cores.map(grid.size(), k -> payoff.apply(grid.get(k), 1_000_000L));
            List<Integer> top = IntStream.range(0, grid.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> -rough.get(k)))
                    .limit(6)
                    .toList();
            double best = Collections.max(Cores.map(top.size(), k -> payoff.apply(grid.get(top.get(k)), 6_000_000L)));
            List<Tuning> marked = LongStream.rangeClosed(1, 5)
                    .mapToObj(seed -> {
                        PayoffSurface surface = PayoffMap.measure(
                                        KnownModes.of(scenario.withSeed(seed)),
                                        scenario.tuning(),
                                        0,
                                        3_000_000,
                                        map -> {})
                                .of(counted);
                        return weighted(scenario, surface.bestNa(), surface.bestNb());
                    })
                    .toList();
            System.out.println(preset + ", " + counted.title() + ": grid " + Numbers.plain(best, 3) + ", marked "
                    + shares(marked, best, payoff));
            if (counted == Counted.LATER)
                System.out.println("  tune --weights "
                        + shares(
                                LongStream.rangeClosed(1, 5)
                                        .mapToObj(seed -> TuningSearch.weights(
                                                        scenario.withSeed(seed),
                                                        scenario.tuning(),
                                                        TuningSearch.USUAL_EVALUATIONS,
                                                        progress -> {})
                                                .tuning())
                                        .toList(),
                                best,
                                payoff));
        }
    }

    private static List<Long> shares(List<Tuning> tunings, double best, BiFunction<Tuning, Long, Double> payoff) {
        return Cores.map(tunings.size(), k -> Math.round(100 * payoff.apply(tunings.get(k), 4_000_001L) / best));
    }

    private static Tuning weighted(Scenario scenario, double na, double nb) {
        return scenario.tuning().with(JumpKeys.weights("x", na, nb), scenario.model());
    }

    private static void badTuning(String title, Blobs blobs, Jump... bad) {
        List<Sampler> tuned = LongStream.rangeClosed(1, 3)
                .mapToObj(seed -> Explorer.tune(blobs.sampler(bad).seed(seed)).sampler())
                .toList();
        List<Jump> kinds = jumpsOf(tuned.get(0));
        double best = Collections.max(Cores.map(8, seed -> longSearch(blobs, kinds, seed)));
        System.out.println(title + ": long search " + Numbers.plain(best, 3) + ", tuned "
                + tuned.stream()
                        .map(sampler -> Math.round(100
                                * blobs.count()
                                        .payoff(
                                                new JumpProposal(jumpsOf(sampler)),
                                                sampler.stages(),
                                                Counted.ALL,
                                                300_000,
                                                1)
                                        .value()
                                / best))
                        .toList());
    }

    private static List<Jump> jumpsOf(Sampler sampler) {
        return sampler.coordinates().stream().map(Sampler.Coordinate::jump).toList();
    }

    /** Hill climbing on plain jumps of the given kinds, from the true way between two modes. Nothing makes it link all the modes. */
    private static double longSearch(Blobs blobs, List<Jump> kinds, int seed) {
        UniformRandomProvider random = Streams.of(seed, 3);
        int from = seed % blobs.weights().length;
        int to = (from + 1 + random.nextInt(blobs.weights().length - 1)) % blobs.weights().length;
        List<Jump> best = IntStream.range(0, kinds.size())
                .mapToObj(i -> {
                    double way = 0.01 + Math.abs(blobs.centres()[from][i] - blobs.centres()[to][i]);
                    return kinds.get(i) instanceof Jump.Triple
                            ? new Jump.Triple(0.1, 0.1, way, 0.1, 0.5)
                            : kinds.get(i) instanceof Jump.Single ? new Jump.Single(way) : kinds.get(i);
                })
                .toList();
        PlainCount count = blobs.count();
        double highest = 0;
        for (int tries = 0; tries < 300; tries++) {
            DoubleUnaryOperator vary = value -> value * Math.exp(random.nextDouble(-0.5, 0.5));
            List<Jump> next = best.stream()
                    .map(jump -> jump instanceof Jump.Triple t
                            ? new Jump.Triple(
                                    vary.applyAsDouble(t.sigma1()),
                                    vary.applyAsDouble(t.sigma2()),
                                    Math.abs(t.mu() + random.nextDouble(-0.02, 0.02)),
                                    Math.min(1, vary.applyAsDouble(t.na())),
                                    0.5)
                            : jump instanceof Jump.Single single
                                    ? new Jump.Single(vary.applyAsDouble(single.sigma()))
                                    : jump)
                    .toList();
            double payoff = count.payoff(new JumpProposal(next), 1, Counted.ALL, 20_000, seed)
                    .value();
            if (payoff > highest) {
                highest = payoff;
                best = next;
            }
        }
        return count.payoff(new JumpProposal(best), 1, Counted.ALL, 300_000, 99).value();
    }

    private static void lisa() {
        Scenario scenario = ScenarioFile.open("lisa");
        List<Peak> peaks = KnownModes.of(scenario).peaks();
        double[] main = peaks.get(0).point();
        List<Peak> byDistance = peaks.stream()
                .skip(1)
                .filter(peak -> Math.abs(peak.point()[0] - main[0]) <= 12)
                .sorted(Comparator.comparingDouble(peak -> Math.abs(peak.point()[0] - main[0])))
                .toList();
        List<double[]> starts = IntStream.range(0, 16)
                .mapToObj(k -> scenario.model()
                        .newProfile()
                        .orElseThrow()
                        .completed(
                                byDistance.get(k * (byDistance.size() - 1) / 15).point()))
                .toList();
        for (int seed = 0; seed <= 3; seed++) {
            Scenario seeded = scenario.withSeed(seed);
            Tuning tuning = seed == 0
                    ? scenario.tuning()
                    : TuningSearch.everything(
                                    seeded, scenario.tuning(), Set.of(), TuningSearch.USUAL_EVALUATIONS, progress -> {})
                            .tuning();
            List<Long> costs = Cores.map(starts.size(), k -> {
                Chain chain = new Chain(seeded.tunedTo(tuning).startingAt(starts.get(k)), k);
                while (chain.counts().evaluations() < 200_000) {
                    double[] point = chain.step().state().point();
                    if (Math.abs(point[0] - main[0]) < 0.15 && Math.abs(point[2] - main[2]) < 0.06)
                        return chain.counts().evaluations();
                }
                return Long.MAX_VALUE;
            });
            System.out.println(
                    "lisa, " + (seed == 0 ? "the paper's tuning" : "tuned with seed " + seed) + ": arrived after "
                            + costs.stream()
                                    .filter(cost -> cost < Long.MAX_VALUE)
                                    .sorted()
                                    .toList());
        }
    }
}
