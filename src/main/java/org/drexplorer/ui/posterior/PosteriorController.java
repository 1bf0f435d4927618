package org.drexplorer.ui.posterior;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.posterior.PosteriorTables;
import org.drexplorer.study.Modes;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.diagnosis.BurnIn;
import org.drexplorer.study.learn.Evidence;
import org.drexplorer.ui.control.ColumnMenu;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.InputFiles;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.plot.ExportDialog;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.view.View;
import org.drexplorer.ui.view.Views;
import org.jspecify.annotations.Nullable;

/** The Posterior tab: a corner plot, autocorrelations and tables of the samples after the burn-in and the last retune. */
final class PosteriorController implements View {

    private static final int SCATTERED_CHAINS = 4;

    private record Findings(Posterior posterior, Optional<BurnIn> burnIn) {
        /** The burn-in and the wrong sampler have bars of their own. */
        String warnings() {
            return posterior.warnings().stream()
                    .filter(warning -> !warning.startsWith(Tuning.WRONG)
                            && !burnIn.map(BurnIn::remark).equals(Optional.of(warning)))
                    .collect(Collectors.joining("\n"));
        }
    }

    private record Diagnose(Snapshot run, int from, boolean withModes) implements Work<Findings> {
        @Override
        public void run(Consumer<Findings> publish) {
            publish.accept(new Findings(
                    withModes
                            ? Posterior.of(run, from, Posterior.LIVE_DRAWS, new Modes(run.model()), Progress.NONE)
                            : Posterior.withoutModes(run, from, Posterior.LIVE_DRAWS),
                    BurnIn.of(run.chains(), Math.min(from, run.steps()))));
        }
    }

    /** While these stay the same, a diagnosis that has begun is worth finishing. */
    private record Epoch(int from, boolean withModes) {}

    private final CurrentRun currentRun;
    private final Appearance appearance;
    private final InputFiles inputFiles;
    private final Jobs jobs;
    private final Views views;
    private final Plots plots;
    private final BackgroundValue<Findings> posterior;
    private final ColumnMenu columns = new ColumnMenu();
    private @Nullable Epoch epoch;
    private final IntegerProperty burnInSteps;

    private Views.@Nullable Loaded<ChainsController> files;

    @FXML
    private StackPane page;

    @FXML
    private Node ofRun;

    @FXML
    private MenuButton shown;

    @FXML
    private Entry chains;

    @FXML
    private Entry burnIn;

    @FXML
    private CheckBox scattered;

    @FXML
    private Label posteriorWarnings;

    @FXML
    private Label evidence;

    @FXML
    private HBox unsettled;

    @FXML
    private Label unsettledText;

    @FXML
    private Button takeBurnIn;

    @FXML
    private FigureView corner;

    @FXML
    private FigureView burnInTrace;

    @FXML
    private FigureView autocorrelation;

    @FXML
    private TabPane pages;

    @FXML
    private FigureView summary;

    @FXML
    private FigureView moves;

    PosteriorController(
            CurrentRun currentRun,
            Appearance appearance,
            InputFiles inputFiles,
            BackgroundWork background,
            Jobs jobs,
            Views views,
            Plots plots,
            ExportDialog exportDialog) {
        burnInSteps = exportDialog.burnIn();
        this.currentRun = currentRun;
        this.appearance = appearance;
        this.inputFiles = inputFiles;
        this.jobs = jobs;
        this.views = views;
        this.plots = plots;
        posterior = background.perRun();
    }

    @FXML
    void initialize() {
        List<FigureView> figures = List.of(corner, burnInTrace, autocorrelation, summary, moves);
        figures.forEach(view -> view.attach(plots));
        columns.attach(currentRun, shown, false);
        chains.setOnEntry(
                text -> currentRun.askAndRestartWithChains((int) Entry.whole(text, 1, CurrentRun.MOST_CHAINS)));
        burnIn.setOnEntry(text -> burnInSteps.set((int) Entry.whole(text, 0, Integer.MAX_VALUE)));
        OnScreen.onLeaving(ofRun, posterior::cancel);
        burnInTrace
                .gestures()
                .setOnDrag((handle, step, y) -> burnInSteps.set((int) Numbers.round(Math.max(0, Math.rint(step)), 3)));
        scattered.setOnAction(event -> {
            Scenario again = currentRun.restartScenario();
            boolean wanted = !again.scattered();
            // One chain has no start to scatter.
            currentRun.askAndRestart(again.withScatteredStarts(wanted)
                    .withChains(wanted && again.chains() == 1 ? SCATTERED_CHAINS : again.chains()));
        });
        currentRun.onNewRun(() -> {
            burnInSteps.set(0);
            figures.forEach(view -> view.zoom().clear());
        });
    }

    @FXML
    void takeBurnIn() {
        posterior.value().flatMap(Findings::burnIn).ifPresent(suggested -> burnInSteps.set(suggested.steps()));
    }

    @FXML
    void copy() {
        posterior.value().map(Findings::posterior).ifPresent(found -> {
            Dialogs.copy(
                    pages.getSelectionModel().getSelectedIndex() == 0
                            ? PosteriorTables.summary(found.diagnosis(), found.remarks())
                                    .tabSeparated()
                            : PosteriorTables.moves(found.acceptance()).tabSeparated() + "\n"
                                    + PosteriorTables.modes(found.modes()).tabSeparated());
            jobs.outcome().set("Copied the table");
        });
    }

    @Override
    public void refresh(Snapshot run) {
        boolean other = !inputFiles.chainFiles().isEmpty();
        if (other && files == null) {
            files = views.load("chains", ChainsController.class);
            page.getChildren().add(files.root());
        }
        ofRun.setVisible(!other);
        if (files != null) {
            files.root().setVisible(other);
            if (other) files.controller().refresh();
        }
        if (!other) show(run);
    }

    private void show(Snapshot run) {
        chains.show(Integer.toString(run.chains().size()));
        burnIn.show(Integer.toString(burnInSteps.get()));
        int from = (int) Math.max(burnInSteps.get(), run.retune().step());
        List<Integer> chosen = columns.chosen();
        burnInTrace.show(new PosteriorPlots.BurnInTrace(run, chosen.get(0), burnInSteps.get(), from));

        // The modes of a server take seconds to find, so unless they are learned they are sought only for their own
        // page.
        boolean modes = !run.model().isCostly()
                || run.tuning().learned().isPresent()
                || pages.getSelectionModel().getSelectedIndex() == 1;
        Epoch now = new Epoch(from, modes);
        if (now.equals(epoch)) posterior.follow(new Diagnose(run, from, modes));
        else posterior.request(new Diagnose(run, from, modes));
        epoch = now;
        scattered.setSelected(run.scenario().scattered());

        Controls.showText(
                posteriorWarnings, posterior.value().map(Findings::warnings).orElse(""));
        Controls.showText(
                evidence,
                String.join(
                        " ",
                        posterior
                                .value()
                                .map(Findings::posterior)
                                .flatMap(Posterior::evidence)
                                .map(Evidence::lines)
                                .orElse(List.of())));
        Optional<BurnIn> suggested = posterior.value().flatMap(Findings::burnIn).filter(found -> found.steps() > from);
        Controls.show(unsettled, suggested.isPresent());
        suggested.ifPresent(found -> {
            unsettledText.setText(found.remark());
            takeBurnIn.setText("Leave out " + Numbers.count(found.steps(), "step"));
        });
        posterior
                .value()
                .map(Findings::posterior)
                .ifPresentOrElse(
                        found -> {
                            corner.show(new PosteriorPlots.CornerOf(found, chosen));
                            autocorrelation.show(new PosteriorPlots.AutocorrelationOf(found, chosen));
                            summary.show(new PosteriorPlots.SummaryOf(found));
                            moves.show(new PosteriorPlots.MovesOf(found));
                        },
                        () -> List.of(corner, autocorrelation, summary, moves)
                                .forEach(view -> view.showMessage("Diagnosing…")));
    }

    /** The tables would need small type on a projector. */
    @Override
    public List<String> usualPlots() {
        return appearance.presenting().get() ? List.of("corner", "burn_in", "autocorrelation") : List.of();
    }
}
