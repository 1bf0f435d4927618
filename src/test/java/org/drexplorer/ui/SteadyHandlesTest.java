package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.VBox;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Run;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.ui.model.Notice;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.window.MainWindow;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Warnings come and go above the plots whenever background work ends. None may move a handle from under the pointer. */
class SteadyHandlesTest extends WindowTest {
    private static final int STEPS = 2000;

    private FigureView trace;

    @BeforeEach
    void openAFinishedRun() throws Exception {
        Scenario scenario = ScenarioFile.open("mountains").withSteps(STEPS);
        SavedRun saved = Run.of(scenario, Progress.NONE).saved();
        open((shown, picker) -> MainWindow.open(shown, scenario, saved, picker));
        clickOn("#posteriorTab");
        trace = plot("burnInTrace");
        plot("corner");
    }

    private Bounds place() {
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        return trace.localToScreen(trace.getLayoutBounds());
    }

    /** One bar within the tab, and one below all the tabs. */
    private void warn() {
        interact(() -> {
            ((VBox) lookup("#ofRun").query()).getChildren().add(1, new Label("A warning\nof\nthree lines"));
            session.get(Notice.class).set("A notice");
        });
    }

    @Test
    void aWarningWaitsUntilTheHandleIsDropped() {
        pointAt(trace, "burn-in");
        Bounds before = fx(this::place);
        warn();
        assertEquals(before, fx(this::place));
        press(MouseButton.PRIMARY).moveTo(at(trace, STEPS / 2.0, 0));
        assertEquals(before, fx(this::place));
        release(MouseButton.PRIMARY);
        until(() -> !burnIn().equals("0"));
        assertEquals(STEPS / 2.0, Integer.parseInt(fx(this::burnIn)), 0.02 * STEPS);
        assertTrue(fx(this::place).getMinY() > before.getMinY() + 30);
    }

    private String burnIn() {
        return lookup("#burnIn .text-field").queryTextInputControl().getText();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aWarningShowsOnceThePointerLeavesOrAKeyIsPressed(boolean key) {
        Point2D spot = pointAt(trace, "burn-in");
        Bounds before = fx(this::place);
        warn();
        if (key) type(KeyCode.SHIFT);
        else moveTo(spot.add(40, 0));
        assertTrue(fx(this::place).getMinY() > before.getMinY() + 30);
    }
}
