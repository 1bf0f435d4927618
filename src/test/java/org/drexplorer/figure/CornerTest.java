package org.drexplorer.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.posterior.DrawFigures;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Draws;
import org.drexplorer.study.Subject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CornerTest {
    private static final int DRAWS = 2001;

    @TempDir
    Path folder;

    private static Figure corner(List<String> names, IntToDoubleFunction... columns) {
        DrawFigures figures = new DrawFigures(new Draws(
                names,
                Arrays.stream(columns)
                        .map(column -> new double[][] {
                            IntStream.range(0, DRAWS).mapToDouble(column).toArray()
                        })
                        .toArray(double[][][]::new),
                1));
        return figures.corner(figures.usual());
    }

    private static List<Frame> frames(Figure figure) {
        return Picture.of(figure, 500, 450, 0.2, 8, Style.LIGHT, Map.of()).frames();
    }

    @Test
    void aFarDrawIsCountedAndASmallModeStaysInView() {
        Random random = new Random(1);
        Figure figure = corner(
                List.of("tail", "fixed", "modes"),
                n -> n == 7 ? 1e6 : random.nextDouble(),
                n -> 2,
                n -> random.nextDouble() + (n % 125 == 0 ? 30 : 0));
        Frame pair = frames(figure).get(1);
        assertTrue(pair.x().range().width() < 2, pair.x().range().toString());
        assertTrue(pair.y().range().contains(30.5), pair.y().range().toString());
        assertTrue(figure.remarks().contains("Left out as constant: fixed."));
        assertTrue(String.join(" ", figure.remarks()).contains("outside the axes: 1 in tail."));
    }

    @Test
    void wholeNumbersGetOneBinEach() {
        List<List<Object>> steps = corner(List.of("k"), n -> n % 3 - 1).data().toList();
        assertEquals(
                List.of(-1.5, -0.5, -0.5, 0.5, 0.5, 1.5),
                steps.stream()
                        .map(row -> Math.rint(1e9 * (double) row.get(2)) / 1e9)
                        .toList());
        steps.forEach(row -> assertEquals(1.0 / 3, (double) row.get(3), 1e-9));
    }

    @Test
    void aHistogramCarriesItsMedianAndInterval() throws Exception {
        Recipe recipe = Recipe.of("corner").with("--intervals", true);
        // The quantiles are the squares of their levels: 0.0256, 0.25 and 0.7056.
        Drawing drawing = recipe.drawing(corner(List.of("u"), n -> Math.pow(n / (DRAWS - 1.0), 2)), "", false);
        List<String> texts = new PrintedText(drawing, recipe.page())
                .runs().stream().map(PrintedText.Run::text).toList();
        assertTrue(String.join("", texts).contains("0.25−0.22+0.46"), texts.toString());
    }

    @Test
    void allOfLisaIsLegibleAtTwoColumns() throws Exception {
        Recipe recipe = Recipe.of("corner").with("--columns", "all").with("--intervals", true);
        Drawing drawing = recipe.draw(new Subject(ScenarioFile.open("lisa").withSteps(1500), null, Progress.NONE));
        assertEquals(36, drawing.panels().size());
        assertEquals(List.of(), new PrintedText(drawing, recipe.page()).faults());
    }

    @Test
    void theBurnInThatIsFoundIsLeftOutUnlessTheAuthorChoosesOne() throws Exception {
        Path found = folder.resolve("found.svg");
        Path whole = folder.resolve("whole.svg");
        Path again = folder.resolve("again.svg");
        String said = Shell.ok("figure", "corner", "lisa", "--steps", 12_000, "--out", found)
                .err();
        assertTrue(said.contains("the first 6,400 are left out as burn-in") && !said.contains("warning"), said);
        assertTrue(Files.readString(found).contains("Steps 6,401 to 12,000"));
        assertTrue(Shell.ok("figure", "corner", "lisa", "--steps", 12_000, "--burn-in", 0, "--out", whole)
                .err()
                .contains("--burn-in 6400"));
        assertTrue(Files.readString(whole).contains("Steps 1 to 12,000"));

        // An earlier release wrote no burn-in into a figure that had none.
        Files.writeString(
                whole,
                Files.readString(whole).replace("\"--burn-in\":\"0\",", "").replace("\"--burn-in\": \"0\", ", ""));
        assertFalse(Files.readString(whole).contains("--burn-in"));
        for (Path figure : List.of(found, whole)) {
            Shell.ok("figure", "--from", figure, "--out", again);
            assertEquals(figure.equals(whole), Files.readString(again).contains("Steps 1 to 12,000"));
        }
    }

    @Test
    void aCornerPlotStaysSquareOnASlide() {
        Recipe recipe = Recipe.of("corner").with(Recipe.SIZE, PageSize.SLIDE);
        Drawing drawing = recipe.draw(new Subject(ScenarioFile.open("banana").withSteps(500), null, Progress.NONE));
        Rectangle2D panel = drawing.picture(recipe.page(), 0.1).frames().get(0).area();
        assertEquals(1, panel.getWidth() / panel.getHeight(), 0.2);
    }

    @Test
    void mistakenChoicesAreNamed() {
        Path out = folder.resolve("a.svg");
        Shell.refused("did you mean 'phase'", "figure", "corner", "--columns", "phas", "--out", out);
        Shell.refused("does not apply", "figure", "proposal", "--columns", "phase", "--out", out);
        Shell.refused(
                "2 labels for 1 column",
                "figure",
                "corner",
                "--steps=50",
                "--columns=phase",
                "--labels=$a_{1,2}$,b",
                "--out",
                out);
    }
}
