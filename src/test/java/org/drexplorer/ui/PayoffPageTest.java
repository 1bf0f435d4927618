package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.drexplorer.cli.Shell;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.tune.CostChoice;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class PayoffPageTest extends WindowTest {
    @BeforeEach
    void openPayoff() throws Exception {
        open(ScenarioFile.open("mountains"));
        clickOn("#tuneTab");
        until(() -> lookup("#payoffTab").tryQuery().isPresent());
        clickOn("#payoffTab");
    }

    /** The command draws the same numbers from the exported file, under the same unit. */
    private void assertDrawnAgain(String id, String unit) throws IOException {
        FigureView view = plot(id);
        Drawing[] drawing = new Drawing[1];
        until(() -> {
            drawing[0] = view.drawing().get();
            return drawing[0].provenance().contains("workers=4");
        });
        Path exported = folder.resolve(id + ".svg");
        drawing[0].save(exported, Recipe.in(exported, drawing[0].provenance()).page());
        drawing[0].saveData(folder.resolve("window.csv"));
        Shell.ok("figure", "--from", exported, "--out", folder.resolve("again.csv"));
        assertEquals(Files.readAllLines(folder.resolve("window.csv")), Files.readAllLines(folder.resolve("again.csv")));
        assertTrue(Files.readString(exported).contains(unit), id);
    }

    @Test
    void everyPlotAndSentenceFollowsTheCost() throws IOException {
        choose("#payoffCost", 2);
        untilSaid("per 1,000 rounds of 4 workers");
        for (String id : List.of("payoffMap", "stageCurve")) assertDrawnAgain(id, "rounds of 4");
        enter("#payoffCostWorkers", "many");
        assertEquals(CostMeasure.ofWorkers(4), session.get(CostChoice.class).get());
        enter("#payoffCostWorkers", "16");
        untilSaid("rounds of 16 workers");
        untilSaid("Real chains");
    }

    @Test
    void theLearnedStageHasNoMapAndCanBePinned() {
        Settings learned = Tuning.Method.LEARNED
                .setting()
                .with("learned.mode_weights", List.of(0.8, 0.2))
                .with("learned.peak_log_densities", List.of(0.0, -1.0))
                .with("learned.peaks", List.of(List.of(0.0), List.of(1.25)))
                .with("learned.components", List.of(List.of(1.0, 0.8, 0.0, 0.1), List.of(2.0, 0.2, 1.25, 0.1)));
        interact(() -> proposal()
                .adopt(currentRun().tuning().with(learned, currentRun().model())));
        untilSaid("has no Na, Nb or stages");
        clickOn("#byEyeTab").clickOn("#pin");
        FigureView page = plot("outcomesPlot");
        until(() -> page.getAccessibleText().contains("“learned mixture” has no Na or Nb"));
        clickOn("#usePapers");
        until(() -> run().tuning().method() == Tuning.Method.PAPER
                && handle(page, "Nb").isPresent());
        until(() ->
                page.drawing().get().figure().data().anyMatch(row -> row.get(0).equals("Pin 1: learned mixture")));
    }
}
