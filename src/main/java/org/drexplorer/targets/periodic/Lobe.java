package org.drexplorer.targets.periodic;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;

/**
 * One peak of a periodogram.
 *
 * @param width the distance at which the log density has fallen by ½, if the peak is Gaussian
 * @param sd the standard deviation of the frequency within this peak
 * @param basin from the valley below it to the valley above it
 * @param probability its share of the whole posterior
 */
record Lobe(double frequency, double height, double width, double sd, Range basin, double probability) {
    private static final int NODES = 81;
    private static final double WIDTHS_INTEGRATED = 10;

    /** Integrates each peak finely, and the rest of the range on its grid. */
    static List<Lobe> around(List<State> tops, Fitter fitter, Range range, double[] grid) {
        double highest = tops.stream().mapToDouble(State::logDensity).max().orElseThrow();
        int last = grid.length - 1;
        BitSet covered = new BitSet();
        List<Lobe> lobes = new ArrayList<>();
        for (State top : tops) {
            Progress.checkCancelled();
            int from = (int) Math.min(last - 1, Math.floor(range.fraction(top.point()[0]) * last));
            int to = from + 1;
            int summit = grid[from] > grid[to] ? from : to;
            if (covered.get(summit)) continue;
            while (from > 0 && grid[from - 1] < grid[from]) from--;
            while (to < last && grid[to + 1] < grid[to]) to++;
            covered.set(from == 0 ? 0 : from + 1, to == last ? to + 1 : to);
            covered.set(summit);
            lobes.add(integrated(
                    top, fitter, new Range(range.at((double) from / last), range.at((double) to / last)), highest));
        }
        double total = lobes.stream().mapToDouble(Lobe::probability).sum()
                + range.width()
                        / last
                        * IntStream.rangeClosed(0, last)
                                .filter(k -> !covered.get(k))
                                .mapToDouble(k -> Math.exp(Math.min(0, grid[k] - highest)))
                                .sum();
        // Evenly spaced times have exact aliases; the lowest frequency is the natural one.
        Lobe main = lobes.stream()
                .filter(lobe -> lobe.height > highest - 1e-3 - 1e-6 * highest)
                .min(Comparator.comparingDouble(Lobe::frequency))
                .orElse(lobes.get(0));
        return lobes.stream()
                .sorted(Comparator.<Lobe, Boolean>comparing(lobe -> !lobe.equals(main))
                        .thenComparingDouble(lobe -> -lobe.probability)
                        .thenComparingDouble(lobe -> -lobe.height))
                .map(lobe -> new Lobe(
                        lobe.frequency, lobe.height, lobe.width, lobe.sd, lobe.basin, lobe.probability / total))
                .toList();
    }

    /** A lobe whose probability is not yet normalised. */
    private static Lobe integrated(State top, Fitter fitter, Range basin, double highest) {
        double peak = top.point()[0];
        double width = width(top, fitter);
        double from = Math.max(basin.min(), peak - WIDTHS_INTEGRATED * width);
        double to = Math.min(basin.max(), peak + WIDTHS_INTEGRATED * width);
        Range near = new Range(from, to);
        double[] nodes = near.grid(NODES);
        double[] moments = new double[3];
        for (int k = 0; k < NODES; k++) {
            double mass =
                    Math.exp(fitter.logDensity(nodes[k]) - top.logDensity()) * (k == 0 || k == NODES - 1 ? 0.5 : 1);
            for (int p = 0; p < 3; p++) moments[p] += mass * Math.pow(nodes[k] - peak, p);
        }
        double sd = Math.sqrt(moments[2] / moments[0] - Math.pow(moments[1] / moments[0], 2));
        return new Lobe(
                peak,
                top.logDensity(),
                width,
                sd > 0 ? sd : width,
                basin,
                moments[0] * near.width() / (NODES - 1) * Math.exp(top.logDensity() - highest));
    }

    /** Good to a few percent. */
    private static double width(State top, Fitter fitter) {
        double peak = top.point()[0];
        double lobe = fitter.lobe() / fitter.harmonics();
        double distance = lobe / 2;
        double fall = 0;
        for (; distance > 1e-7 * lobe; distance /= 2) {
            fall = top.logDensity() - (fitter.logDensity(peak - distance) + fitter.logDensity(peak + distance)) / 2;
            if (fall < 2) break;
        }
        return fall > 0.1 ? Math.min(lobe / 2, distance / Math.sqrt(2 * fall)) : distance;
    }

    /** The period, with the digits that its error warrants. */
    String period() {
        return Numbers.pretty(1 / frequency, Math.max(3, Numbers.digitsFor(1 / frequency, periodSd())));
    }

    double periodSd() {
        return sd / (frequency * frequency);
    }
}
