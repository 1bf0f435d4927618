package org.drexplorer.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.drexplorer.Tools;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Subject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SummaryTableTest {
    @TempDir
    Path folder;

    @Test
    void itIsOneTableAndItsWarningsGoToTheCaption() throws Exception {
        Subject lisa = new Subject(ScenarioFile.open("lisa").withSteps(1500), null, Progress.NONE);
        for (PageSize size : List.of(PageSize.ONE_COLUMN, PageSize.TWO_COLUMNS)) {
            Recipe recipe = Recipe.of("summary").with(Recipe.SIZE, size);
            Drawing drawing = recipe.draw(lisa);
            PrintedText text = new PrintedText(drawing, recipe.page(drawing));
            List<PrintedText.Run> header = text.runs().stream()
                    .filter(run -> run.text().matches("mean|MCSE|R-hat"))
                    .toList();
            assertEquals(size == PageSize.TWO_COLUMNS ? 3 : 2, header.size());
            header.forEach(
                    run -> assertEquals(header.get(0).box().getMaxY(), run.box().getMaxY(), 1));
            assertEquals(List.of(), text.faults());
            assertTrue(drawing.remarks().toString().contains("not to be trusted"));
            assertFalse(text.runs().toString().contains("trusted"));
            assertEquals(
                    size == PageSize.ONE_COLUMN,
                    drawing.fit(recipe.page(drawing)).remarks().stream()
                            .anyMatch(remark -> remark.matches("Columns left out .*τ_int, tail ESS, MCSE.*")));
        }
    }

    @Test
    void theTableAndItsCaptionUseSymbolsAndNoInternalNames() throws IOException {
        Path table = folder.resolve("t.tex");
        String printed = Shell.ok("figure", "summary", "lisa", "--steps=300", "--out", table)
                        .err()
                + Files.readString(table);
        assertTrue(printed.matches("(?s).*caption: [^:\n]*, log density: .*"), printed);
        assertFalse(printed.matches("(?s).*(lp__|noise.?_variance).*"), printed);

        Path chain = Files.writeString(folder.resolve("c.csv"), "lp__,a\n-1,1\n-2,2\n-4,3\n");
        Shell.ok("figure", "summary", chain, "--out", table);
        assertTrue(Files.readString(table).contains("\nlog density & "));
    }

    @Test
    void aRowsPowerOfTenStandsBesideItsName() throws IOException {
        Path chain = Files.writeString(folder.resolve("c.csv"), "a_1,$\\sigma_1^2$\n1e-25,1\n2e-25,2\n3e-25,3\n");
        Shell.ok("figure", "summary", chain, "--out", folder.resolve("t.tex"));
        String table = Files.readString(folder.resolve("t.tex"));
        assertTrue(table.contains("a\\_1 / 10$^{-25}$ & 2.0"), table);
        assertTrue(table.contains("$\\sigma _{1}^{2}$ & 2.0 & {--} & 1.0 & 1.1 & 2.0 & 2.9 &"), table);
        Shell.refused("only the figure 'summary'", "figure", "corner", chain, "--out", folder.resolve("u.tex"));
    }

    @Test
    void plainPdflatexTakesAnyName() throws IOException {
        Path latex = Tools.find("pdflatex");
        Stream<String> commands = Stream.of(
                        TexSymbols.SIGNS.keySet(),
                        TexSymbols.ACCENTS.keySet(),
                        TexSymbols.SPACES.keySet(),
                        TexSymbols.FUNCTIONS)
                .flatMap(names -> names.stream().map(name -> "$\\" + name + " x_1$"));
        Stream<String> names = Stream.of(
                "[1] 5% & #a_b^c~ {",
                "*\\input{absent} <a|b> \"--\" $",
                "$\\input{absent}$",
                "é ą 中 𝗑 θ₁ \n\n",
                "$f'^2 \\text{a b%} x^\\circ{}^2 {x^1}^2 \\mathbf{v}\\mathcal{M}é% \\hat{\\dot x}_{}$");
        Files.writeString(
                folder.resolve("names.tex"),
                Latex.table(new TextTable(
                        "",
                        Stream.concat(names, commands).map(List::of).toList(),
                        List.of("one\n\\undefined\r\\undefined"))));
        Shell.ok(
                "figure",
                "summary",
                "lisa",
                "--steps=300",
                "--set=delayed_rejection.method=naive",
                "--out",
                folder.resolve("lisa.tex"));
        Files.writeString(
                folder.resolve("paper.tex"),
                "\\documentclass{article}\\begin{document}\\input{lisa}\n\n\\input{names}\\end{document}\n");
        String log = Tools.run(folder, latex, "-interaction=nonstopmode", "paper.tex");
        assertFalse(log.contains("\n!"), log);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("paper.pdf").toFile())) {
            String text = new PDFTextStripper().getText(pdf);
            for (String part : List.of("WRONG SAMPLER", "log density", "[1] 5% & #a", "input{absent}", "[U+4E2D]"))
                assertTrue(text.contains(part), part + " in " + text);
        }
    }
}
