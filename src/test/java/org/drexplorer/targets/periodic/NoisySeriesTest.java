package org.drexplorer.targets.periodic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Cores;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Finding;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated series with jitter, outliers and dips. The known answers are from astropy's periodograms and least squares. */
class NoisySeriesTest {
    @TempDir
    Path folder;

    private static Path file(String name) {
        return Path.of("src/test/resources/cases/noisy", name);
    }

    private static Scenario open(String name) {
        return ScenarioFile.open("periodic", file(name), Settings.EMPTY);
    }

    private static Finding finding(Scenario scenario) {
        return scenario.model().finding().orElseThrow();
    }

    private static JsonNode json(Finding finding) {
        return new ObjectMapper().valueToTree(finding.figures());
    }

    /** Opens a curve, observed at these times with Gaussian errors of 1. Only frequencies up to 2 are searched. */
    private Finding simulated(double[] times, DoubleUnaryOperator curve, Settings settings) throws IOException {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(Streams.of(29, 0));
        Path file = Files.writeString(
                folder.resolve("simulated.csv"),
                Arrays.stream(times)
                        .mapToObj(t -> t + "," + (curve.applyAsDouble(t) + normal.sample()) + ",1")
                        .collect(Collectors.joining("\n", "time,flux,error\n", "")));
        return finding(ScenarioFile.open("periodic", file, settings.with("parameter.frequency.max", 2.0)));
    }

    /** What the command line says of a run with no option but its length. */
    private JsonNode summary(String name) {
        Path run = folder.resolve("run");
        Shell.ok("run", "periodic", "--data", file(name), "--steps", 20, "--out", run);
        return Shell.ok("summary", run, "--json").json();
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "clustered-twice.txt, 5.376, 0.005, , 0, share part of their noise",
        "clustered-harmonics.txt, 5.375, 0.003, , 0, share part of their noise",
        "excess-scatter.csv, 41.35, 0.03, 4.6, 0, jitter of 4.6",
        "outliers.csv, 6.2840, 0.0006, 0, 4, 4 outliers",
        "jitter-hides-signal.csv, 23.8, 0.2, 5.7, 0, jitter of 5.7",
        "jitter-wrong-period.csv, 23.73, 0.02, 3.9, 0, jitter of 3.9",
        "jitter-error-bar.csv, 12.9276, 0.0033, 4.8, 0, jitter of 4.8"
    })
    void aNoisySinusoidGivesItsPeriodAndNeedsNoAdvice(
            String name, double period, double error, Double jitter, int outliers, String remark) {
        Finding found = finding(open(name));
        JsonNode json = summary(name);
        assertTrue(json.get("significant").asBoolean());
        assertEquals(period, json.at("/period/value").asDouble(), error / 2);
        assertEquals(error, json.at("/period/sd").asDouble(), error / 5);
        if (jitter != null)
            assertEquals(jitter, json.at("/noise/jitter/0/value").asDouble(), 0.1);
        assertEquals(outliers, json.at("/noise/outlier_lines").size());
        assertEquals(List.of(), found.cautions());
        assertTrue(String.join(" ", found.details()).contains(remark), found.toString());
    }

    @Tag("slow")
    @Test
    void noSignalStatesItsRangeAndTheAdviceFindsTheShorterPeriod() {
        Finding found = finding(open("period-out-of-range.csv"));
        assertTrue(found.headline().startsWith("No significant signal at periods from 0.05 to 400"), found.headline());
        assertTrue(found.cautions().toString().contains("parameter.frequency.max = 100"), found.toString());
        assertEquals(
                0.05,
                summary("period-out-of-range.csv")
                        .at("/periods_searched/shortest")
                        .asDouble(),
                1e-9);
        Scenario wider = ScenarioFile.open(
                "periodic", file("period-out-of-range.csv"), Settings.of("parameter.frequency.max", 100.0));
        assertEquals(0.0313999, 1 / wider.start()[0], 2e-7);
    }

    @Tag("slow")
    @Test
    void aTransitIsCalledBriefDipsOnTheCommandLine() {
        Path run = folder.resolve("run");
        Shell.ok("run", "periodic", "--data", file("transit.csv"), "--steps", 100, "--out", run);
        String said = Shell.ok("summary", run).out();
        assertTrue(said.startsWith("Brief dips") && !said.contains("harmonics"), said);
        assertEquals(
                8.43,
                Shell.ok("summary", run, "--json").json().at("/dips/period").asDouble(),
                0.01);
    }

    /** A magnitude is raised by {@code depth} errors in 4% of each 3.3 days, or as often at random. */
    private static Optional<BoxSearch.Dips> dips(int seed, int rows, double depth, boolean periodic) {
        UniformRandomProvider random = Streams.of(27, seed);
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] times = random.doubles(rows, 0, 40).sorted().toArray();
        double[] errors = DoubleStream.generate(() -> 1).limit(rows).toArray();
        double[] values = Arrays.stream(times)
                .map(t -> normal.sample() + ((periodic ? t / 3.3 % 1 : random.nextDouble()) < 0.04 ? depth : 0))
                .toArray();
        return new BoxSearch(Series.of("dips", times, values, errors, new int[rows]), errors)
                .find(NoiseBench.RANGE, 0, false);
    }

    @Test
    void deepAndShallowDipsAreFoundButOutliersAreNoDips() {
        assertEquals(3.3, dips(0, 400, 20, true).orElseThrow().period(), 0.02);
        assertEquals(3.3, dips(0, 1500, 1.5, true).orElseThrow().period(), 0.02);
        for (int seed = 0; seed < 10; seed++) assertEquals(Optional.empty(), dips(seed, 400, 20, false));
    }

    @Tag("slow")
    @Test
    void dipsAreFoundOnADriftAndOnASpottedStarWhichHasNoneByItself() throws IOException {
        double[] times = IntStream.range(0, 1500).mapToDouble(n -> n / 48.0).toArray();
        DoubleUnaryOperator transit = t -> t % 3.3 < 0.12 ? -8 : 0;
        DoubleUnaryOperator spots = t -> 60 * Math.sin(2 * Math.PI * t / 7.7);
        Finding drifting = simulated(times, t -> 0.2 * t * t + transit.applyAsDouble(t), Settings.EMPTY);
        assertTrue(drifting.headline().startsWith("Brief dips"), drifting.toString());
        assertEquals(3.3, json(drifting).at("/dips/period").asDouble(), 0.02);
        Finding spotted = simulated(times, t -> spots.applyAsDouble(t) + transit.applyAsDouble(t), Settings.EMPTY);
        assertEquals(7.7, json(spotted).at("/period/value").asDouble(), 0.05);
        assertEquals(3.3, json(spotted).at("/dips/period").asDouble(), 0.02);
        assertFalse(json(simulated(times, spots, Settings.EMPTY)).has("dips"));
    }

    @Test
    void aCurveOnFewNightsLeavesNoJitterAndItsPeriodIsOnlyPossible() {
        Finding found = finding(open("seven-nights.csv"));
        assertTrue(found.headline().startsWith("Possible period 3.525"), found.headline());
        assertTrue(found.cautions().toString().contains("only 7 nights"), found.toString());
        JsonNode json = json(found);
        assertEquals(0, json.at("/noise/jitter/0/value").asDouble(Double.NaN));
        assertFalse(json.get("significant").asBoolean());
        assertTrue(json.get("false_alarm_probability").asDouble() > PeriodFinding.SIGNIFICANT);
    }

    /** Among so many trial periods, five rows cannot make a peak significant. */
    @Test
    void aPeakThatMayBeChanceStillTellsWhatItLeaves() throws IOException {
        Finding found = simulated(new double[] {0.3, 11.1, 19.7, 42.2, 120.6}, t -> 30 * Math.sin(t), Settings.EMPTY);
        assertTrue(found.headline().startsWith("No significant"), found.headline());
        assertTrue(found.details().toString().contains("The curve of the highest peak leaves"), found.toString());
        JsonNode jitter = json(found).at("/noise/jitter/0");
        assertTrue(jitter.get("after_fit").asDouble() < 3 && jitter.get("value").asDouble() > 10, jitter.toString());
    }

    /** Eight nights of 15 rows, whose phases happen to rise with the date. */
    @Test
    void aFewNightsThatLineUpAreNoDrift() throws IOException {
        double[] nights = {0.1, 13.1, 30.1, 51.4, 64.3, 85.6, 98.4, 115.5};
        double[] times = IntStream.range(0, 120)
                .mapToDouble(n -> nights[n / 15] + 0.01 * (n % 15))
                .toArray();
        Finding found = simulated(times, t -> 80 * Math.sin(2 * Math.PI * (t - 0.8) / 4.23), Settings.EMPTY);
        assertEquals(4.23, json(found).at("/period/value").asDouble(), 0.01);
        assertEquals(List.of(), found.cautions());
    }

    /** The sinusoid's best peak is a harmonic of a sharp curve, so the multiple that wins with harmonics is the truth. */
    @Test
    void aMultipleOfThePeriodIsAdvisedWhenItWinsClearly() throws IOException {
        double[] times = Streams.of(30, 0).doubles(80, 0, 300).sorted().toArray();
        DoubleUnaryOperator curve = t -> IntStream.rangeClosed(1, 5)
                .mapToDouble(k -> (k == 3 ? 12 : k == 1 ? 2 : 5) * Math.cos(2 * Math.PI * k * t / 37))
                .sum();
        assertEquals(
                37,
                json(simulated(times, curve, Settings.EMPTY))
                        .at("/period/value")
                        .asDouble(),
                0.1);
        Finding first = simulated(times, curve, Settings.of("target.harmonics", 1L));
        assertTrue(first.cautions().toString().contains("target.harmonics = 5"), first.toString());
        Finding advised = simulated(times, curve, Settings.of("target.harmonics", 5L));
        assertEquals(37, json(advised).at("/period/value").asDouble(), 0.1);
        assertEquals(List.of(), advised.cautions());
    }

    @Test
    void moreTermsThanNightsGetAWarning() {
        Scenario scenario = ScenarioFile.open(
                "periodic",
                file("clustered-twice.txt"),
                Settings.of("target.harmonics", 5L).with("parameter.frequency.max", 1.0));
        assertTrue(finding(scenario).cautions().toString().contains("only 10 nights"));
    }

    /** A calibrated test breaks these limits in under 1% of seeds. The lower ones allow for a bound that is half too cautious. */
    @Tag("slow")
    @Test
    void pureNoiseWithWrongErrorsAndOutliersIsSignificantAsOftenAsStated() {
        List<Double> chances = NoiseBench.falseAlarms(NoiseBench.Kind.WILD, 100, true);
        long significant = NoiseBench.below(chances, PeriodFinding.SIGNIFICANT);
        long tenth = NoiseBench.below(chances, 0.1);
        long half = NoiseBench.below(chances, 0.5);
        assertTrue(
                significant <= 4 && tenth >= 1 && tenth <= 19 && half >= 14 && half <= 64,
                significant + ", " + tenth + ", " + half);
        assertTrue(NoiseBench.below(NoiseBench.falseAlarms(NoiseBench.Kind.WILD, 100, false), 0.01) > 20);
    }

    /** With 12 nights that each have an offset, some period passes through them in half of all series of noise. */
    @Tag("slow")
    @Test
    void aPeriodThatNightlyOffsetsCouldMakeIsNotSignificantAndAStrongOneIs() {
        assertTrue(NoiseBench.significant(NoiseBench.Kind.NIGHTLY, 100, 0) <= 7);
        assertTrue(NoiseBench.significant(NoiseBench.Kind.NIGHTLY, 40, 20) >= 28);
    }

    /** Of 60 intervals of two errors, 57 should hold the truth, and fewer than 52 do in under 1% of seeds. */
    @Tag("slow")
    @Test
    void thePeriodsErrorCoversTheTruth() {
        long covered = Cores.map(60, k -> {
                    Lobe main = new NoiseSearch(
                                    NoiseBench.series(NoiseBench.Kind.WILD, k, 12),
                                    1,
                                    false,
                                    NoiseBench.RANGE,
                                    true,
                                    true)
                            .run()
                            .periodogram()
                            .main();
                    return Math.abs(main.frequency() - 0.21) < 2 * main.sd();
                })
                .stream()
                .filter(holds -> holds)
                .count();
        assertTrue(covered >= 52, covered + " of 60");
    }

    @Test
    void eachInstrumentGetsItsOwnJitter() {
        UniformRandomProvider random = Streams.of(28, 0);
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] times = random.doubles(300, 0, 300).sorted().toArray();
        Series series = Series.of(
                "two instruments",
                times,
                IntStream.range(0, 300)
                        .mapToDouble(n -> 9 * Math.sin(times[n]) + Math.hypot(1, n % 2 == 0 ? 2 : 8) * normal.sample())
                        .toArray(),
                DoubleStream.generate(() -> 1).limit(300).toArray(),
                IntStream.range(0, 300).map(n -> n % 2).toArray());
        List<Double> jitter = new NoiseSearch(series, 1, false, NoiseBench.RANGE, true, true)
                .run()
                .noise()
                .jitter();
        assertEquals(2, jitter.get(0), 0.45);
        assertEquals(8, jitter.get(1), 1.4);
    }

    @Test
    void cleanDataGiveWhatTheyGaveBeforeNoiseWasFitted() {
        Path clean = Path.of("src/test/resources/cases/series/two-precise-nights.csv");
        Scenario now = ScenarioFile.open("periodic", clean, Settings.EMPTY);
        Scenario before = ScenarioFile.open("periodic", clean, Settings.of(PeriodicKind.REVISION, 2L));
        assertEquals(finding(before), finding(now));
        assertArrayEquals(before.start(), now.start());
        assertEquals(
                before.tuning().settings().entries(), now.tuning().settings().entries());
    }

    @Tag("slow")
    @Test
    void aSavedScenarioKeepsItsNoiseUntilTheCurveChanges() throws IOException {
        Scenario fresh = open("outliers.csv");
        Path saved = folder.resolve("saved.toml");
        ScenarioFile.save(fresh, saved);
        Scenario again = ScenarioFile.open(saved.toString());
        assertEquals(finding(fresh), finding(again));
        assertEquals(density(fresh), density(again));

        Files.writeString(saved, Files.readString(saved).replaceFirst("\noutliers = .*", "\noutliers = []"));
        assertNotEquals(density(fresh), density(ScenarioFile.open(saved.toString())));
        assertEquals(
                density(fresh),
                density(ScenarioFile.open(saved.toString(), null, Settings.of("target.harmonics", 1L))));
        assertFalse(finding(again.withTarget(Settings.of("target.drop_outliers", false)))
                .toString()
                .contains("left out"));
        assertThrows(BadInput.class, () -> again.with(Settings.of("noise.outliers", List.of(151L))));
    }

    private static double density(Scenario scenario) {
        return scenario.model().newDensity().at(new double[] {1 / 6.284});
    }
}
