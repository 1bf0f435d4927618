package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the window exports can be drawn again, by the command and by the window. */
class RedrawingTest extends WindowTest {
    @BeforeEach
    void openARetunedRun() throws Exception {
        open(ScenarioFile.open("mountains"));
        enter("#x_nb", "0.85");
        until(() -> run().retune().step() > 0);
        interact(() -> currentRun().sampler().runTo(run().steps() + 2000L));
        until(() -> !run().running());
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

    private void assertDrawnAgain(String id) throws IOException {
        FigureView view = lookup("#" + id).query();
        until(() -> view.drawing().get().provenance().contains("# figure "));
        Drawing drawing = fx(view::drawing).get();
        Path exported = folder.resolve(id + ".svg");
        drawing.save(exported, Recipe.in(exported, drawing.provenance()).page());
        drawing.saveData(folder.resolve("window.csv"));
        Shell.ok("figure", "--from", exported, "--out", folder.resolve("again.csv"));
        assertEquals(numbers(folder.resolve("window.csv")), numbers(folder.resolve("again.csv")), id);
        Shell.ok("figure", "--from", exported, "--out", folder.resolve("again.svg"));
        assertEquals(words(exported), words(folder.resolve("again.svg")), id);
    }

    private static List<String> words(Path svg) throws IOException {
        return Pattern.compile(">([^<]*)</text")
                .matcher(Files.readString(svg))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void thePlotsOfTheRunKeepTheirDataZoomAndStep() throws IOException {
        FigureView traces = plot("traces");
        interact(() -> traces.zoom().put("step", new Range(700, 900)));
        for (String id : List.of("proposalPlot", "slices", "traces", "strip", "alphaTable")) assertDrawnAgain(id);
        assertTrue(words(folder.resolve("traces.svg")).containsAll(List.of("780", "820")));
        select("excursionTab");
        for (String id : List.of("path", "table", "worked", "stageStrip")) assertDrawnAgain(id);
        clickOn("#sandbox");
        until(() -> lookup("#table")
                .<FigureView>query()
                .drawing()
                .get()
                .provenance()
                .contains("sandbox"));
        for (String id : List.of("path", "table", "worked")) assertDrawnAgain(id);
        select("posteriorTab");
        for (String id : List.of("corner", "burnInTrace", "autocorrelation", "summary", "moves")) assertDrawnAgain(id);
        select("signalTab");
        assertDrawnAgain("profile");
    }

    @Test
    void aMeasurementIsMadeAgainAsFarAsItHadCome() throws IOException {
        select("tuneTab");
        select("payoffTab");
        for (String id : List.of("payoffMap", "stageCurve", "pinned")) assertDrawnAgain(id);
        select("recipeTab");
        assertDrawnAgain("overProfile");
        select("compareTab");
        select("benefitTab");
        assertDrawnAgain("gain");
    }

    @Test
    void theDialogsCommandAndItsFileGiveTheSameFigureAndTheLookIsRemembered() throws IOException {
        picks.add(folder.resolve("scenario.toml"));
        clickOn("#fileMenu").clickOn("#saveScenario");
        untilSaid("Saved scenario.toml");
        clickOn(fx(() -> plot("traces").lookup(".export-button")));
        choose("#format", 1);
        choose("#size", 0);
        select("editsTab");
        enter("#editTitle", "Mine");
        clickOn("#editSerif").clickOn("#editLetters");
        assertTrue(
                lookup("#figureCaption").<TextArea>query().getText().matches(".*Nb 0.85.*after 1 retune.*seed 1\\."));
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
        assertEquals(
                Catalogue.entries(0).size(),
                lookup("#gallery").queryListView().getItems().size());
        interact(() -> lookup("#gallery").queryListView().getSelectionModel().select(2));
        picks.add(folder.resolve("d.svg"));
        interact(lookup("#exportSave").queryButton()::fire);
        untilSaid("Saved d.svg");
        assertTrue(words(folder.resolve("d.svg")).containsAll(List.of("Traces", "(a)")));
        assertTrue(Files.readString(folder.resolve("d.svg")).contains("DejaVu Serif"));
    }
}
