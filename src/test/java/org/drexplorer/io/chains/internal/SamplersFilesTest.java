package org.drexplorer.io.chains.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.cli.Shell;
import org.drexplorer.io.ChainFiles;
import org.drexplorer.study.Draws;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated files in the layouts of other samplers. The expected values are those of the sampler itself, GetDist or pandas. */
class SamplersFilesTest {
    private static final Path CASES = Path.of("src/test/resources/cases/samplers");

    @TempDir
    Path folder;

    private static Shell summary(String words) {
        return Shell.ok(Stream.concat(
                        Stream.of("summary", "--json"),
                        Stream.of(words.split(" ", -1))
                                .map(word -> word.matches(".+\\.(csv|txt|dat)") ? CASES.resolve(word) : word))
                .toArray());
    }

    private static double figure(Shell shell, String path) {
        return shell.json().at("/parameters/" + path).asDouble(Double.NaN);
    }

    private Path changed(String name, String as, UnaryOperator<String> change) throws IOException {
        return Files.writeString(folder.resolve(as), change.apply(Files.readString(CASES.resolve(name))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        cosmosis-multinest.txt            | cosmological_parameters--omega_m | 0.3103 | 0.0199 | 0.0001 | samples | 'weight'
        cosmosis-nautilus.txt             | cosmological_parameters--omega_m | 0.2701 | 0.0147 | 0.0001 | samples | exp('log_weight')
        cosmosis-importance.txt           | cosmological_parameters--omega_m | 0.2798 | 0.0105 | 0.0001 | samples | 'old_weight' × exp('log_weight')
        dynesty-logwt.csv                 | a          | 1.5004 | 0.0975 | 0.0001 | samples | exp('logwt')
        dynesty-logwt.csv --weight-column logwt | a    | 1.5004 | 0.0975 | 0.0001 | samples | exp('logwt')
        nautilus-log_w.csv                | a          | 0.952  | 0.496  | 0.001  | samples | exp('log_w')
        posterior-log_weight.csv          | mu         | 0.737  | 0.509  | 0.001  | chain   | exp('.log_weight')
        cobaya-hot.1.txt                  | b          | -0.559 | 0.988  | 0.001  | chain   | temperature of 2, so it is cooled
        cobaya-hot.1.txt --weight-column 1 | b         | -0.61  | 1.37   | 0.01   | chain   | is not cooled
        disagree-a.txt disagree-b.txt     | x          | 1.51   | 0.51   | 0.01   | samples | 'x' is 1.005 ± 0.101
        multinest-post_equal_weights.dat  | column_1   | 1.502  | 0.095  | 0.001  | samples | not a Markov chain
        nested-burn-in.txt --burn-in 409  | x          | 0.09   | 0.88   | 0.01   | samples | 409 rows is not applied
        inclination.dat                   | theta_jn   | 1.03   | 1.21   | 0.01   | chain   | does not wrap
        inclination.dat --angles theta_jn=0:pi | theta_jn | 0.10 | 0.26  | 0.01   | chain   | as you chose
        nested-angle.txt                  | phase      | 6.278  | 0.489  | 0.001  | samples | wraps around at 2π
        cycle_1.txt                       | phase      | 0.019  | 0.051  | 0.001  | chain   | cycle.ranges
        cycle_1.txt --angles none         | phase      | 0.39   | 0.44   | 0.01   | chain   | GetDist
        bilby-complex.dat                 | chirp_mass | 28.05  | 0.77   | 0.01   | chain   | 'H1_matched_filter_snr' holds complex numbers
        """)
    void theMomentsAreRightAndTheReadingIsStated(
            String words, String name, double mean, double sd, double digit, String rows, String said) {
        Shell result = summary(words);
        assertEquals(mean, figure(result, name + "/mean"), digit);
        assertEquals(sd, figure(result, name + "/sd"), digit);
        assertEquals(rows, result.json().get("rows").asText());
        assertEquals(rows.equals("samples"), Double.isNaN(figure(result, name + "/r_hat")));
        assertTrue(result.json().get("warnings").toString().contains(said), result.err());
    }

    @Test
    void walkersInTurnHaveTheDiagnosticsThatAColumnOfWalkersGives() {
        assertEquals(101, figure(summary("emcee-flat.csv"), "slope/ess_bulk"), 1);
        Shell cosmosis = summary("cosmosis-emcee.txt");
        assertEquals("walkers=8", cosmosis.json().get("rows").asText());
        assertEquals(53, figure(cosmosis, "cosmological_parameters--omega_m/ess_bulk"), 1);
        assertEquals(1.24, figure(cosmosis, "cosmological_parameters--h0/r_hat"), 0.01);
    }

    @Test
    void theBurnInOfAFlatFileCountsItsRows() {
        Draws draws = ReadChains.of(List.of(CASES.resolve("emcee-flat.csv")), 801, ReadAs.AS_FOUND)
                .draws();
        assertEquals(8, draws.values()[0].length);
        assertEquals(520 - 101, draws.values()[0][0].length);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        emcee-flat.csv --rows chain                          | chain     | look like 8 walkers in turn
        emcee-flat.csv --rows walkers=5                      | walkers=5 | give --rows walkers=8
        dynesty-logwt.csv --rows chain                       | chain     | give --rows samples
        dynesty-logwt.csv --weight-column none               | samples   | the rows need weights
        cobaya-post.1.txt --rows samples                     | samples   | Kish's effective size is too high
        quoted-newline.csv --rows samples                    | samples   | as you chose
        cosmosis-importance.txt --weight-column log_weight   | samples   | 'old_weight' should multiply the weight
        """)
    void theUserOverrulesAndHearsOfSignsAgainstIt(String words, String rows, String said) {
        Shell result = summary(words);
        assertEquals(rows, result.json().get("rows").asText());
        assertTrue(result.err().contains(said), result.err());
    }

    @Test
    void aHeaderThatTheNumbersContradictIsReported() throws IOException {
        Path file = changed("cosmosis-emcee.txt", "a.txt", text -> text.replace("#walkers=8", "#walkers=6"));
        assertTrue(Shell.ok("summary", file).err().contains("look like 8 walkers"));
    }

    @Test
    void aWeightedConstantHasNoSpread() {
        assertEquals(0, figure(summary("cosmosis-multinest.txt"), "prior/sd"));
    }

    @Test
    void reweightedChainsThatDisagreeKeepTheirRHat() {
        Shell result = summary("cobaya-post.1.txt cobaya-post.2.txt");
        assertTrue(figure(result, "b/r_hat") > 2);
        assertTrue(figure(result, "b/ess_bulk") < 10);
        assertEquals(-0.84, figure(summary("cobaya-post.1.txt"), "b/mean"), 0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"log_weights", "lnw", "ln_weight", "LogWeight", "log_wt", "log(w)"})
    void logWeightsAreKnownByOtherNames(String name) throws IOException {
        Path file = changed("nautilus-log_w.csv", "a.csv", text -> text.replace("log_w", name));
        assertEquals(0.952, figure(Shell.ok("summary", "--json", file), "a/mean"), 0.001);
    }

    @Test
    void logWeightsWithoutANameAreMissedAloudAndCanBeChosen() throws IOException {
        Path file = changed("dynesty-logwt.csv", "a.csv", text -> text.substring(text.indexOf('\n') + 1));
        assertTrue(Shell.ok("summary", file).err().contains("the rows need weights"));
        for (String wish : List.of("4", "log:4", "log:column_4"))
            assertEquals(
                    0.0975, figure(Shell.ok("summary", "--json", file, "--weight-column", wish), "column_1/sd"), 1e-4);
    }

    @Test
    void aParameterOfStanIsNotTakenForALogWeight() throws IOException {
        Path file = changed("nautilus-log_w.csv", "a.csv", text -> text.replace("a,b,", "a,lp__,"));
        Shell result = Shell.ok("summary", "--json", file);
        assertEquals(0.01, figure(result, "a/mean"), 0.01);
        assertTrue(result.err().contains("'log_w' could be a weight"));
    }

    @ParameterizedTest
    @CsvSource({"^, A title%n", "old_weight, Old Weight", "(?m)(^#c.*|^0.*)$, $1%tremark", "(?m)(^#c.*|^0.*)$, $1%t"})
    void cosmosisKeepsItsNamesAndWeightsWhenAPersonHasEditedIt(String old, String replacement) throws IOException {
        Path file = changed(
                "cosmosis-importance.txt",
                "a.txt",
                text -> text.replaceAll(old, replacement.replace("%n", "\n").replace("%t", "\t")));
        assertEquals(0.0105, figure(Shell.ok("summary", "--json", file), "cosmological_parameters--omega_m/sd"), 1e-4);
    }

    @Test
    void aDamagedRowOfAFlatFileIsNotPassedOverInSilence() throws IOException {
        assertTrue(Shell.ok("summary", changed("emcee-flat.csv", "a.csv", text -> text.replaceFirst("1.8232", "")))
                .err()
                .contains("to another walker"));
        assertTrue(Shell.ok(
                        "summary",
                        changed("emcee-flat.csv", "b.csv", text -> text.replaceFirst("2.2727", "about 2.2727")))
                .err()
                .contains("damaged number"));
    }

    @Test
    void onlyTheLastRowsOfCosmosisCount() throws IOException {
        Path file = changed(
                "cosmosis-multinest.txt",
                "a.txt",
                text -> text.replace("## END_OF_PARAMS_INI\n", "## END_OF_PARAMS_INI\n9\t9\t0.916\t-1\t-1\t1\n"));
        assertEquals(
                0.3103, figure(Shell.ok("summary", "--json", file), "cosmological_parameters--omega_m/mean"), 1e-4);
    }

    @Test
    void rowsThatAreNoSamplesAreRefusedUnderAnyName() throws IOException {
        Shell.refused("dead-birth", "summary", CASES.resolve("poly_dead-birth.txt"));
        Shell.refused("dead-birth", "summary", changed("poly_dead-birth.txt", "a.txt", text -> text));
        Shell.refused(
                "dead-birth", "summary", changed("poly_dead-birth.txt", "b.txt", text -> "a b logL birth\n" + text));
        Shell.refused(
                "sampler 'grid'",
                "summary",
                changed("cosmosis-emcee.txt", "c.txt", text -> text.replace("=emcee", "=grid")));
    }

    @Test
    void nestedSamplesAreKnownByTheirOrderAndTheirSecondColumnIsHalved() throws IOException {
        Path equal = changed("multinest-post_equal_weights.dat", "a.txt", text -> text);
        assertEquals(
                "samples",
                Shell.ok("summary", "--json", equal).json().get("rows").asText());

        Path weighted = changed(
                "disagree-a.txt",
                "run.txt",
                text -> text.lines()
                        .skip(1)
                        .map(line -> line.split(" ", -1))
                        .map(cells -> cells[0] + " " + (-2 * Double.parseDouble(cells[1])) + " " + cells[2] + " "
                                + cells[3] + "\n")
                        .collect(Collectors.joining()));
        Files.writeString(folder.resolve("run.paramnames"), "x\ny\n");
        assertEquals(
                -figure(summary("disagree-a.txt"), "logl/mean"),
                figure(Shell.ok("summary", "--json", weighted), "minusloglike/mean"),
                1e-9);
    }

    @Test
    void anInclinationIsKnownByItsNumbersAndAnAngleOfHalfATurnStillWraps() throws IOException {
        Path unnamed = changed("inclination.dat", "a.dat", text -> text.replace("theta_jn", "q"));
        assertEquals(1.03, figure(Shell.ok("summary", "--json", unnamed), "q/mean"), 0.01);

        Random random = new Random(1);
        Path wrapped = Files.writeString(
                folder.resolve("b.dat"),
                DoubleStream.generate(() -> (0.1 + 0.2 * random.nextGaussian() + Math.PI) % Math.PI)
                        .limit(3000)
                        .mapToObj(x -> x + "\n")
                        .collect(Collectors.joining("", "psi\n", "")));
        assertEquals(0.2, figure(Shell.ok("summary", "--json", wrapped), "psi/sd"), 0.01);
    }

    @Test
    void aLineBreakInAQuotedNameIsASpace() {
        Shell result = summary("quoted-newline.csv");
        assertEquals(4.995, figure(result, "mass (kg)/mean"), 0.001);
        assertEquals(
                List.of("mass (kg)", "radius (m)", "spin"),
                ChainFiles.read(List.of(CASES.resolve("quoted-newline.csv")), 0)
                        .draws()
                        .names());
    }

    @Test
    void aHeaderThatDoesNotFitIsNotLostInSilence() throws IOException {
        Path file = changed("inclination.dat", "a.dat", text -> text.replace("theta_jn", "theta jn in radians"));
        assertTrue(Shell.ok("summary", file).err().contains("does not give one name for each column"));
    }

    @Test
    void aLadderOfTemperaturesIsPointedOut() throws IOException {
        Random random = new Random(1);
        Path file = Files.writeString(
                folder.resolve("a.csv"),
                IntStream.range(0, 400)
                        .mapToObj(n -> Math.pow(0.5, Math.floor(n / 100.0)) + "," + random.nextGaussian() + "\n")
                        .collect(Collectors.joining("", "beta,x\n", "")));
        assertTrue(Shell.ok("summary", file).err().contains("only the rows at 1 sample the posterior"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        --rows   | nested       | chain, walkers=N or samples
        --rows   | walkers=1    | 2 or more
        --rows   | walkers=9999 | too few for 9,999 walkers
        --angles | slop=0:1     | no column 'slop'
        --angles | slope        | needs its range
        --angles | slope=1:x    | two rising numbers
        """)
    void aChoiceThatCannotHoldIsRefused(String option, String value, String said) {
        Shell.refused(said, "summary", CASES.resolve("emcee-flat.csv"), option, value);
    }

    @Test
    void aFigureKeepsTheReadingAndClaimsNoBurnInThatWasNotApplied() throws IOException {
        Path flat = changed("emcee-flat.csv", "a.csv", text -> text);
        Shell.ok("figure", "traces", flat, "--rows", "walkers=4", "--out", folder.resolve("a.svg"));
        Shell.ok("figure", "--from", folder.resolve("a.svg"), "--out", folder.resolve("b.svg"));
        assertTrue(Files.readString(folder.resolve("b.svg")).contains("in 4 chains"));

        Shell nested = Shell.ok(
                "figure",
                "corner",
                CASES.resolve("nested-burn-in.txt"),
                "--burn-in",
                409,
                "--out",
                folder.resolve("c.svg"));
        assertTrue(nested.err().contains("is not applied"));
        assertTrue(nested.err().contains("The samples are from nested-burn-in.txt."), nested.err());
        assertFalse(Files.readString(folder.resolve("c.svg")).contains("burn-in: 409"));

        for (String name : List.of("traces", "autocorrelation"))
            Shell.ok(
                    "figure",
                    name,
                    CASES.resolve("cobaya-post.1.txt"),
                    CASES.resolve("cobaya-post.2.txt"),
                    "--out",
                    folder.resolve("d.svg"));
    }
}
