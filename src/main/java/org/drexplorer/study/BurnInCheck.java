package org.drexplorer.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Numbers;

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

    /** For chains of which the rows before {@code from} are left out already. */
    public static Optional<BurnInCheck> of(List<Samples> chains, int from) {
        return chains.stream()
                .flatMap(chain -> of(chain, from).stream())
                .max(Comparator.comparingInt(BurnInCheck::steps));
    }

    private static Optional<BurnInCheck> of(Samples chain, int from) {
        int size = chain.size();
        int column = chain.dimension();
        if (size - from < 2 * FEWEST_LEFT) return Optional.empty();
        double settled = chain.extent(column, from, size).max() - PeakCheck.usualDepth(column) / 2;
        int arrival = IntStream.range(from, size)
                .filter(row -> chain.value(row, column) >= settled)
                .findFirst()
                .orElseThrow();
        if (arrival - from < Math.max(1, HARMLESS * (size - from)) || size - arrival < FEWEST_LEFT)
            return Optional.empty();
        double early = median(chain, from, arrival);
        double late = median(chain, arrival, size);
        // A chain that comes back down to where it began is mixing, and has nothing to forget.
        if (late - early < PeakCheck.usualDepth(column)
                || early > chain.extent(column, arrival, size).min()) return Optional.empty();
        double unit = Math.pow(10, Math.max(0, Math.floor(Math.log10(arrival)) - 1));
        int steps = (int) Math.min(Math.ceil(1.02 * arrival / unit) * unit, (arrival + (double) size) / 2);
        return Optional.of(new BurnInCheck(steps, late - early, (double) (steps - from) / (size - from)));
    }

    private static double median(Samples chain, int from, int to) {
        return StatUtils.percentile(
                IntStream.range(0, PROBES)
                        .mapToDouble(
                                k -> chain.value(from + (int) ((k + 0.5) * (to - from) / PROBES), chain.dimension()))
                        .toArray(),
                50);
    }

    public String remark() {
        return "Up to " + Numbers.pretty(100 * share, 2)
                + "% of these samples are from before a chain settled, at points about " + Numbers.exponential(-depth)
                + " times as likely. A burn-in of " + Numbers.count(steps, "step") + " leaves them out.";
    }
}
