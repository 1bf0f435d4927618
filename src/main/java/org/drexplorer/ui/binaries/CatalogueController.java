package org.drexplorer.ui.binaries;

import java.util.List;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.drexplorer.figure.binaries.CensusTables;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.census.Candidate;
import org.drexplorer.study.census.MatchedModel;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.View;

/** The Posterior tab for an unknown number of binaries: the catalogue, one binary's corner plot, and the moves. */
final class CatalogueController implements View {

    private final CurrentRun currentRun;
    private final CensusModel census;
    private final Jobs jobs;
    private final Plots plots;

    @FXML
    private ComboBox<String> plottedBinary;

    @FXML
    private Entry countingChains;

    @FXML
    private Label catalogueHeadline;

    @FXML
    private FigureView catalogue;

    @FXML
    private FigureView binaryCorner;

    @FXML
    private FigureView binaryMoves;

    CatalogueController(CurrentRun currentRun, CensusModel census, Jobs jobs, Plots plots) {
        this.currentRun = currentRun;
        this.census = census;
        this.jobs = jobs;
        this.plots = plots;
    }

    @FXML
    void initialize() {
        List.of(catalogue, binaryCorner, binaryMoves).forEach(view -> view.attach(plots));
        countingChains.setOnEntry(
                text -> currentRun.askAndRestartWithChains((int) Entry.whole(text, 1, CurrentRun.MOST_CHAINS)));
        currentRun.onNewRun(() -> binaryCorner.zoom().clear());
    }

    @FXML
    void copy() {
        census.of(currentRun.snapshot().get()).ifPresent(found -> {
            Dialogs.copy(CensusTables.catalogue(found).tabSeparated());
            jobs.outcome().set("Copied the table");
        });
    }

    @Override
    public void refresh(Snapshot run) {
        Optional<Posterior> posterior = census.of(run);
        countingChains.show(Integer.toString(run.chains().size()));
        catalogueHeadline.setText(CensusModel.headline(posterior));
        posterior.ifPresentOrElse(
                found -> show(found, run.retune().step()),
                () -> List.of(catalogue, binaryCorner, binaryMoves).forEach(view -> view.showMessage("Counting…")));
    }

    private void show(Posterior posterior, long from) {
        List<Candidate> listed = posterior.census().orElseThrow().catalogue();
        List<String> likely = listed.stream()
                .filter(Candidate::isLikely)
                .map(candidate -> "Binary " + candidate.name())
                .toList();
        if (!likely.equals(plottedBinary.getItems())) {
            int before = plottedBinary.getSelectionModel().getSelectedIndex();
            plottedBinary.getItems().setAll(likely);
            plottedBinary.getSelectionModel().select(Math.max(0, Math.min(before, likely.size() - 1)));
        }
        plottedBinary.setDisable(likely.isEmpty());
        catalogue.show(new CensusPlots.CatalogueOf(posterior, from));
        binaryMoves.show(new CensusPlots.MovesOf(posterior, from));
        if (likely.isEmpty()) {
            binaryCorner.showMessage("A binary's corner plot appears here once most samples hold it.");
            return;
        }
        List<Integer> columns = MatchedModel.columnsOf(
                Math.max(0, plottedBinary.getSelectionModel().getSelectedIndex()));
        binaryCorner.show(new CensusPlots.CornerOf(posterior, from, columns));
    }
}
