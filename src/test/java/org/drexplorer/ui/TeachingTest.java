package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.drexplorer.figure.table.WorkedFigure;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedCell;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TeachingTest extends WindowTest {
    @BeforeEach
    void openMountains() throws Exception {
        open(ScenarioFile.open("mountains"));
    }

    @Test
    void everyLessonCanBeWalkedThrough() {
        for (String name : Lesson.BUILT_IN) {
            Lesson lesson = Lesson.builtIn(name);
            clickOn("#learnMenu").clickOn("#lesson" + (Lesson.BUILT_IN.indexOf(name) + 1));
            until(() -> lookup("#lessonTitle").queryLabeled().getText().equals(lesson.title()));
            for (Lesson.Page page : lesson.pages()) {
                assertEquals(
                        page.text(), fx(() -> lookup("#prose").queryLabeled().getText()));
                if (page.button().isEmpty()) continue;
                if (!page.choices().isEmpty()) {
                    assertTrue(fx(() -> lookup("#tryIt").query().isDisabled()));
                    clickOn("#choice" + (page.answer() + 1));
                }
                clickOn("#tryIt");
                untilSaid((page.choices().isEmpty() ? "" : "You predicted it. ") + page.explanation());
                until(() -> run().steps() > 0
                        && run().tuning()
                                .settings()
                                .entries()
                                .equals(page.tuning().settings().entries()));
                assertEquals(page.tuning().method() == Tuning.Method.NAIVE, fx(() -> said("WRONG SAMPLER")));
                clickOn("#next");
            }
        }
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
        untilCell(0, 5);
        clickOn("#cellBack");
        untilCell(1, 5);
        clickOn("#stageBack");
        untilCell(0, 4);
        clickOn("#cellForward");
        untilCell(4, 5);
        clickOn("#stageForward").clickOn(at(plot("table"), 0, 1, 3));
        untilCell(1, 3);
        clickOn("#play");
        untilCell(1, 2);
        assertEquals(steps, fx(() -> run().steps()));
    }

    @Test
    void draggingAPointInTheSandboxChangesAlpha() {
        clickOn("#excursionTab").clickOn("#sandbox");
        untilCell(0, 5);
        assertEquals(0, cell().orElseThrow().alpha());
        FigureView path = plot("path");
        until(() -> !path.frames().get(0).handles().isEmpty());
        dragTo(at(path, 1, 1.9 * 0.12, 5), at(path, 1, 0.02, 5));
        until(() -> cell().orElseThrow().alpha() > 0);
    }

    @Test
    void presentationModeHasLargeTypeAndKeys() {
        double before = fx(() -> session.look().fontSize().get());
        clickOn(plot("traces")).type(KeyCode.F5);
        until(() -> stage.isFullScreen() && session.look().fontSize().get() > 1.25 * before);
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
