package org.drexplorer.study.flows;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.drexplorer.common.Estimate;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.ExactAnswer;

/**
 * Where a run in one dimension has been since its last retune.
 *
 * @param values evenly thinned, one chain after another
 * @param steps of all chains, before thinning
 */
public record Occupancy(double[] values, long steps) {
    private static final int MOST_VALUES = 60_000;
    private static final int BATCHES = 16;

    public static Occupancy of(Snapshot run) {
        int from = (int) Math.min(run.steps(), run.retune().step());
        long steps = (long) (run.steps() - from) * run.chains().size();
        int stride = (int) (1 + steps / MOST_VALUES);
        return new Occupancy(
                run.chains().stream()
                        .flatMapToDouble(chain -> Arrays.stream(chain.column(0, from, stride)))
                        .toArray(),
                steps);
    }

    /** The share of the time in a mode. Its error comes from batch means, and is undefined until the chain has come and gone a few times. */
    public Estimate share(ExactAnswer exact, int mode) {
        double[] inside = Arrays.stream(values)
                .map(x -> exact.modeOf(new double[] {x}) == mode ? 1 : 0)
                .toArray();
        double mean = Arrays.stream(inside).average().orElse(Double.NaN);
        long crossings = IntStream.range(1, inside.length)
                .filter(k -> inside[k] != inside[k - 1])
                .count();
        if (crossings < BATCHES) return new Estimate(mean, Double.NaN);
        double[] batches = IntStream.range(0, BATCHES)
                .mapToDouble(k -> Arrays.stream(inside, k * inside.length / BATCHES, (k + 1) * inside.length / BATCHES)
                        .average()
                        .orElseThrow())
                .toArray();
        return new Estimate(mean, Estimate.meanOf(batches).error());
    }
}
