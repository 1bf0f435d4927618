package org.drexplorer.study.race;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.drexplorer.common.Range;

/** What the race is judged by. Each is smaller for a better sampler, and is skewed, so it is compared by ranks. */
public enum Cost {
    ARRIVAL(
            "evaluations to the main mode",
            "First to the main mode",
            replicate -> replicate.arrival() < 0 ? Double.POSITIVE_INFINITY : (double) replicate.arrivalCost()),
    WEIGHTS(
            "weight in the wrong mode (%)",
            "Truest weights",
            replicate ->
                    50 * Arrays.stream(replicate.weightErrors()).map(Math::abs).sum()),
    MIXING("evaluations per effective sample", "Best mixing", replicate -> replicate.evaluations() / replicate.ess());

    /** Of a one-sided test. */
    private static final double LEVEL = 0.01;

    private final String title;
    private final String praise;

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    private final ToDoubleFunction<Replicate> ofReplicate;

    Cost(String title, String praise, ToDoubleFunction<Replicate> ofReplicate) {
        this.title = title;
        this.praise = praise;
        this.ofReplicate = ofReplicate;
    }

    /** Where the modes' weights are known they are the measure, since a chain that stays in one mode has a fine ESS. */
    public static List<Cost> judging(List<Standing> standings) {
        Cost quality =
                standings.stream().allMatch(standing -> standing.weightErrors().isEmpty()) ? MIXING : WEIGHTS;
        return standings.get(0).isTimed() ? List.of(ARRIVAL, quality) : List.of(quality);
    }

    public String title() {
        return title;
    }

    /** What the best is called. */
    String praise() {
        return praise;
    }

    /** Each replicate's, in rising order; +∞ for one that never arrived. */
    public double[] of(Standing standing) {
        return standing.each(ofReplicate);
    }

    /** NaN without replicates. */
    public double median(Standing standing) {
        double[] costs = of(standing);
        return costs.length == 0 ? Double.NaN : (costs[(costs.length - 1) / 2] + costs[costs.length / 2]) / 2;
    }

    /** The order statistics that hold the true median with 95% confidence or more; under six replicates, all of them. */
    public Range interval(Standing standing) {
        double[] costs = of(standing);
        int outside =
                Math.max(0, new BinomialDistribution(null, costs.length, 0.5).inverseCumulativeProbability(0.025) - 1);
        return new Range(costs[outside], costs[costs.length - 1 - outside]);
    }

    boolean clearlyAhead(Standing one, Standing other) {
        return clearlyLess(of(one), of(other));
    }

    /**
     * By the Mann–Whitney test. Every replicate has the same budget, so those that never arrive tie for last, and the test is
     * Gehan's for censored times. Leaving out the correction for ties only makes it more cautious.
     */
    static boolean clearlyLess(double[] one, double[] other) {
        long lead = Arrays.stream(one)
                .mapToLong(a -> Arrays.stream(other)
                        .mapToLong(b -> Double.compare(b, a))
                        .sum())
                .sum();
        return lead > 0 && new MannWhitneyUTest().mannWhitneyUTest(one, other) / 2 < LEVEL;
    }

    /** The entrant with the least median, and then those that it is not clearly ahead of. */
    List<Standing> leaders(List<Standing> standings) {
        List<Standing> ranked = standings.stream()
                .sorted(Comparator.comparingDouble(this::median))
                .toList();
        return ranked.stream()
                .filter(standing -> !clearlyAhead(ranked.get(0), standing))
                .toList();
    }
}
