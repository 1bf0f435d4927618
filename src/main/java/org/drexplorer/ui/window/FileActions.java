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
import org.drexplorer.ui.plot.ExportDialog;
import org.drexplorer.ui.problem.ColumnsDialog;
import org.drexplorer.ui.problem.FormulaController;
import org.drexplorer.ui.session.Asking;
import org.drexplorer.ui.session.Session;
import org.jspecify.annotations.Nullable;

/** Opening and saving, in the background. A file that cannot be opened leaves the present run as it is. */
final class FileActions {
    private final Session session;

    FileActions(Session session) {
        this.session = session;
    }

    void openPreset(Preset preset) {
        session.jobs()
                .run(
                        "Opening " + preset.title(),
                        progress -> ScenarioFile.open(preset.name()),
                        scenario -> session.askAndOpen(scenario, null, preset.name()));
    }

    /** Opens whatever was dropped on the window or picked from the recent files. */
    void open(Path path) {
        if (Files.isDirectory(path)) openRun(path);
        else if (FileNames.endsWith(path, ".toml")) openScenario(path);
        else if (Stream.of(Format.values()).anyMatch(format -> FileNames.endsWith(path, format.ending())))
            ExportDialog.reopen(session, path);
        else if (FileNames.endsWith(path, ".log")) openChains(List.of(path));
        else openData(path);
    }

    void openChains(List<Path> files) {
        if (!files.isEmpty()) session.chainFiles().setAll(files);
    }

    void openScenario(Path file) {
        session.jobs()
                .run(
                        "Opening " + file.getFileName(),
                        progress -> ScenarioFile.open(
                                        file.toAbsolutePath().toString(), null, Settings.EMPTY, new Asking(session))
                                .tried(),
                        scenario -> opened(file, scenario, null),
                        failure -> session.dialogs().report(failure, () -> openScenario(file)));
    }

    void openRun(Path folder) {
        session.jobs()
                .run(
                        "Reading " + folder.getFileName(),
                        progress -> RunFolder.open(folder, new Asking(session), progress),
                        saved -> opened(folder, saved.scenario(), saved));
    }

    /** A series that cannot be read as it is goes to the choice of columns, with the cause. */
    void openData(Path path) {
        inspect(
                path,
                file -> session.jobs()
                        .run(
                                "Analysing " + path.getFileName(),
                                progress -> file.open(Map.of()),
                                scenario -> opened(path, scenario, null),
                                failure -> {
                                    if (failure instanceof BadInput
                                            && !file.columns().isEmpty())
                                        ColumnsDialog.show(
                                                session,
                                                file,
                                                String.valueOf(failure.getMessage()),
                                                scenario -> opened(path, scenario, null));
                                    else session.dialogs().report(failure);
                                }));
    }

    void chooseColumns(Path path) {
        inspect(path, file -> {
            if (file.columns().isEmpty()) openData(path);
            else
                ColumnsDialog.show(
                        session, file, "Say which column is which.", scenario -> opened(path, scenario, null));
        });
    }

    private void inspect(Path path, Consumer<DataFile> then) {
        session.jobs().run("Reading " + path.getFileName(), progress -> DataFile.inspect(path), then);
    }

    boolean serverIsOpen() {
        return session.scenario().get().problem().used().has(UmBridgeKind.URL);
    }

    boolean formulaIsOpen() {
        return session.scenario().get().problem().used().has(FormulaKind.FORMULA);
    }

    /** Edits the open formula, or else the preset's. */
    void editFormula() {
        if (formulaIsOpen()) FormulaController.show(session, session.again());
        else
            session.jobs()
                    .run(
                            "Opening the editor",
                            progress -> ScenarioFile.open("formula"),
                            scenario -> FormulaController.show(session, scenario));
    }

    private void opened(Path path, Scenario scenario, @Nullable SavedRun saved) {
        RecentFiles.add(path);
        session.readFrom(scenario, List.of(path));
        session.askAndOpen(
                scenario,
                saved,
                saved != null || FileNames.endsWith(path, ".toml")
                        ? path.toAbsolutePath().toString()
                        : "");
    }

    private void saved(Path path, LiveRun run) {
        RecentFiles.add(path);
        if (run.equals(session.sampler()))
            session.setSource(path.toAbsolutePath().toString());
    }

    /** Saves the scenario with its retunes and its length so far, so that running it gives this very chain. */
    void saveScenario(Path file) {
        LiveRun live = session.sampler();
        CompletableFuture<SavedRun> run = live.save();
        long planned = session.scenario().get().steps();
        session.jobs()
                .write(
                        file,
                        progress -> {
                            Scenario scenario = await(run).scenario();
                            ScenarioFile.save(scenario.steps() == 0 ? scenario.withSteps(planned) : scenario, file);
                        },
                        () -> saved(file, live));
    }

    void saveRun(Path folder) {
        Runnable save = () -> {
            LiveRun live = session.sampler();
            CompletableFuture<SavedRun> run = live.save();
            session.jobs().write(folder, progress -> RunFolder.save(await(run), folder, this::warn, progress), () -> {
                session.unsaved().markKept(live, run.join().chains().get(0).size());
                saved(folder, live);
            });
        };
        if (RunFolder.exists(folder))
            session.dialogs().confirm("Replace the run?", folder + " already holds a run.", "Replace", save);
        else save.run();
    }

    void exportForTracer(Path file) {
        Snapshot run = session.snapshot().get();
        session.export(file, progress -> TracerLog.write(run.scenario(), run.chains(), file, progress));
    }

    private void warn(List<String> warnings) {
        Platform.runLater(() -> session.notice().set(String.join("\n", warnings)));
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
