package org.drexplorer.ui.excursion;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.LongProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.DensityException;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.story.internal.Teaching;
import org.drexplorer.targets.Model;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** What the Excursion tab is to show: a recorded excursion, or the sandbox's points. */
@Shared
final class ExcursionChoice {
    final ObjectProperty<@Nullable RecordedExcursion> chosen = new SimpleObjectProperty<>();
    /** Whether the user has picked or stepped the excursion on show, which then stays. */
    final BooleanProperty heldByUser = new SimpleBooleanProperty();

    /** While waiting for an accepted excursion, the step after which it must come; otherwise −1. */
    final LongProperty waitingAfter = new SimpleLongProperty(-1);

    /** Replays the chain further than the window has come, since an excursion that teaches can be minutes away. */
    private record LookAhead(Scenario scenario) implements Work<Optional<RecordedExcursion>> {
        private static final long STEPS = 20_000;

        @Override
        public void run(Consumer<Optional<RecordedExcursion>> publish) {
            try {
                publish.accept(Optional.of(Teaching.best(new Subject(scenario.withSteps(STEPS), null, Progress.NONE))));
            } catch (BadInput | DensityException none) {
                publish.accept(Optional.empty());
            }
        }
    }

    private final BackgroundValue<Optional<RecordedExcursion>> ahead;
    private final BooleanProperty sandbox;

    /** The last step whose excursion was weighed, and the score of the one that was chosen. */
    private long weighed;

    private double score;

    ExcursionChoice(SandboxModel sandboxModel, BackgroundWork background) {
        ahead = background.perRun();
        sandbox = sandboxModel.open();
    }

    void choose(@Nullable RecordedExcursion recorded) {
        waitingAfter.set(-1);
        sandbox.set(false);
        if (recorded == null) weighed = 0;
        score = recorded == null ? -1 : Teaching.score(recorded);
        chosen.set(recorded);
    }

    /** Takes an excursion that the user has asked for. Until there is one, it takes that which has most to teach. */
    void follow(Snapshot run, List<RecordedExcursion> listed) {
        Optional<RecordedExcursion> arrived = run.latestExcursion()
                .filter(recorded -> !run.running()
                        && (waitingAfter.get() >= 0
                                ? recorded.step() > waitingAfter.get()
                                        && recorded.excursion().accepted()
                                : !sandbox.get() && recorded.step() == run.steps() && !listed.contains(recorded)));
        if (arrived.isPresent()) {
            heldByUser.set(true);
            choose(arrived.get());
        } else if (!heldByUser.get() && waitingAfter.get() < 0 && !sandbox.get()) {
            lookAhead(run);
            for (RecordedExcursion recorded : run.excursions()) {
                if (recorded.step() <= weighed) continue;
                weighed = recorded.step();
                if (chosen.get() == null || Teaching.score(recorded) > score) choose(recorded);
            }
        }
    }

    private void lookAhead(Snapshot run) {
        Model model = run.model();
        Tuning tuning = run.tuning();
        if (model.outside().isPresent()
                || model.population().isPresent()
                || !run.scenario().retunes().isEmpty()
                || tuning.probability() == 0
                || !tuning.isReady()
                || !tuning.rule().hasTable()) {
            ahead.clear();
            return;
        }
        ahead.request(new LookAhead(run.scenario()));
        ahead.value()
                .flatMap(found -> found)
                .filter(found -> found.tuning().equals(tuning) && Teaching.score(found) > score)
                .ifPresent(this::choose);
    }

    /** Empty unless the tab itself chose the excursion on show. */
    String reason(Snapshot run) {
        RecordedExcursion shown = chosen.get();
        return shown == null || heldByUser.get() || sandbox.get()
                ? ""
                : "This excursion was chosen, and is not typical: " + Teaching.reason(shown)
                        + (shown.step() > run.steps()
                                ? ". The chain has yet to reach it."
                                : ". The list above holds the latest ones.");
    }
}
