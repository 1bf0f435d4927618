package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.Tools;
import org.drexplorer.cli.Shell;
import org.drexplorer.study.Draws;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other programs' chain files, and ours in other programs. */
class ChainCasesTest {
    @TempDir
    Path folder;

    private static Path file(String name) {
        return Path.of("src/test/resources/cases/chains", name);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("chain.csv"), text);
    }

    private static double[][] column(Path file, int burnIn) {
        double[][][] values = ChainFiles.read(List.of(file), burnIn).draws().values();
        return values[values.length - 1];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            warmup.csv          | mu/mean       | 0.014    | 0.001  | first 100 rows are warm-up
            walkers.csv         | x/r_hat       | 1.88     | 0.01   | into 8 chains
            walkers.csv         | x/ess_bulk    | 14       | 0.6    | not independent
            cut.log             | y/sd          | 1        | 0.2    | last line is unfinished
            savetxt.txt         | period/mean   | 5        | 0.01   | from the comment
            nearly-constant.log | tiny/sd       | 1.1e-170 | 1e-171 | freq_sum: constant
            rare-indicator.csv  | z/ess_bulk    | 42       | 0      | uncapped, the bulk ESS is 926
            tree-column.log     | Posterior/sd  | 1        | 0.4    | 'psi' holds no numbers
            """)
    void aFileIsReadAsItsWriterMeant(String name, String figure, double expected, double within, String remark) {
        Shell shell = Shell.ok("summary", file(name), "--json");
        assertEquals(expected, shell.json().at("/parameters/" + figure).doubleValue(), within);
        assertTrue((shell.err() + shell.out()).contains(remark), shell.err() + shell.out());
    }

    @Test
    void thousandsOfCommentsMayStandAboveTheHeader() {
        assertEquals(30, column(file("long-comment.log"), 0)[0].length);
    }

    @Test
    void theBurnInCountsFromTheFirstRowAndTheWarmUpCanBeKept() {
        assertEquals(100, column(file("warmup.csv"), 100)[0].length);
        assertEquals(100, column(file("warmup.csv"), 30)[0].length);
        assertEquals(50, column(file("warmup.csv"), 150)[0].length);
        assertEquals(
                3.9,
                Shell.ok("summary", file("warmup.csv"), "--keep-warmup", "--json")
                        .json()
                        .at("/parameters/mu/mean")
                        .asDouble(),
                0.05);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            num_warmup = 5;save_warmup = true;thin = 2                | 4
            num_warmup = 5;save_warmup = false (Default)              | 1
            warmup=2;save_warmup=1                                    | 3
            num_warmup = 5;save_warmup = 1;algorithm = fixed_param    | 1
            method = variational                                      | 2
            """)
    void stansCommentsSayWhichRowIsTheFirstDraw(String comments, double first) throws IOException {
        assertEquals(
                first,
                column(write("# " + comments.replace(";", "\n# ") + "\nlp__,x\n0,1\n0,2\n0,3\n0,4\n0,5\n0,6\n"), 0)[0][
                        0]);
    }

    @Test
    void anOptimumOrWarmUpAloneIsRefused() throws IOException {
        Shell.refused("holds no draws", "summary", write("# method = optimize\nlp__,x\n0,1\n"));
        Shell.refused(
                "no draws after its warm-up", "summary", write("# num_warmup = 9\n# save_warmup = 1\nlp__,x\n0,1\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Iteration,Replicate_ID,x\n0,0,1\n1,1,3\n2,0,2\n3,1,4\n",
                ".chain,.iteration,.draw,x\n1,1,1,1\n1,2,2,2\n2,1,3,3\n2,2,4,4\n",
                "chain,draw,x\na,1,2\na,0,1\nb,0,3\nb,1,4\n"
            })
    void aColumnOfChainsPartsTheRows(String text) throws IOException {
        Draws draws = ChainFiles.read(List.of(write(text)), 0).draws();
        assertEquals(List.of("x"), draws.names());
        assertArrayEquals(new double[][] {{1, 2}, {3, 4}}, draws.values()[0]);
    }

    @Test
    void aLogCutAtAnyByteGivesOnlyWholeRows() throws IOException {
        String whole = IntStream.range(0, 30)
                .mapToObj(n -> n + "\t" + (n + 10) + ".125\t-" + (n + 1) + ".375e-05\n")
                .collect(Collectors.joining("", "state\tx\ty\n", ""));
        double[] all = column(write(whole), 0)[0];
        for (int length = whole.length() - 25; length < whole.length(); length++) {
            double[] read = column(write(whole.substring(0, length)), 0)[0];
            assertArrayEquals(Arrays.copyOf(all, read.length), read);
            assertEquals(length == whole.length() - 1, read.length == all.length);
        }
    }

    @Test
    void figuresAreDrawnOfChainFiles() throws IOException {
        for (String name : List.of("corner", "traces", "autocorrelation", "summary")) {
            Shell.ok("figure", name, file("warmup.csv"), file("warmup.csv"), "--out", folder.resolve("f.svg"));
            assertTrue(Files.readString(folder.resolve("f.svg")).contains("chain file: warmup.csv"));
        }
        Shell.ok("figure", "traces", file("walkers.csv"), "--out", folder.resolve("f.csv"));
        assertEquals(
                400,
                Files.readAllLines(folder.resolve("f.csv")).stream()
                        .filter(line -> line.contains("chain "))
                        .count());
        Shell.refused(
                "no column 'nu'",
                "figure",
                "corner",
                file("warmup.csv"),
                "--columns=nu",
                "--out",
                folder.resolve("f.png"));
        Path own = write("x,y\n1,2\n3,4\n");
        Shell.refused("is an input", "figure", "corner", own, "--out", own);
    }

    /** Runs the manual's line on a run of two chains, and then prints the mean of x. */
    private void manualLineGivesTheMean(String label, String printMean, Object... interpreter) throws IOException {
        Shell.ok("run", "mountains", "--chains", 2, "--steps", 500, "--out", folder.resolve("run"));
        String line = Files.readAllLines(Path.of("docs/diagnostics.md")).stream()
                .filter(row -> row.startsWith("| " + label + " |"))
                .findFirst()
                .orElseThrow()
                .split("`", -1)[1];
        String printed = Tools.run(folder, interpreter[0], interpreter[1], line + "; " + printMean)
                .strip();
        assertEquals(
                Shell.ok("summary", folder.resolve("run"), "--json")
                        .json()
                        .at("/parameters/x/mean")
                        .asDouble(),
                Double.parseDouble(printed.substring(printed.lastIndexOf('\n') + 1)),
                1e-9);
    }

    @Test
    void pandasReadsOurChains() throws IOException {
        manualLineGivesTheMean("pandas", "print(draws.x.mean())", Tools.find("python3", "-c", "import pandas"), "-c");
    }

    @Test
    void arvizReadsOurChains() throws IOException {
        manualLineGivesTheMean(
                "ArviZ",
                "print(float(draws.posterior['x'].mean()))",
                Tools.find("python3", "-c", "import importlib.metadata as m; m.version('arviz')"),
                "-c");
    }

    @Tag("slow")
    @Test
    void rReadsOurChains() throws IOException {
        manualLineGivesTheMean(
                "R",
                "cat(format(mean(draws$x), digits = 15))",
                Tools.find("Rscript", "-e", "library(posterior)"),
                "-e");
    }
}
