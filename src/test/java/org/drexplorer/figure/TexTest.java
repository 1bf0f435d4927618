package org.drexplorer.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Range;
import org.drexplorer.figure.catalogue.Recipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TexTest {
    @TempDir
    Path folder;

    private static List<PrintedText.Run> runs(String title) throws Exception {
        Recipe recipe = Recipe.NONE.with(Edits.TITLE, title);
        return new PrintedText(recipe.drawing(Figure.message(""), "", false), recipe.page()).runs();
    }

    private static String letters(String title) throws Exception {
        return String.join("", runs(title).stream().map(PrintedText.Run::text).toList());
    }

    @Test
    void mathematicsIsSetAndOtherTextStays() throws Exception {
        assertEquals("σ1[yr−1]", letters("$\\sigma_1\\ [\\mathrm{yr}^{-1}]$"));
        assertEquals("of log10M⊙±2×Δ, file_1", letters("of $\\log_{10} M_\\odot \\pm 2\\times\\Delta$, file_1"));
        for (String text : List.of("costs $5", "$5 or $6", "$$")) assertEquals(text, letters(text));
    }

    @Test
    void anEscapedDollarIsADollar() throws Exception {
        assertEquals("$a and $b", letters("\\$a and \\$b"));
        assertEquals("price[$]", letters("$\\mathrm{price}$[\\$]"));
        assertEquals("$/x", letters("$\\$/x$"));
        assertEquals("in \\$", Latex.label("in \\$"));
    }

    @Test
    void twoScriptsStandAboveEachOther() throws Exception {
        List<PrintedText.Run> runs = runs("$x_1^1$");
        assertEquals(runs.get(1).box().getX(), runs.get(2).box().getX(), 1e-3);
        assertTrue(runs.get(2).box().getMaxY() < runs.get(1).box().getMinY());
    }

    @Test
    void theFontHasEverySign() throws Exception {
        for (String name : Stream.concat(
                        TexSymbols.SIGNS.keySet().stream(),
                        TexSymbols.CALLIGRAPHIC.keySet().stream().map(capital -> "mathcal " + capital))
                .toList()) assertTrue(letters("$\\" + name + "$").matches("[^?]"), name);
    }

    @Test
    void aLabelReachesThePdfInOnePiece() throws Exception {
        Path pdf = folder.resolve("a.pdf");
        Shell.ok("figure", "proposal", "--y-label", "$\\Omega$", "--x-label", "$\\mathrm{sun}\\odot$", "--out", pdf);
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            String text = new PDFTextStripper().getText(document);
            assertTrue(text.contains("sun⊙") && !text.contains("$"), text);
        }
    }

    @Test
    void whatCannotBeSetIsNamed() {
        Map.of(
                        "$\\binom{a}{b}$",
                        "the command \\binom is not supported",
                        "$\\sqrt[3]{x}$",
                        "only square roots",
                        "$x^{2$",
                        "a { is not closed",
                        "$x}$",
                        "a } has no {",
                        "$x^$",
                        "nothing follows ^",
                        "$x^1^2$",
                        "has ^ twice",
                        "$" + "{".repeat(5000) + "$",
                        "nested too deeply")
                .forEach((label, error) -> Shell.refused(
                        error, "figure", "proposal", "--x-label", label, "--out", folder.resolve("a.png")));
    }

    @Test
    void aFractionIsStackedAndBothReachLatex() throws Exception {
        List<PrintedText.Run> runs = runs("$\\frac{1}{\\sqrt{2}}$");
        assertTrue(runs.get(0).box().getMaxY() < runs.get(1).box().getMinY());
        assertEquals("$\\frac{1}{\\sqrt{2}}$", Latex.label("$\\frac{1}{\\sqrt 2}$"));
    }

    @Test
    void aSubscriptIsClearlySmallerThanItsBase() throws Exception {
        List<PrintedText.Run> runs = runs("$q_a$");
        assertEquals(0.7, runs.get(1).points() / runs.get(0).points(), 0.01);
    }

    @Test
    void aUnitStaysUpright() {
        for (String unit : List.of(" (s²)", " (km s⁻¹)", " (m)"))
            assertEquals(Markup.ITALIC + "{x}" + unit, Markup.withItalics("x" + unit));
    }

    @Test
    void aLetterThatTheFontLacksIsWarnedOf() {
        assertTrue(Shell.ok("figure", "proposal", "--title", "中", "--out", folder.resolve("a.svg"))
                .err()
                .contains("warning: the font lacks 中 (U+4E2D)"));
    }

    @Test
    void anAxisOfGpsTimesHasShortLabelsAfterItsOffset() {
        Ticks ticks =
                Ticks.of(Axis.of("", "time (s)", Range.around(1_126_259_462.41, 0.021)), LabelSpace.level(90, 0, 8));
        assertEquals("time − 1126259462 (s)", ticks.title());
        assertTrue(ticks.labelled() >= 2);
        for (Ticks.Tick tick : ticks.marks())
            assertEquals(0.389 + 0.042 * tick.fraction(), Double.parseDouble(tick.label()), 1e-6);
    }
}
