package org.drexplorer.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.cli.Shell;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Figures of chain files are drawn again. */
class ChainFiguresTest {
    @TempDir
    Path folder;

    private Path chain(String name, int pace) throws IOException {
        Files.createDirectories(folder.resolve(name).resolveSibling("."));
        return Files.writeString(
                folder.resolve(name),
                IntStream.range(0, 200)
                        .mapToObj(n -> Math.sin(pace * n) + "," + Math.cos(n * n) + "," + n % 7 + "\n")
                        .collect(Collectors.joining("", "a,b,c\n", "")));
    }

    @Test
    void eachKeepsItsColumnsLabelsAndBurnIn() throws IOException {
        Path first = folder.resolve("first.svg");
        Path again = folder.resolve("again.svg");
        for (String name : List.of("corner", "traces", "autocorrelation", "summary")) {
            Shell.ok(
                    "figure",
                    name,
                    chain("1.csv", 1),
                    chain("2.csv", 2),
                    "--columns=c,a",
                    "--labels=$\\Omega$",
                    "--burn-in=50",
                    "--out",
                    first);
            Shell.ok("figure", "--from", first, "--out", again);
            assertEquals(Files.readString(first), Files.readString(again), name);
            assertTrue(Files.readString(again).contains(">Ω<"), name);
        }
    }

    @Test
    void absentChangedAndFarFilesAreNamed() throws IOException {
        Path chain = chain("1.csv", 1);
        Path figure = folder.resolve("paper/f.svg");
        Path again = folder.resolve("again.svg");
        Shell.ok("figure", "traces", chain, "--out", figure);
        Shell.refused("the chain file 1.csv", "figure", "--from", figure, "--out", again);
        Shell.ok("figure", "--from", figure, chain, "--out", again);
        assertEquals(Files.readString(figure), Files.readString(again));
        Shell.refused("is an input", "figure", "--from", figure, chain, "--out", chain);

        Path other = chain("paper/1.csv", 2);
        Shell.refused("not the ones that it was drawn from", "figure", "--from", figure, "--out", again);
        assertTrue(Shell.ok("figure", "--from", figure, other, "--out", again)
                .err()
                .contains("not the ones"));

        Files.writeString(
                figure,
                Files.readString(figure)
                        .replace(":\"1.csv\"", ":\"../1.csv\"")
                        .replace("&quot;1.csv", "&quot;../1.csv"));
        Shell.refused("not a plain file name", "figure", "--from", figure, "--out", again);
    }

    /** Of 1,000 rows, the first 200 are at a far lower density. */
    private Path slowToSettle(String header, String weight, int sign) throws IOException {
        return Files.writeString(
                folder.resolve("slow.csv"),
                IntStream.range(0, 1000)
                        .mapToObj(
                                n -> weight + sign * (Math.sin(n) - (n < 200 ? 50 : 0)) + "," + Math.cos(n * n) + "\n")
                        .collect(Collectors.joining("", header + "\n", "")));
    }

    private String cornerWarnings(Path chain, int burnIn) {
        return Shell.ok("figure", "corner", chain, "--burn-in=" + burnIn, "--out", folder.resolve("c.svg"))
                .err();
    }

    @Test
    void tooShortABurnInIsWarnedOfAndABetterOneOffered() throws IOException {
        Path chain = slowToSettle("lp__,a", "", 1);
        assertTrue(cornerWarnings(chain, 0).contains("leave them out with --burn-in 210"));
        assertTrue(cornerWarnings(chain, 50).contains("leave them out with --burn-in 210"));
        assertFalse(cornerWarnings(chain, 210).contains("settled"));
    }

    @Test
    void noNumberOfRowsIsOfferedWhereARowStandsForSeveralSteps() throws IOException {
        String warnings = cornerWarnings(slowToSettle("weight,minuslogpost,a", "2,", -1), 0);
        assertTrue(warnings.contains("a larger --burn-in") && warnings.contains("about 410 more steps"), warnings);
    }

    @Test
    void aNameMayHoldCommas() {
        List<String> names = List.of("theta[1,2]", "$a_{1,2}$", "b");
        assertEquals(
                names,
                ColumnChoice.of(Map.of("--columns", ColumnChoice.list(names))).names());
        assertEquals("a\\,b,c", ColumnChoice.list(List.of("a,b", "c")));
    }
}
