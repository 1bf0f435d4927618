package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Contours;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Tuning;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.view.OnScreen;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class TuneTest extends WindowTest {
    @BeforeEach
    void openTune() throws Exception {
        open(ScenarioFile.open("comb"));
        clickOn("#tuneTab").clickOn("#payoffTab");
    }

    @Test
    void theHandlesAndTheSlidersFollowEachOther() {
        clickOn("#recipeTab");
        FigureView map = plot("apMap");
        drag(map, "weights", 0.5, 0.999);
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
        drag(cpe, "length", 200, 0.9);
        until(() -> Math.abs(run().tuning().stages() - 200) < 25);
    }

    @Tag("slow")
    @Test
    void adviceComesWithItsPayoffAndIsAdopted() {
        clickOn("#recipeTab").clickOn("#read");
        untilSaid("μ = 1.25");
        clickOn("#adopt");
        until(() -> sampledTriple().sigma1() == 0.08);
        clickOn("#suggest");
        untilSaid("On this target, its payoff is");
        clickOn("#adopt");
        until(() -> sampledTriple().na() != 0.2
                && said("Na = " + Numbers.pretty(sampledTriple().na(), 7)));
    }

    @Tag("slow")
    @Test
    void withClimbingOnlyNaIsLeft() {
        double nb = sampledTriple().nb();
        interact(() -> proposal().retune(Tuning.Method.CLIMBING.setting()));
        untilSaid("This Na");
        assertFalse(fx(() -> lookup("#reading").queryLabeled().getText().contains("Nb")));
        for (String part : List.of("#stageCurve", "#counted", "#overlay", "#recipeTab"))
            until(() -> lookup(part).queryAll().stream()
                    .noneMatch(node -> OnScreen.of(node).getValue()));
        FigureView curve = plot("payoffMap");
        until(() -> !curve.frames().get(0).y().key().equals("nb"));
        clickOn("#takeBest");
        until(() -> sampledTriple().na() != 0.2);
        assertEquals(nb, sampledTriple().nb());

        interact(() -> proposal().retune(Tuning.Method.PAPER.setting()));
        until(() -> lookup("#recipeTab").tryQuery().isPresent()
                && lookup("#counted").query().isVisible());
    }

    @Tag("slow")
    @Test
    void thePayoffMapStartsByItselfAndItsHandlesRetune() {
        untilSaid("The stages matter most: 1 stage");
        choose("#counted", 1);
        untilSaid("Nb matters most");
        clickOn("#takeBest");
        until(() -> sampledTriple().nb() < 0.95);
        clickOn("#overlay");
        FigureView map = plot("payoffMap");
        until(() -> map.frames().get(0).plot().marks().stream()
                        .filter(Contours.class::isInstance)
                        .count()
                == 2);
        drag(map, "weights", 0.05, 0.999);
        until(() -> Math.abs(sampledTriple().na() - 0.05) < 0.01);
        drag(plot("stageCurve"), "length", 1, 1);
        untilSaid("has no later stages");
    }
}
