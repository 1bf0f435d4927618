package org.drexplorer.targets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;

/**
 * The centres and weights of a mixture's modes, in the order of the scenario. Each change gives the keys for a new target.
 *
 * @param weights these sum to 1
 */
public record MovableModes(List<List<Double>> centres, List<Double> weights, double width) {
    public static final String CENTRES = "target.centres";
    public static final String WEIGHTS = "target.weights";
    public static final int MOST = 64;

    private static final Range SHARES = new Range(0.001, 0.98);

    public int count() {
        return centres.size();
    }

    public Settings keys() {
        return Settings.of(CENTRES, centres).with(WEIGHTS, weights);
    }

    /** Places are rounded to a tenth of a width or finer, so that a saved scenario is easy to read. */
    private List<Double> rounded(double... point) {
        double unit = Math.pow(10, -Math.floor(Math.log10(width)) + 1);
        return Arrays.stream(point)
                .map(x -> Math.rint(x * unit) / unit + 0.0)
                .boxed()
                .toList();
    }

    public MovableModes moved(int mode, double... to) {
        List<List<Double>> moved = new ArrayList<>(centres);
        moved.set(mode, rounded(to));
        return new MovableModes(List.copyOf(moved), weights, width);
    }

    /** Gives one mode a share of the probability; the others keep their proportions. */
    public MovableModes weighted(int mode, double share) {
        if (count() == 1) return this;
        double own = SHARES.clamp(share);
        double others = IntStream.range(0, count())
                .filter(k -> k != mode)
                .mapToDouble(weights::get)
                .sum();
        return new MovableModes(
                centres,
                IntStream.range(0, count())
                        .mapToObj(k ->
                                Numbers.round(k == mode ? own : Math.max(1e-6, weights.get(k) * (1 - own) / others), 4))
                        .toList(),
                width);
    }

    public MovableModes added(double share, double... at) {
        if (count() == MOST) return this;
        return new MovableModes(
                        Stream.concat(centres.stream(), Stream.of(rounded(at))).toList(),
                        Stream.concat(weights.stream(), Stream.of(share)).toList(),
                        width)
                .weighted(count(), share);
    }

    /** The last mode stays. */
    public MovableModes without(int mode) {
        if (count() == 1) return this;
        int[] kept = IntStream.range(0, count()).filter(k -> k != mode).toArray();
        return new MovableModes(
                Arrays.stream(kept).mapToObj(centres::get).toList(),
                Arrays.stream(kept).mapToObj(weights::get).toList(),
                width);
    }
}
