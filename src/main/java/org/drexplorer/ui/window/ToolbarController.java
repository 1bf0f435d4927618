package org.drexplorer.ui.window;

import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.Preset;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.model.CurrentRun;

/** The toolbar: target, run controls, speed and seed. */
final class ToolbarController {
    private final CurrentRun currentRun;
    private final FileActions fileActions;
    private boolean showing;

    @FXML
    private ComboBox<Preset> preset;

    @FXML
    private Button toggle;

    @FXML
    private Button nextExcursion;

    @FXML
    private Slider speed;

    @FXML
    private Label speedText;

    @FXML
    private Entry seed;

    ToolbarController(CurrentRun currentRun, FileActions fileActions) {
        this.currentRun = currentRun;
        this.fileActions = fileActions;
    }

    @FXML
    void initialize() {
        preset.getItems().setAll(Preset.ALL);
        // The box names whatever is open, which need not be a preset, and choosing the same preset again reopens it.
        preset.promptTextProperty()
                .bind(currentRun.scenario().map(scenario -> scenario.model().title()));

        preset.setOnHidden(event -> Platform.runLater(this::openChosen));
        preset.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) preset.setValue(null);
            if ((event.getCode() == KeyCode.DOWN || event.getCode() == KeyCode.UP) && !preset.isShowing())
                preset.show();
        });
        nextExcursion.disableProperty().bind(currentRun.tuningProperty().map(tuning -> tuning.probability() == 0));
        toggle.textProperty().bind(currentRun.snapshot().map(run -> run.running() ? "Pause" : "Run"));

        speed.valueProperty().addListener((property, before, position) -> {
            if (!showing)
                currentRun
                        .speed()
                        .set(
                                position.doubleValue() >= speed.getMax()
                                        ? Double.POSITIVE_INFINITY
                                        : Numbers.round(Math.pow(10, position.doubleValue()), 2));
        });
        currentRun.speed().addListener((property, before, now) -> showSpeed());
        showSpeed();

        seed.setOnEntry(text -> currentRun.askAndRestart(
                currentRun.restartScenario().withSeed(Entry.whole(text, Long.MIN_VALUE, Long.MAX_VALUE))));
        currentRun.scenario().addListener((property, before, now) -> showScenario());
        showScenario();
    }

    private void openChosen() {
        Preset chosen = preset.getValue();
        preset.setValue(null);
        if (chosen != null) fileActions.openPreset(chosen);
    }

    private void showScenario() {
        seed.show(Long.toString(currentRun.scenario().get().seed()));
    }

    private void showSpeed() {
        double stepsPerSecond = currentRun.speed().get();
        showing = true;
        if (!speed.isValueChanging()) speed.setValue(Math.log10(stepsPerSecond));
        showing = false;
        speedText.setText(
                Double.isInfinite(stepsPerSecond) ? "full" : Numbers.count(Math.round(stepsPerSecond)) + " /s");
    }

    @FXML
    void toggle() {
        currentRun.toggleRunning();
    }

    @FXML
    void step() {
        currentRun.sampler().step();
    }

    @FXML
    void nextExcursion() {
        currentRun.sampler().nextExcursion(false);
    }

    @FXML
    void reset() {
        currentRun.askAndRestart(currentRun.restartScenario());
    }
}
