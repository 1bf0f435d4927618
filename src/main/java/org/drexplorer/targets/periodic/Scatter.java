package org.drexplorer.targets.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;

/**
 * Finds the jitter and the outliers of some residuals. Both come from one likelihood: a Gaussian up to a limit,
 * beyond which a row is an outlier and its density falls only as 1 / distance. So a few wild rows do not pass for jitter, and jitter on
 * a few precise rows does not pass for outliers.
 */
final class Scatter {
    /** The gain in log likelihood for which a jitter is added. */
    private static final double NEEDED = 4;
    /** The gain for which an instrument gets a jitter of its own. */
    private static final double OWN = 3;

    private static final int FEWEST_FOR_OWN = 5;
    private static final int MOST_ROWS_FOR_JITTER = 3000;
    private static final double MOST_LEFT_OUT = 0.2;
    /** The median of χ² with one degree of freedom. */
    static final double MEDIAN_SQUARE = 0.4549;

    /** The noise to use, and the best log likelihood of the residuals when the errors' common scale is free. */
    record Scored(Noise noise, double logLikelihood) {}

    private final Series observed;
    private final double[] residuals;
    private final int terms;
    private final int spareRows;
    /** The squared distance of an outlier, in errors. Under one Gaussian series in 1,000 has a row so far out. */
    private final double limit;

    /** {@code terms} were fitted to the values. Without {@code outliers} the likelihood is plainly Gaussian. */
    Scatter(Series observed, double[] residuals, int terms, boolean outliers) {
        this.observed = observed;
        this.residuals = residuals;
        this.terms = terms;
        int size = observed.size();
        spareRows = outliers ? Math.min(size - terms - 3, (int) (MOST_LEFT_OUT * size)) : 0;
        // A curve of many terms hugs the rows that it was fitted to, which makes any other row look far away.
        limit = spareRows > 0 ? (2 * Math.log(size) + 10) * size / (size - terms) : Double.POSITIVE_INFINITY;
    }

    Scored best(boolean withJitter) {
        Scored scaled = scored(Noise.stated(observed));
        if (!withJitter || !observed.hasErrors()) return scaled;
        int[] all = IntStream.range(0, observed.size()).toArray();
        double common = jitter(all);
        List<Double> jitter = new ArrayList<>(Collections.nCopies(observed.instruments(), common));
        double gain = logLikelihood(all, common) - logLikelihood(all, 0);
        for (int g = 0; g < jitter.size() && jitter.size() > 1; g++) {
            int offset = g;
            int[] rows = Arrays.stream(all)
                    .filter(n -> observed.instrument()[n] == offset)
                    .toArray();
            if (rows.length < FEWEST_FOR_OWN) continue;
            double own = jitter(rows);
            double more = logLikelihood(rows, own) - logLikelihood(rows, common) - OWN;
            if (more <= 0) continue;
            jitter.set(g, own);
            gain += more;
        }
        Scored added = scored(new Noise(List.copyOf(jitter), List.of(), 0));
        // Errors that are all too small by one factor need no jitter, since the fit scales them.
        boolean needed = gain > NEEDED && added.logLikelihood() > scaled.logLikelihood() - 1;
        // A jitter too small to be used still counts against a peak.
        return new Scored((needed ? added : scaled).noise(), Math.max(added.logLikelihood(), scaled.logLikelihood()));
    }

    /** The likeliest jitter, from a logarithmic grid that is refined around its best point. */
    private double jitter(int[] all) {
        Progress.checkCancelled();
        int stride = 1 + all.length / MOST_ROWS_FOR_JITTER;
        int[] rows = IntStream.iterate(0, i -> i < all.length, i -> i + stride)
                .map(i -> all[i])
                .toArray();
        double least = Arrays.stream(rows).mapToDouble(observed::error).min().orElseThrow() / 4;
        double most = Arrays.stream(rows)
                .mapToDouble(n -> Math.abs(residuals[n]))
                .max()
                .orElseThrow();
        double ratio = Math.max(2, Math.pow(most / least, 1.0 / 40));
        double best = 0;
        double highest = logLikelihood(rows, 0);
        for (double trial = least; trial < most; trial *= ratio) {
            double value = logLikelihood(rows, trial);
            if (value <= highest) continue;
            highest = value;
            best = trial;
        }
        for (ratio = Math.sqrt(ratio); best > 0 && ratio > 1.004; ratio = Math.sqrt(ratio)) {
            for (double trial : new double[] {best / ratio, best * ratio}) {
                double value = logLikelihood(rows, trial);
                if (value <= highest) continue;
                highest = value;
                best = trial;
            }
        }
        return Numbers.round(best, 3);
    }

    private double logLikelihood(int[] rows, double jitter) {
        double sum = 0;
        for (int n : rows) {
            double error = observed.error(n);
            double variance = error * error + jitter * jitter;
            sum += Math.log(variance) + cost(residuals[n] * residuals[n] / variance);
        }
        return -sum / 2;
    }

    /** −2 ln of the density at a squared distance. */
    private double cost(double square) {
        return square <= limit ? square : limit + Math.log(square / limit);
    }

    /** The better of two readings: every row is good, or the scale is that of the majority and the rest are outliers. */
    private Scored scored(Noise noise) {
        double[] errors = noise.errors(observed);
        int size = errors.length;
        double[] squares = new double[size];
        Arrays.setAll(squares, n -> residuals[n] / errors[n] * (residuals[n] / errors[n]));
        double logs = Arrays.stream(errors).map(Math::log).sum();
        double meanWeight =
                Arrays.stream(errors).map(error -> 1 / (error * error)).sum() / size;
        // Occam's factor: a curve can be bent through a few rows that carry the weight. It is 0 for equal errors.
        double constant = -logs - terms * (Math.log(meanWeight) / 2 + logs / size);
        double mean = Math.max(Double.MIN_NORMAL, Arrays.stream(squares).sum() / size);
        Scored whole = new Scored(noise, constant - size * (Math.log(mean) + 1) / 2);
        if (spareRows <= 0) return whole;

        double[] sorted = squares.clone();
        Arrays.sort(sorted);
        // A row that agrees with its own error bar is no outlier, however well the others agree.
        double floor = observed.hasErrors() ? 1 : 1e-12 * observed.variance();
        double scale = sorted[size / 2] / MEDIAN_SQUARE;
        int kept = 0;
        double sum = 0;
        do {
            do sum += sorted[kept++];
            while (kept < size && (kept < size - spareRows || sorted[kept] <= limit * Math.max(scale, floor)));
            scale = sum / kept;
        } while (kept < size && sorted[kept] <= limit * Math.max(scale, floor));
        if (kept == size || !(scale > 1e-12 * Math.min(floor, mean))) return whole;
        double value = constant - (size * Math.log(scale) + kept) / 2;
        for (int i = kept; i < size; i++) value -= cost(sorted[i] / scale) / 2;
        if (value <= whole.logLikelihood()) return whole;
        double nearest = sorted[kept];
        return new Scored(new Noise(noise.jitter(), outliers(squares, nearest), 0), value);
    }

    /** The rows from {@code least} outwards. Every offset keeps at least half of its own. */
    private List<Integer> outliers(double[] squares, double least) {
        int[] spare = new int[observed.instruments()];
        for (int offset : observed.instrument()) spare[offset]++;
        Arrays.setAll(spare, g -> spare[g] / 2);
        List<Integer> outliers = new ArrayList<>();
        IntStream.range(0, squares.length)
                .filter(n -> squares[n] >= least)
                .boxed()
                .sorted(Comparator.comparingDouble(n -> -squares[n]))
                .forEachOrdered(n -> {
                    if (spare[observed.instrument()[n]]-- > 0) outliers.add(n);
                });
        Collections.sort(outliers);
        return List.copyOf(outliers);
    }
}
