package org.drexplorer.targets.lisa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;
import org.drexplorer.targets.Climb;
import org.drexplorer.targets.Scan;

/** Finds the modes of the F-statistic: a grid over the sky, an FFT over frequency at each point, then a climb. */
final class SkySearch {
    private static final int PEAKS_CLIMBED = 40;
    /** The widest stretch of frequencies, in 1/yr, that shares one carrier. */
    private static final double STRETCH = 100;

    /** The root-mean-square SNR under the prior of {@link #marginal}. */
    private static final double PRIOR_SNR = 15;

    /** An integral must resolve a peak, which a search need only touch. */
    private static final double FINER = 3;

    /** Hears F at one longitude and at the k-th frequency. */
    @FunctionalInterface
    private interface Visitor {
        void at(double longitude, int k, double f);
    }

    private final Spectrum data;
    private final Range frequencies;
    private final double variance;
    /** Grid spacing in the projection of the sky on the ecliptic: about 1.2 rad of Doppler phase. */
    private final double spacing;

    SkySearch(Spectrum data, Range frequencies, double variance) {
        this.data = data;
        this.frequencies = frequencies;
        this.variance = variance;
        spacing = Math.min(0.2, 1.2 / (2 * Math.PI * frequencies.max() / Lisa.YEAR * Lisa.AU / Lisa.LIGHT));
    }

    /** Local maxima with their F, highest first and with all but the noise variance filled in. One may appear twice. */
    List<State> modes() {
        List<State> peaks = new ArrayList<>();
        int stretches = (int) Math.ceil(frequencies.width() / STRETCH);
        for (int s = 0; s < stretches; s++) {
            Range stretch = new Range(frequencies.at((double) s / stretches), frequencies.at((s + 1.0) / stretches));
            State[][] grid = scan(Band.covering(data, stretch), stretch, 2);
            peaks.addAll(spreadBest(grid));
        }
        Comparator<State> highestFirst = Comparator.comparingDouble(state -> -state.logDensity());
        return peaks.stream()
                .sorted(highestFirst)
                .limit(PEAKS_CLIMBED)
                .map(this::polish)
                .sorted(highestFirst)
                .toList();
    }

    /** Fig. 9: F at each frequency, maximised over the sky by a climb from the grid's best points. */
    Scan profile(Band band, Range range) {
        int perBin = 4;
        State[][] grid = scan(band, range, perBin);
        FStatistic statistic = new FStatistic(band, variance);
        double[] values = Arrays.stream(range.grid(241))
                .map(perYear -> {
                    Progress.checkCancelled();
                    int k = (int) Math.round(range.fraction(perYear) * (grid[0].length - 1));
                    return Arrays.stream(grid)
                            .map(ring -> ring[k])
                            .sorted(Comparator.comparingDouble(state -> -state.logDensity()))
                            .limit(4)
                            .mapToDouble(state -> {
                                double[] from = state.point().clone();
                                from[LisaModel.FREQUENCY] = perYear;
                                return climb(statistic, from, 0).logDensity();
                            })
                            .max()
                            .orElseThrow();
                })
                .toArray();
        return new Scan(LisaModel.FREQUENCY, range, values, "ln Λ");
    }

    /**
     * Fig. 9: ln Λ at each frequency, averaged over the sky and over the four amplitudes. Those have a Gaussian prior in which
     * every direction adds g to the mean SNR², and their integral is then exp(F g / (1 + g)) / (1 + g)².
     */
    Scan marginal(Band band, Range range) {
        int perBin = 8;
        double g = PRIOR_SNR * PRIOR_SNR / 4;
        int low = (int) Math.ceil((Lisa.bins(range.min()) - band.carrier()) * perBin);
        int count = (int) Math.floor((Lisa.bins(range.max()) - band.carrier()) * perBin) - low + 1;
        double[] rings = rings(FINER);
        List<double[]> byRing = Cores.map(rings.length, ring -> {
            double north = ring == 0 ? 0 : (rings[ring - 1] + rings[ring]) / 2;
            double south = ring == rings.length - 1 ? Math.PI : (rings[ring] + rings[ring + 1]) / 2;
            int longitudes = (int) Math.ceil(FINER * 2 * Math.PI * Math.sin(rings[ring]) / spacing);
            double logShare = Math.log((Math.cos(north) - Math.cos(south)) / 2 / longitudes);
            double[] sums = new double[count];
            Arrays.fill(sums, Double.NEGATIVE_INFINITY);
            visit(
                    band,
                    rings[ring],
                    longitudes,
                    perBin,
                    low,
                    count,
                    (longitude, k, f) -> sums[k] = logSum(sums[k], logShare + f * g / (1 + g)));
            return sums;
        });
        double[] values = IntStream.range(0, count)
                .mapToDouble(k -> byRing.stream()
                                .mapToDouble(ring -> ring[k])
                                .reduce(SkySearch::logSum)
                                .orElseThrow()
                        - 2 * Math.log1p(g))
                .toArray();
        return new Scan(
                LisaModel.FREQUENCY,
                new Range(
                        Lisa.perYear(band.carrier() + (double) low / perBin),
                        Lisa.perYear(band.carrier() + (low + count - 1.0) / perBin)),
                values,
                "ln Λ");
    }

    private static double logSum(double a, double b) {
        double gap = Math.abs(a - b);
        return Math.max(a, b) + (gap < 30 ? Math.log1p(Math.exp(-gap)) : 0);
    }

    /** The highest grid points, no two adjacent. The grid's own maxima would miss modes behind shallow saddles. */
    private static List<State> spreadBest(State[][] grid) {
        int width = grid[0].length;
        List<Integer> chosen = new ArrayList<>();
        IntStream.range(0, grid.length * width)
                .boxed()
                .sorted(Comparator.comparingDouble(cell -> -grid[cell / width][cell % width].logDensity()))
                .takeWhile(cell -> chosen.size() < PEAKS_CLIMBED)
                .forEachOrdered(cell -> {
                    if (chosen.stream()
                            .allMatch(c ->
                                    Math.abs(c / width - cell / width) > 1 || Math.abs(c % width - cell % width) > 1))
                        chosen.add(cell);
                });
        return chosen.stream().map(cell -> grid[cell / width][cell % width]).toList();
    }

    /** The colatitudes of the grid's rings, from pole to pole. */
    private double[] rings(double finer) {
        double[] north = DoubleStream.iterate(
                        spacing / 2 / finer,
                        polar -> polar < Math.PI / 2,
                        polar -> polar + Math.min(0.1, spacing / Math.cos(polar)) / finer)
                .toArray();
        return Arrays.stream(north)
                .flatMap(polar -> DoubleStream.of(polar, Math.PI - polar))
                .sorted()
                .toArray();
    }

    private State polish(State peak) {
        FStatistic statistic =
                new FStatistic(Band.covering(data, Range.around(peak.point()[LisaModel.FREQUENCY], 3)), variance);
        State top = climb(statistic, peak.point(), 0.1);
        return new State(statistic.completed(top.point()), top.logDensity());
    }

    private State climb(FStatistic statistic, double[] from, double frequencyStep) {
        double[] scale = {frequencyStep, 0, spacing / 2, spacing / 2, 0, 0, 0, 0};
        return Climb.from(
                from,
                scale,
                p -> frequencies.contains(p[LisaModel.FREQUENCY])
                                && p[LisaModel.COLATITUDE] > 0
                                && p[LisaModel.COLATITUDE] < Math.PI
                        ? statistic.value(p)
                        : Double.NEGATIVE_INFINITY,
                1e-4);
    }

    /** For each ring, the best longitude at each frequency of a grid with so many points a bin. */
    private State[][] scan(Band band, Range stretch, int perBin) {
        int low = (int) Math.floor((Lisa.bins(stretch.min()) - band.carrier()) * perBin);
        int count = (int) Math.ceil((Lisa.bins(stretch.max()) - band.carrier()) * perBin) - low + 1;
        double[] rings = rings(1);
        State[][] best = new State[rings.length][count];
        for (int ring = 0; ring < rings.length; ring++) {
            double colatitude = rings[ring];
            State[] row = best[ring];
            visit(
                    band,
                    colatitude,
                    (int) Math.ceil(2 * Math.PI * Math.sin(colatitude) / spacing),
                    perBin,
                    low,
                    count,
                    (longitude, k, f) -> {
                        if (longitude > 0 && !(f > row[k].logDensity())) return;
                        double perYear = stretch.clamp(Lisa.perYear(band.carrier() + (double) (low + k) / perBin));
                        row[k] = new State(new double[] {perYear, 0, colatitude, longitude, 0, 0, 0, 0}, f);
                    });
        }
        return best;
    }

    /** Goes round one ring, with {@code count} frequencies from the {@code low}-th above the carrier. */
    private void visit(Band band, double colatitude, int longitudes, int perBin, int low, int count, Visitor visitor) {
        Progress.checkCancelled();
        FStatistic statistic = new FStatistic(band, variance);
        double[][] w1 = new double[2][band.samples() * perBin];
        double[][] w2 = new double[2][band.samples() * perBin];
        for (int l = 0; l < longitudes; l++) {
            double longitude = 2 * Math.PI * l / longitudes;
            FStatistic.Overlaps m = statistic.aim(Lisa.perYear(band.carrier()), colatitude, longitude);
            correlate(statistic.response().plus, band.slow(), w1);
            correlate(statistic.response().cross, band.slow(), w2);
            for (int k = 0; k < count; k++) {
                int j = Math.floorMod(low + k, w1[0].length);
                visitor.at(
                        longitude,
                        k,
                        m.explained(new Phasor(w1[0][j], w1[1][j]), new Phasor(w2[0][j], w2[1][j])) / (2 * variance));
            }
        }
    }

    /** ⟨h|d⟩ for every shift of h in frequency, up to a phase that both polarisations share. */
    private static void correlate(double[][] h, double[][] d, double[][] out) {
        Arrays.fill(out[0], 0);
        Arrays.fill(out[1], 0);
        for (int n = 0; n < h[0].length; n++) {
            out[0][n] = h[0][n] * d[0][n] + h[1][n] * d[1][n] + h[2][n] * d[2][n] + h[3][n] * d[3][n];
            out[1][n] = h[0][n] * d[1][n] - h[1][n] * d[0][n] + h[2][n] * d[3][n] - h[3][n] * d[2][n];
        }
        FastFourierTransformer.transformInPlace(out, DftNormalization.STANDARD, TransformType.FORWARD);
    }
}
