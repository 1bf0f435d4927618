package org.drexplorer.ui.posterior;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.concurrent.Worker;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.posterior.DrawFigures;
import org.drexplorer.io.chains.internal.ReadAs;
import org.drexplorer.ui.control.ColumnMenu;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.InputFiles;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Controls;
import org.jspecify.annotations.Nullable;

/** Chain files in the Posterior tab, in place of the run. */
final class ChainsController {
    private static final int MOST_OFFERED = 200;

    private final InputFiles inputFiles;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Plots plots;
    private final ReadAsDialog readAsDialog;
    private final ColumnMenu columns = new ColumnMenu();
    private @Nullable OpenedChains opened;
    private @Nullable Worker<OpenedChains> reading;

    @FXML
    private MenuButton chainColumns;

    @FXML
    private Entry chainBurnIn;

    @FXML
    private Button readAs;

    @FXML
    private Label chainNames;

    @FXML
    private Label chainNotes;

    @FXML
    private FigureView chainCorner;

    @FXML
    private FigureView chainTraces;

    @FXML
    private FigureView chainSummary;

    ChainsController(InputFiles inputFiles, Jobs jobs, Dialogs dialogs, Plots plots, ReadAsDialog readAsDialog) {
        this.readAsDialog = readAsDialog;
        this.inputFiles = inputFiles;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.plots = plots;
    }

    @FXML
    void initialize() {
        views().forEach(view -> view.attach(plots));
        chainBurnIn.setOnEntry(text -> read((int) Entry.whole(text, 0, Integer.MAX_VALUE)));
        InvalidationListener others = change -> {
            opened = null;
            views().forEach(view -> view.zoom().clear());
            read(0);
        };
        inputFiles.chainFiles().addListener(others);
        read(0);
    }

    private List<FigureView> views() {
        return List.of(chainCorner, chainTraces, chainSummary);
    }

    private void read(int burnIn) {
        if (reading != null) reading.cancel();
        List<Path> files = List.copyOf(inputFiles.chainFiles());
        if (files.isEmpty()) return;
        chainNames.setText(
                files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", ")));
        ReadAs chosen = opened == null ? ReadAs.AS_FOUND : opened.reading();
        reading = jobs.run(
                "Reading chains", progress -> OpenedChains.of(files, burnIn, chosen, progress), this::take, failure -> {
                    if (opened == null) close();
                    dialogs.report(failure);
                });
    }

    private void take(OpenedChains now) {
        if (opened == null)
            columns.offer(
                    chainColumns,
                    now.read().draws().names(),
                    now.figures().drawable().stream().limit(MOST_OFFERED).toList(),
                    now.figures().usual());
        opened = now;

        // The export dialog can change the columns and the burn-in, so the figure is made anew from its recipe.
        views().forEach(view -> view.setExportDrawer((recipe, figure) -> recipe.isOfChainFiles()
                ? now.subject().draw(recipe, warning -> {})
                : recipe.drawing(figure, DrawFigures.provenance(now.subject().files(), now.burnIn()), now.wrong())));
    }

    @FXML
    void chooseReading() {
        OpenedChains now = opened;
        if (now == null) return;
        readAsDialog.show(
                now, chosen -> OpenedChains.of(now.subject().files(), now.burnIn(), chosen, Progress.NONE), again -> {
                    // The columns and their ranges can change with it.
                    opened = null;
                    views().forEach(view -> view.zoom().clear());
                    take(again);
                });
    }

    @FXML
    void close() {
        inputFiles.chainFiles().clear();
    }

    void refresh() {
        OpenedChains now = opened;
        Controls.showText(
                chainNotes,
                now == null ? "" : now.notes().stream().map(note -> note + ".").collect(Collectors.joining("\n")));
        readAs.setDisable(now == null);
        readAs.setText(now == null ? "Read as…" : "Read as " + now.read().description() + "…");
        chainBurnIn.setDisable(now != null && !now.read().areSteps());
        if (now == null) {
            views().forEach(view -> view.showMessage(
                    reading != null && reading.getState() == Worker.State.CANCELLED ? "Cancelled." : "Reading…"));
            return;
        }
        chainBurnIn.show(Integer.toString(now.burnIn()));
        chainSummary.show(new OpenedChains.SummaryOf(now));
        List<Integer> chosen = columns.chosen();
        if (chosen.isEmpty()) {
            List.of(chainCorner, chainTraces).forEach(view -> view.showMessage("No column is finite and varies."));
            return;
        }
        chainCorner.show(new OpenedChains.CornerOf(now, chosen));
        chainTraces.show(new OpenedChains.TracesOf(now, chosen));
    }
}
