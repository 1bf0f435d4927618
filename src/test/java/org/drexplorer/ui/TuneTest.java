package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.concurrent.Callable;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TuneTest extends WindowTest {
    @BeforeEach
    void openTune() throws Exception {
        open(ScenarioFile.open("comb"));
        clickOn("#tuneTab");
    }

    @Test
    void theHandlesAndTheSlidersFollowEachOther() {
        FigureView map = plot("apMap");
        dragTo(handle(map, "weights"), at(map, 0, 0.5, 0.999));
        until(() -> Math.abs(sampledTriple().na() - 0.5) < 0.03
                && Math.abs(sampledTriple().nb() - 0.999) < 2e-4);
        assertEquals(
                Numbers.plain(sampledTriple().nb(), 7),
                fx(() -> lookup("#x_nb .text-field").queryTextInputControl().getText()));
        enter("#x_nb", "0.999999");
        FigureView cpe = plot("cpeMap");
        until(() -> cpe.frames().get(0).handles().get(0).y() == 0.999999
                && sampledTriple().nb() == 0.999999);
        clickOn("#undo");
        until(() -> sampledTriple().nb() < 0.9995
                && cpe.frames().get(0).handles().get(0).y() == sampledTriple().nb());
        dragTo(handle(cpe, "length"), at(cpe, 0, 200, 0.9));
        until(() -> Math.abs(run().tuning().stages() - 200) < 25);
        untilSaid("will almost never be accepted");
    }

    @Test
    void adviceAndMeasuredSettingsAreAdopted() {
        clickOn("#advisorTab").clickOn("#read");
        untilSaid("μ = 1.25");
        clickOn("#adopt");
        until(() -> sampledTriple().sigma1() == 0.08);
        clickOn("#suggest");
        untilSaid("Step 2.");
        clickOn("#adopt");
        until(() -> sampledTriple().na() != 0.2
                && said("Na = " + Numbers.pretty(sampledTriple().na(), 7)));
        clickOn("#measuredTab").clickOn("#survey");
        clickOn(at(plot("measuredMap"), 0, 3, 2));
        until(() -> sampledTriple().na() == 0.4 && sampledTriple().nb() == 0.95);
    }

    @Test
    void aPinnedResultStaysBesideTheNext() {
        Callable<String> table = () -> lookup("#outcomes").query().getAccessibleText();
        until(() -> table.call().contains("0.2, 0.99, 20"));
        clickOn("#pin");
        enter("#x_na", "0.4");
        until(() -> table.call().contains("0.4, 0.99, 20\t0.2, 0.99, 20"));
    }
}
