package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Cores;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Variable;

/**
 * When a second chance pays: the payoff of three moves on the islands, against their number of dimensions.
 *
 * @param rates for each move, by {@link #DIMENSIONS}
 * @param fraction how much of the work is done
 */
public record DimensionStudy(Map<Contender, List<Rate>> rates, double fraction) {
    public static final List<Integer> DIMENSIONS = List.of(2, 4, 6, 8, 12, 16, 20);

    private static final int ROUNDS = 8;
    private static final long FIRST_ROUND = 4000;
    private static final double WANTED_PRECISION = 0.08;

    /** The moves. The blind ones are shown at the best of three widths, which flatters them a little. */
    public enum Contender {
        PLAIN("plain jumps", 1, 0.15, 0.22, 0.3),
        BLIND("10 blind stages", 10, 0.15, 0.22, 0.3),
        CLIMBING("jump, then climb", 2, 0.1);

        private final String title;
        private final long stages;

        @SuppressWarnings("ImmutableEnumChecker") // It is never changed.
        private final double[] widths;

        Contender(String title, long stages, double... widths) {
            this.title = title;
            this.stages = stages;
            this.widths = widths;
        }

        public String title() {
            return title;
        }

        private Tuning tuning(Scenario scenario, double width) {
            Settings changes = Settings.of(Tuning.STAGES, stages)
                    .with(JumpKeys.of("x", new Jump.Triple(0.1, 0.05, 1.25, this == BLIND ? 0.2 : 0.01, 0.8)))
                    .with((this == CLIMBING ? Tuning.Method.CLIMBING : Tuning.Method.PAPER).setting());
            for (Variable variable : scenario.model().variables().subList(1, scenario.start().length))
                changes = changes.with(JumpKeys.key(variable.name(), "sigma"), width);
            return scenario.tuning().with(changes, scenario.model());
        }
    }

    private record Entry(Contender contender, int dimension, Tuning tuning, Trials trials) {
        Rate rate() {
            return trials.rate(Counted.ALL);
        }
    }

    /** The target of the preset islands12, in any number of dimensions. */
    public static Scenario islands(int dimensions, long seed) {
        return Scenario.of(
                Settings.of("seed", seed)
                        .with("target.kind", "islands")
                        .with("target.dimensions", (long) dimensions)
                        .with("target.width", 0.1)
                        .with("target.scatter", 0.33),
                null);
    }

    /** Measures in rounds of doubling length, and publishes after each. Only what is still imprecise is measured further. */
    public static DimensionStudy measure(long seed, Consumer<DimensionStudy> publish) {
        List<Entry> entries = DIMENSIONS.stream()
                .flatMap(dimension -> {
                    KnownModes modes = KnownModes.of(islands(dimension, seed));
                    return Arrays.stream(Contender.values())
                            .flatMap(contender -> Arrays.stream(contender.widths)
                                    .mapToObj(width -> contender.tuning(modes.scenario(), width))
                                    .map(tuning -> new Entry(
                                            contender,
                                            dimension,
                                            tuning,
                                            new Trials(modes, CostMeasure.EVALUATIONS, tuning.mostStages()))));
                })
                .toList();
        UniformRandomProvider seeds = Streams.of(seed, 1);
        for (int round = 0; ; round++) {
            long budget = FIRST_ROUND << round;
            List<Entry> open = entries.stream()
                    .filter(entry -> !isPrecise(best(entries, entry.contender, entry.dimension)))
                    .toList();
            long[] own = seeds.longs(open.size()).toArray();
            Cores.map(open.size(), k -> open.get(k).trials.run(open.get(k).tuning, budget, own[k]));
            Map<Contender, List<Rate>> rates = new EnumMap<>(Contender.class);
            for (Contender contender : Contender.values())
                rates.put(
                        contender,
                        DIMENSIONS.stream()
                                .map(dimension -> best(entries, contender, dimension))
                                .toList());
            DimensionStudy study = new DimensionStudy(rates, Math.pow(2, round + 1 - ROUNDS));
            publish.accept(study);
            if (round + 1 == ROUNDS) return study;
        }
    }

    private static boolean isPrecise(Rate rate) {
        return rate.isKnown() && rate.estimate().error() < WANTED_PRECISION * rate.value();
    }

    private static Rate best(List<Entry> entries, Contender contender, int dimension) {
        return entries.stream()
                .filter(entry -> entry.contender == contender && entry.dimension == dimension)
                .map(Entry::rate)
                .max(Comparator.comparingDouble(Rate::events))
                .orElseThrow();
    }

    public List<Rate> of(Contender contender) {
        return Objects.requireNonNull(rates.get(contender));
    }

    /** From which dimension on climbing is clearly ahead of both the others, in words. */
    public String reading() {
        int from = DIMENSIONS.size();
        while (from > 0 && climbingLeads(from - 1)) from--;
        if (from == DIMENSIONS.size()) return "Measuring…";
        return "From " + DIMENSIONS.get(from) + " dimensions on, a second stage that climbs is clearly the best.";
    }

    private boolean climbingLeads(int index) {
        Rate climbing = of(Contender.CLIMBING).get(index);
        return climbing.isKnown()
                && Stream.of(Contender.PLAIN, Contender.BLIND)
                        .map(rival -> of(rival).get(index))
                        .allMatch(rival -> climbing.value()
                                        - 2 * climbing.estimate().error()
                                > (rival.isKnown()
                                        ? rival.value() + 2 * rival.estimate().error()
                                        : rival.ceiling()));
    }
}
