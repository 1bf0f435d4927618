package org.drexplorer.ui.compare;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import javafx.concurrent.Worker;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.TabPane;
import org.drexplorer.figure.race.RaceFigure;
import org.drexplorer.figure.race.RaceTable;
import org.drexplorer.io.Lesson;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.race.Race;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Dialogs;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.jspecify.annotations.Nullable;

/** The Compare tab: races the samplers on the open target, with the present tuning for C. */
final class CompareController implements View {
    private final Session session;
    private AtomicReference<@Nullable Race> current = new AtomicReference<>();
    private @Nullable Worker<?> work;
    private long budget = 200_000;
    private int repeats = 6;

    @FXML
    private TabPane pages;

    @FXML
    private Button race;

    @FXML
    private Entry evaluations;

    @FXML
    private Entry replicates;

    @FXML
    private Button copyResults;

    @FXML
    private FigureView racers;

    @FXML
    private FigureView results;

    @FXML
    private View benefitController;

    CompareController(Session session) {
        this.session = session;
    }

    @FXML
    void initialize() {
        racers.attach(session);
        results.attach(session);
        evaluations.setOnEntry(text -> budget = Entry.whole(text, Race.FEWEST_EVALUATIONS, Race.MOST_EVALUATIONS));
        replicates.setOnEntry(text -> repeats = (int) Entry.whole(text, 1, Race.MOST_REPLICATES));
        session.onNewProblem(() -> {
            if (work != null) work.cancel();
            current = new AtomicReference<>();
        });
    }

    @Override
    public void act(Lesson.Action action) {
        if (action != Lesson.Action.RACE) return;
        pages.getSelectionModel().selectFirst();
        if (work != null) work.cancel();
        toggle();
    }

    @FXML
    void toggle() {
        if (work != null && work.cancel()) return;
        Scenario scenario = session.scenario().get().tunedTo(session.tuning());
        long each = budget;
        int times = repeats;
        AtomicReference<@Nullable Race> mine = new AtomicReference<>();
        current = mine;
        List.of(racers, results).forEach(view -> view.setSource(scenario));
        racers.zoom().clear();
        work = session.jobs()
                .run(
                        "Racing",
                        progress -> {
                            Race begun = new Race(scenario, each, times);
                            mine.set(begun);
                            return begun.run(progress);
                        },
                        finished -> {});
    }

    @FXML
    void copy() {
        Dialogs.copy(results.getAccessibleText());
        session.jobs().outcome().set("Copied the table");
    }

    @Override
    public void refresh(Snapshot run) {
        benefitController.refresh(run);
        boolean running = work != null && work.isRunning();
        race.setText(running ? "Cancel" : "Start the race");
        evaluations.show(Long.toString(budget));
        replicates.show(Integer.toString(repeats));
        Race now = current.get();
        copyResults.setDisable(now == null);
        if (now == null) {
            racers.say(
                    running
                            ? "Starting…"
                            : "Does delayed rejection pay on this target? The race sets it against rare big jumps (A), frequent big jumps (B) and parallel tempering.");
            results.say(
                    "All start in the same mode, take the same small step, and get the same number of likelihood evaluations.");
            return;
        }
        List<?> inputs = List.of(now, now.revision());
        List<Integer> featured = now.scenario().model().featured();
        racers.show(inputs, () -> RaceFigure.of(now.scenario(), now.standings(), featured.get(0)));
        results.showTable(inputs, () -> RaceTable.of(now, now.standings(), featured));
    }
}
