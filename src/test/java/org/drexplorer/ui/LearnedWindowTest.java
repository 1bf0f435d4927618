package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import javafx.scene.control.ComboBox;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class LearnedWindowTest extends WindowTest {
    private static boolean shows(FigureView view, String series) {
        return view.frames().stream()
                .flatMap(frame -> frame.plot().data())
                .anyMatch(row -> row.get(1).equals(series));
    }

    @Test
    void choosingItFitsTheMixtureAndShowsOnlyWhatItUses() throws Exception {
        open(ScenarioFile.open("islands"));
        choose("#method", List.of(Tuning.Method.values()).indexOf(Tuning.Method.LEARNED));
        until(() -> run().tuning().mixture().isPresent());
        untilSaid("It could have missed");
        for (String control : List.of("#kind", "#centre"))
            assertFalse(fx(() -> lookup(control).query().isVisible()), control);
        assertTrue(fx(() -> lookup("#rows .slider").queryAll().isEmpty()));
        FigureView proposal = plot("proposalPlot");
        FigureView slices = plot("slices");
        until(() -> shows(proposal, "mixture") && shows(slices, "mixture"));
        clickOn("#outlined");
        until(() -> !shows(slices, "mixture"));
        clickOn("#posteriorTab");
        untilSaid("ln Z");
    }

    @Test
    void aCancelledFitLeavesTheMethodAsItWas() throws Exception {
        open(ScenarioFile.open("islands"));
        assertTrue(fx(() -> {
            proposal().retune(Tuning.Method.LEARNED.setting());
            return proposal().awaited().isPresent() && jobs().running().get(0).cancel();
        }));
        until(() -> proposal().awaited().isEmpty()
                && lookup("#method").<ComboBox<?>>query().getValue() == Tuning.Method.PAPER);
        assertEquals(Tuning.Method.PAPER, fx(() -> currentRun().tuning().method()));
    }

    @Test
    void aScenarioThatOpensUnfittedGetsASandboxOfTwoStages() throws Exception {
        open(ScenarioFile.open("mountains", null, Tuning.Method.LEARNED.setting()));
        until(() -> currentRun().tuning().isReady() && run().steps() > 0);
        clickOn("#excursionTab").clickOn("#sandbox");
        FigureView path = plot("path");
        until(() -> path.frames().get(0).handles().size() == 3);
    }

    @Test
    void aMissedModeIsToldInTheStatusBarAndOnThePosteriorTab() throws Exception {
        open(ScenarioFile.open("mountains", null, Settings.of("target.separation", 20.0)));
        untilSaid("1 of 2 modes not visited yet");
        clickOn("#posteriorTab");
        until(() -> lookup("#posteriorWarnings").query().isVisible());
    }
}
