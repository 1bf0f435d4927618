package org.drexplorer.figure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.drexplorer.Tools;
import org.drexplorer.cli.Shell;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class EditsTest {
    @TempDir
    Path folder;

    private Shell drawing(String file, Object... arguments) {
        return Shell.ok(Stream.concat(Stream.of("figure", "--out", folder.resolve(file)), Arrays.stream(arguments))
                .toArray());
    }

    private Path drawn(String file, Object... arguments) {
        drawing(file, arguments);
        return folder.resolve(file);
    }

    private static List<String> texts(Path svg) throws Exception {
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(svg.toFile());
        NodeList texts = document.getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(k -> texts.item(k).getTextContent())
                .toList();
    }

    @Test
    void editsReplaceTheFiguresOwnWordsAndRanges() throws Exception {
        List<String> own = texts(drawn("own.svg", "traces", "mountains", "--steps", 2000));
        List<String> replaced = own.stream()
                .filter(text -> text.matches("step|accepted excursion.*"))
                .toList();
        assertEquals(2, replaced.size(), own.toString());
        List<String> edited = texts(drawn(
                "a.svg",
                "traces",
                "mountains",
                "--steps",
                2000,
                "--title",
                "Na <&> file_1",
                "--x-label",
                "time",
                "--y-range",
                "-40:-30",
                "--no-legend"));
        assertTrue(edited.containsAll(List.of("Na <&> file_1", "time", "−40", "−30")), edited.toString());
        assertTrue(Collections.disjoint(edited, replaced), edited.toString());
    }

    @Test
    void layersPanelsColoursAndTheBackgroundAreTheAuthors() throws Exception {
        Path whole = drawn("a.svg", "traces", "--steps", 300, "--letters");
        assertTrue(texts(whole).containsAll(List.of("(a)", "(b)", "(c)", "truth")));
        List<String> second =
                texts(drawn("b.svg", "--from", whole, "--panel", "b", "--no-letters", "--layers", "chain"));
        assertTrue(second.containsAll(List.of("θ", "step")), second.toString());
        assertTrue(Collections.disjoint(second, List.of("φ", "(a)", "truth", "accepted excursion")), second.toString());
        assertFalse(Files.readString(folder.resolve("b.svg")).contains("stroke-dasharray=\"3"));
        assertTrue(Files.readString(whole).contains("stroke-dasharray=\"3"));
        Shell.refused(
                "the figure has 3 panels", "figure", "--from", whole, "--panel", "d", "--out", folder.resolve("c.svg"));
        Shell.refused(
                "did you mean 'truth'",
                "figure",
                "--from",
                whole,
                "--layers",
                "trut",
                "--out",
                folder.resolve("c.svg"));

        BufferedImage map =
                ImageIO.read(drawn("a.png", "paper-1", "banana", "--transparent", "--colour-map", "magma", "--dpi", 50)
                        .toFile());
        assertEquals(0, map.getRGB(0, 0) >>> 24);
        assertTrue(Arrays.stream(map.getRGB(0, 0, map.getWidth(), map.getHeight(), null, 0, map.getWidth()))
                .anyMatch(argb -> argb == ColourMap.MAGMA.at(0)));
    }

    @Test
    void symbolsAreItalicAndWordsAreNot() {
        assertEquals(
                "*{N}_{a}, *{σ}₁/*{μ} at a point *{i} (m/s), r.m.s. of chain A in 2e5 steps (d), file_x, μHz",
                Markup.withItalics("N_{a}, σ₁/μ at a point i (m/s), r.m.s. of chain A in 2e5 steps (d), file_x, μHz")
                        .replace(Markup.ITALIC, "*"));
        assertEquals(
                "*{f}_{0} of plan b, *{α}",
                Markup.withItalicGreek(Markup.fromTex("\\mathit{f}_0 of plan b, \\alpha"))
                        .replace(Markup.ITALIC, "*"));
    }

    @Tag("slow")
    @Test
    void pdflatexTakesOurFiguresWithoutAWarning() throws IOException {
        Path latex = Tools.find("pdflatex");
        drawn("a.pdf", "paper-4", "--size", "one-column", "--font", "serif", "--transparent");
        drawn("b.pdf", "slices", "islands", "--steps", 500, "--letters");
        Files.writeString(
                folder.resolve("paper.tex"),
                "\\documentclass[twocolumn]{article}\\usepackage{graphicx}\\begin{document}"
                        + "\\noindent\\includegraphics[width=\\linewidth]{a}\n\n\\noindent\\includegraphics[width=\\linewidth]{b}\\end{document}\n");
        String log = Tools.run(folder, latex, "-interaction=nonstopmode", "paper.tex");
        assertTrue(
                log.contains("Output written") && !log.toLowerCase(Locale.ROOT).contains("warning"), log);
    }

    @Test
    void noEditRemovesTheWarningOfAWrongSampler() throws Exception {
        assertTrue(texts(drawn(
                        "a.svg",
                        "traces",
                        "mountains",
                        "--steps",
                        200,
                        "--set",
                        "delayed_rejection.method=naive",
                        "--no-title"))
                .get(0)
                .startsWith("WRONG SAMPLER"));
    }

    @Test
    void symbolsAreTypedAsInTex() {
        assertEquals("σ_{1} Δ x^{2} 10^{-3} ω", Markup.fromTex("\\sigma_1 \\Delta x^2 10^{-3} \\omega"));
        assertEquals("C:\\data\\run_1 a_b_c $1", Markup.fromTex("C:\\data\\run_1 a_b_c $1"));
        assertEquals("N_{a}, N_{b}, τ_{int} and NaN", Markup.ofOurSymbols("Na, Nb, τ_int and NaN"));
    }

    @Test
    void everyFormatIsDrawnAgainFromItsOwnFile() throws IOException {
        Object[] wanted = {
            "corner",
            "islands",
            "--steps",
            3000,
            "--seed",
            5,
            "--burn-in",
            500,
            "--title",
            "\\theta \"é\"",
            "--font",
            "serif",
            "--dpi",
            60
        };
        byte[] first = Files.readAllBytes(drawn("first.png", wanted));
        for (Format format : Format.values())
            assertArrayEquals(
                    first,
                    Files.readAllBytes(drawn("again.png", "--from", drawn("a" + format.ending(), wanted))),
                    format.name());
        assertFalse(Arrays.equals(
                first, Files.readAllBytes(drawn("again.png", "--from", folder.resolve("a.pdf"), "--size", "slide"))));
    }

    @Test
    void absentOrOtherDataAreNamed() throws IOException {
        Path data = Files.createDirectory(folder.resolve("data")).resolve("star.csv");
        Files.write(
                data,
                Stream.concat(
                                Stream.of("time,value"),
                                IntStream.range(0, 40).mapToObj(k -> (k + 0.3 * Math.sin(k * k)) + "," + Math.sin(k)))
                        .toList());
        Path figure = drawn("a.svg", "traces", "periodic", "--data", data, "--steps", 200);
        Shell.refused("data file star.csv", "figure", "--from", figure, "--out", folder.resolve("b.svg"));
        assertEquals(Files.readString(figure), Files.readString(drawn("b.svg", "--from", figure, "--data", data)));
        Files.writeString(folder.resolve("star.csv"), Files.readString(data) + "41,0.5\n");
        Shell.refused(
                "not the one that it was drawn from", "figure", "--from", figure, "--out", folder.resolve("b.svg"));
    }

    @Test
    void badEditsAndForeignFilesAreRefused() throws IOException {
        for (String range : List.of("3", "2:1", "a:b", "1:NaN", "1,5:2"))
            Shell.refused(
                    "two rising numbers", "figure", "proposal", "--x-range", range, "--out", folder.resolve("a.png"));
        for (Format format : Format.values())
            Shell.refused(
                    "cannot be read as",
                    "figure",
                    "--from",
                    Files.writeString(folder.resolve("b" + format.ending()), "words"),
                    "--out",
                    folder.resolve("a.png"));
        assertFalse(Files.exists(folder.resolve("a.png")));
    }

    @Test
    void filesSuitAJournalWhateverTheNames() throws Exception {
        Path scenario = Files.writeString(
                folder.resolve("s.toml"),
                "steps = 100\n[target]\nkind = 'formula'\nlog_density = '-𝗑^2'\n[[parameter]]\nname = '𝗑'\nmin = -3\nmax = 3\n");
        Path svg = drawn("a.svg", "traces", scenario, "--size", "one-column", "--font-size", 5);
        assertTrue(texts(svg).contains("𝗑"));
        assertEquals(
                0.5,
                Pattern.compile("stroke-width=\"([\\d.]+)")
                        .matcher(Files.readString(svg))
                        .results()
                        .mapToDouble(found -> Double.parseDouble(found.group(1)))
                        .min()
                        .orElseThrow());
        try (PDDocument pdf = Loader.loadPDF(
                drawn("a.pdf", "traces", scenario, "--font", "serif").toFile())) {
            assertTrue(pdf.getVersion() <= 1.5);
            assertTrue(new PDFTextStripper().getText(pdf).contains("step"));
        }
    }

    @Test
    void theCornerPlotSaysWhenItCannotPartModesAndExportsItsContours() throws Exception {
        Object[] narrow = {
            "corner",
            "islands",
            "--steps",
            20_000,
            "--set",
            "target.width=0.002",
            "--set",
            "target.scatter=0",
            "--set",
            "parameter.x.jump.sigma2=0.002",
            "--set",
            "parameter.y.jump.sigma=0.001"
        };
        assertTrue(drawing("a.svg", narrow).err().contains("are narrower than a bin"));
        assertFalse(String.join(" ", texts(folder.resolve("a.svg"))).contains("narrower"));
        assertFalse(
                drawing("b.svg", "corner", "islands", "--steps", 20_000).err().contains("narrower"));
        assertTrue(Files.readString(drawn("a.csv", "corner", "islands", "--steps", 20_000))
                .contains(",contour 68%,"));
    }

    @Test
    void aLonePanelHasNoLetter() throws Exception {
        assertFalse(texts(drawn("a.svg", "proposal", "--letters")).contains("(a)"));
        assertFalse(texts(drawn("b.svg", "traces", "--steps", 300, "--letters", "--panel", "b"))
                .contains("(a)"));
    }

    @Test
    void withEveryLayerOffAMapHasNoPointsAndNoLegend() throws Exception {
        List<String> words = List.of("samples", "start", "accepted", "first jump", "rejected tries");
        for (String name : List.of("slices", "paper-3")) {
            assertFalse(Collections.disjoint(texts(drawn("a.svg", name, "islands", "--steps", 500)), words), name);
            Path bare = drawn("b.svg", name, "islands", "--steps", 500, "--layers", "none", "--panel", "a");
            assertTrue(Collections.disjoint(texts(bare), words), name);
            assertFalse(Files.readString(bare).contains("<circle"), name);
        }
    }
}
