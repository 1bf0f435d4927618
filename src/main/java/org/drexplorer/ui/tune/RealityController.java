package org.drexplorer.ui.tune;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import org.drexplorer.figure.tuning.OutcomesTable;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Outcomes;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tally;
import org.drexplorer.study.Tuning;
import org.drexplorer.tuning.Losses;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Latest;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.jspecify.annotations.Nullable;

/** Prediction beside reality. */
final class RealityController implements View {
    private final Session session;
    private final Latest<Outcomes> measured;
    private final Latest<Map.Entry<List<?>, Losses>> predicted;
    private AtomicReference<@Nullable Tally> tally = new AtomicReference<>();
    private List<?> epoch = List.of();
    private Optional<Outcomes> pinned = Optional.empty();

    @FXML
    private Button unpin;

    @FXML
    private FigureView outcomes;

    RealityController(Session session) {
        this.session = session;
        measured = session.perRun();
        predicted = session.lasting();
    }

    @FXML
    void initialize() {
        outcomes.attach(session);
        session.onNewProblem(this::unpin);
    }

    @FXML
    void pin() {
        pinned = measured.value();
        unpin.setDisable(pinned.isEmpty());
    }

    @FXML
    void unpin() {
        pinned = Optional.empty();
        unpin.setDisable(true);
    }

    @Override
    public void refresh(Snapshot run) {
        List<?> now = List.of(session.scenario().get(), run.since(), run.tuning());
        if (!now.equals(epoch)) {
            epoch = now;
            measured.clear();
            tally = new AtomicReference<>();
        }
        AtomicReference<@Nullable Tally> mine = tally;
        measured.follow(
                List.of(run),
                () -> Objects.requireNonNull(mine.updateAndGet(old -> old == null ? new Tally(run) : old))
                        .update(run));
        int parameter = session.tunedParameter().orElse(0);
        Tuning tuning = run.tuning();
        List<?> setting = List.of(tuning, parameter);
        if (tuning.jumps().get(parameter) instanceof Jump.Triple jump
                && Losses.supports(jump)
                && tuning.method() == Tuning.Method.PAPER) {
            predicted.want(setting, publish -> publish.accept(Map.entry(setting, Losses.quick(jump, tuning.stages()))));
        }
        Optional<Losses> losses = predicted
                .value()
                .filter(found -> found.getKey().equals(setting))
                .map(Map.Entry::getValue);
        measured.value().ifPresent(found -> {
            Optional<Outcomes> earlier = pinned;
            outcomes.showTable(
                    List.of(found, earlier, losses, parameter),
                    () -> OutcomesTable.of(found, earlier, parameter, losses));
        });
    }
}
