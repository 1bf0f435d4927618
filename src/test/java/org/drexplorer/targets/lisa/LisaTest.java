package org.drexplorer.targets.lisa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.Reference;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LisaTest {
    private static final List<double[]> SOURCES = Reference.rows("lisa/sources.csv");
    private static final Spectrum MOCK = spectrum(Reference.rows("lisa/mock-data.csv"), 0);
    private static final double VARIANCE = Lisa.noiseVariance(312795);
    private static final double[] MAXIMUM = {
        313797.56174, 1.49531e-23, 1.75255, 6.06418, 0.93680, 2.04324, 2.87494, VARIANCE
    };
    private static final double[] SECONDARY = {
        313798.73434, 9.76793e-24, 1.96536, 6.07278, 0.66499, 2.19794, 3.56760, VARIANCE
    };

    private static Spectrum spectrum(List<double[]> rows, int column) {
        return new Spectrum(
                (int) Math.round(rows.get(0)[column] * Lisa.DURATION),
                IntStream.rangeClosed(1, 4)
                        .mapToObj(k -> rows.stream()
                                .mapToDouble(row -> row[column + k])
                                .toArray())
                        .toArray(double[][]::new));
    }

    private static double[] point(int id) {
        double[] s = SOURCES.get(id - 1);
        return new double[] {s[1] * Lisa.YEAR, s[3], s[4], s[5], s[6], s[7], s[8], VARIANCE};
    }

    static IntStream ids() {
        return IntStream.rangeClosed(1, 12);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void thePlainWaveformMatchesTheReference(int id) {
        double[] s = SOURCES.get(id - 1);
        Spectrum g = spectrum(
                Reference.rows("lisa/waveforms.csv").stream()
                        .filter(row -> row[0] == id)
                        .toList(),
                1);
        Spectrum h = PlainWaveform.of(new Source(s[1], s[2], s[3], s[4], s[5], s[6], s[7], s[8]));
        assertEquals(g.firstBin(), h.firstBin());
        assertEquals(0, 1 - g.inner(h) / Math.sqrt(g.inner(g) * h.inner(h)), 1e-6);
        assertEquals(s[9], Math.sqrt(h.inner(h)), 2e-4 * s[9]);
    }

    /** With the plain waveform as data, the residual is |g − h|², which bounds the mismatch from above. */
    @ParameterizedTest
    @MethodSource("ids")
    void theTunedWaveformMatchesThePlainOne(int id) {
        double[] p = point(id);
        Band shape = Band.covering(MOCK, Range.around(p[0] - 11.5, 12));
        Spectrum plain = PlainWaveform.of(Source.at(p), shape.carrier() - shape.samples() / 2, shape.samples());
        double residual = new TunedLikelihood(Band.of(plain, shape.carrier(), shape.samples())).residual(p);
        assertEquals(0, residual / (2 * plain.power()), 1e-3);
    }

    @Test
    void likelihoodRatiosMatchTheTestValues() {
        double[][] points = {point(1), MAXIMUM, SECONDARY};
        double[][] expected = {{130.497, 131.160, 130.462}, {132.718, 133.508, 132.632}, {77.628, 78.131, 77.671}};
        for (int i = 0; i < 3; i++) {
            Spectrum h = PlainWaveform.of(Source.at(points[i]), MOCK.firstBin(), MOCK.size());
            assertEquals(expected[i][0], MOCK.inner(h) - h.inner(h) / 2, 0.01);
            double[] silent = points[i].clone();
            silent[LisaModel.AMPLITUDE] = 0;
            for (int k = 1; k <= 2; k++) {
                TunedLikelihood tuned = new TunedLikelihood(Band.of(MOCK, 312795, 128 * k));
                assertEquals(expected[i][k], tuned.at(points[i]) - tuned.at(silent), 0.01);
            }
        }
    }

    @Test
    void theNoiseMatchesItsTestValueAndIsDrawnAtThatLevel() {
        assertEquals(1.779247e-40, Lisa.noisePsd(SOURCES.get(0)[1]), 1e-46);
        Spectrum noise = new Spectrum(312_000, new double[4][4096]).withNoise(Streams.of(1, 0));
        // χ² with 16384 degrees of freedom, within five standard deviations.
        assertEquals(16384, noise.inner(noise), 5 * Math.sqrt(2 * 16384));
    }

    @Test
    void theSearchFindsTheDocumentedModes() {
        List<State> modes = new SkySearch(MOCK, Range.around(313798, 12), VARIANCE).modes();
        for (double[] mode : List.of(MAXIMUM, SECONDARY)) {
            assertTrue(modes.stream()
                    .map(State::point)
                    .anyMatch(p -> Math.abs(p[0] - mode[0]) < 0.02 && Math.abs(p[2] - mode[2]) < 0.01));
        }
        assertEquals(MAXIMUM[0], modes.get(0).point()[0], 0.02);
    }

    @Tag("slow")
    @Test
    void theMarginalLikelihoodIsThatOfAFineSumAroundThePeak() {
        Band band = Band.of(MOCK, 312795, 128);
        Scan marginal =
                new SkySearch(MOCK, Range.around(313798, 12), VARIANCE).marginal(band, Range.around(313797.6, 1));
        FStatistic statistic = new FStatistic(band, VARIANCE);
        double g = 15.0 * 15 / 4;
        double[] point = MAXIMUM.clone();
        point[0] = marginal.x(marginal.highest());
        double sum = 0;
        for (double colatitude : new Range(1.2, 1.95).grid(151)) {
            for (double longitude : new Range(6.01, 6.11).grid(101)) {
                point[2] = colatitude;
                point[3] = longitude;
                sum += Math.exp(statistic.value(point) * g / (1 + g)) * Math.sin(colatitude) * 0.005 * 0.001;
            }
        }
        assertEquals(Math.log(sum / (4 * Math.PI) / ((1 + g) * (1 + g))), marginal.values()[marginal.highest()], 0.5);
    }

    @Test
    void theFStatisticIsTheLikelihoodAtItsOwnAmplitudes() {
        Band band = Band.of(MOCK, 312795, 128);
        FStatistic statistic = new FStatistic(band, VARIANCE);
        double residual = new TunedLikelihood(band).residual(statistic.completed(SECONDARY));
        assertEquals((MOCK.power() - residual) / (2 * VARIANCE), statistic.value(SECONDARY), 1e-8);
    }

    @Test
    void foldingPolarisationKeepsTheSignal() {
        Model model = new LisaKind().build(new SettingsReader(Settings.EMPTY), null);
        assertEquals(model.newDensity().at(point(1)), model.newTarget().logDensity(point(1)), 1e-8);
        assertEquals(
                5.594265457 - 1.5 * Math.PI,
                model.variables().get(LisaModel.POLARISATION).truth().orElseThrow(),
                1e-12);
        assertEquals(
                1.3973e-23, model.variables().get(LisaModel.AMPLITUDE).truth().orElseThrow(), 1e-26);
    }

    @Test
    void theTunedLikelihoodAllocatesNothingAndAgreesWithItsBaseline() {
        LikelihoodPair pair = LikelihoodPair.ofPaper();
        assertEquals(pair.textbook().at(pair.point()), pair.tuned().at(pair.point()), 0.5);
        var threads = (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        double sum = 0;
        for (int i = 0; i < 10_000; i++) sum += pair.tuned().at(pair.point());
        assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 10_000 && Double.isFinite(sum));
    }
}
