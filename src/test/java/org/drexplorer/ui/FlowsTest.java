package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.drexplorer.cli.Shell;
import org.drexplorer.figure.Drawing;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Tuning;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The two flows, in the real window. */
@Tag("slow")
class FlowsTest extends WindowTest {
    private FigureView openFlows(String preset, String id) throws Exception {
        open(ScenarioFile.open(preset));
        interact(() -> lookup("#tabs").<TabPane>query().getSelectionModel().select(1));
        until(() -> lookup("#openFlows").tryQuery().isPresent());
        clickOn("#openFlows");
        return plot(id);
    }

    /** The accepted forward flow over the reverse one. */
    private static double tilt(FigureView view) {
        List<Double> flows = view.drawing()
                .get()
                .figure()
                .data()
                .filter(row -> row.get(0).equals("accepted"))
                .map(row -> (Double) row.get(4))
                .toList();
        return flows.isEmpty() ? Double.NaN : flows.get(0) / flows.get(1);
    }

    private static double point(FigureView view, int index) {
        return view.frames().get(0).handles().get(index).x();
    }

    private void assertExportedAndDrawnAgain(FigureView view) throws IOException {
        Drawing drawing = fx(view::drawing).get();
        drawing.saveData(folder.resolve("window.csv"));
        Path exported = folder.resolve("flows.png");
        picks.add(exported);
        clickOn(fx(() -> view.lookup(".export-button")));
        until(() -> lookup("#exportSave").tryQuery().isPresent());
        interact(lookup("#exportSave").queryButton()::fire);
        untilSaid("Saved flows.png");
        Shell.ok("figure", "--from", exported, "--out", folder.resolve("again.csv"));
        assertEquals(Files.readString(folder.resolve("window.csv")), Files.readString(folder.resolve("again.csv")));
    }

    @Test
    void theSwitchRetunesTheSamplerAndThePointsMoveByPointerAndKeyboard() throws Exception {
        FigureView view = openFlows("mountains", "ownFlows");
        assertTrue(lookup("#table").tryQuery().isEmpty());
        drag(view, "1", 0.9, 1);
        until(() -> Math.abs(point(view, 1) - 0.9) < 0.02);
        double before = fx(() -> point(view, 0));
        press(KeyCode.SHIFT).type(KeyCode.RIGHT).release(KeyCode.SHIFT);
        until(() -> point(view, 0) > before);
        assertEquals(1, fx(() -> tilt(view)), 1e-9);

        interact(lookup("#naiveRule").query()::requestFocus);
        type(KeyCode.ENTER);
        until(() -> run().tuning().method() == Tuning.Method.NAIVE && tilt(view) > 2);
        until(() -> run().retune().step() > 0 && run().steps() > run().retune().step() + 500);
        pause();
        until(() -> view.drawing().get().provenance().contains("steps = " + run().steps() + "\n"));
        assertExportedAndDrawnAgain(view);

        interact(lookup("#naiveRule").query()::requestFocus);
        type(KeyCode.LEFT);
        until(() -> run().tuning().method() == Tuning.Method.PAPER && run().running());
        clickOn("#leaveFlows");
        plot("table");
        assertEquals(60, fx(currentRun().speed()::get));
    }

    @Test
    void itStaysOpenAndLegibleOnTheSmallestProjector() throws Exception {
        FigureView view = openFlows("mountains", "ownFlows");
        interact(() -> appearance().presenting().set(true));
        until(stage::isFullScreen);
        // What the lesson panel leaves of 1280×720.
        interact(() -> {
            stage.setWidth(1000);
            stage.setHeight(720);
        });
        until(() -> view.getScene() != null
                && view.getWidth() <= 1000
                && PresentedPage.of(stage.getScene()).smallestText() >= 16);
    }

    @Test
    void aLargerTargetBorrowsTheMountainsAndKeepsItsOwnSampler() throws Exception {
        FigureView view = openFlows("islands", "standInFlows");
        assertEquals(1, fx(() -> tilt(view)), 1e-9);
        clickOn("#naiveRule");
        until(() -> tilt(view) > 10);
        assertFalse(fx(() -> run().scenario().isWrong()));
        assertTrue(fx(view::drawing).get().wrong());
        assertExportedAndDrawnAgain(view);
    }
}
