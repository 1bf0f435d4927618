package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class BinariesWindowTest extends WindowTest {
    @Test
    void theCountAndTheCatalogueAppearAndTheSwitchRestartsWithoutExcursions() throws Exception {
        open(ScenarioFile.open(
                "binaries",
                null,
                Settings.of("target.injected", 1L)
                        .with("parameter.frequency.min", 94_666.0)
                        .with("parameter.frequency.max", 94_671.0)));
        assertEquals(4, plot("binaries").frames().size());
        clickOn("#withExcursions");
        until(() -> run().tuning().probability() == 0 && run().retune().step() == 0);
        clickOn("#withExcursions");
        until(() -> run().tuning().probability() > 0 && run().retune().step() == 0);
        interact(() -> currentRun().speed().set(Double.POSITIVE_INFINITY));
        untilSaid("The most probable count is 1");
        clickOn("#posteriorTab");
        assertFalse(plot("binaryCorner").frames().isEmpty());
        pause();
        clickOn("#excursionTab");
        assertFalse(plot("path").frames().isEmpty());
    }

    @Test
    void tabsThatDoNotSuitGoAndComeBack() throws Exception {
        open(ScenarioFile.open("lisa"));
        List<String> tabs = List.of("#tuneTab", "#compareTab", "#signalTab");
        tabs.forEach(this::clickOn);
        clickOn("#posteriorTab").clickOn("#excursionTab").clickOn("#tuneTab");
        Scenario binaries = ScenarioFile.open("binaries");
        interact(() -> currentRun().open(binaries, null));
        plot("binaries");
        until(() -> tabs.stream().allMatch(tab -> lookup(tab).tryQuery().isEmpty()));
        Scenario comb = ScenarioFile.open("comb");
        interact(() -> currentRun().open(comb, null));
        clickOn("#tuneTab").clickOn("#compareTab").clickOn("#exploreTab");
        assertFalse(plot("slices").frames().isEmpty());
    }
}
