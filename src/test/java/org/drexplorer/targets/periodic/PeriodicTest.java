package org.drexplorer.targets.periodic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.Reference;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Chain;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicTest {
    private static long chainsThatReach(Path data, double start, double probability) {
        Scenario scenario = ScenarioFile.open(
                "periodic",
                data,
                Settings.of("parameter.frequency.start", start).with(Tuning.PROBABILITY, probability));
        return Cores.map(8, k -> {
                    Chain chain = new Chain(scenario, k);
                    return IntStream.range(0, 100_000)
                            .anyMatch(step -> Math.abs(chain.step().state().point()[0] - 9.30183) < 1e-4);
                })
                .stream()
                .filter(reached -> reached)
                .count();
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(doubles = {8.29910, 10.30457})
    void excursionsLeaveADailyAliasOfTheLightCurve(double alias) {
        Path data = Reference.publicData("series/LINEAR_11375941.csv");
        assertTrue(chainsThatReach(
                        data,
                        alias,
                        ScenarioFile.open("periodic", data, Settings.EMPTY)
                                .tuning()
                                .probability())
                >= 7);
    }

    @Tag("slow")
    @Test
    void smallStepsAloneDoNot() {
        assertEquals(0, chainsThatReach(Reference.publicData("series/LINEAR_11375941.csv"), 8.29910, 0));
    }

    @Tag("slow")
    @Test
    void thePublicSeriesGiveTheirKnownPeriodsWithNoOption() {
        assertEquals(
                9.30183,
                ScenarioFile.open("periodic", Reference.publicData("series/LINEAR_11375941.csv"), Settings.EMPTY)
                        .start()[0],
                1e-5);
        Snapshot run = Run.of(
                        ScenarioFile.open("periodic", Reference.publicData("series/HD164922.txt"), Settings.EMPTY)
                                .withSteps(20_000),
                        Progress.NONE)
                .snapshot();
        assertEquals(1195, 1 / StatUtils.mean(run.chains().get(0).column(0, 0, 1)), 5);
    }

    private static Series random(int size) {
        UniformRandomProvider random = Streams.of(1, 0);
        double[] times = random.doubles(size, 0, 50).sorted().toArray();
        int[] instrument = IntStream.range(0, size).map(n -> n % 3).toArray();
        return Series.of(
                "test",
                times,
                IntStream.range(0, size)
                        .mapToDouble(n -> 10 * instrument[n] + Math.sin(7 * times[n]) + random.nextDouble())
                        .toArray(),
                random.doubles(size, 0.5, 2).toArray(),
                instrument);
    }

    @Test
    void theFitIsWeightedLeastSquaresWithAnOffsetForEachInstrument() {
        Series series = random(40);
        for (double f : new double[] {0.01, 1.114, 13}) {
            RealMatrix design = MatrixUtils.createRealMatrix(40, 5);
            RealVector data = new ArrayRealVector(40);
            for (int n = 0; n < 40; n++) {
                double root = Math.sqrt(series.weights()[n]);
                design.setEntry(n, series.instrument()[n], root);
                design.setEntry(n, 3, root * Math.cos(2 * Math.PI * f * series.times()[n]));
                design.setEntry(n, 4, root * Math.sin(2 * Math.PI * f * series.times()[n]));
                data.setEntry(n, root * series.residuals()[n]);
            }
            double left = data.subtract(design.operate(
                            new QRDecomposition(design).getSolver().solve(data)))
                    .getNorm();
            assertEquals(
                    -(40 - 3) * Math.log(left / data.getNorm()),
                    Fit.at(series, 1, f).logDensity(series),
                    1e-7);
        }
    }

    @Test
    void theFastPeriodogramAgreesWithTheExactFit() {
        Series series = random(200);
        Periodogram periodogram = Periodogram.of(Fitter.of(series, 1), new Range(0.01, 250));
        double[] values = periodogram.values();
        for (int k = 0; k < values.length; k += 37)
            assertEquals(
                    Fit.at(series, 1, periodogram.range().at(k / (values.length - 1.0)))
                            .logDensity(series),
                    values[k],
                    0.02);
        assertEquals(7 / (2 * Math.PI), periodogram.best(), 0.002);
    }

    @Test
    void thePresetProposesADailyJumpAndStartsAtTheTruth() {
        Scenario scenario = ScenarioFile.open("periodic");
        assertEquals(1, ((Jump.Triple) scenario.tuning().jumps().get(0)).mu(), 1e-3);
        assertEquals(3.217, scenario.start()[0], 1e-3);
        assertTrue(scenario.model().variables().get(0).bounds().max() >= 20);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"bands.csv", "eccentric.csv", "even-daily.csv"})
    void chainsReachTheMainPeakFromItsThreeHighestRivals(String name) {
        List<Long> arrivals = RivalsBench.arrivals(Path.of("src/test/resources/cases/series", name), 3);
        assertTrue(arrivals.size() == 3 && Collections.min(arrivals) >= 7, arrivals.toString());
    }

    /** Two precise nights make a comb of rivals, beside a daily alias that traps a chain whose jump suits another peak. */
    @Tag("slow")
    @Test
    void everyChainReachesTheMainPeakFromTheRivalsOfTwoPreciseNights() {
        List<Long> arrivals =
                RivalsBench.arrivals(Path.of("src/test/resources/cases/series/two-precise-nights.csv"), 8);
        assertEquals(Collections.nCopies(8, 8L), arrivals);
    }

    @Test
    void scatteredChainsAllReachTheMainPeakUnlessTheUserTunesTheExcursions() {
        Path data = Path.of("src/test/resources/cases/series/two-precise-nights.csv");
        Settings scattered = Settings.of("starts", "scattered");
        Scenario scenario = ScenarioFile.open("periodic", data, scattered).prepared(Progress.NONE);
        for (int k = 1; k <= 8; k++) {
            Chain chain = new Chain(scenario, k);
            assertTrue(IntStream.range(0, 1000)
                    .anyMatch(step -> Math.abs(chain.step().state().point()[0] - 0.21) < 1e-4));
        }
        assertEquals(
                Tuning.Method.PAPER,
                ScenarioFile.open("periodic", data, scattered.with(Tuning.PROBABILITY, 0.1))
                        .tuning()
                        .method());
    }

    /** The daily alias, a distant low rival, and a place that is no listed peak. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(doubles = {1.00192, 7.00467, 13.37})
    void chainsReachAPlanetFromWhereverTheyStart(double start) {
        Scenario scenario = ScenarioFile.open(
                        "periodic",
                        Reference.publicData("series/HD164922.txt"),
                        Settings.of("parameter.frequency.start", start))
                .prepared(Progress.NONE);
        for (int k = 0; k < 4; k++) {
            Chain chain = new Chain(scenario, k);
            assertTrue(IntStream.range(0, 100_000)
                    .anyMatch(step -> Math.abs(1 / chain.step().state().point()[0] - 1198) < 15));
        }
    }

    @Test
    void harmonicsAndATrendAreWeightedLeastSquaresToo() {
        Series series = random(60).withTrend().orElseThrow();
        RealMatrix design = MatrixUtils.createRealMatrix(60, 10);
        RealVector data = new ArrayRealVector(60);
        for (int n = 0; n < 60; n++) {
            double root = Math.sqrt(series.weights()[n]);
            design.setEntry(n, series.instrument()[n], root);
            design.setEntry(n, 3, root * series.times()[n]);
            for (int term = 0; term < 6; term++) {
                int harmonic = 1 + term / 2;
                design.setEntry(
                        n, 4 + term, root * Math.cos(2 * Math.PI * harmonic * 0.557 * series.times()[n] + (term % 2)));
            }
            data.setEntry(n, root * series.residuals()[n]);
        }
        double left = data.subtract(
                        design.operate(new QRDecomposition(design).getSolver().solve(data)))
                .getNorm();
        assertEquals(
                -(60 - 4) * Math.log(left / data.getNorm()),
                Fit.at(series, 3, 0.557).logDensity(series),
                1e-7);
    }

    @Test
    void aLongSeriesHasTheLogDensityOfTheDirectSums() {
        Series series = random(6000).withTrend().orElseThrow();
        assertTrue(BinnedSums.suits(series));
        for (int harmonics : new int[] {1, 4}) {
            Fitter fitter = Fitter.of(series, harmonics);
            DoubleStream.concat(
                            DoubleStream.of(7 / (2 * Math.PI)), Streams.of(2, 0).doubles(30, 0.01, 60))
                    .forEach(f ->
                            assertEquals(Fit.at(series, harmonics, f).logDensity(series), fitter.logDensity(f), 1e-6));
        }
    }

    /** Of 400 noises, 40 should fall below 0.1. The limits fail a calibrated bound once in 1,000 seeds, and allow it to be a third too cautious. */
    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void theFalseAlarmProbabilityIsCalibratedOnNoise(int harmonics) {
        Range range = new Range(0.05, 2);
        long alarms = Cores.map(400, k -> {
                    UniformRandomProvider random = Streams.of(5, k);
                    Series noise = Series.of(
                            "noise",
                            random.doubles(50, 0, 20).sorted().toArray(),
                            ZigguratSampler.NormalizedGaussian.of(random)
                                    .samples(50)
                                    .toArray(),
                            DoubleStream.generate(() -> 1).limit(50).toArray(),
                            new int[50]);
                    double power = Arrays.stream(range.grid(300 * harmonics))
                            .map(f -> Fit.at(noise, harmonics, f).power())
                            .max()
                            .orElseThrow();
                    return FalseAlarm.probability(noise, harmonics, power, range);
                })
                .stream()
                .filter(chance -> chance < 0.1)
                .count();
        assertTrue(alarms >= 12 && alarms <= 60, alarms + " alarms");
    }
}
