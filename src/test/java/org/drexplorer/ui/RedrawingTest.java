package org.drexplorer.ui;

import static org.drexplorer.figure.catalogue.internal.NamedPlot.ADVISOR;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.ALPHA_TABLE;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.AP_LOSS;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.AUTOCORRELATION;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.BENEFIT;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.BINARIES;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.BURN_IN;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.CATALOGUE;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.CORNER;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.CPE_LOSS;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.FINALISTS;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.LANDSCAPE;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.MOVES;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.NEWEST_ROWS;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.OUTCOMES;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.PATH;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.PAYOFF;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.PINNED;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.PROFILE;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.PROPOSAL;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.RACE;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.RACE_COSTS;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.RACE_TABLE;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.SIGNAL;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.STAGES;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.STAGE_CURVE;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.SUMMARY;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.TARGET;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.THEORY;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.TRACES;
import static org.drexplorer.figure.catalogue.internal.NamedPlot.WORKED_CELL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.Form;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.payoff.Rate;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.view.OnScreen;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the window exports can be drawn again, by the command and by the window. */
class RedrawingTest extends WindowTest {
    /** Each list is drawn again by one test below, and together they hold every row that the window can export. */
    private static final List<NamedPlot> OF_EXPLORE = List.of(PROPOSAL, TARGET, TRACES, STAGES, NEWEST_ROWS);

    private static final List<NamedPlot> OF_AN_EXCURSION = List.of(PATH, ALPHA_TABLE, WORKED_CELL, STAGES);
    private static final List<NamedPlot> OF_THE_POSTERIOR = List.of(CORNER, BURN_IN, AUTOCORRELATION, SUMMARY, MOVES);
    private static final List<NamedPlot> OF_A_SERIES = List.of(SIGNAL, PROFILE);
    private static final List<NamedPlot> OF_BINARIES = List.of(BINARIES, CATALOGUE);
    private static final List<NamedPlot> OF_THE_PAYOFF = List.of(OUTCOMES, PAYOFF, STAGE_CURVE);
    private static final List<NamedPlot> OF_EARLIER_RELEASES = List.of(PINNED, ADVISOR);
    private static final List<NamedPlot> OF_THE_LOSSES = List.of(AP_LOSS, CPE_LOSS, THEORY);
    private static final List<NamedPlot> OF_COMPARE = List.of(RACE_COSTS, RACE_TABLE, RACE, BENEFIT);
    private static final List<NamedPlot> OF_A_FORMULA = List.of(LANDSCAPE, FINALISTS);

    @Test
    void everyRowOfTheWindowIsInAList() {
        assertEquals(
                Stream.of(NamedPlot.values())
                        .filter(plot -> plot.forms().stream().anyMatch(Form.Redrawn.class::isInstance))
                        .toList(),
                Stream.of(
                                OF_EXPLORE,
                                OF_AN_EXCURSION,
                                OF_THE_POSTERIOR,
                                OF_A_SERIES,
                                OF_BINARIES,
                                OF_THE_PAYOFF,
                                OF_EARLIER_RELEASES,
                                OF_THE_LOSSES,
                                OF_COMPARE,
                                OF_A_FORMULA)
                        .flatMap(List::stream)
                        .distinct()
                        .sorted()
                        .toList());
    }

    private void openARetunedRun() throws Exception {
        open(ScenarioFile.open("mountains"));
        enter("#x_nb", "0.85");
        until(() -> run().retune().step() > 0);
        runFor(2000);
    }

    private void runFor(long steps) {
        long end = fx(() -> run().steps()) + steps;
        interact(() -> currentRun().sampler().runTo(end));
        until(() -> run().steps() >= end && !run().running());
    }

    private void select(String tab) {
        interact(() -> lookup(".tab-pane")
                .<TabPane>queryAll()
                .forEach(pane -> pane.getTabs().stream()
                        .filter(each -> tab.equals(each.getId()))
                        .forEach(pane.getSelectionModel()::select)));
    }

    /** A map of the target is drawn again on a finer grid, so its cells are left out. */
    private static List<String> numbers(Path csv) throws IOException {
        return Files.readAllLines(csv).stream()
                .filter(line -> !line.contains("log density − max"))
                .toList();
    }

    private void assertDrawnAgain(List<NamedPlot> plots) throws IOException {
        for (NamedPlot plot : plots) assertDrawnAgain(plot);
    }

    /** Exports a plot that is on screen, once it shows a result. */
    private void assertDrawnAgain(NamedPlot plot) throws IOException {
        String name = plot.inWindow().name();
        Drawing drawing = await(() -> viewOf(plot)
                .map(view -> view.drawing().get())
                .filter(made -> made.provenance().contains("\"" + name + "\"") && !isRough(made)));
        Path exported = folder.resolve(name + ".svg");
        drawing.save(exported, Recipe.in(exported, drawing.provenance()).page(drawing));
        drawing.saveData(folder.resolve("window.csv"));
        Shell.ok("figure", "--from", exported, "--out", folder.resolve("again.csv"));
        assertEquals(numbers(folder.resolve("window.csv")), numbers(folder.resolve("again.csv")), name);
        Shell.ok("figure", "--from", exported, "--out", folder.resolve("again.svg"));
        assertEquals(words(exported), words(folder.resolve("again.svg")), name);
    }

    /** A map of a loss is drawn again as it will be when it is finished. */
    private static boolean isRough(Drawing drawing) {
        return drawing.figure().toString().contains("refining");
    }

    private Optional<FigureView> viewOf(NamedPlot plot) {
        return lookup(".figure-view").queryAllAs(FigureView.class).stream()
                .filter(view -> view.getPlot() == plot && OnScreen.of(view).getValue())
                .findFirst();
    }

    private static List<String> words(Path svg) throws IOException {
        return Pattern.compile(">([^<]*)</text")
                .matcher(Files.readString(svg))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Tag("slow")
    @Test
    void thePlotsOfTheRunKeepTheirDataZoomAndStep() throws Exception {
        openARetunedRun();
        FigureView traces = plot("traces");
        interact(() -> traces.zoom().put("step", new Range(700, 900)));
        assertDrawnAgain(OF_EXPLORE);
        assertTrue(words(folder.resolve("window-traces.svg")).containsAll(List.of("780", "820")));
        select("excursionTab");
        assertDrawnAgain(OF_AN_EXCURSION);
        clickOn("#sandbox");
        until(() -> lookup("#table")
                .<FigureView>query()
                .drawing()
                .get()
                .provenance()
                .contains("sandbox"));
        assertDrawnAgain(OF_AN_EXCURSION);
        select("posteriorTab");
        assertDrawnAgainOn(OF_THE_POSTERIOR, Map.of(MOVES, "movesTab"));
    }

    /** The same, where some of the plots are on pages of their own. */
    private void assertDrawnAgainOn(List<NamedPlot> plots, Map<NamedPlot, String> pages) throws IOException {
        for (NamedPlot plot : plots) {
            if (pages.containsKey(plot)) select(pages.get(plot));
            assertDrawnAgain(plot);
        }
    }

    @Tag("slow")
    @Test
    void aMeasurementIsMadeAgainAsFarAsItHadCome() throws Exception {
        openARetunedRun();
        select("tuneTab");
        clickOn("#pin");
        enter("#x_na", "0.33");
        enter("#stages", "7");
        until(() -> run().tuning().stages() == 7);
        runFor(10);
        assertDrawnAgainOn(OF_THE_PAYOFF, Map.of(PAYOFF, "payoffTab"));
    }

    @Tag("slow")
    @Test
    void thePlotsThatTheWindowNoLongerHasAreStillDrawn() throws Exception {
        Scenario scenario = ScenarioFile.open("mountains");
        Rate rate = new Rate(new Estimate(12, 0.5), 400, 30_000);
        Map<NamedPlot, String> expected = Map.of(PINNED, "Pin 1: σ₁ 0.2", ADVISOR, "q_a, scaled");
        for (NamedPlot plot : OF_EARLIER_RELEASES) {
            Recipe recipe = Viewpoint.with(
                            plot.inWindow(), List.of(new PinnedFigure.Row("Pin 1", scenario.tuning(), rate, rate)))
                    .with(Viewpoint.PARAMETER, 0);
            Drawing drawing = recipe.drawing(Figure.message(""), scenario);
            Path exported = folder.resolve("earlier.svg");
            drawing.save(exported, recipe.page());
            Shell.ok("figure", "--from", exported, "--out", folder.resolve("again.csv"));
            assertTrue(Files.readString(folder.resolve("again.csv")).contains(expected.get(plot)), plot.name());
        }
    }

    @Tag("slow")
    @Test
    void theMapsOfTheLossesAreMadeAgain() throws Exception {
        openARetunedRun();
        select("tuneTab");
        select("recipeTab");
        assertDrawnAgainOn(OF_THE_LOSSES, Map.of(THEORY, "theoryTab"));
    }

    @Tag("slow")
    @Test
    void aFinishedRaceIsRunAgain() throws Exception {
        openARetunedRun();
        select("compareTab");
        enter("#evaluations", "3000");
        enter("#replicates", "2");
        clickOn("#race");
        assertDrawnAgainOn(OF_COMPARE, Map.of(RACE_TABLE, "resultsTab", RACE, "racersTab", BENEFIT, "benefitTab"));
    }

    @Tag("slow")
    @Test
    void theSignalOfASeriesIsDrawnAgain() throws Exception {
        open(ScenarioFile.open("periodic"));
        runFor(200);
        select("signalTab");
        assertDrawnAgain(OF_A_SERIES);
        assertDrawnAgain(PROFILE);
    }

    @Tag("slow")
    @Test
    void theBinariesAreCountedAgain() throws Exception {
        open(ScenarioFile.open("binaries"));
        runFor(6000);
        assertDrawnAgainOn(OF_BINARIES, Map.of(CATALOGUE, "posteriorTab"));
    }

    @Tag("slow")
    @Test
    void aFormulasPreviewAndItsFinalistsAreDrawnAgain() throws Exception {
        open(ScenarioFile.open("formula"));
        pause();
        clickOn("#fileMenu").clickOn("#newFormula");
        assertDrawnAgain(OF_A_FORMULA.get(0));
        answer("Cancel");
        select("tuneTab");
        select("tunerTab");
        clickOn("#tuneForMe");
        assertDrawnAgain(OF_A_FORMULA.get(1));
    }

    @Tag("slow")
    @Test
    void theDialogsCommandAndItsFileGiveTheSameFigureAndTheLookIsRemembered() throws Exception {
        openARetunedRun();
        picks.add(folder.resolve("scenario.toml"));
        clickOn("#fileMenu").clickOn("#saveScenario");
        untilSaid("Saved scenario.toml");
        clickOn(fx(() -> plot("traces").lookup(".export-button")));
        choose("#format", 1);
        choose("#size", 0);
        select("editsTab");
        enter("#editTitle", "Mine");
        clickOn("#editSerif").clickOn("#editLetters");
        assertTrue(lookup("#figureCaption")
                .<TextArea>query()
                .getText()
                .matches(".*Nb = 0.85.*after 1 retune.*\\(seed 1\\)\\."));
        List<String> words =
                List.of(lookup("#figureCommand").<TextArea>query().getText().split(" "));
        picks.add(folder.resolve("a.svg"));
        clickOn("#exportSave");
        untilSaid("Saved a.svg");
        Shell.ok(words.stream()
                .skip(3)
                .map(word -> word.replace(
                                "scenario.toml", folder.resolve("scenario.toml").toString())
                        .replace("traces.svg", folder.resolve("b.svg").toString()))
                .toArray());
        assertEquals(words(folder.resolve("a.svg")), words(folder.resolve("b.svg")));

        picks.add(folder.resolve("a.svg"));
        clickOn("#fileMenu").clickOn("#openFigure");
        until(() -> lookup("#preview")
                .tryQueryAs(ImageView.class)
                .map(ImageView::getImage)
                .isPresent());
        picks.add(folder.resolve("c.svg"));
        interact(lookup("#exportSave").queryButton()::fire);
        untilSaid("Saved c.svg");
        assertEquals(words(folder.resolve("a.svg")), words(folder.resolve("c.svg")));

        clickOn("#fileMenu").clickOn("#openGallery");

        interact(() -> lookup("#gallery").queryListView().getSelectionModel().select(2));
        picks.add(folder.resolve("d.svg"));
        interact(lookup("#exportSave").queryButton()::fire);
        untilSaid("Saved d.svg");
        assertTrue(words(folder.resolve("d.svg")).contains("step"));
        assertTrue(Files.readString(folder.resolve("d.svg")).contains("DejaVu Serif"));
    }
}
