package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import javafx.scene.input.Clipboard;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.posterior.PosteriorTables;
import org.drexplorer.figure.race.BenefitFigure;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Modes;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Snapshot;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DiagnosticsTabsTest extends WindowTest {
    @BeforeEach
    void openIslands() throws Exception {
        open(ScenarioFile.open("islands"));
    }

    @Test
    void severalChainsAreDiagnosedAfterTheBurnIn() {
        clickOn("#posteriorTab");
        enter("#chains", "3");
        interact(() -> currentRun().speed().set(20_000));
        until(() -> run().chains().size() == 3 && run().steps() > 10_000);
        pause();
        int steps = fx(() -> run().steps());
        FigureView trace = plot("burnInTrace");
        until(() -> trace.frames().get(0).x().range().max() == 1.02 * steps);
        drag(trace, "burn-in", steps / 2.0, 0);
        until(() -> !burnInText().equals("0"));
        int burnIn = Integer.parseInt(fx(this::burnInText));
        assertEquals(steps / 2.0, burnIn, 0.02 * steps);
        Snapshot paused = fx(this::run);
        Posterior expected = Posterior.of(paused, burnIn, 65_000, new Modes(paused.model()), Progress.NONE);
        String table = PosteriorTables.summary(expected.diagnosis(), expected.remarks())
                .tabSeparated();
        until(() -> lookup("#summary").query().getAccessibleText().equals(table));
        clickOn("#copyTable");
        assertEquals(table, fx(() -> Clipboard.getSystemClipboard().getString()));
    }

    private String burnInText() {
        return lookup("#burnIn .text-field").queryTextInputControl().getText();
    }

    @Tag("slow")
    @Test
    void theRaceRunsToAVerdictAndCanBeCancelled() {
        clickOn("#compareTab");
        enter("#evaluations", "20000");
        clickOn("#race");
        FigureView costs = plot("costs");
        until(() -> jobs().running().isEmpty());
        assertTrue(fx(() -> costs.frames()
                .get(0)
                .y()
                .names()
                .containsAll(List.of("rare big jumps (A)", "tuned plain jumps", "tuned climbing"))));
        clickOn("#resultsTab");
        until(() -> lookup("#results").query().getAccessibleText().contains("found the tuned settings"));
        enter("#evaluations", "5e6");
        clickOn("#race").clickOn("#cancelJob");
        until(() -> jobs().running().isEmpty() && said("Start the race"));
        clickOn("#dimensionsTab");
        plot("dimensions");
        clickOn("#benefitTab");
        enter("#m2", "20");
        FigureView gain = plot("gain");
        until(() -> gain.drawing().get().figure().equals(new BenefitFigure(5, 20, 2)));
    }
}
