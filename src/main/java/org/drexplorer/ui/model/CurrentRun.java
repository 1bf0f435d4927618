package org.drexplorer.ui.model;

import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import org.drexplorer.common.Range;
import org.drexplorer.study.LiveRun;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** The window's one live run, and the commands that start and stop it. For the JavaFX thread only. */
@Shared
public final class CurrentRun {
    /** The most chains that the window offers. */
    public static final int MOST_CHAINS = 32;

    private final Dialogs dialogs;
    private final Notice notice;
    private final InputFiles inputFiles;
    private final UnsavedRun unsaved;
    private long pauses;
    private final SamplerService sampler;
    private final Retunes retunes;
    private final ReadOnlyLongWrapper runsBegun = new ReadOnlyLongWrapper();
    private final ReadOnlyObjectWrapper<Snapshot> snapshot;
    private final ReadOnlyObjectWrapper<Scenario> scenario;
    private final DoubleProperty speed = new SimpleDoubleProperty();

    public CurrentRun(
            Scenario first,
            @Nullable SavedRun saved,
            Executor pool,
            Dialogs dialogs,
            Jobs jobs,
            Notice notice,
            InputFiles inputFiles) {
        this.dialogs = dialogs;
        this.notice = notice;
        this.inputFiles = inputFiles;
        SamplerService service = new SamplerService(new LiveRun(first, saved), pool, dialogs::report);
        service.setOnFailed(event -> dialogs.report(service.getException()));
        sampler = service;
        snapshot = new ReadOnlyObjectWrapper<>(service.run().snapshot());
        scenario = new ReadOnlyObjectWrapper<>(first);
        retunes = new Retunes(first.tuning(), tuning -> service.run().retune(tuning));
        unsaved = new UnsavedRun(service::run, dialogs, jobs);
        speed.addListener((property, before, now) -> service.run().setSpeed(now.doubleValue()));
        open(first, saved);
    }

    public ReadOnlyObjectProperty<Snapshot> snapshot() {
        return snapshot.getReadOnlyProperty();
    }

    /** Goes up by one whenever the run is discarded for another, even one of the same scenario. */
    public ReadOnlyLongProperty runsBegun() {
        return runsBegun.getReadOnlyProperty();
    }

    /** The scenario as its run began. */
    public ReadOnlyObjectProperty<Scenario> scenario() {
        return scenario.getReadOnlyProperty();
    }

    public Model model() {
        return scenario.get().model();
    }

    public Tuning tuning() {
        return retunes.current();
    }

    /** The tuning that the controls show. {@link ProposalModel} changes it. */
    public ReadOnlyObjectProperty<Tuning> tuningProperty() {
        return retunes.tuning();
    }

    Retunes retunes() {
        return retunes;
    }

    public UnsavedRun unsaved() {
        return unsaved;
    }

    /** Steps a second, or infinity. */
    public DoubleProperty speed() {
        return speed;
    }

    /** Runs an action now, and whenever another target is opened. */
    public void onNewProblem(Runnable action) {
        action.run();
        scenario.addListener((property, before, now) -> {
            if (!before.problem().equals(now.problem())) action.run();
        });
    }

    /** Runs an action whenever the run is discarded for another. Whatever holds a part of a run must then drop it. */
    public void onNewRun(Runnable action) {
        runsBegun.addListener((property, before, now) -> action.run());
    }

    /** Takes the sampler's newest snapshot. The window calls this once a frame. */
    public void pull() {
        Snapshot newest = sampler.run().snapshot();
        if (!newest.notice().isEmpty() && !newest.notice().equals(snapshot.get().notice())) notice.set(newest.notice());
        else if (newest.running() && notice.get().equals(snapshot.get().notice())) notice.set("");
        snapshot.set(newest);
        retunes.follow(newest.tuning());
    }

    /** Opens a scenario at a pace that a person can follow, or a saved run, paused. */
    public void open(Scenario next, @Nullable SavedRun saved) {
        // An excursion every two or three seconds, or else fast enough to find the binaries in about ten.
        speed.set(
                next.model().population().isPresent()
                        ? 1500
                        : new Range(60, 400).clamp(0.4 / next.tuning().probability()));
        inputFiles.setSource("");
        start(next, saved, saved == null);
        inputFiles.chainFiles().clear();
        // The wrong sampler has a bar of its own.
        notice.set(next.warnings().stream()
                .filter(warning -> !warning.equals(Tuning.WRONG))
                .collect(Collectors.joining("\n")));
    }

    /** The scenario that a reset starts: with the present tuning, unless its own retunes are still being replayed. */
    public Scenario restartScenario() {
        Scenario first = scenario.get();
        boolean fittedSince = !first.tuning().isReady() && first.retunes().isEmpty();
        return retunes.touched() || fittedSince ? first.tunedTo(tuning()) : first;
    }

    /** Runs an action, after asking if its evaluations of a slow model would take over a minute. */
    public void confirmIfSlow(String work, double evaluations, Runnable action) {
        model().outside()
                .flatMap(density -> density.estimate(work, evaluations))
                .ifPresentOrElse(
                        estimate -> dialogs.confirm(
                                "This will take a while",
                                estimate + " It takes longer while the chain runs. You can cancel at any time.",
                                "Start",
                                action),
                        action);
    }

    public void askAndRestart(Scenario next) {
        unsaved.confirmDiscard(() -> restart(next));
    }

    public void askAndRestartWithChains(int chains) {
        askAndRestart(restartScenario().withChains(chains));
    }

    public void askAndOpen(Scenario next, @Nullable SavedRun saved) {
        unsaved.confirmDiscard(() -> open(next, saved));
    }

    /** The same for what has a {@link InputFiles#source}. */
    public void askAndOpen(Scenario next, @Nullable SavedRun saved, String from) {
        unsaved.confirmDiscard(() -> {
            open(next, saved);
            inputFiles.setSource(from);
        });
    }

    public void restartPaused(Scenario next) {
        start(next, null, false);
    }

    public void restart(Scenario next) {
        inputFiles.inherit(next, scenario.get());
        start(next, null, snapshot.get().running());
    }

    private void start(Scenario next, @Nullable SavedRun saved, boolean running) {
        boolean sameProblem = next.problem().equals(scenario.get().problem());
        LiveRun run = new LiveRun(next, saved);
        run.setSpeed(speed.get());
        run.setRunning(running);
        sampler.switchTo(run);
        snapshot.set(run.snapshot());
        unsaved.markSaved(run, run.snapshot().steps());
        // The model and the tuning change together, so the tuning's listeners must not be told before the scenario's.
        retunes.restart(run.snapshot().tuning(), sameProblem, () -> {
            scenario.set(next);
            runsBegun.set(runsBegun.get() + 1);
        });
        notice.set("");
    }

    /** The sampler, once it has been told of every retune so far. */
    public LiveRun sampler() {
        retunes.flush();
        return sampler.run();
    }

    public void toggleRunning() {
        boolean running = sampler.run().snapshot().running();
        if (running) pauses++;
        sampler().setRunning(!running);
    }

    /** How often the user has paused. The sampler also stops by itself, at an excursion that was asked for. */
    public long pauses() {
        return pauses;
    }

    public void close() {
        sampler.cancel();
    }
}
