package org.drexplorer.io.chains.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ChainFiles;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.study.Draws;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected means and standard deviations are GetDist's. */
class WeightedChainsTest {
    private static final Path CASES = Path.of("src/test/resources/cases/weighted");

    @TempDir
    Path folder;

    private static Shell summary(String files, Object... more) {
        return Shell.ok(Stream.of(
                        Stream.of("summary", "--json"),
                        Stream.of(files.split(" ", -1)).map(CASES::resolve),
                        Stream.of(more))
                .flatMap(part -> part)
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cosmomc_1.txt cosmomc_2.txt                    | mnu             | 0.0951 | 0.1187 | 0.0001 | CosmoMC
            cosmomc.paramnames cosmomc_1.txt cosmomc_2.txt | mnu             | 0.0951 | 0.1187 | 0.0001 | cosmomc.paramnames
            cobaya.1.txt cobaya.2.txt                      | a               | 1.507  | 0.216  | 0.001  | Cobaya
            multinest.txt                                  | column_3        | 2.215  | 0.251  | 0.001  | MultiNest
            paradram-chain.txt                             | SampleVariable1 | 2.928  | 2.930  | 0.001  | ParaDRAM
            montepython__1.txt                             | m_ncdm          | 0.0784 | 0.0903 | 0.0001 | MontePython
            coda-chain1.txt coda-chain2.txt                | alpha           | 12.04  | 0.79   | 0.01   | CODA
            coda-index.txt coda-chain1.txt coda-chain2.txt | sigma           | 2.521  | 0.253  | 0.001  | coda-index.txt
            wrapped-angle.csv                              | phase           | 0.050  | 0.253  | 0.001  | wraps around at 2π
            """)
    void eachLayoutIsRecognisedAndGivesTheRightMoments(
            String files, String name, double mean, double sd, double digit, String said) {
        Shell result = summary(files);
        assertEquals(mean, result.json().at("/parameters/" + name + "/mean").asDouble(Double.NaN), digit);
        assertEquals(sd, result.json().at("/parameters/" + name + "/sd").asDouble(Double.NaN), digit);
        assertTrue(result.err().contains(said), result.err());
    }

    @Test
    void nestedSamplesHaveKishsSizeAndNoChainDiagnostics() {
        JsonNode result = summary("multinest.txt").json();
        for (String key : List.of("r_hat", "tau_int", "ess_bulk"))
            assertTrue(result.at("/parameters/column_3/" + key).isNull());
        Draws draws =
                ChainFiles.read(List.of(CASES.resolve("multinest.txt")), 0).draws();
        assertEquals(
                1 / StatUtils.sumSq(draws.weighted().orElseThrow().weights()),
                result.get("kish_effective_size").asDouble(),
                0.1);
        // What the figures draw has the same quantiles as the weighted rows.
        assertEquals(
                result.at("/parameters/column_3/quantiles/0.84").asDouble(),
                StatUtils.percentile(draws.pooled(1), 84),
                0.005);
    }

    @Test
    void figuresUseTheLabelsAndRefuseTheTraceOfWhatIsNoChain() throws IOException {
        Shell.ok("figure", "corner", CASES.resolve("cosmomc_1.txt"), "--out", folder.resolve("corner.svg"));
        assertTrue(Files.readString(folder.resolve("corner.svg")).contains("Ω"));
        Shell traces =
                Shell.run("figure", "traces", CASES.resolve("multinest.txt"), "--out", folder.resolve("traces.svg"));
        assertTrue(traces.status() == 2 && traces.err().contains("not a Markov chain"), traces.err());
    }

    @Test
    void repeatCountsGiveTheChainThatTheyStandFor() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "# weight minuslogpost x\n2 1 5\n0 1 9\n3 1 7\n");
        assertArrayEquals(
                new double[] {5, 5, 7, 7, 7},
                ChainFiles.read(List.of(file), 0).draws().pooled(1));
        Files.writeString(file, "# weight minuslogpost x\n2 1 5\n-1 1 9\n");
        Shell.refused("line 3, the weight: -1 must be finite and not negative", "summary", file);
    }

    @Test
    void fortransShortExponentsAreRead() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.txt"), " 0.1000-100 0.2E+01 0.9E+09\n" + " 0.5000E-01 0.2E+01 0.3E+01\n".repeat(20));
        assertEquals(
                3,
                Shell.ok("summary", file, "--json")
                        .json()
                        .at("/parameters/column_3/mean")
                        .asDouble(),
                1e-9);
    }

    @Test
    void aFirstColumnThatCouldBeAWeightGetsARemarkAndAnOptionDecides() throws IOException {
        Path alone = Files.copy(CASES.resolve("montepython__1.txt"), folder.resolve("alone.txt"));
        assertTrue(Shell.ok("summary", alone).err().contains("could be a weight"));
        assertEquals(
                0.0784,
                Shell.ok("summary", alone, "--weight-column", 1, "--json")
                        .json()
                        .at("/parameters/column_4/mean")
                        .asDouble(),
                1e-4);
        Shell plain = Shell.ok("summary", alone, "--weight-column", "none", "--json");
        assertEquals(0.124, plain.json().at("/parameters/column_4/mean").asDouble(), 1e-3);
        assertFalse(plain.err().contains("weight"));
    }

    @Test
    void companionsThatAreMissingOrDoNotFitAreRefused() throws IOException {
        Path alone = Files.copy(CASES.resolve("coda-chain1.txt"), folder.resolve("alone.txt"));
        Shell.refused("Give its index file too", "summary", alone);
        Shell.refused(
                "has 3,000 rows, but i.txt lists 10",
                "summary",
                alone,
                Files.writeString(folder.resolve("i.txt"), "a 1 10\n"));
        Shell.refused(
                "names 3 parameters, but the chain has 2",
                "summary",
                CASES.resolve("multinest.txt"),
                CASES.resolve("cosmomc.paramnames"));
        Shell.refused("give the chain files", "summary", CASES.resolve("cosmomc.paramnames"));
    }

    @Test
    void aChainThatNeverMovedOrIsTooShortIsToldSo() {
        assertTrue(summary("stuck.csv").json().get("warnings").toString().contains("never moved in 500 draws"));
        assertTrue(summary("short.csv").json().get("remarks").toString().contains("60 draws are too few"));
    }

    @Test
    void aParaDramChainIsKnownWithItsHeadingsInWords() throws Exception {
        Path original = Path.of("src/test/resources/cases/weighted/paradram-chain.txt");
        Path retyped = Files.writeString(
                folder.resolve("retyped.csv"), Files.readString(original).replaceAll("([a-z])([A-Z])", "$1 $2"));
        assertEquals(moments(original), moments(retyped));
    }

    private static List<?> moments(Path file) {
        return Shell.ok("summary", file, "--json").json().get("parameters").findValues("sd");
    }

    private static int alarms(int chains, int draws, double shift) {
        return Cores.map(200, seed -> {
                    NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(Streams.of(seed, 0));
                    double[][][] values = new double[30][chains][draws];
                    for (double[][] column : values) {
                        for (double[] chain : column) Arrays.setAll(chain, n -> normal.sample());
                    }
                    for (int n = draws / 2; n < draws; n++) values[0][0][n] += shift;
                    List<String> names =
                            IntStream.range(0, 30).mapToObj(c -> "p" + c).toList();
                    boolean angle = Arrays.stream(values)
                            .anyMatch(column -> WrappedAngles.guess(
                                            "p",
                                            column,
                                            Collections.nCopies(
                                                    chains,
                                                    DoubleStream.generate(() -> 1)
                                                            .limit(draws)
                                                            .toArray()))
                                    .isPresent());
                    return angle
                                    || !Diagnosis.of(new Draws(names, values, 1), Progress.NONE)
                                            .remarks()
                                            .isEmpty()
                            ? 1
                            : 0;
                })
                .stream()
                .mapToInt(alarm -> alarm)
                .sum();
    }

    /** R-hat is tested twice for each of 30 parameters at 10⁻⁴, so about 1 set in 200 should be called out. */
    @Tag("slow")
    @Test
    void perfectChainsSeldomGetAnyRemarkAndAShiftedHalfStillDoes() {
        int[] alarms = {alarms(1, 200, 0), alarms(4, 250, 0), alarms(1, 200, 1)};
        System.out.println("Sets of 30 parameters with a remark, of 200: " + Arrays.toString(alarms));
        assertTrue(alarms[0] <= 8 && alarms[1] <= 8 && alarms[2] >= 190, Arrays.toString(alarms));
    }
}
