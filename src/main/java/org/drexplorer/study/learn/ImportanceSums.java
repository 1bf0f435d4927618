package org.drexplorer.study.learn;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;

/**
 * What a chain keeps of its first-stage draws, which are an importance sample whether or not they were accepted. A weight is
 * π/g relative to its value at the heaviest mode's peak. Nothing in it changes once it is made.
 *
 * @param mixture tells the mixture that they were drawn from, since a retune to another starts the sums afresh
 * @param sums the weights by mode, after those in no listed mode; {@code squares} the same for their squares
 * @param largest the largest weights, in rising order
 */
public record ImportanceSums(long mixture, long draws, double[] sums, double[] squares, double[] largest) {
    public static final ImportanceSums NONE = new ImportanceSums(0, 0, new double[0], new double[0], new double[0]);

    static final int MOST_KEPT = 500;

    /** Keeps the square of a weight finite. Such a weight means a missed mode anyway. */
    private static final double LARGEST_LOG = 200;

    static long idOf(LearnedModes learned) {
        return learned.mixture().components().stream()
                .map(component -> Arrays.hashCode(component.centre()) + Double.hashCode(component.weight()))
                .toList()
                .hashCode();
    }

    /** The logarithm of the weight that counts as 1. */
    static double logUnit(LearnedModes learned) {
        State peak = learned.modes().get(0).peak();
        return peak.logDensity() - learned.mixture().logDensity(peak.point());
    }

    /** Whether these are draws from that mixture. */
    boolean belongsTo(LearnedModes learned) {
        return mixture == idOf(learned)
                && sums.length == learned.modes().size() + 1
                && squares.length == sums.length
                && largest.length <= MOST_KEPT;
    }

    /** Adds up a chain's draws as they come. For one thread. */
    public static final class Tally {
        private final LearnedModes learned;
        private final long id;
        private final double logUnit;
        private final double[] sums;
        private final double[] squares;
        private final PriorityQueue<Double> largest = new PriorityQueue<>();
        private long draws;

        /** Goes on from earlier sums, if they are of the same mixture. */
        public Tally(LearnedModes learned, ImportanceSums earlier) {
            this.learned = learned;
            id = idOf(learned);
            logUnit = logUnit(learned);
            ImportanceSums kept = earlier.belongsTo(learned) ? earlier : NONE;
            sums = Arrays.copyOf(kept.sums, learned.modes().size() + 1);
            squares = Arrays.copyOf(kept.squares, sums.length);
            draws = kept.draws;
            Arrays.stream(kept.largest).forEach(largest::add);
        }

        public void add(State drawn) {
            draws++;
            if (drawn.logDensity() == Double.NEGATIVE_INFINITY) return;
            Mixture mixture = learned.mixture();
            double weight =
                    Math.exp(Math.min(LARGEST_LOG, drawn.logDensity() - mixture.logDensity(drawn.point()) - logUnit));
            int mode = mixture.modeOf(drawn.point()) + 1;
            sums[mode] += weight;
            squares[mode] += weight * weight;
            if (largest.size() == MOST_KEPT && weight <= largest.element()) return;
            largest.add(weight);
            if (largest.size() > MOST_KEPT) largest.remove();
        }

        public ImportanceSums sums() {
            return new ImportanceSums(
                    id,
                    draws,
                    sums.clone(),
                    squares.clone(),
                    largest.stream().mapToDouble(weight -> weight).sorted().toArray());
        }
    }
}
