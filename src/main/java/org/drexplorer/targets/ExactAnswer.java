package org.drexplorer.targets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Range;

/** What is known exactly of a small target, within its bounds. */
public interface ExactAnswer {
    double[] draw(UniformRandomProvider random);

    /** The probability that a variable lies in a range. */
    double mass(int variable, Range range);

    /** The values of the first variable that part one mode from the next, in rising order. */
    double[] watersheds();

    default int modeOf(double[] point) {
        return (int) Arrays.stream(watersheds()).filter(edge -> point[0] > edge).count();
    }

    default double[] modeWeights() {
        double[] edges = watersheds();
        return IntStream.rangeClosed(0, edges.length)
                .mapToDouble(k -> mass(
                        0,
                        new Range(
                                k == 0 ? -Double.MAX_VALUE : edges[k - 1],
                                k == edges.length ? Double.MAX_VALUE : edges[k])))
                .toArray();
    }

    /** The mode of most weight. */
    default int mainMode() {
        double[] weights = modeWeights();
        return IntStream.range(0, weights.length)
                .boxed()
                .max(Comparator.comparingDouble(k -> weights[k]))
                .orElseThrow();
    }
}
