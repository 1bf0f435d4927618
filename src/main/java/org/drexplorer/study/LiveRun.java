package org.drexplorer.study;

import java.time.Duration;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.drexplorer.common.Activity;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.DensityException;
import org.drexplorer.mcmc.Step;
import org.drexplorer.targets.outside.HostNotAllowed;
import org.jspecify.annotations.Nullable;

/**
 * A run that is steered while it goes. One thread calls {@link #loop}; others send commands through one queue and pull
 * the newest {@link #snapshot}. The sampler never waits for them, and watching never changes the chain.
 */
public final class LiveRun {
    private static final long PUBLISH_NANOS = 15_000_000;
    /** A step that has lasted this long obeys commands without waiting for its end. */
    private static final long LONG_STEP_NANOS = 20_000_000;

    private static final long RETRY_NANOS = 1_000_000_000;

    /** An outside model may hang, so a pause or a save that the sampler has not reached in this time is met without it. */
    private static final Executor IF_STUCK = CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS);

    private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
    private final Pace pace = new Pace();
    private final Queue<CompletableFuture<SavedRun>> saves = new ConcurrentLinkedQueue<>();
    private final Stopwatch going = new Stopwatch();
    private final Stopwatch working = new Stopwatch();
    private final Run run;
    private final boolean outside;
    /** The last order to run or pause, until the sampler has obeyed it. */
    private final AtomicReference<@Nullable Object> unobeyed = new AtomicReference<>();

    private volatile @Nullable Tuning lastRetune;
    private volatile Snapshot snapshot;
    private volatile @Nullable SavedRun lastWhole;
    private volatile boolean ended;
    private boolean running;
    /** While set, the sampler goes at full speed until a step passes this test, and then pauses. */
    private @Nullable Predicate<Step> until;

    private boolean withinStep;
    private boolean failed;
    /** Whether an outside model must be checked at the saved point before the next step. */
    private boolean unverified;
    /** When to try an absent model again; empty unless the run is waiting for one. */
    private OptionalLong retryAt = OptionalLong.empty();

    private long stepStart;
    private long published;
    private String notice = "";

    /** Starts a scenario afresh, or goes on from where a saved run of it stopped. */
    public LiveRun(Scenario scenario, @Nullable SavedRun saved) {
        run = new Run(scenario);
        outside = run.hasOutsideModel();
        snapshot = saved == null ? Snapshot.before(scenario) : saved.snapshot();
        lastWhole = saved;
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    /** How long the run has been going, pauses left out. */
    public Duration timeGoing() {
        return going.elapsed();
    }

    /** The part of that in which the sampler did not wait for its pace. A step that is under way counts. */
    public Duration timeWorking() {
        return working.elapsed();
    }

    /** Runs at full speed until so many steps are taken, and pauses. */
    public void runTo(long steps) {
        commands.add(() -> start(run.steps() < steps, step -> run.steps() >= steps));
    }

    public void setRunning(boolean go) {
        Object order = new Object();
        unobeyed.set(order);
        commands.add(() -> {
            unobeyed.compareAndSet(order, null);
            start(go, null);
        });
        if (outside) IF_STUCK.execute(() -> showAsObeyed(order, go));
    }

    /** The sampler obeys before its next evaluation, so the chain does as this shows. */
    private synchronized void showAsObeyed(Object order, boolean go) {
        if (!order.equals(unobeyed.get()) || ended || lastWhole == null) return;
        Snapshot was = snapshot;
        snapshot = new Snapshot(
                was.scenario(),
                was.chains(),
                was.counts(),
                was.since(),
                was.retune(),
                was.excursions(),
                go,
                0,
                was.notice(),
                was.smallStep(),
                was.importance());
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
        lastRetune = tuning;
        commands.add(() -> run.retune(nextStep(), tuning));
    }

    /**
     * The run as it is at the end of the present step; or at its last whole one, once the sampler has failed or ended, or
     * while an outside model keeps it waiting.
     */
    public CompletableFuture<SavedRun> save() {
        CompletableFuture<SavedRun> saved = new CompletableFuture<>();
        saves.add(saved);
        // This wakes a paused sampler.
        commands.add(() -> {});
        if (ended) finishSaves(lastWhole);
        else if (outside) IF_STUCK.execute(() -> saveLastWhole(saved));
        return saved;
    }

    private void saveLastWhole(CompletableFuture<SavedRun> save) {
        if (save.isDone()) return;
        SavedRun whole = lastWhole;
        Tuning tuning = lastRetune;
        if (whole != null && tuning != null && tuning.isReady()) {
            Scenario scenario = whole.scenario();
            if (!scenario.inForceAt(scenario.steps()).tuning().equals(tuning))
                whole = new SavedRun(scenario.retunedAt(scenario.steps(), tuning), whole.chains(), whole.checkpoints());
        }
        finish(save, whole);
    }

    /**
     * Samples until the thread is interrupted. After a failure it takes no more steps, but the run can still be saved.
     *
     * @param failures hears of an error in the target or the sampler, on this thread
     */
    public void loop(Consumer<RuntimeException> failures) {
        Activity.CHAIN.run(() -> sample(failures));
    }

    private void sample(Consumer<RuntimeException> failures) {
        try {
            working.setRunning(true);
            begin();
            unverified = lastWhole != null;
            lastWhole = run.saved();
            while (true) {
                Progress.checkCancelled();
                long now = System.nanoTime();
                if (retryAt.isPresent() && now - retryAt.getAsLong() >= 0) retry(failures);
                long delay = !running
                        ? retryAt.isPresent() ? RETRY_NANOS / 4 : Long.MAX_VALUE
                        : until != null ? 0 : pace.delay(now);
                if (delay > 0 || now - published > PUBLISH_NANOS) publish(now);
                if (delay > 0 || !commands.isEmpty()) obey(delay == 0 ? 0 : Math.max(delay, 4_000_000));
                else advance(now, failures);
                if (!saves.isEmpty()) answerSaves();
            }
        } catch (CancellationException stopped) {
            // Interrupting the thread is how a run is ended.
        } catch (RuntimeException | Error e) {
            fail(e, failures);
            snapshot = snapshot.stopped(notice);
        } finally {
            going.setRunning(false);
            working.setRunning(false);
            ended = true;
            finishSaves(lastWhole);
        }
    }

    /** Waits for a model that is out of reach at the very start. */
    private void begin() {
        while (true) {
            try {
                run.begin(this::watch, lastWhole);
                return;
            } catch (ModelUnavailable e) {
                if (!e.isPassing()) throw e;
                snapshot = snapshot.stopped("Waiting: " + e.getMessage() + ".");
                finishSaves(null);
                LockSupport.parkNanos(RETRY_NANOS);
                Progress.checkCancelled();
            }
        }
    }

    /** Pauses at the last whole step, for an outside model that gave no usable answer. */
    private void hold(RuntimeException cause, Consumer<RuntimeException> failures) {
        boolean passing = cause instanceof ModelUnavailable trouble && trouble.isPassing();
        boolean waiting = retryAt.isPresent();
        Predicate<Step> goal = until;
        String earlier = notice;
        start(false, goal);
        unverified = true;
        if (passing) retryAt = OptionalLong.of(System.nanoTime() + RETRY_NANOS);
        notice = passing && waiting
                ? earlier
                : "Paused with nothing lost: " + cause.getMessage() + ". "
                        + (passing
                                ? "The run goes on when the model is back."
                                : "Press Run to try the same step again.");
        if (cause instanceof HostNotAllowed) failures.accept(cause);
    }

    private void retry(Consumer<RuntimeException> failures) {
        try {
            run.verify();
            unverified = false;
            start(true, until);
        } catch (ModelUnavailable | BadInput e) {
            hold(e, failures);
        }
    }

    private void fail(Throwable cause, Consumer<RuntimeException> failures) {
        start(false, null);
        failed = true;
        withinStep = false;
        notice = "The sampler stopped: " + (cause instanceof Error ? cause : cause.getMessage());
        failures.accept(cause instanceof RuntimeException failure ? failure : new IllegalStateException(cause));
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
            if (unverified) run.verify();
            unverified = false;
            Step step = run.step();
            if (outside) lastWhole = run.saved();
            pace.stepped(now);
            if (until != null && until.test(step)) start(false, null);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException | Error e) {
            if (outside && (e instanceof ModelUnavailable || e instanceof DensityException || e instanceof BadInput)) {
                hold((RuntimeException) e, failures);
            } else {
                fail(e, failures);
                recover();
            }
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
        } catch (RuntimeException | Error again) {
            notice += " A saved run will end at step "
                    + Numbers.count(Objects.requireNonNull(lastWhole).scenario().steps()) + ".";
        }
    }

    private void start(boolean go, @Nullable Predicate<Step> goal) {
        if (failed) return;
        running = go;
        going.setRunning(go);
        until = goal;
        notice = "";
        retryAt = OptionalLong.empty();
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
            working.setRunning(waitNanos == 0);
            Runnable command = commands.poll(waitNanos, TimeUnit.NANOSECONDS);
            working.setRunning(true);
            if (command == null) return;
            for (; command != null; command = commands.poll()) command.run();
            publish(System.nanoTime());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** A save must hold every retune that was sent before it. */
    private void answerSaves() {
        int asked = saves.size();
        obey(0);
        SavedRun saved = failed ? Objects.requireNonNull(lastWhole) : run.saved();
        for (; asked > 0; asked--) saves.remove().complete(saved);
    }

    private void finishSaves(@Nullable SavedRun saved) {
        for (CompletableFuture<SavedRun> save = saves.poll(); save != null; save = saves.poll()) finish(save, saved);
    }

    private static void finish(CompletableFuture<SavedRun> save, @Nullable SavedRun saved) {
        if (saved != null) save.complete(saved);
        else save.completeExceptionally(new BadInput("the run never began, so there is nothing to save"));
    }

    private synchronized void publish(long now) {
        published = now;
        if (!withinStep && !failed) lastWhole = run.saved();
        snapshot = run.snapshot(nextStep(), running, running ? pace.measured() : 0, notice);
    }
}
