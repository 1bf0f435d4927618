package org.drexplorer.ui.posterior;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.concurrent.Worker;
import javafx.fxml.FXML;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.posterior.DrawFigures;
import org.drexplorer.figure.posterior.PosteriorTables;
import org.drexplorer.io.ChainFiles;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.ui.control.ColumnMenu;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Session;
import org.jspecify.annotations.Nullable;

/** Chain files in the Posterior tab, in place of the run. */
final class ChainsController {
    private static final int MOST_OFFERED = 200;

    private record Opened(
            List<Path> files,
            int burnIn,
            ChainFiles read,
            DrawFigures figures,
            Diagnosis diagnosis,
            List<String> remarks) {}

    private final Session session;
    private final ColumnMenu columns = new ColumnMenu();
    private @Nullable Opened opened;
    private @Nullable Worker<Opened> reading;

    @FXML
    private MenuButton chainColumns;

    @FXML
    private Entry chainBurnIn;

    @FXML
    private Label chainNames;

    @FXML
    private FigureView chainCorner;

    @FXML
    private FigureView chainTraces;

    @FXML
    private FigureView chainSummary;

    ChainsController(Session session) {
        this.session = session;
    }

    @FXML
    void initialize() {
        views().forEach(view -> view.attach(session));
        chainBurnIn.setOnEntry(text -> read((int) Entry.whole(text, 0, Integer.MAX_VALUE)));
        InvalidationListener others = change -> {
            opened = null;
            views().forEach(view -> view.zoom().clear());
            read(0);
        };
        session.chainFiles().addListener(others);
        read(0);
    }

    private List<FigureView> views() {
        return List.of(chainCorner, chainTraces, chainSummary);
    }

    private void read(int burnIn) {
        if (reading != null) reading.cancel();
        List<Path> files = List.copyOf(session.chainFiles());
        if (files.isEmpty()) return;
        chainNames.setText(
                files.stream().map(file -> String.valueOf(file.getFileName())).collect(Collectors.joining(", ")));
        reading = session.jobs()
                .run(
                        "Reading chains",
                        progress -> {
                            ChainFiles read = ChainFiles.read(files, burnIn);
                            Diagnosis diagnosis = Diagnosis.of(read.draws(), progress);
                            Stream<String> warnings = read.warnings().stream()
                                    .map(warning -> files.stream()
                                            .reduce(
                                                    warning,
                                                    (text, file) -> text.replace(
                                                            file.toString(), String.valueOf(file.getFileName())),
                                                    (a, b) -> a));
                            return new Opened(
                                    files,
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
                            session.dialogs().report(failure);
                        });
    }

    private void take(Opened now) {
        if (opened == null)
            columns.offer(
                    chainColumns,
                    now.read().draws().names(),
                    now.figures().drawable().stream().limit(MOST_OFFERED).toList(),
                    now.figures().usual());
        opened = now;
        views().forEach(view -> view.setForeign((recipe, figure) -> recipe.drawing(
                figure,
                DrawFigures.provenance(now.files(), now.burnIn()),
                now.read().wrong())));
    }

    @FXML
    void close() {
        session.chainFiles().clear();
    }

    void refresh() {
        Opened now = opened;
        if (now == null) {
            views().forEach(view -> view.say(
                    reading != null && reading.getState() == Worker.State.CANCELLED ? "Cancelled." : "Reading…"));
            return;
        }
        chainBurnIn.show(Integer.toString(now.burnIn()));
        chainSummary.showTable(
                List.of(now.figures()),
                () -> PosteriorTables.summary(now.diagnosis(), now.remarks()),
                () -> Recipe.NONE);
        List<Integer> chosen = columns.chosen();
        if (chosen.isEmpty()) {
            List.of(chainCorner, chainTraces).forEach(view -> view.say("No column is finite and varies."));
            return;
        }
        chainCorner.show(List.of(now.figures(), chosen), () -> now.figures().corner(chosen));
        chainTraces.show(List.of(now.figures(), chosen), () -> now.figures().traces(chosen));
    }
}
