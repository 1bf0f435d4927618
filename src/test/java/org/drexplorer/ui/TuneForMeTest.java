package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.drexplorer.ModelServer;
import org.drexplorer.cli.Shell;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class TuneForMeTest extends WindowTest {
    private String bars() {
        until(() -> lookup("#adoptions").query().isVisible());
        plot("finalists");
        return fx(() -> lookup("#finalists").query().getAccessibleText());
    }

    private void adopt(String name) {
        long runs = fx(() -> currentRun().runsBegun().get());
        clickOn("#adopt_" + name);
        until(() -> currentRun().runsBegun().get() > runs
                || lookup(".dialog-pane").tryQuery().isPresent());
        if (fx(() -> currentRun().runsBegun().get()) == runs) answer("Discard");
        until(() -> lookup("#adopt_" + name).queryButton().getText().startsWith("✓"));
    }

    @Test
    void theFinalistsStayOnShowWhileOneAfterAnotherIsAdopted() throws Exception {
        Scenario comb = ScenarioFile.open("comb");
        open(comb);
        clickOn("#tuneTab")
                .clickOn("#tunerTab")
                .clickOn("#locks")
                .clickOn("#lock_sigma2")
                .clickOn("#tuneForMe");
        String bars = bars();
        assertEquals(5, bars.lines().count(), bars);
        assertEquals(1, bars.lines().filter(line -> line.contains("the winner")).count(), bars);
        assertEquals(comb.tuning(), fx(currentRun()::tuning));
        adopt("learned");
        until(() -> run().tuning().mixture().isPresent() && run().steps() > 0);
        adopt("plain");
        until(() -> run().tuning().mostStages() == 1 && sampledTriple().sigma2() == 0.12);
        adopt("given");
        until(() -> run().tuning().stages() == 20 && run().tuning().method() == Tuning.Method.PAPER);
        assertEquals(bars, bars());
        interact(() -> currentRun().open(ScenarioFile.open("mountains"), null));
        until(() -> lookup("#adopt_plain").tryQuery().isEmpty());
    }

    @Test
    void aServerIsTunedAndItsFinalistsAreDrawnAgain() throws Exception {
        Path exported = folder.resolve("finalists.svg");
        try (ModelServer server = new ModelServer()) {
            open(server.scenario(Settings.of("target.slow", true)));
            pause();
            clickOn("#tuneTab").clickOn("#tunerTab").clickOn("#tuneForMe");
            until(() -> lookup(".dialog-pane").tryQuery().isPresent()
                    || !jobs().running().isEmpty());
            if (fx(() -> jobs().running().isEmpty())) answer("Start");
            assertTrue(bars().contains("the winner"));
            adopt("learned");
            interact(() -> currentRun().sampler().setRunning(true));
            until(() -> run().tuning().mixture().isPresent() && run().counts().excursionsAccepted() > 0);
            Drawing drawing = fx(plot("finalists")::drawing).get();
            drawing.save(exported, Recipe.in(exported, drawing.provenance()).page());
            drawing.saveData(folder.resolve("window.csv"));
            Shell.ok("figure", "--from", exported, "--out", folder.resolve("again.csv"));
            assertEquals(
                    Files.readAllLines(folder.resolve("window.csv")), Files.readAllLines(folder.resolve("again.csv")));
            interact(currentRun()::close);
        }
    }

    @Test
    void itCanBeCancelledAndWorksOnATargetWithOneMode() throws Exception {
        open(ScenarioFile.open("banana"));
        clickOn("#tuneTab").clickOn("#tunerTab");
        assertTrue(fx(() -> {
            lookup("#tuneForMe").queryButton().fire();
            boolean began = !jobs().running().isEmpty();
            lookup("#tuneForMe").queryButton().fire();
            return began;
        }));
        until(() -> jobs().running().isEmpty());
        assertFalse(fx(() -> lookup("#adoptions").query().isVisible()));
        clickOn("#tuneForMe");
        assertTrue(bars().contains("the winner"));
    }
}
