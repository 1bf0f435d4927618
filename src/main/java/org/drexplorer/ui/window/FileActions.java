package org.drexplorer.ui.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.drexplorer.common.BadInput;
import org.drexplorer.figure.Format;
import org.drexplorer.io.DataFile;
import org.drexplorer.io.FileNames;
import org.drexplorer.io.Preset;
import org.drexplorer.io.RunFolder;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.io.TracerLog;
import org.drexplorer.study.LiveRun;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.formula.FormulaKind;
import org.drexplorer.targets.outside.UmBridgeKind;
import org.drexplorer.ui.model.ConsentDialog;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.Exporter;
import org.drexplorer.ui.model.InputFiles;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.model.Notice;
import org.drexplorer.ui.plot.ExportDialog;
import org.drexplorer.ui.problem.ColumnsDialog;
import org.drexplorer.ui.problem.FormulaDialog;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** Opening and saving, in the background. A file that cannot be opened leaves the present run as it is. */
@Shared
final class FileActions {
    private final CurrentRun currentRun;
    private final InputFiles inputFiles;
    private final Notice notice;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Exporter exporter;
    private final ExportDialog exportDialog;
    private final ColumnsDialog columnsDialog;
    private final FormulaDialog formulaDialog;

    FileActions(
            CurrentRun currentRun,
            InputFiles inputFiles,
            Notice notice,
            Jobs jobs,
            Dialogs dialogs,
            Exporter exporter,
            ExportDialog exportDialog,
            ColumnsDialog columnsDialog,
            FormulaDialog formulaDialog) {
        this.currentRun = currentRun;
        this.inputFiles = inputFiles;
        this.notice = notice;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.exporter = exporter;
        this.exportDialog = exportDialog;
        this.columnsDialog = columnsDialog;
        this.formulaDialog = formulaDialog;
    }

    void openPreset(Preset preset) {
        jobs.run(
                "Opening " + preset.title(),
                progress -> ScenarioFile.open(preset.name()),
                scenario -> currentRun.askAndOpen(scenario, null, preset.name()));
    }

    /** Opens whatever was dropped on the window or picked from the recent files. */
    void open(Path path) {
        if (Files.isDirectory(path)) openRun(path);
        else if (FileNames.endsWith(path, ".toml")) openScenario(path);
        else if (Stream.of(Format.values()).anyMatch(format -> FileNames.endsWith(path, format.ending())))
            exportDialog.reopen(path);
        else if (FileNames.endsWith(path, ".log")) openChains(List.of(path));
        else openData(path);
    }

    void openChains(List<Path> files) {
        if (!files.isEmpty()) inputFiles.chainFiles().setAll(files);
    }

    void openScenario(Path file) {
        jobs.run(
                "Opening " + file.getFileName(),
                progress -> ScenarioFile.open(
                                file.toAbsolutePath().toString(), null, Settings.EMPTY, new ConsentDialog(dialogs))
                        .tried(),
                scenario -> opened(file, scenario, null),
                failure -> dialogs.report(failure, () -> openScenario(file)));
    }

    void openRun(Path folder) {
        jobs.run(
                "Reading " + folder.getFileName(),
                progress -> RunFolder.open(folder, new ConsentDialog(dialogs), progress),
                saved -> opened(folder, saved.scenario(), saved));
    }

    /** A series that cannot be read as it is goes to the choice of columns, with the cause. LISA data are counted if binaries are being counted now. */
    void openData(Path path) {
        boolean counting = currentRun.model().population().isPresent();
        inspect(
                path,
                file -> jobs.run(
                        "Analysing " + path.getFileName(),
                        progress -> counting && file.columns().isEmpty()
                                ? ScenarioFile.open("binaries", path, Settings.EMPTY)
                                : file.open(Map.of()),
                        scenario -> opened(path, scenario, null),
                        failure -> {
                            if (failure instanceof BadInput && !file.columns().isEmpty())
                                columnsDialog.show(
                                        file,
                                        String.valueOf(failure.getMessage()),
                                        scenario -> opened(path, scenario, null));
                            else dialogs.report(failure);
                        }));
    }

    void chooseColumns(Path path) {
        inspect(path, file -> {
            if (file.columns().isEmpty()) openData(path);
            else columnsDialog.show(file, "Say which column is which.", scenario -> opened(path, scenario, null));
        });
    }

    private void inspect(Path path, Consumer<DataFile> then) {
        jobs.run("Reading " + path.getFileName(), progress -> DataFile.inspect(path), then);
    }

    boolean serverIsOpen() {
        return currentRun.scenario().get().problem().used().has(UmBridgeKind.URL);
    }

    boolean formulaIsOpen() {
        return currentRun.scenario().get().problem().used().has(FormulaKind.FORMULA);
    }

    /** Edits the open formula, or else the preset's. */
    void editFormula() {
        if (formulaIsOpen()) formulaDialog.show(currentRun.restartScenario());
        else
            jobs.run(
                    "Opening the editor",
                    progress -> ScenarioFile.open("formula"),
                    scenario -> formulaDialog.show(scenario));
    }

    private void opened(Path path, Scenario scenario, @Nullable SavedRun saved) {
        RecentFiles.add(path);
        inputFiles.readFrom(scenario, List.of(path));
        currentRun.askAndOpen(
                scenario,
                saved,
                saved != null || FileNames.endsWith(path, ".toml")
                        ? path.toAbsolutePath().toString()
                        : "");
    }

    private void saved(Path path, LiveRun run) {
        RecentFiles.add(path);
        if (run.equals(currentRun.sampler()))
            inputFiles.setSource(path.toAbsolutePath().toString());
    }

    /** Saves the scenario with its retunes and its length so far, so that running it gives this very chain. */
    void saveScenario(Path file) {
        LiveRun live = currentRun.sampler();
        CompletableFuture<SavedRun> run = live.save();
        long planned = currentRun.scenario().get().steps();
        jobs.write(
                file,
                progress -> {
                    Scenario scenario = await(run).scenario();
                    ScenarioFile.save(scenario.steps() == 0 ? scenario.withSteps(planned) : scenario, file);
                },
                () -> saved(file, live));
    }

    void saveRun(Path folder) {
        Runnable save = () -> {
            LiveRun live = currentRun.sampler();
            CompletableFuture<SavedRun> run = live.save();
            jobs.write(folder, progress -> RunFolder.save(await(run), folder, this::warn, progress), () -> {
                currentRun.unsaved().markSaved(live, run.join().chains().get(0).size());
                saved(folder, live);
            });
        };
        if (RunFolder.exists(folder))
            dialogs.confirm("Replace the run?", folder + " already holds a run.", "Replace", save);
        else save.run();
    }

    void exportForTracer(Path file) {
        Snapshot run = currentRun.snapshot().get();
        exporter.export(file, progress -> TracerLog.write(run.scenario(), run.chains(), file, progress));
    }

    private void warn(List<String> warnings) {
        Platform.runLater(() -> notice.set(String.join("\n", warnings)));
    }

    private static SavedRun await(Future<SavedRun> run) {
        try {
            return run.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
