package org.drexplorer.diagnostics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.Reference;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.study.Draws;
import org.drexplorer.study.JointDensity;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

class DiagnosticsTest {
    private static double[] autoregressive(int length, double rho, long seed) {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(Streams.of(seed, 0));
        return DoubleStream.iterate(normal.sample(), x -> rho * x + Math.sqrt(1 - rho * rho) * normal.sample())
                .limit(length)
                .toArray();
    }

    @Test
    void stansChainsGiveTheirKnownAnswers() {
        JsonNode parameters = Shell.ok(Stream.concat(
                                Stream.of("summary", "--json"),
                                IntStream.rangeClosed(1, 4)
                                        .mapToObj(k -> Reference.publicData("stan/bern" + k + ".csv")))
                        .toArray())
                .json()
                .get("parameters");
        Map<String, double[]> known = Map.of(
                "theta", new double[] {1.006789, 1407.512, 1291.713}, "lp__", new double[] {1.00073, 1512.768, 1591.971
                });
        known.forEach((name, values) -> {
            assertEquals(values[0], parameters.get(name).get("r_hat").asDouble(), 5e-5);
            assertEquals(values[1], parameters.get(name).get("ess_bulk").asDouble(), 0.05);
            assertEquals(values[2], parameters.get(name).get("ess_tail").asDouble(), 0.05);
        });
        assertEquals(0.00323, parameters.get("theta").get("mcse_mean").asDouble(), 5e-6);
        assertTrue(parameters.get("divergent__").get("ess_bulk").isNull());
    }

    /** τ_int is (1 + ρ) / 2(1 − ρ) = 9.5, and its standard error here is 3%. */
    @Test
    void anAutoregressiveChainHasItsKnownTimeAndEss() {
        Summary summary = Summary.of(autoregressive(200_000, 0.9, 1), autoregressive(200_000, 0.9, 2));
        assertEquals(9.5, summary.autocorrelation().tauInt(), 1.2);
        assertEquals(0.9, summary.autocorrelation().rho()[1], 0.005);
        assertEquals(400_000 / 19.0, summary.essBulk(), 2600);
        assertEquals(1.645, summary.quantile(0.95), 0.06);
        assertEquals(List.of(), summary.remarks());
    }

    @Test
    void hopelessColumnsGetARemarkAndNoEss() {
        double[] stuck = new double[1000];
        stuck[500] = 1;
        double[] broken = autoregressive(1000, 0, 1);
        broken[7] = Double.NaN;
        Map.of(
                        "constant",
                        new double[1000],
                        "stuck",
                        stuck,
                        "NaN",
                        broken,
                        "only 10 draws",
                        autoregressive(10, 0, 1),
                        "no draws",
                        new double[0])
                .forEach((remark, chain) -> {
                    Summary summary = Summary.of(chain);
                    assertTrue(
                            summary.remarks().get(0).contains(remark),
                            summary.remarks().toString());
                    assertArrayEquals(
                            new double[] {Double.NaN, Double.NaN, Double.NaN},
                            new double[] {summary.essBulk(), summary.essTail(), summary.mcseMean()});
                });
    }

    @Test
    void chainsInDifferentModesAndShortChainsAreCalledOut() {
        Summary apart = Summary.of(
                autoregressive(1000, 0, 1),
                Arrays.stream(autoregressive(1000, 0, 2)).map(x -> x + 20).toArray(),
                autoregressive(1000, 0, 3));
        assertEquals(List.of("the chains sit in different modes: chains 1, 3 against chain 2"), apart.remarks());
        assertTrue(apart.essBulk() < 10);
        assertTrue(
                Summary.of(autoregressive(2000, 0.995, 1)).remarks().toString().contains("shorter than 50 τ"));
    }

    @Test
    void anAngleAcrossTheSeamIsSummarisedOnTheCircle() {
        Scenario scenario = ScenarioFile.open(
                "lisa",
                null,
                Settings.of("target.source.longitude", 0.0)
                        .with("parameter.frequency.start", 313797.58)
                        .with("parameter.longitude.start", 0.0)
                        .with("parameter.colatitude.start", 1.7455));
        Snapshot run = Run.of(scenario.withSteps(5000), Progress.NONE).snapshot();
        assertTrue(run.chains().get(0).extent(3, 0, 5000).width() > 6);
        Summary longitude = Diagnosis.of(Draws.of(run.model(), run.chains(), 0, 5000), Progress.NONE)
                .summaries()
                .get(3);
        assertEquals(1, Math.cos(longitude.mean()), 1e-3);
        assertTrue(longitude.sd() < 0.02);
    }

    @Test
    void aRunStuckInTheWrongModeIsCalledOut(@TempDir Path folder) {
        Shell.ok("run", "mountains", "--set", "delayed_rejection.probability=0", "--steps", 5000, "--out", folder);
        JsonNode json = Shell.ok("summary", folder, "--json").json();
        assertTrue(json.get("remarks").get(0).asText().startsWith("No chain visited the main mode"));
        assertEquals(
                json.at("/parameters/x"),
                Shell.ok("summary", folder.resolve("chain-1.csv"), "--json")
                        .json()
                        .at("/parameters/x"));
        assertNotEquals(
                json.at("/parameters/x/mean"),
                Shell.ok("summary", folder, "--burn-in", 1, "--json").json().at("/parameters/x/mean"));
        Shell.refused("leaves none of its 5,000 steps", "summary", folder, "--burn-in", 5000);
    }

    @Test
    void contoursHoldTheirShareOfAGaussian() {
        Range range = Range.around(0, 6);
        JointDensity density =
                JointDensity.of(autoregressive(100_000, 0, 1), range, 60, autoregressive(100_000, 0, 2), range, 60);
        long inside = Arrays.stream(density.values())
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value >= density.levelHolding(0.68))
                .count();
        assertEquals(-2 * Math.PI * Math.log(0.32), inside * 0.04, 0.35);
    }

    /** Chain A is chain B with every (M1 + 1)-th element repeated. The same draws serve both, so the ratio is good to 1%. */
    @Tag("slow")
    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource({"5, 3, 2", "10, 20, 1", "3, 10, 0.3"})
    void equation7MatchesSimulatedChains(int m1, int m2, double tauExp) {
        int length = 60 * (m1 + 1);
        double[] variances = new double[2];
        for (int seed = 0; seed < 20_000; seed++) {
            double[] b = autoregressive(length, Math.exp(-1 / tauExp), seed);
            variances[0] += Math.pow(
                    IntStream.range(0, length)
                                    .mapToDouble(i -> i % (m1 + 1) == m1 / 2 ? m2 * b[i] : b[i])
                                    .sum()
                            / (60 * (m1 + m2)),
                    2);
            variances[1] += Math.pow(StatUtils.mean(b), 2);
        }
        double expected = 1 + RepeatCost.gain(m1, m2, tauExp);
        assertEquals(expected, variances[0] / variances[1], 4 * 2 * Math.sqrt(expected * (expected - 1) / 20_000));
    }
}
