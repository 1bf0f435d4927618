package org.drexplorer.ui.tune;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.drexplorer.common.Activity;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.tuning.internal.ByEye;
import org.drexplorer.figure.tuning.internal.ExampleReplay;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.payoff.NamedModes;
import org.drexplorer.study.payoff.internal.Example;
import org.drexplorer.study.story.Caption;
import org.drexplorer.study.story.Moment;
import org.drexplorer.ui.explore.Playback;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Measurement;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.PlotContent;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.View;
import org.jspecify.annotations.Nullable;

/** Plays the excursions of the page "By eye", one at a time, in that page's place. A retune closes it. */
final class ExampleController implements View {
    private record Prepared(
            Prepare wanted,
            RecordedExcursion recorded,
            WorkedTable table,
            NamedModes.Place from,
            NamedModes.Place to) {}

    private record Prepare(ByEye picture, int row) implements Work<Prepared> {
        Example example() {
            return picture.examples().get(row);
        }

        @Override
        public void run(Consumer<Prepared> publish) {
            Excursion excursion = example().whole().get();
            NamedModes modes = picture.jump().origin().modes().named();
            NamedModes.Place from = modes.locate(excursion.origin().point());
            publish.accept(new Prepared(
                    this,
                    new RecordedExcursion(row + 1L, excursion, picture.jump().tuning()),
                    new WorkedTable(excursion),
                    from,
                    excursion.accepted() ? modes.locate(excursion.last().point()) : from));
        }
    }

    private record Playing(Prepared prepared, Moment moment) implements PlotContent {
        @Override
        public Figure figure() {
            return ExampleReplay.of(
                    prepared.wanted().picture().jump(), prepared.wanted().example(), moment, prepared.table());
        }
    }

    private final CurrentRun currentRun;
    private final Plots plots;
    private final Measurement<Prepared> prepared;
    private @Nullable Prepare wanted;
    private @Nullable Playback playback;

    @FXML
    private Node pane;

    @FXML
    private Button closeExample;

    @FXML
    private Button previousExample;

    @FXML
    private Button nextExample;

    @FXML
    private Label exampleName;

    @FXML
    private Label exampleCaption;

    @FXML
    private FigureView examplePlot;

    ExampleController(CurrentRun currentRun, BackgroundWork background, Plots plots) {
        this.currentRun = currentRun;
        this.plots = plots;
        prepared = background.measurement(Activity.PAYOFF);
    }

    @FXML
    void initialize() {
        examplePlot.attach(plots);
        currentRun.tuningProperty().addListener((property, before, now) -> close());
        currentRun.onNewProblem(this::close);
        pane.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) close();
        });
    }

    ReadOnlyBooleanProperty open() {
        return pane.visibleProperty();
    }

    void play(ByEye picture, int row) {
        wanted = new Prepare(picture, row);
        playback = null;
        exampleName.setText((row + 1) + " of " + picture.examples().size() + ": "
                + wanted.example().outcome().label());
        previousExample.setDisable(row == 0);
        nextExample.setDisable(row == picture.examples().size() - 1);
        if (pane.isVisible()) return;
        pane.setVisible(true);
        closeExample.requestFocus();
    }

    private void move(int rows) {
        if (wanted != null) play(wanted.picture(), wanted.row() + rows);
    }

    @FXML
    void previous() {
        move(-1);
    }

    @FXML
    void next() {
        move(1);
    }

    @FXML
    void again() {
        move(0);
    }

    @FXML
    void close() {
        wanted = null;
        prepared.cancel();
        pane.setVisible(false);
    }

    @Override
    public void refresh(Snapshot run) {
        if (wanted == null) return;
        Optional<Prepared> ready =
                prepared.of(wanted).filter(made -> made.wanted().equals(wanted));
        if (ready.isEmpty()) {
            exampleCaption.setText("");
            examplePlot.showMessage(prepared.placeholder("Working out the table…"));
            return;
        }
        double now = System.nanoTime() / 1e9;
        if (playback == null) playback = new Playback(ready.get().recorded(), now);
        Moment moment = playback.at(now);
        // These excursions are no steps of the chain, and are numbered by their rows.
        exampleCaption.setText(Caption.of(
                        moment,
                        Optional.of(ready.get().from()),
                        Optional.of(ready.get().to()))
                .replaceFirst("^Step", "Excursion"));
        examplePlot.show(new Playing(ready.get(), moment));
    }
}
