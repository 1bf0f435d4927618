package org.drexplorer.targets.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Histogram;
import org.drexplorer.study.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

class FormulaTest {
    private static final List<String> NAMES = List.of("x", "y");
    private static final double[] POINT = {3, 0.5};

    /** A random expression: its text with only the brackets that it needs, its precedence, and its value. */
    private record Term(String text, int binding, double value) {
        String within(int needed) {
            return binding < needed ? "(" + text + ")" : text;
        }

        static Term random(UniformRandomProvider random, int depth) {
            if (depth == 0) {
                int k = random.nextInt(4);
                double number = random.nextInt(1, 400) / 8.0;
                return k < 2 ? new Term(NAMES.get(k), 5, POINT[k]) : new Term(Double.toString(number), 5, number);
            }
            Term a = random(random, random.nextInt(depth));
            Term b = random(random, depth - 1);
            String gap = " ".repeat(random.nextInt(2));
            return switch (random.nextInt(8)) {
                case 0 -> new Term(a.within(1) + gap + "+" + gap + b.within(2), 1, a.value + b.value);
                case 1 -> new Term(a.within(1) + gap + "-" + gap + b.within(2), 1, a.value - b.value);
                case 2 -> new Term(a.within(2) + gap + "*" + gap + b.within(3), 2, a.value * b.value);
                case 3 -> new Term(a.within(2) + gap + "/" + gap + b.within(3), 2, a.value / b.value);
                case 4 -> new Term("-" + b.within(3), 3, -b.value);
                case 5 -> new Term(a.within(5) + "^" + b.within(3), 4, Math.pow(a.value, b.value));
                case 6 ->
                    new Term(
                            a.within(1) + gap + "<" + gap + b.within(1),
                            0,
                            Double.isNaN(a.value) || Double.isNaN(b.value) ? Double.NaN : a.value < b.value ? 1 : 0);
                default -> new Term("max(" + a.text + "," + gap + b.text + ")", 5, Math.max(a.value, b.value));
            };
        }
    }

    @Property(tries = 3000, seed = "1")
    void aPrintedExpressionParsesBackToItsValue(@ForAll long seed) {
        Term term = Term.random(Streams.of(seed, 0), 5);
        assertEquals(term.value(), Parser.parse(term.text(), NAMES).at(POINT), term.text());
    }

    @Property(tries = 5000, seed = "2")
    void anyTextIsAFormulaOrAnErrorWithAColumn(
            @ForAll
                    @Chars({
                        'x', 'e', '1', '.', '(', ')', ',', '-', '*', '^', '<', '=', ' ', '\n', '"', '$', 'é', '\u2028',
                        '\ud83d'
                    })
                    @StringLength(max = 12)
                    String text) {
        FormulaKind.check(text, NAMES)
                .ifPresentOrElse(
                        error -> assertTrue(error.getMessage().matches("(?s).*column [1-9].*")),
                        () -> assertEquals(
                                Parser.parse(text, NAMES).at(POINT),
                                Parser.parse("(" + text + ")", NAMES).at(POINT)));
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource(delimiter = '|', textBlock = """
            -x^2 | -9
            2^3^2 | 512
            2**-1 + 1e1 | 10.5
            1 < x < 2 | 0
            1 < x <= 3 | 1
            if(x > 5, log(-1), cos(pi) * ln(e)) | -1
            logsumexp(-1000, -1000, log(0)) + 1000 - log(2) | 0
            mod(-1, x) | 2
            """)
    void formulasMeanWhatTheySay(String text, double value) {
        assertEquals(value, Parser.parse(text, NAMES).at(POINT), 1e-12);
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x + yy | column 5: unknown name 'yy'; did you mean 'y'?
            1 + exq(x) | column 5: unknown function 'exq'; did you mean 'exp'?
            2x | column 2: expected an operator, but found 'x'; write * to multiply
            x * (y + 1 | column 5: this '(' is never closed
            sin(x, y) | column 1: 'sin' takes 1 argument, not 2
            x + | column 4: expected a number, a name or '(', but the formula ends
            java.lang.System.exit(1) | column 1: unknown name 'java'; did you mean 'x'?
            """)
    void aMistakeIsPointedAt(String text, String message) {
        assertEquals(message, FormulaKind.check(text, NAMES).orElseThrow().getMessage());
    }

    @Test
    void theLimitsAreExact() {
        assertEquals(
                3,
                Parser.parse("abs(".repeat(200) + "x" + ")".repeat(200), NAMES).at(POINT));
        assertEquals(15_000, Parser.parse("x+".repeat(4999) + "x ", NAMES).at(POINT));
        for (String deep :
                List.of("(".repeat(201) + "x" + ")".repeat(201), "-".repeat(9000) + "x", "x^".repeat(4000) + "x")) {
            assertTrue(FormulaKind.check(deep, NAMES).orElseThrow().getMessage().contains("limit of 200 levels"));
        }
        assertTrue(FormulaKind.check("x+".repeat(5000) + "x", NAMES)
                .orElseThrow()
                .getMessage()
                .contains("limit of 10,000 characters"));
    }

    /** The weights' standard errors are about 0.008. */
    @Test
    void threeModesGetTheirKnownWeights() {
        double[] xs = Run.of(ScenarioFile.open("formula").withSteps(1_500_000), Progress.NONE)
                .snapshot()
                .chains()
                .get(0)
                .column(0, 0, 1);
        assertArrayEquals(
                new double[] {0.2, 0.5, 0.3},
                Arrays.stream(Histogram.of(xs, Range.around(0, 1.875), 3).density())
                        .map(density -> 1.25 * density)
                        .toArray(),
                0.035);
    }

    @Test
    void nanNamesThePointAndEveryCommandTakesAFormula(@TempDir Path folder) {
        Shell.refused(
                "the log density is NaN at x = ",
                "run",
                "formula",
                "--set",
                "target.log_density=sqrt(x - 1.2)",
                "--out",
                folder.resolve("nan"));
        Shell.ok("run", "formula", "--steps", 20_000, "--out", folder.resolve("run"));
        assertEquals(
                3,
                Shell.ok("summary", folder.resolve("run"), "--json")
                        .json()
                        .get("modes")
                        .size());
        assertEquals(
                0,
                Shell.ok("compare", "formula", "--evaluations", 20_000, "--replicates", 2, "--json")
                        .json()
                        .at("/samplers/B/never_reached_main_mode")
                        .asInt(-1));
    }
}
