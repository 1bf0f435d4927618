package org.drexplorer.study;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;

/**
 * A suggested burn-in: the steps that some chain spent far below where it went on to stay.
 *
 * @param depth how far below, in log density
 * @param share the part of the rows in use that it would leave out
 */
public record BurnInCheck(int steps, double depth, double share) {
    /** A smaller share of the rows does no harm worth a warning. */
    private static final double HARMLESS = 0.005;

    private static final int FEWEST_LEFT = 20;
    private static final int PROBES = 101;

    /** The log density of one chain, by row. */
    private record Trace(int size, IntToDoubleFunction value, IntFunction<Range> extentFrom) {}

    /** For chains of which the rows before {@code from} are left out already. */
    public static Optional<BurnInCheck> of(List<Samples> chains, int from) {
        return longest(chains.stream().map(chain -> {
            int column = chain.dimension();
            Trace trace = new Trace(
                    chain.size(), row -> chain.value(row, column), row -> chain.extent(column, row, chain.size()));
            return of(trace, chain.dimension(), from);
        }));
    }

    /** From the finite log densities of some chains, by chain and draw, on a target of so many parameters. */
    public static Optional<BurnInCheck> of(double[][] logDensities, int dimension) {
        return longest(Arrays.stream(logDensities).map(chain -> {
            Trace trace = new Trace(
                    chain.length, row -> chain[row], row -> Range.of(Arrays.copyOfRange(chain, row, chain.length)));
            return of(trace, dimension, 0);
        }));
    }

    private static Optional<BurnInCheck> longest(Stream<Optional<BurnInCheck>> checks) {
        return checks.flatMap(Optional::stream).max(Comparator.comparingInt(BurnInCheck::steps));
    }

    private static Optional<BurnInCheck> of(Trace chain, int dimension, int from) {
        int size = chain.size();
        if (size - from < 2 * FEWEST_LEFT) return Optional.empty();
        double settled = chain.extentFrom().apply(from).max() - PeakCheck.usualDepth(dimension) / 2;
        int arrival = IntStream.range(from, size)
                .filter(row -> chain.value().applyAsDouble(row) >= settled)
                .findFirst()
                .orElseThrow();
        if (arrival - from < Math.max(1, HARMLESS * (size - from)) || size - arrival < FEWEST_LEFT)
            return Optional.empty();
        double early = median(chain, from, arrival);
        double late = median(chain, arrival, size);
        // A chain that comes back down to where it began is mixing, and has nothing to forget.
        if (late - early < PeakCheck.usualDepth(dimension)
                || early > chain.extentFrom().apply(arrival).min()) return Optional.empty();
        double unit = Math.pow(10, Math.max(0, Math.floor(Math.log10(arrival)) - 1));
        int steps = (int) Math.min(Math.ceil(1.02 * arrival / unit) * unit, (arrival + (double) size) / 2);
        return Optional.of(new BurnInCheck(steps, late - early, (double) (steps - from) / (size - from)));
    }

    private static double median(Trace chain, int from, int to) {
        return StatUtils.percentile(
                IntStream.range(0, PROBES)
                        .mapToDouble(k -> chain.value().applyAsDouble(from + (int) ((k + 0.5) * (to - from) / PROBES)))
                        .toArray(),
                50);
    }

    /** What is wrong with the samples, as a sentence. */
    public String finding() {
        return "Up to " + Numbers.pretty(100 * share, 2)
                + "% of these samples are from before a chain settled, when its density was about "
                + Numbers.exponential(depth) + " times lower, and they bias the results.";
    }

    public String remark() {
        return finding() + " A burn-in of " + Numbers.count(steps, "step") + " leaves them out.";
    }
}
