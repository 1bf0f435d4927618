package org.drexplorer.ui.excursion;

import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Sandbox;
import org.drexplorer.study.Tuning;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** The sandbox of the Excursion tab: a short excursion whose points the user drags. */
@Shared
final class SandboxModel {
    private final CurrentRun currentRun;
    private final Jobs jobs;
    private final BooleanProperty open = new SimpleBooleanProperty();
    private @Nullable Sandbox points;
    /** The tuning of the example target, which is used when the open target is not a small one in one dimension. */
    private @Nullable Tuning exampleTuning;
    /** A lesson plays the sandbox when it first opens it, since the controls may be hidden. */
    private boolean playWanted;

    private boolean playedBefore;

    SandboxModel(CurrentRun currentRun, Jobs jobs) {
        this.currentRun = currentRun;
        this.jobs = jobs;
        open.addListener((property, before, now) -> placePoints());
        currentRun.onNewProblem(() -> playedBefore = false);
    }

    BooleanProperty open() {
        return open;
    }

    void openForLesson() {
        playWanted = !playedBefore;
        playedBefore = true;
        open.set(true);
    }

    /** Whether a lesson wants the sandbox played. It is true once for each request. */
    boolean takePlayRequest() {
        boolean wanted = playWanted;
        playWanted = false;
        return wanted;
    }

    /** Empty while the sandbox is closed, or its example target is being read. */
    Optional<Sandbox> points() {
        return Optional.ofNullable(points);
    }

    Tuning tuning() {
        return exampleTuning != null ? exampleTuning : currentRun.tuning();
    }

    void move(int point, double to) {
        if (points != null) points = points.moved(point, to);
    }

    private void placePoints() {
        points = null;
        exampleTuning = null;
        if (!open.get()) return;
        if (Sandbox.suits(currentRun.model())) {
            points = Sandbox.on(currentRun.model(), currentRun.tuning());
            return;
        }
        jobs.run("Opening the sandbox", progress -> ScenarioFile.open("mountains"), example -> {
            if (!open.get()) return;
            exampleTuning = example.tuning();
            points = Sandbox.on(example.model(), example.tuning());
        });
    }
}
