package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.control.RadioButton;
import javafx.scene.input.KeyCode;
import org.drexplorer.figure.table.WorkedFigure;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedCell;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class TeachingTest extends WindowTest {
    @BeforeEach
    void openMountains() throws Exception {
        open(ScenarioFile.open("mountains"));
    }

    @Test
    void anExcursionIsSteppedThroughWithoutTouchingTheChain() {
        pause();
        clickOn("#excursionTab").clickOn("#nextAccepted");
        until(() -> !run().running()
                && run().latestExcursion()
                        .filter(recorded -> recorded.step() == run().steps()
                                && recorded.excursion().accepted())
                        .isPresent());
        int steps = fx(() -> run().steps());
        clickOn("#sandbox");
        untilCell(0, 3);
        clickOn("#cellBack");
        untilCell(1, 3);
        clickOn("#stageBack");
        untilCell(0, 2);
        clickOn("#cellForward");
        untilCell(2, 3);
        clickOn("#stageForward");
        clickAt(plot("table"), 1, 3);
        untilCell(1, 3);
        clickOn("#play");
        untilCell(1, 2);
        assertEquals(steps, fx(() -> run().steps()));
    }

    @Tag("slow")
    @Test
    void draggingAPointInTheSandboxChangesAlpha() {
        clickOn("#excursionTab").clickOn("#sandbox");
        untilCell(0, 3);
        assertTrue(cell().orElseThrow().alpha() > 0.1);
        drag(plot("path"), "3", 0.5, 3);
        until(() -> cell().orElseThrow().alpha() == 0);
    }

    @Test
    void aPageShowsOnlyWhatItNamesAndTheLessonEndsWithThePredictions() {
        clickOn("#learnMenu").clickOn("#lesson2");
        untilSaid("This target has two peaks");
        until(() -> sides().toList().equals(List.of("Peaks close together")));
        assertFalse(fx(() -> lookup("#tabs").query().isVisible()));
        clickOn("#choice1").clickOn("#tryIt").clickOn("#next").clickOn("#back");
        assertTrue(fx(() -> lookup("#choice1").queryAs(RadioButton.class).isSelected()));
        clickOn("#next").clickOn("#choice1").clickOn("#tryIt");
        // The explanation moves the slider when it comes.
        untilSaid("You predicted it.");
        WaitForAsyncUtils.waitForFxEvents();
        enter("#lesson_probability", "0.3");
        until(() -> run().tuning().probability() == 0.3 && sides().anyMatch("Your setting"::equals));
        clickOn("#next");
        untilSaid("✗ You said: About 75%\nThe answer: None at all");
        untilSaid("✓ You said: It settles on the exact curve");
        untilSaid("Next is lesson 3: A second chance");
        clickOn("#next");
        untilSaid("Why not try again nearby");
        clickOn("#back");
        untilSaid("Next is lesson 3");
        clickOn("#closeLesson");
        assertTrue(fx(() -> currentRun().tuning().probability() > 0));
        plot("alphaTable");
    }

    @Tag("slow")
    @Test
    void aTaskIsSolvedWithItsSliders() {
        clickOn("#learnMenu").clickOn("#lesson5");
        clickOn("#next").clickOn("#next");
        untilSaid("Not yet: ");
        enter("#lesson_x_na", "1");
        enter("#lesson_x_nb", "1");
        untilSaid("Not yet: 0%");
        enter("#lesson_x_na", "0.5");
        enter("#lesson_x_nb", "0.7");
        untilSaid("✓ Solved");
    }

    @Tag("slow")
    @Test
    void theWarningOfAWrongSamplerSaysWhyItStaysAndOffersARestart() {
        interact(() -> proposal().retune(Tuning.Method.NAIVE.setting()));
        untilSaid("without the correction of Eq. 4");
        long naiveAt = fx(() -> run().steps());
        until(() -> run().steps() > naiveAt);
        interact(() -> proposal().retune(Tuning.Method.PAPER.setting()));
        untilSaid("still holds the samples of the naive retry");
        clickOn("#restartExactly");
        until(() -> !run().scenario().isWrong() && !said("WRONG SAMPLER"));
    }

    @Tag("slow")
    @Test
    void theExcursionTabOpensOnAShortChangeOfModeAndSaysThatItWasChosen() {
        clickOn("#excursionTab");
        untilSaid("was chosen, and is not typical: it changes mode in few stages");
        until(() -> cell().filter(cell -> cell.j() <= 4 && cell.alpha() > 0).isPresent());
    }

    @Tag("slow")
    @Test
    void aLessonFileOfTheFirstReleaseShowsEverything() {
        picks.add(Path.of("src/test/resources/format-1/lesson.toml"));
        clickOn("#learnMenu").clickOn("#openLesson");
        untilSaid("This target has two peaks");
        assertEquals(0, fx(() -> run().steps()));
        clickOn("#choice3").clickOn("#tryIt");
        untilSaid("You predicted it.");
        List.of("slices", "traces").forEach(this::plot);
        assertTrue(fx(() -> lookup("#alphaTable").tryQuery().isPresent()));
    }

    @Tag("slow")
    @Test
    void presentationModeHasLargeTypeAndKeys() {
        double before = fx(() -> appearance().fontSize().get());
        clickOn(plot("traces")).type(KeyCode.F5);
        until(() -> stage.isFullScreen() && appearance().fontSize().get() > 1.25 * before);
        BooleanSupplier controls = () -> lookup(".top-bar").query().isVisible();
        until(() -> !controls.getAsBoolean());
        moveTo(400, 2);
        until(controls::getAsBoolean);
        moveTo(plot("traces")).type(KeyCode.F);
        until(() -> !controls.getAsBoolean()
                && lookup("#enlarged").queryAs(FigureView.class).getTitle().equals("Traces"));
        type(KeyCode.F);
        until(() -> lookup("#enlarged").tryQuery().isEmpty());
        assertTrue(fx(stage::isFullScreen));
        type(KeyCode.SPACE);
        until(() -> !run().running());
        type(KeyCode.ESCAPE);
        until(() -> !stage.isFullScreen());
    }

    private Optional<WorkedCell> cell() {
        return lookup("#worked").queryAs(FigureView.class).drawing().get().figure() instanceof WorkedFigure worked
                ? Optional.of(worked.cell())
                : Optional.empty();
    }

    private void untilCell(int i, int j) {
        until(() -> cell().filter(cell -> cell.i() == i && cell.j() == j).isPresent());
    }
}
