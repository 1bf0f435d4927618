package org.drexplorer.ui.binaries;

import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.View;

/** The Explore tab for an unknown number of binaries: the live spectrum, sky and count, and the switch for the excursions. */
final class BinariesController implements View {
    private final CurrentRun currentRun;
    private final CensusModel census;
    private final BackgroundWork background;
    private final Plots plots;

    /** The chance of an excursion before they were switched off. */
    private double remembered;

    @FXML
    private CheckBox withExcursions;

    @FXML
    private Label countHeadline;

    @FXML
    private Label countWarnings;

    @FXML
    private FigureView binaries;

    BinariesController(CurrentRun currentRun, CensusModel census, BackgroundWork background, Plots plots) {
        this.currentRun = currentRun;
        this.census = census;
        this.background = background;
        this.plots = plots;
    }

    @FXML
    void initialize() {
        binaries.attach(plots);
        currentRun.onNewProblem(() -> remembered = currentRun.model().proposedProbability());
        currentRun.onNewRun(() -> binaries.zoom().clear());
    }

    /** It restarts the run, since a chain that has already found the binaries would keep them without excursions. */
    @FXML
    void switchExcursions() {
        Tuning tuning = currentRun.tuning();
        boolean wereOn = tuning.probability() > 0;
        if (wereOn) remembered = tuning.probability();
        currentRun.askAndRestart(currentRun
                .restartScenario()
                .tunedTo(tuning.with(Settings.of(Tuning.PROBABILITY, wereOn ? 0 : remembered), currentRun.model())));
    }

    @Override
    public void refresh(Snapshot run) {
        Optional<Posterior> posterior = census.of(run);
        withExcursions.setSelected(currentRun.tuning().probability() > 0);
        countHeadline.setText(CensusModel.headline(posterior));
        Controls.showText(countWarnings, CensusModel.warnings(posterior));
        if (!binaries.frames().isEmpty()) background.firstPicture().shown();
        binaries.show(new CensusPlots.LiveBinaries(run, posterior));
    }
}
