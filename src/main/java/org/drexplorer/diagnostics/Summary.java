package org.drexplorer.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;

/**
 * What a set of chains says of one quantity. A figure that cannot honestly be given is NaN, and a remark says why.
 *
 * @param quantiles at {@link #LEVELS}
 * @param autocorrelation in draws
 */
public record Summary(
        double mean,
        double sd,
        double mcseMean,
        double[] quantiles,
        Autocorrelation autocorrelation,
        double essBulk,
        double essTail,
        double rHat,
        List<String> remarks) {
    public static final List<Double> LEVELS = List.of(0.025, 0.05, 0.16, 0.5, 0.84, 0.95, 0.975);

    public static final String CONSTANT = "constant, so there is nothing to diagnose";

    private static final int FEWEST_DRAWS = 20;

    /** With fewer draws in all, even the diagnostics that would warn of it are too noisy. */
    private static final int FEWEST_TRUSTED = 100;

    private static final int FEWEST_CHANGES = 10;
    /** Values that differ by no more than this are one value and the rounding of a sum. */
    private static final int ROUNDING_ULPS = 16;
    /** Beyond 2 to this power, or its inverse, squares leave the range of a double. */
    private static final int SAFE_EXPONENT = 300;

    private static final double NONE = Double.NaN;
    private static final Autocorrelation UNKNOWN = new Autocorrelation(new double[0], NONE, false);

    public double quantile(double level) {
        return quantiles[LEVELS.indexOf(level)];
    }

    /** Chains of unequal length all count in the mean and the quantiles; the diagnostics use their common last part. */
    public static Summary of(double[]... chains) {
        double[] sorted = Convergence.sorted(chains);
        long broken = Arrays.stream(sorted).filter(x -> !Double.isFinite(x)).count();
        if (sorted.length == 0 || broken > 0) {
            return new Summary(
                    NONE,
                    NONE,
                    NONE,
                    LEVELS.stream().mapToDouble(level -> NONE).toArray(),
                    UNKNOWN,
                    NONE,
                    NONE,
                    NONE,
                    List.of(
                            sorted.length == 0
                                    ? "no draws yet"
                                    : "NaN or infinite in " + Numbers.count(broken, "draw")
                                            + ", so there is no summary"));
        }
        double largest = Math.max(Math.abs(sorted[0]), Math.abs(sorted[sorted.length - 1]));
        if (largest > 0 && Math.abs(Math.getExponent(largest)) > SAFE_EXPONENT)
            return scaled(chains, Math.getExponent(largest));
        double mean = StatUtils.mean(sorted);
        double sd = sorted.length < 2 ? NONE : Math.sqrt(StatUtils.variance(sorted));
        double[] quantiles = LEVELS.stream()
                .mapToDouble(level -> Convergence.quantile(sorted, level))
                .toArray();
        int length = Arrays.stream(chains).mapToInt(chain -> chain.length).min().orElse(0);
        boolean constant = sorted[sorted.length - 1] - sorted[0] <= ROUNDING_ULPS * Math.ulp(largest);
        if (length < FEWEST_DRAWS || constant) {
            String remark = length < FEWEST_DRAWS
                    ? "only " + Numbers.count(length, "draw") + " in a chain, too few for any diagnostic"
                    : CONSTANT;
            return new Summary(mean, sd, NONE, quantiles, UNKNOWN, NONE, NONE, NONE, List.of(remark));
        }
        double[][] common = Arrays.stream(chains)
                .map(chain -> Arrays.copyOfRange(chain, chain.length - length, chain.length))
                .toArray(double[][]::new);
        Convergence convergence = new Convergence(common);
        double rHat = convergence.rHat();
        List<String> remarks = new ArrayList<>();
        List<Integer> stuck = IntStream.range(0, common.length)
                .filter(k -> Autocorrelation.changes(common[k]) < FEWEST_CHANGES)
                .boxed()
                .toList();
        if (!stuck.isEmpty())
            remarks.add("stuck in " + named(stuck) + " (fewer than " + FEWEST_CHANGES + " moves), so there is no ESS");
        List<List<Integer>> groups = groups(common);
        if (groups.size() > 1)
            remarks.add("the chains sit in different modes: "
                    + groups.stream().map(Summary::named).collect(Collectors.joining(" against ")));
        else if (rHat > 1.01 && stuck.isEmpty() && rHat > convergence.rHatByChance())
            remarks.add("R-hat is above 1.01, so " + (common.length > 1 ? "the chains" : "the chain's halves")
                    + " do not agree yet");
        if (!stuck.isEmpty())
            return new Summary(mean, sd, NONE, quantiles, UNKNOWN, NONE, NONE, rHat, List.copyOf(remarks));

        Autocorrelation autocorrelation = Autocorrelation.of(common);
        if (sorted.length < FEWEST_TRUSTED)
            remarks.add(Numbers.count(sorted.length, "draw")
                    + " are too few for the mean, its error or the ESS to be trusted; run the chain longer");
        else if (!autocorrelation.trusted()) remarks.add("shorter than 50 τ, so τ_int and ESS are not to be trusted");
        // Brief departures from one value look independent, but a chain has no more information than moves.
        double changes =
                Arrays.stream(common).mapToInt(Autocorrelation::changes).sum();
        double most = changes < 0.05 * sorted.length || length < 100 ? changes : Double.POSITIVE_INFINITY;
        double bulk = convergence.bulkEss();
        if (most < bulk)
            remarks.add("the value changes only " + Numbers.count((long) most, "time")
                    + ", so ESS is capped at that; uncapped, the bulk ESS is " + Numbers.count(Math.round(bulk)));
        return new Summary(
                mean,
                sd,
                sd / Math.sqrt(Math.min(most, convergence.meanEss())),
                quantiles,
                autocorrelation,
                Math.min(most, bulk),
                Math.min(most, convergence.tailEss()),
                rHat,
                List.copyOf(remarks));
    }

    private static Summary scaled(double[][] chains, int exponent) {
        Summary s = of(Arrays.stream(chains)
                .map(chain ->
                        Arrays.stream(chain).map(x -> Math.scalb(x, -exponent)).toArray())
                .toArray(double[][]::new));
        return new Summary(
                Math.scalb(s.mean, exponent),
                Math.scalb(s.sd, exponent),
                Math.scalb(s.mcseMean, exponent),
                Arrays.stream(s.quantiles).map(x -> Math.scalb(x, exponent)).toArray(),
                s.autocorrelation,
                s.essBulk,
                s.essTail,
                s.rHat,
                s.remarks);
    }

    /** The chains, gathered so that the central 90% of their later halves overlap within a group but not between groups. */
    private static List<List<Integer>> groups(double[][] chains) {
        List<Range> spans = Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain, chain.length / 2, chain.length)
                        .sorted()
                        .toArray())
                .map(sorted -> new Range(Convergence.quantile(sorted, 0.05), Convergence.quantile(sorted, 0.95)))
                .toList();
        List<List<Integer>> groups = new ArrayList<>();
        double reached = Double.NEGATIVE_INFINITY;
        for (int k : IntStream.range(0, chains.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> spans.get(k).min()))
                .toList()) {
            if (spans.get(k).min() > reached) groups.add(new ArrayList<>());
            groups.get(groups.size() - 1).add(k);
            reached = Math.max(reached, spans.get(k).max());
        }
        return groups;
    }

    /** "chain 2" or "chains 1, 3", from indices that begin at 0. */
    public static String named(List<Integer> chains) {
        return (chains.size() == 1 ? "chain " : "chains ")
                + chains.stream().sorted().map(k -> Integer.toString(k + 1)).collect(Collectors.joining(", "));
    }
}
