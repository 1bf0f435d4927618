package org.drexplorer.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Step;
import org.jspecify.annotations.Nullable;

/**
 * A run that is steered while it goes. One thread calls {@link #loop}; others send commands through one queue and pull
 * the newest {@link #snapshot}. The sampler never waits for them, and watching never changes the chain.
 */
public final class LiveRun {
    private static final long PUBLISH_NANOS = 15_000_000;
    /** A step that has lasted this long obeys commands without waiting for its end. */
    private static final long LONG_STEP_NANOS = 20_000_000;

    private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
    private final Pace pace = new Pace();
    private final List<CompletableFuture<SavedRun>> saves = new ArrayList<>();
    private final Run run;
    private volatile Snapshot snapshot;
    private @Nullable SavedRun lastWhole;
    private boolean running;
    /** While set, the sampler goes at full speed until a step passes this test, and then pauses. */
    private @Nullable Predicate<Step> until;

    private boolean withinStep;
    private boolean failed;
    private long stepStart;
    private long published;
    private String notice = "";

    /** Starts a scenario afresh, or goes on from where a saved run of it stopped. */
    public LiveRun(Scenario scenario, @Nullable SavedRun saved) {
        run = new Run(scenario);
        snapshot = saved == null ? Snapshot.before(scenario) : saved.snapshot();
        lastWhole = saved;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public void setRunning(boolean go) {
        commands.add(() -> start(go, null));
    }

    /** Steps a second, or infinity for full speed. */
    public void setSpeed(double stepsPerSecond) {
        commands.add(() -> pace.set(stepsPerSecond, System.nanoTime()));
    }

    /** Takes one step and pauses. */
    public void step() {
        commands.add(() -> start(true, step -> true));
    }

    /** Runs to the end of the first chain's next excursion, or of its next accepted one, and pauses. */
    public void nextExcursion(boolean accepted) {
        commands.add(() -> {
            if (run.snapshot(nextStep(), false, 0, "").tuning().probability() == 0) {
                start(false, null);
                notice = "There is no next excursion while p is 0.";
            } else {
                start(true, step -> step.kind() == Step.Kind.EXCURSION && (step.accepted() || !accepted));
            }
        });
    }

    /** Takes effect at the next step, never inside an excursion. */
    public void retune(Tuning tuning) {
        commands.add(() -> run.retune(nextStep(), tuning));
    }

    /** The run as it is at the end of the present step. */
    public CompletableFuture<SavedRun> save() {
        CompletableFuture<SavedRun> saved = new CompletableFuture<>();
        commands.add(() -> saves.add(saved));
        return saved;
    }

    /**
     * Samples until the thread is interrupted. After a failure it takes no more steps, but the run can still be saved.
     *
     * @param failures hears of an error in the target or the sampler, on this thread
     */
    public void loop(Consumer<RuntimeException> failures) {
        try {
            run.begin(this::watch);
            if (lastWhole != null) run.restore(lastWhole);
            lastWhole = run.saved();
            while (true) {
                Progress.checkCancelled();
                long now = System.nanoTime();
                long delay = !running ? Long.MAX_VALUE : until != null ? 0 : pace.delay(now);
                if (delay > 0 || now - published > PUBLISH_NANOS) publish(now);
                if (delay > 0 || !commands.isEmpty()) obey(delay == 0 ? 0 : Math.max(delay, 4_000_000));
                else advance(now, failures);
                if (!saves.isEmpty()) finishSaves();
            }
        } catch (CancellationException stopped) {
            saves.forEach(save -> save.cancel(false));
        }
    }

    private void advance(long now, Consumer<RuntimeException> failures) {
        if (run.isFull()) {
            start(false, null);
            notice = "Paused at the limit of " + Run.limit()
                    + ". Save the run; the resume command continues it on disk.";
            return;
        }
        stepStart = now;
        withinStep = true;
        try {
            Step step = run.step();
            pace.stepped(now);
            if (until != null && until.test(step)) start(false, null);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException e) {
            start(false, null);
            failed = true;
            notice = "The sampler stopped: " + e.getMessage();
            withinStep = false;
            failures.accept(e);
            recover();
        } finally {
            withinStep = false;
        }
    }

    private void recover() {
        try {
            run.rewind(Objects.requireNonNull(lastWhole));
            lastWhole = run.saved();
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException again) {
            notice += " A saved run will end at step "
                    + Numbers.count(Objects.requireNonNull(lastWhole).scenario().steps()) + ".";
        }
    }

    private void start(boolean go, @Nullable Predicate<Step> goal) {
        if (failed) return;
        running = go;
        until = goal;
        notice = "";
        pace.restart(System.nanoTime());
    }

    private long nextStep() {
        return run.steps() + (withinStep ? 1L : 0L);
    }

    /** Runs before each evaluation. A pause holds a long excursion where it is, unless a save needs it finished. */
    private void watch() {
        Progress.checkCancelled();
        if (!withinStep || commands.isEmpty() || System.nanoTime() - stepStart < LONG_STEP_NANOS) return;
        obey(0);
        while (!running && saves.isEmpty()) obey(Long.MAX_VALUE);
    }

    private void obey(long waitNanos) {
        try {
            Runnable command = commands.poll(waitNanos, TimeUnit.NANOSECONDS);
            if (command == null) return;
            for (; command != null; command = commands.poll()) command.run();
            publish(System.nanoTime());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private void finishSaves() {
        SavedRun saved = failed ? Objects.requireNonNull(lastWhole) : run.saved();
        saves.forEach(save -> save.complete(saved));
        saves.clear();
    }

    private void publish(long now) {
        published = now;
        if (!withinStep && !failed) lastWhole = run.saved();
        snapshot = run.snapshot(nextStep(), running, running ? pace.measured() : 0, notice);
    }
}
