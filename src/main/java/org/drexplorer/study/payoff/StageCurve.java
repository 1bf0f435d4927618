package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.study.Tuning;

/** The payoff of one tuning against the most stages that an excursion may have. */
public record StageCurve(Tuning tuning, List<Integer> stages, List<Rate> all, List<Rate> later, CostMeasure cost) {
    /** A curve per evaluation. */
    public StageCurve(Tuning tuning, List<Integer> stages, List<Rate> all, List<Rate> later) {
        this(tuning, stages, all, later, CostMeasure.EVALUATIONS);
    }

    private static final int SHORTEST_AXIS = 100;

    public List<Rate> of(Counted counted) {
        return counted == Counted.ALL ? all : later;
    }

    /** The payoff at the tuning's own number of stages. */
    public Rate current(Counted counted) {
        return of(counted).get(stages.indexOf(tuning.mostStages()));
    }

    /** What its excursions have cost, which grows with each round of measuring. */
    public long evaluations() {
        return all.stream().mapToLong(Rate::evaluations).sum();
    }

    /** The index of the highest payoff among those with enough events. */
    public OptionalInt best(Counted counted) {
        List<Rate> rates = of(counted);
        return IntStream.range(0, rates.size())
                .filter(k -> rates.get(k).isKnown())
                .reduce((a, b) -> rates.get(b).value() > rates.get(a).value() ? b : a);
    }

    /** Measures with about {@code budget} evaluations, and publishes ever better curves. It leaves the other cores to the map. */
    public static StageCurve measure(KnownModes modes, Tuning tuning, long budget, Consumer<StageCurve> publish) {
        return measure(modes, tuning, CostMeasure.EVALUATIONS, budget, publish);
    }

    /** The same for any measure of cost. The budget still counts evaluations. */
    public static StageCurve measure(
            KnownModes modes, Tuning tuning, CostMeasure cost, long budget, Consumer<StageCurve> publish) {
        int longest = tuning.rule().uses(Tuning.STAGES)
                ? Math.max(Math.max(SHORTEST_AXIS, cost.workers()), tuning.stages())
                : tuning.mostStages();
        int[] lengths = IntStream.concat(
                        IntStream.of(3, cost.workers(), tuning.mostStages()),
                        IntStream.iterate(1, decade -> decade <= longest, decade -> 10 * decade)
                                .flatMap(decade -> IntStream.of(decade, 2 * decade, 5 * decade)))
                .filter(length -> length <= longest)
                .distinct()
                .sorted()
                .toArray();
        // Long excursions alone would give few first stages, so every third length also gets excursions that end there.
        int[] ends = IntStream.range(0, lengths.length)
                .filter(k -> (lengths.length - 1 - k) % 3 == 0)
                .toArray();
        UniformRandomProvider seeds = SeedUse.CURVE.random(modes.scenario());
        Trials trials = new Trials(modes, cost, lengths);
        long offered = 0;
        for (long round = modes.model().isCostly() ? 100 : 5000; ; round = Math.min(2 * round, 100_000)) {
            long each = round;
            long[] own = seeds.longs(ends.length).toArray();
            for (int k = 0; k < ends.length; k++)
                trials.add(new Trials(modes, cost, Arrays.copyOf(lengths, ends[k] + 1))
                        .run(tuning, each + Math.max(lengths[ends[k]], tuning.cost()), own[k]));
            offered += each * ends.length;
            Function<Counted, List<Rate>> rates = counted -> IntStream.range(0, lengths.length)
                    .mapToObj(k -> trials.rate(counted, k))
                    .toList();
            StageCurve curve = new StageCurve(
                    tuning,
                    Arrays.stream(lengths).boxed().toList(),
                    rates.apply(Counted.ALL),
                    rates.apply(Counted.LATER),
                    cost);
            publish.accept(curve);
            if (offered >= budget) return curve;
        }
    }
}
