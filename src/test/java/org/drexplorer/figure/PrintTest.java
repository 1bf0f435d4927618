package org.drexplorer.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.posterior.DrawFigures;
import org.drexplorer.figure.posterior.PosteriorTables;
import org.drexplorer.io.ChainFiles;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.study.Draws;
import org.drexplorer.study.Subject;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The catalogue on the page. */
class PrintTest {
    /** These show the same on any target, so one preset draws them. */
    private static final Set<String> OF_NO_TARGET = Set.of("paper-2", "paper-5", "paper-6", "paper-7", "dimensions");

    private static final Set<String> OF_BINARIES = Set.of("binaries", "catalogue", "traces", "corner", "excursion");

    private static final Map<String, Subject> SUBJECTS = new HashMap<>();

    /** Every row of the table of plots that is in the gallery, on each preset that it suits. */
    static Stream<Arguments> gallery() {
        return Stream.of("mountains", "banana", "lisa", "periodic", "binaries")
                .flatMap(preset -> Catalogue.entries(0).stream()
                        .filter(entry -> suits(preset, entry))
                        .map(entry -> Arguments.of(preset, entry.name())));
    }

    private static boolean suits(String preset, Catalogue.Entry entry) {
        if (OF_NO_TARGET.contains(entry.name())) return preset.equals("mountains");
        if (preset.equals("binaries")) return OF_BINARIES.contains(entry.name());
        // The banana has one mode, and so no payoff and no outcomes.
        return !entry.preset().equals("binaries")
                && !(preset.equals("banana") && entry.name().matches("payoff.*|outcomes"));
    }

    /** The figures of one preset share its run and its measurements. */
    private static Subject subject(String preset) {
        SUBJECTS.keySet().retainAll(Set.of(preset));
        int steps = Map.of("banana", 20_000, "lisa", 40_000, "binaries", 30_000).getOrDefault(preset, 3000);
        int chains = Map.of("banana", 4, "periodic", 2, "binaries", 2).getOrDefault(preset, 1);
        return SUBJECTS.computeIfAbsent(
                preset,
                name -> new Subject(ScenarioFile.open(name).withSteps(steps).withChains(chains), null, Progress.NONE));
    }

    @AfterAll
    static void forgetTheRuns() {
        SUBJECTS.clear();
    }

    /** A small target gets every figure in both faces. LISA's race takes minutes. */
    @Tag("slow")
    @Timeout(value = 30, unit = TimeUnit.MINUTES)
    @ParameterizedTest
    @MethodSource("gallery")
    void everyFigureIsFitToPrintAtEverySize(String preset, String name) throws Exception {
        Figure figure = Recipe.of(name).entry().maker().apply(subject(preset));
        assertEquals(Set.of(5), figure.data().limit(1000).map(List::size).collect(Collectors.toSet()));
        if (name.equals("dimensions"))
            assertTrue(
                    figure.remarks().toString().matches("(?s).*From (6|8|12) dimensions on.*"),
                    figure.remarks().toString());
        if (name.matches("payoff.*|measured-map|race-costs|paper-2"))
            assertFalse(figure.remarks().isEmpty());
        // It is not in the gallery, and writes its numbers over its cells.
        assertEquals(
                "",
                faults(name, figure, preset.equals("mountains")).stream()
                        .filter(fault -> !(name.equals("measured-map") && fault.contains("covers data")))
                        .collect(Collectors.joining("\n")));
    }

    @Tag("slow")
    @Test
    void theFiguresOfLongChainFilesAreFitToPrint(@TempDir Path folder) throws Exception {
        List<Path> files = new ArrayList<>();
        Random random = new Random(1);
        for (int chain = 0; chain < 4; chain++) {
            StringBuilder text = new StringBuilder("mass,tiny,epoch,count,a,b,c,d\n");
            for (int row = 0; row < 10_000; row++) {
                text.append(1.4 + 0.002 * random.nextGaussian()).append(',');
                text.append(1e-25 * Math.exp(random.nextGaussian())).append(',');
                text.append(58_000.25 + 0.01 * random.nextGaussian()).append(',');
                text.append(random.nextInt(3));
                for (int k = 0; k < 4; k++) text.append(',').append(chain + (float) random.nextGaussian());
                text.append('\n');
            }
            files.add(Files.writeString(folder.resolve("chain-" + chain + ".csv"), text));
        }
        Draws draws = ChainFiles.read(files, 0, false).draws();
        DrawFigures figures = new DrawFigures(draws);
        Diagnosis diagnosis = Diagnosis.of(draws, Progress.NONE);
        Figure traces = figures.traces(figures.usual());
        List<String> faults = new ArrayList<>(faults("traces", traces, false));
        faults.addAll(faults("corner", figures.corner(figures.usual()), false));
        faults.addAll(faults("autocorrelation", figures.autocorrelation(diagnosis, figures.usual()), false));
        faults.addAll(faults("summary", PosteriorTables.summary(diagnosis, diagnosis.remarks()), false));
        faults.addAll(
                printed(Recipe.of("corner"), figures.corner(figures.drawable())).faults());
        assertEquals("", String.join("\n", faults));
        assertEquals(
                List.of("chain 1", "chain 2", "chain 3", "chain 4"),
                printed(Recipe.of("traces"), traces).runs().stream()
                        .map(PrintedText.Run::text)
                        .filter(text -> text.startsWith("chain "))
                        .toList());
    }

    private static PrintedText printed(Recipe recipe, Figure figure) throws Exception {
        Drawing drawing = recipe.drawing(figure, "", false);
        return new PrintedText(drawing, recipe.page(drawing));
    }

    /** At each size: in both faces, or else in serif with letters where room is scarcest. */
    private static List<String> faults(String name, Figure figure, boolean bothFaces) throws Exception {
        List<String> faults = new ArrayList<>();
        for (PageSize size : PageSize.values()) {
            for (boolean serif : bothFaces ? List.of(false, true) : List.of(size == PageSize.ONE_COLUMN)) {
                PrintedText page = printed(
                        Recipe.of(name)
                                .with(Recipe.SIZE, size)
                                .with(Edits.FONT, serif ? "serif" : "sans")
                                .with(Finish.LETTERS, serif),
                        figure);
                String where = name + ", " + size + (serif ? ", serif: " : ": ");
                page.faults().stream().distinct().limit(3).forEach(fault -> faults.add(where + fault));
                assertFalse(page.runs().isEmpty());
                assertEquals(name.matches("summary|catalogue"), page.frames().isEmpty(), name);
                // A table's rows have the names of the chain's columns.
                page.runs().stream()
                        .filter(run -> run.text().contains("_") && !name.equals("summary"))
                        .forEach(run -> faults.add(where + "'" + run.text() + "' is an internal name"));
            }
        }
        return faults;
    }

    private static List<String> faultsOf(Figure figure, Page page) throws Exception {
        return new PrintedText(new Drawing("", figure, Map.of(), "", false), page).faults();
    }

    @Test
    void theCheckSeesABitmapACoarseImageAndABareAxis() throws Exception {
        Page page = new Page(200, 200, 72, 8, Style.LIGHT);
        Axis axis = Axis.of("", "", new Range(0, 1));
        ColourBar bar = ColourBar.of("", new Range(0, 1));
        Plot map = Plot.of("map", axis, axis, new Heatmap(axis, axis, new double[][] {{0, 1}, {1, 0}}, bar, true));
        BufferedImage image = new BufferedImage(4, 4, BufferedImage.TYPE_INT_RGB);
        assertEquals(List.of(), faultsOf(bar.beside(map), page));
        assertEquals(
                List.of("a bitmap stands where lines belong"),
                faultsOf(Plot.of("trace", axis, axis, (sheet, frame) -> sheet.image(image, frame.area(), true)), page));
        assertEquals(
                List.of("an image has 72 pixels an inch"),
                faultsOf(map.with((sheet, frame) -> sheet.graphics().drawImage(image, 100, 100, null)), page));
        Axis oneCount = axis.over(new Range(0.5, 1.5)).on(Scale.COUNT);
        assertEquals(
                List.of("the x axis of 'bare' has fewer than two labels"),
                faultsOf(Plot.of("bare", oneCount, axis), page));
        assertEquals(
                List.of("the y axis of 'bare' has fewer than two labels"),
                faultsOf(Matrix.stack(List.of(Plot.of("bare", axis, oneCount), map)), page));
    }

    @Test
    void smallPanelsOfAnyRangeHaveTwoLabels() throws Exception {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            List<Axis> axes = IntStream.range(0, 8)
                    .mapToObj(k -> {
                        double width = Math.pow(10, 6 * random.nextDouble() - 4);
                        return Axis.of("", "", Range.around(20 * width * random.nextGaussian(), width));
                    })
                    .toList();
            Matrix panels = new Matrix(axes.subList(0, 4).stream()
                    .map(y -> axes.subList(4, 8).stream()
                            .map(x -> Plot.of("panel", x, y))
                            .toList())
                    .toList());
            assertEquals(
                    List.of(),
                    faultsOf(panels, new Page(210 + 3 * trial, 190 + 2 * trial, 72, 8, Style.LIGHT)),
                    "trial " + trial);
        }
    }

    @Test
    void aRemarkIsLeftOutOfTheFileAndPassedOnByEveryLayout() throws Exception {
        Axis axis = Axis.of("", "", new Range(0, 1));
        Figure remarked = Captioned.remarked(Text.of("Advice"), List.of(), Plot.of("", axis, axis));
        Figure figure = new Captioned(
                "Heading",
                List.of(),
                ColourBar.of("", new Range(0, 1))
                        .beside(Split.flowing(List.of(remarked, remarked)).needing(10)));
        assertEquals(List.of("Advice."), new Drawing("", figure, Map.of(), "", false).remarks());
        String text = printed(Recipe.of("traces"), figure).runs().toString();
        assertTrue(text.contains("Heading") && !text.contains("Advice"));
    }

    @Test
    void theCheckSeesEachKindOfFault() throws Exception {
        Figure bad = (sheet, area) -> {
            sheet.write(Text.of("over"), 20, 20, Sheet.LEFT);
            sheet.write(Text.of("under"), 25, 21, Sheet.LEFT);
            sheet.write(Text.of("beyond"), 95, 50, Sheet.LEFT);
            sheet.write(Text.of("tiny").sized(0.5), 20, 80, Sheet.LEFT);
        };
        Drawing drawing = new Drawing("", bad, Map.of(), "", false);
        Page page = new Page(100, 100, 72, 7.5, Style.LIGHT);
        assertEquals(
                List.of("'under' collides with 'over'", "'beyond' is clipped", "'tiny' is 6.599999904632568 pt"),
                new PrintedText(drawing, page).faults());
        assertTrue(drawing.misfit(page).isPresent());
    }

    @ParameterizedTest
    @EnumSource(ColourMap.class)
    void everyColourMapGetsLighterAllTheWay(ColourMap map) {
        double[] lightness = IntStream.rangeClosed(0, 32)
                .map(k -> map.at(k / 32.0))
                .mapToDouble(rgb -> 0.2126 * (rgb >> 16 & 255) + 0.7152 * (rgb >> 8 & 255) + 0.0722 * (rgb & 255))
                .toArray();
        for (int k = 1; k < lightness.length; k++) assertTrue(lightness[k] > lightness[k - 1], "step " + k);
    }

    @Test
    void theCheckSeesALegendThatIsNotAsDrawn() throws Exception {
        Page page = new Page(300, 200, 72, 8, Style.LIGHT);
        Axis axis = Axis.of("", "", new Range(0, 1));
        Pen pen = Pen.of(Ink.LATER, 1);
        Plot plot = Plot.of("plot", axis, axis, Mark.horizontal(0.5, pen), Mark.vertical(7, Pen.of(Ink.FIRST, 1)));
        assertEquals(List.of(), faultsOf(plot.titled("", Key.line("drawn", pen)), page));
        for (Key key : List.of(
                Key.line("dashed", pen.dash()),
                Key.dot("dot", Ink.LATER),
                Key.line("green", Pen.of(Ink.ACCEPTED, 1)),
                Key.line("out of view", Pen.of(Ink.FIRST, 1))))
            assertEquals(
                    List.of("the legend lists '" + key.label() + "', which is not drawn so"),
                    faultsOf(plot.titled("", key), page));
    }

    @Test
    void theCheckSeesALabelOrAChipOnTheDataAndANameKeepsClear() throws Exception {
        Page page = new Page(300, 200, 72, 8, Style.LIGHT);
        Axis axis = Axis.of("", "", new Range(0, 1));
        Text text = Text.of("name");
        Mark label = (sheet, frame) -> sheet.write(text, frame.px(0.5), frame.py(0.5), Sheet.CENTRE);
        Mark chip = (sheet, frame) -> sheet.label(text, frame.px(0.5), frame.py(0.5), Sheet.CENTRE, Ink.PAPER);
        double[] middle = {0.5};
        List<String> fault = List.of("'name' covers data in 'plot'");
        for (Mark data :
                List.of(Mark.horizontal(0.5, Pen.of(Ink.LATER, 1)), new Dots("", middle, middle, Ink.LATER, 0.2, 1))) {
            Plot plot = Plot.of("plot", axis, axis, data);
            assertEquals(fault, faultsOf(plot.with(label), page));
            assertEquals(fault, faultsOf(plot.with(chip), page));
            PrintedText named = new PrintedText(
                    new Drawing("", plot.with(Mark.name(text, middle, middle)), Map.of(), "", false), page);
            assertEquals(List.of(), named.faults());
            Rectangle2D box = named.runs().stream()
                    .filter(run -> run.text().equals("name"))
                    .findFirst()
                    .orElseThrow()
                    .box();
            assertEquals(named.frames().get(0).py(0.5), box.getCenterY(), 16);
        }
        Plot map = Plot.of(
                "plot",
                axis,
                axis,
                new Heatmap(axis, axis, new double[][] {{0, 1}}, ColourBar.of("", new Range(0, 1)), true));
        assertEquals(fault, faultsOf(map.with(chip), page));
    }
}
