package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Tuning;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.view.OnScreen;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ByEyeTest extends WindowTest {
    private FigureView page;

    private void openTune(String preset) throws Exception {
        open(ScenarioFile.open(preset));
        clickOn("#tuneTab");
        page = plot("outcomesPlot");
    }

    private void untilItSays(String text) {
        until(() -> page.getAccessibleText().contains(text));
    }

    private Point2D spot(String plot, double x, double y) {
        return await(() -> page.frames().stream()
                .filter(frame -> frame.plot().id().equals(plot))
                .findFirst()
                .map(frame -> page.localToScreen(frame.px(x), frame.py(y))));
    }

    private void moveTo(String plot, double x, double y) {
        robotContext().getMouseRobot().move(spot(plot, x, y));
    }

    @Test
    void aSlowDragOfAStripIsOneRetuneAndOneUndo() throws Exception {
        openTune("mountains");
        untilItSays("Of 100 excursions from mode B");
        moveTo("Na", 2, 5);
        press(MouseButton.PRIMARY);
        for (double place : new double[] {3, 4}) {
            sleep(650);
            moveTo("Na", place, 5);
        }
        until(() -> proposal().tunedJump().orElseThrow().na() > 0.75);
        assertEquals(0.2, fx(this::sampledTriple).na());
        release(MouseButton.PRIMARY);
        until(() -> sampledTriple().na() > 0.75);
        assertEquals(1, fx(() -> run().scenario().retunes().size()));
        untilItSays("so that fewer stay in the same mode");
        until(() -> lookup("#smallOutcomes")
                .query()
                .getAccessibleText()
                .lines()
                .findFirst()
                .equals(page.getAccessibleText().lines().findFirst()));
        clickOn("#undo");
        until(() -> sampledTriple().na() == 0.2 && lookup("#undo").query().isDisabled());
    }

    @Tag("slow")
    @Test
    void theHandlesAreAnchoredOnTheChosenModeAndAPinIsRestored() throws Exception {
        openTune("mountains");
        clickOn("#pin");
        until(() -> page.frames().stream().anyMatch(frame -> frame.plot().id().equals("pins")));
        drag(page, "mu", 0.65, 0.5);
        until(() -> Math.abs(sampledTriple().mu() - 0.6) < 0.02);
        untilItSays("Raise μ to 1.25");
        moveTo("pins", 0.5, 0.5);
        clickOn(MouseButton.PRIMARY);
        until(() -> sampledTriple().mu() == 1.25);
        choose("#fromMode", 0);
        untilItSays("from mode A");
        until(() -> page.frames().stream()
                .flatMap(frame -> frame.handles().stream())
                .anyMatch(handle -> handle.id().equals("mu") && Math.abs(handle.x() - 1.25) < 0.01));
    }

    @Tag("slow")
    @Test
    void handlesThatFallOnEachOtherCanBothBeTaken() throws Exception {
        openTune("mountains");
        enter("#x_na", "0.9");
        until(() -> sampledTriple().na() == 0.9 && page.getAccessibleText().contains("Lower Na"));
        drag(page, "na", 1.25, 0.6);
        until(() -> sampledTriple().na() < 0.5);
        assertEquals(0.9, fx(this::sampledTriple).nb());
    }

    @Tag("slow")
    @Test
    void anExcursionIsReplayedUntilARetune() throws Exception {
        openTune("mountains");
        until(() -> !lookup("#replayOne").query().isDisabled());
        moveTo("excursions", 2, 0.5);
        clickOn(MouseButton.PRIMARY);
        untilSaid("1 of 30: changed mode at the first jump");
        FigureView replay = plot("examplePlot");
        until(() -> replay.frames().stream().anyMatch(frame -> frame.x().title().equals("from point i")));
        clickOn("#nextExample");
        untilSaid("2 of 30");
        enter("#x_nb", "0.5");
        until(() -> OnScreen.of(page).getValue() && !OnScreen.of(replay).getValue());
    }

    @Tag("slow")
    @Test
    void theKeyboardMovesEveryHandle() throws Exception {
        openTune("mountains");
        enter("#stages", "3");
        interact(page::requestFocus);
        Set<String> changed = new TreeSet<>();
        for (KeyCode arrow : List.of(
                KeyCode.DOWN,
                KeyCode.UP,
                KeyCode.RIGHT,
                KeyCode.RIGHT,
                KeyCode.RIGHT,
                KeyCode.RIGHT,
                KeyCode.LEFT,
                KeyCode.RIGHT)) {
            Tuning before = fx(() -> currentRun().tuning());
            push(KeyCode.SHIFT, arrow);
            Set<String> keys = fx(
                    () -> Set.copyOf(currentRun().tuning().changesSince(before).keys()));
            assertEquals(1, keys.size(), changed + " then " + arrow);
            changed.addAll(keys);
            push(KeyCode.H);
        }
        assertEquals(6, changed.size(), changed.toString());
    }

    @Tag("slow")
    @Test
    void anotherParameterShowsItsOwnWidth() throws Exception {
        openTune("islands");
        choose("#along", 1);
        until(() -> handle(page, "sigma").isPresent()
                && "y".equals(lookup("#parameter").queryComboBox().getValue()));
        assertTrue(fx(() -> page.drawing().get().figure().remarks().contains("Each stage also moves x (μ = 1.25).")));
    }

    @Test
    void afterARetuneExploreReplaysOnlyTheNewSetting() throws Exception {
        open(ScenarioFile.open("mountains"));
        plot("strip");
        pause();
        enter("#x_mu", "0.7");
        until(() -> lookup("#strip").<FigureView>query().frames().isEmpty());
        assertEquals(0.7, fx(this::sampledTriple).mu());
    }
}
