package org.drexplorer.ui.posterior;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.concurrent.Worker;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import org.drexplorer.figure.catalogue.ChainSubject;
import org.drexplorer.figure.posterior.DrawFigures;
import org.drexplorer.io.ChainFiles;
import org.drexplorer.study.Diagnosis;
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
    private final ColumnMenu columns = new ColumnMenu();
    private @Nullable OpenedChains opened;
    private @Nullable Worker<OpenedChains> reading;

    @FXML
    private MenuButton chainColumns;

    @FXML
    private Entry chainBurnIn;

    @FXML
    private CheckBox firstIsWeight;

    @FXML
    private Label chainNames;

    @FXML
    private FigureView chainCorner;

    @FXML
    private FigureView chainTraces;

    @FXML
    private FigureView chainSummary;

    ChainsController(InputFiles inputFiles, Jobs jobs, Dialogs dialogs, Plots plots) {
        this.inputFiles = inputFiles;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.plots = plots;
    }

    @FXML
    void initialize() {
        views().forEach(view -> view.attach(plots));
        chainBurnIn.setOnEntry(text -> read((int) Entry.whole(text, 0, Integer.MAX_VALUE)));
        firstIsWeight.setOnAction(event -> {
            int burnIn = opened == null ? 0 : opened.burnIn();
            // The columns change with it.
            opened = null;
            read(burnIn);
        });
        Controls.show(firstIsWeight, false);
        InvalidationListener others = change -> {
            firstIsWeight.setSelected(false);
            Controls.show(firstIsWeight, false);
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
        String weights = firstIsWeight.isSelected() ? "1" : "";
        reading = jobs.run(
                "Reading chains",
                progress -> {
                    ChainFiles read = ChainFiles.read(files, burnIn, false, weights);
                    Diagnosis diagnosis = Diagnosis.of(read.draws(), progress);
                    Stream<String> warnings = read.warnings().stream()
                            .map(warning -> files.stream()
                                    .reduce(
                                            warning,
                                            (text, file) ->
                                                    text.replace(file.toString(), String.valueOf(file.getFileName())),
                                            (a, b) -> a));
                    return new OpenedChains(
                            new ChainSubject(files, burnIn, weights, read, diagnosis),
                            burnIn,
                            read,
                            new DrawFigures(read.draws()),
                            diagnosis,
                            Stream.concat(warnings, diagnosis.remarks().stream())
                                    .toList());
                },
                this::take,
                failure -> {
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
        if (now.read().firstColumnUndecided()) Controls.show(firstIsWeight, true);
        // The export dialog can change the columns and the burn-in, so the figure is made anew from its recipe.
        views().forEach(view -> view.setExportDrawer((recipe, figure) -> recipe.isOfChainFiles()
                ? now.subject().draw(recipe, warning -> {})
                : recipe.drawing(
                        figure,
                        DrawFigures.provenance(now.subject().files(), now.burnIn()),
                        now.read().wrong())));
    }

    @FXML
    void close() {
        inputFiles.chainFiles().clear();
    }

    void refresh() {
        OpenedChains now = opened;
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
