package org.drexplorer.ui.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyLongProperty;
import javafx.beans.property.ReadOnlyLongWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.stage.Window;
import org.drexplorer.common.Activity;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.io.Exports;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.LiveRun;
import org.drexplorer.study.Problem;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.jspecify.annotations.Nullable;

/** The model that every view observes: one live run, and the commands that steer it. For the JavaFX thread only. */
public final class Session {

    private final ExecutorService pool = Executors.newCachedThreadPool(Cores.daemons("background"));
    private final ExecutorService painter = Executors.newSingleThreadExecutor(Cores.daemons("painter"));
    private final Dialogs dialogs;
    private final UnsavedRun unsaved;
    private final FirstPicture firstPicture = new FirstPicture();
    private final ReadOnlyLongWrapper runsBegun = new ReadOnlyLongWrapper();
    /** The files that the open problem was read from, apart from its data. */
    private final Map<Problem, List<Path>> sources = new WeakHashMap<>();

    private final Jobs jobs;
    private final FilePicker picker;
    private final Look look = new Look();
    private final SamplerService sampler;
    private final Retunes retunes;
    private final ModeSearches searches;
    private final ModeLearning learning = new ModeLearning(this);
    private final ReadOnlyObjectWrapper<Snapshot> snapshot;
    private final ReadOnlyObjectWrapper<Scenario> scenario;
    private final IntegerProperty parameter = new SimpleIntegerProperty();
    private final DoubleProperty speed = new SimpleDoubleProperty();
    private final StringProperty notice = new SimpleStringProperty("");
    private final ObservableList<Path> chainFiles = FXCollections.observableArrayList();

    private String source = "";

    public Session(Window window, Scenario first, @Nullable SavedRun saved, FilePicker picker) {
        this.picker = picker;
        dialogs = new Dialogs(window);
        jobs = new Jobs(pool, dialogs);
        SamplerService service = new SamplerService(new LiveRun(first, saved), pool, dialogs::report);
        service.setOnFailed(event -> dialogs.report(service.getException()));
        sampler = service;
        snapshot = new ReadOnlyObjectWrapper<>(service.run().snapshot());
        scenario = new ReadOnlyObjectWrapper<>(first);
        retunes = new Retunes(first.tuning(), tuning -> service.run().retune(tuning));
        unsaved = new UnsavedRun(service::run, dialogs, jobs);
        searches = new ModeSearches(
                scenario.getReadOnlyProperty(),
                new Measurement<>(this, Activity.MODES),
                new Measurement<>(this, Activity.MODES));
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

    /** The index of the parameter that the proposal panel shows. */
    public IntegerProperty parameter() {
        return parameter;
    }

    /** The parameter whose 3-Gaussian is being tuned: the one on show, or else the first that has one. A mixture has none. */
    public OptionalInt tunedParameter() {
        if (tuning().rule().learns()) return OptionalInt.empty();
        return tuning().jumps().get(parameter.get()) instanceof Jump.Triple
                ? OptionalInt.of(parameter.get())
                : tuning().tripleIndex();
    }

    public Optional<Jump.Triple> tunedJump() {
        return tunedParameter().stream()
                .mapToObj(i -> (Jump.Triple) tuning().jumps().get(i))
                .findFirst();
    }

    public ModeSearches searches() {
        return searches;
    }

    public ModeLearning learning() {
        return learning;
    }

    public UnsavedRun unsaved() {
        return unsaved;
    }

    public FirstPicture firstPicture() {
        return firstPicture;
    }

    public Retunes retunes() {
        return retunes;
    }

    /** Steps a second, or infinity. */
    public DoubleProperty speed() {
        return speed;
    }

    /** A line for the user that stays until it is dismissed. */
    public StringProperty notice() {
        return notice;
    }

    /** The files that the Posterior tab shows in place of the run; usually none. */
    public ObservableList<Path> chainFiles() {
        return chainFiles;
    }

    public Look look() {
        return look;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public Jobs jobs() {
        return jobs;
    }

    public FilePicker picker() {
        return picker;
    }

    /** The one thread that draws figures for the screen. */
    public Executor painter() {
        return painter;
    }

    /** A background value that is dropped when the run restarts. */
    public <T> BackgroundValue<T> perRun() {
        BackgroundValue<T> latest = lasting();
        onNewRun(latest::clear);
        return latest;
    }

    /** A background value that is dropped when another target is opened. */
    public <T> BackgroundValue<T> perProblem() {
        BackgroundValue<T> latest = lasting();
        onNewProblem(latest::clear);
        return latest;
    }

    public <T> BackgroundValue<T> lasting() {
        return new BackgroundValue<>(pool, dialogs);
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
        // An excursion every two or three seconds.
        speed.set(new Range(60, 400).clamp(0.4 / next.tuning().probability()));
        source = "";
        start(next, saved, saved == null);
        chainFiles.clear();
        notice.set(String.join("\n", next.problem().warnings()));
    }

    /** The scenario that a reset starts: with the present tuning, unless its own retunes are still being replayed. */
    public Scenario again() {
        Scenario first = scenario.get();
        boolean fittedSince = !first.tuning().isReady() && first.retunes().isEmpty();
        return retunes.touched() || fittedSince ? first.tunedTo(tuning()) : first;
    }

    /** Runs an action, after asking if its evaluations of a slow model would take over a minute. */
    public void afterEstimate(String work, double evaluations, Runnable action) {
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

    /** Notes the files that a scenario was read from, which no export may then replace. */
    public void readFrom(Scenario opened, List<Path> files) {
        sources.put(opened.problem(), files);
    }

    /** Runs work that writes anything but a scenario or a run, unless it would replace an input. It returns what it wrote. */
    public void export(Path target, Function<Progress, List<Path>> work) {
        List<Path> inputs = new ArrayList<>(chainFiles);
        inputs.addAll(Exports.inputsOf(
                scenario.get(), sources.getOrDefault(scenario.get().problem(), List.of())));
        jobs.writeSeveral(
                target,
                progress -> {
                    if (!Files.isDirectory(target)) Exports.checkTarget(target, inputs);
                    return work.apply(progress);
                },
                () -> {});
    }

    public void askAndRestart(Scenario next) {
        unsaved.unlessRunIsKept(() -> restart(next));
    }

    public void askAndOpen(Scenario next, @Nullable SavedRun saved) {
        unsaved.unlessRunIsKept(() -> open(next, saved));
    }

    /** The same for what has a {@link #source}. */
    public void askAndOpen(Scenario next, @Nullable SavedRun saved, String from) {
        unsaved.unlessRunIsKept(() -> {
            open(next, saved);
            source = from;
        });
    }

    /** The preset, scenario file or run folder that the open problem came from or was saved to; empty for none. */
    public String source() {
        return source;
    }

    public void setSource(String from) {
        source = from;
    }

    public void restartPaused(Scenario next) {
        start(next, null, false);
    }

    public void restart(Scenario next) {
        sources.putIfAbsent(next.problem(), sources.getOrDefault(scenario.get().problem(), List.of()));
        start(next, null, snapshot.get().running());
    }

    private void start(Scenario next, @Nullable SavedRun saved, boolean go) {
        boolean sameProblem = next.problem().equals(scenario.get().problem());
        LiveRun run = new LiveRun(next, saved);
        run.setSpeed(speed.get());
        run.setRunning(go);
        sampler.switchTo(run);
        if (!sameProblem) {
            learning.cancel();
            parameter.set(0);
        }
        snapshot.set(run.snapshot());
        unsaved.markKept(run, run.snapshot().steps());
        // The model and the tuning change together, so the tuning's listeners must not be told before the scenario's.
        retunes.restart(run.snapshot().tuning(), sameProblem, () -> {
            scenario.set(next);
            runsBegun.set(runsBegun.get() + 1);
        });
        notice.set("");
    }

    /** Takes on a whole tuning, as one step that can be undone. */
    public void adopt(Tuning next) {
        learning.prepare(next, retunes::setApart);
    }

    /**
     * Changes the proposal of the running sampler. A method that must learn the modes first takes over when it has.
     *
     * @throws BadInput if a value is invalid, and then nothing changes
     */
    public void retune(Settings changes) {
        Tuning next = tuning().with(changes, model());
        if (changes.has(Tuning.METHOD) || !next.isReady()) adopt(next);
        else retunes.set(next);
    }

    /** For a control that has no place for a message of its own. */
    public void retuneOrExplain(Settings changes) {
        try {
            retune(changes);
        } catch (BadInput e) {
            notice.set("Nothing was changed: " + e.reason() + ".");
        }
    }

    /** The sampler, once it has been told of every retune so far. */
    public LiveRun sampler() {
        retunes.flush();
        return sampler.run();
    }

    public void toggleRunning() {
        sampler().setRunning(!sampler.run().snapshot().running());
    }

    public void close() {
        sampler.cancel();
        pool.shutdownNow();
        painter.shutdownNow();
    }
}
