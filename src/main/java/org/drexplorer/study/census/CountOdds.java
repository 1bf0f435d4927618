package org.drexplorer.study.census;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;

/**
 * The probability of each count of binaries, from 0 up. Errors come from the means of batches, which allows for the correlation
 * along a chain.
 *
 * @param pooled undefined if the chains disagree
 * @param byChain each chain's own shares
 * @param agree whether all chains, and the two halves of each, give the same probabilities within their errors
 */
public record CountOdds(List<Estimate> pooled, List<List<Estimate>> byChain, boolean agree) {
    private static final int BATCHES = 20;
    /** Two probabilities disagree if they differ by more than both of these. */
    private static final double ERRORS_APART = 4;

    private static final double LEAST_GAP = 0.2;

    /** {@code chains} hold the count at each draw, and at least {@link Census#FEWEST_DRAWS} each. */
    static CountOdds of(List<double[]> chains, int most) {
        List<List<Estimate>> byChain =
                chains.stream().map(chain -> shares(chain, most)).toList();
        List<List<Estimate>> halves = chains.stream()
                .flatMap(chain -> Stream.of(
                        Arrays.copyOfRange(chain, 0, chain.length / 2),
                        Arrays.copyOfRange(chain, chain.length / 2, chain.length)))
                .map(half -> shares(half, most))
                .toList();
        boolean agree = IntStream.rangeClosed(0, most)
                .allMatch(count -> agree(column(byChain, count)) && agree(column(halves, count)));
        return new CountOdds(
                IntStream.rangeClosed(0, most)
                        .mapToObj(count -> agree ? pool(column(byChain, count)) : Estimate.UNDEFINED)
                        .toList(),
                byChain,
                agree);
    }

    static CountOdds unknown(int most) {
        return new CountOdds(Collections.nCopies(most + 1, Estimate.UNDEFINED), List.of(), true);
    }

    /** The count with the highest of these probabilities. */
    public static int likeliest(List<Estimate> probabilities) {
        return IntStream.range(0, probabilities.size())
                .reduce((a, b) ->
                        probabilities.get(b).value() > probabilities.get(a).value() ? b : a)
                .orElseThrow();
    }

    private static List<Estimate> column(List<List<Estimate>> rows, int count) {
        return rows.stream().map(row -> row.get(count)).toList();
    }

    private static List<Estimate> shares(double[] counts, int most) {
        return IntStream.rangeClosed(0, most)
                .mapToObj(count -> share(counts.length, n -> counts[n] == count))
                .toList();
    }

    /** The share of a chain's draws of which something holds. */
    static Estimate share(int draws, IntPredicate holds) {
        double[] batches = new double[BATCHES];
        int[] sizes = new int[BATCHES];
        int hits = 0;
        for (int n = 0; n < draws; n++) {
            int batch = (int) ((long) n * BATCHES / draws);
            sizes[batch]++;
            if (!holds.test(n)) continue;
            batches[batch]++;
            hits++;
        }
        Arrays.setAll(batches, batch -> batches[batch] / sizes[batch]);
        // A count that was never visited is not known to be impossible.
        return new Estimate(
                (double) hits / draws,
                Math.max(
                        Estimate.meanOf(batches).error(),
                        Estimate.share(hits, draws).error()));
    }

    static boolean agree(List<Estimate> shares) {
        return shares.stream()
                .allMatch(a -> shares.stream()
                        .allMatch(b -> Math.abs(a.value() - b.value())
                                <= Math.max(LEAST_GAP, ERRORS_APART * Math.hypot(a.error(), b.error()))));
    }

    /** The mean over chains, with the larger of the errors that their batches and their scatter give. */
    static Estimate pool(List<Estimate> shares) {
        Estimate between =
                Estimate.meanOf(shares.stream().mapToDouble(Estimate::value).toArray());
        double within = Math.sqrt(shares.stream()
                        .mapToDouble(share -> share.error() * share.error())
                        .sum())
                / shares.size();
        return new Estimate(between.value(), shares.size() > 1 ? Math.max(within, between.error()) : within);
    }
}
