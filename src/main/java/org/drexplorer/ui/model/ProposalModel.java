package org.drexplorer.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.concurrent.Worker;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.drexplorer.common.BadInput;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.Learning;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** The proposal as the user edits it: the parameter on show, and the commands that retune the running sampler. */
@Shared
public final class ProposalModel {
    private final CurrentRun currentRun;
    private final Jobs jobs;
    private final Notice notice;
    private final IntegerProperty parameter = new SimpleIntegerProperty();
    private @Nullable Worker<?> fitting;
    private @Nullable Tuning awaited;

    public ProposalModel(CurrentRun currentRun, Jobs jobs, Notice notice) {
        this.currentRun = currentRun;
        this.jobs = jobs;
        this.notice = notice;
        currentRun.onNewProblem(() -> {
            if (fitting != null) fitting.cancel();
            parameter.set(0);
        });
    }

    /** The index of the parameter that the proposal panel shows. */
    public IntegerProperty parameter() {
        return parameter;
    }

    /** The parameter whose 3-Gaussian is being tuned: the one on show, or else the first that has one. A mixture has none. */
    public OptionalInt tunedParameter() {
        Tuning tuning = currentRun.tuning();
        if (tuning.rule().learns()) return OptionalInt.empty();
        return tuning.jumps().get(parameter.get()) instanceof Jump.Triple
                ? OptionalInt.of(parameter.get())
                : tuning.tripleIndex();
    }

    public Optional<Jump.Triple> tunedJump() {
        return tunedParameter().stream()
                .mapToObj(i -> (Jump.Triple) currentRun.tuning().jumps().get(i))
                .findFirst();
    }

    /**
     * Changes the proposal of the running sampler. A method that must learn the modes first takes over when it has.
     *
     * @throws BadInput if a value is invalid, and then nothing changes
     */
    public void retune(Settings changes) {
        Tuning next = currentRun.tuning().with(changes, currentRun.model());
        if (changes.has(Tuning.METHOD) || !next.isReady()) adopt(next);
        else currentRun.retunes().set(next);
    }

    /** For a control that has no place for a message of its own. */
    public void retuneOrExplain(Settings changes) {
        try {
            retune(changes);
        } catch (BadInput e) {
            notice.set("Nothing was changed: " + e.reason() + ".");
        }
    }

    /**
     * Switches to a whole tuning, as one step that can be undone. If it needs a mixture, a job fits that first, while the
     * sampler goes on. Cancelling the job, or adopting another tuning, calls the switch off.
     */
    public void adopt(Tuning next) {
        if (fitting != null) fitting.cancel();
        if (next.isReady()) {
            currentRun.retunes().setAsOwnStep(next);
            return;
        }
        Scenario scenario = currentRun.scenario().get();
        currentRun.confirmIfSlow("Learning the modes", (double) Learning.usualBudget(scenario.model()), () -> {
            awaited = next;
            fitting = jobs.run("Learning the modes", progress -> scenario.prepared(next, progress), ready -> {
                if (scenario.problem().equals(currentRun.scenario().get().problem()))
                    currentRun.retunes().setAsOwnStep(ready);
            });
        });
    }

    /** The tuning whose mixture is being fitted now. */
    public Optional<Tuning> awaited() {
        return Optional.ofNullable(awaited)
                .filter(unused -> jobs.running().stream().anyMatch(task -> task.equals(fitting)));
    }

    /** Makes all the changes between a press of the pointer's button in a scene and its release one retune. */
    public void watchDrags(Scene scene) {
        scene.addEventFilter(
                MouseEvent.MOUSE_PRESSED, event -> currentRun.retunes().hold(true));
        // A menu that opens on a press can swallow the release, but then the pointer moves with no button down.
        for (var type : List.of(MouseEvent.MOUSE_RELEASED, MouseEvent.MOUSE_MOVED))
            scene.addEventFilter(type, event -> currentRun.retunes().hold(false));
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!isDragging()) currentRun.retunes().hold(false);
        });
    }

    /** Whether a drag has changed the tuning and goes on. */
    public boolean isDragging() {
        return currentRun.retunes().isDragging();
    }

    public BooleanBinding nothingToUndo() {
        return currentRun.retunes().nothingToUndo();
    }

    public void undo() {
        currentRun.retunes().undo();
    }
}
