package org.drexplorer.study;

import java.util.ArrayList;
import java.util.List;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.jspecify.annotations.Nullable;

/** The chains of a scenario, stepped together on one thread and kept in memory. */
public final class Run {
    private final List<Chain> chains = new ArrayList<>();
    private final List<SampleStore> stores = new ArrayList<>();
    private final RecentExcursions recent = new RecentExcursions();
    private Scenario scenario;
    private int steps;
    private Counts since = Counts.ZERO;
    /** The first chain's last step, and the state that it began from. */
    private @Nullable Step lastStep;

    private @Nullable State beforeLastStep;

    /** A run without chains yet: making them can be slow, and is left to {@link #begin} on the sampling thread. */
    Run(Scenario scenario) {
        this.scenario = scenario;
    }

    void begin(Runnable watcher, @Nullable SavedRun saved) {
        scenario = scenario.prepared(Progress.NONE);
        chains.clear();
        stores.clear();
        for (int k = 0; k < scenario.chains(); k++) {
            chains.add(new Chain(
                    scenario,
                    k,
                    watcher,
                    saved == null ? null : saved.checkpoints().get(k)));
            stores.add(
                    saved == null
                            ? new SampleStore(scenario.start().length)
                            : SampleStore.continuing(saved.chains().get(k)));
        }
        if (saved == null) return;
        steps = saved.chains().get(0).size();
        since = counts();
    }

    boolean hasOutsideModel() {
        return scenario.model().outside().isPresent();
    }

    /** Refuses to go on with an outside model that has changed. */
    void verify() {
        chains.forEach(chain -> chain.checkpoint().verify(scenario.model()));
    }

    /** Takes all the scenario's steps. */
    public static Run of(Scenario scenario, Progress progress) {
        Run run = new Run(scenario.prepared(progress));
        run.begin(Progress::checkCancelled, null);
        scenario.model().expect("The run", scenario.cost(scenario.steps()));
        while (run.steps < scenario.steps()) {
            if (run.isFull())
                throw new BadInput("steps: " + Numbers.count(scenario.steps())
                        + " steps do not fit in memory; the limit is " + limit());
            run.step();
            if (run.steps % 1024 == 0) progress.reach((double) run.steps / scenario.steps());
        }
        return run;
    }

    /** The memory that samples may take: half the heap. */
    public static long budget() {
        return Runtime.getRuntime().maxMemory() / 2;
    }

    public static String limit() {
        return Numbers.count(budget() >> 20) + " MB of samples, half of Java's heap (-Xmx)";
    }

    boolean isFull() {
        return steps % Chunk.STEPS == 0
                && (steps >= 2_000_000_000
                        || stores.stream().mapToLong(SampleStore::bytes).sum() > budget());
    }

    /** After a step that failed halfway, brings the chains back to the last stored step by replaying from a checkpoint. */
    void rewind(SavedRun earlier) {
        for (int k = 0; k < chains.size(); k++) {
            Chain chain = chains.get(k);
            chain.restore(earlier.checkpoints().get(k));
            while (chain.counts().steps() < steps) chain.step();
        }
    }

    /** Steps every chain, and returns the first one's step. Nothing is stored unless they all succeed. */
    Step step() {
        if (steps > 0 && chains.get(0).retunesNow()) since = counts();
        State before = chains.get(0).state();
        Step[] taken = new Step[chains.size()];
        // An outside model cannot be relied on for a replay, so a failed step is taken back at once.
        List<Checkpoint> undo =
                hasOutsideModel() ? chains.stream().map(Chain::checkpoint).toList() : List.of();
        try {
            for (int k = 0; k < taken.length; k++) taken[k] = chains.get(k).step();
        } catch (RuntimeException e) {
            for (int k = 0; k < undo.size(); k++) chains.get(k).restore(undo.get(k));
            throw e;
        }
        for (int k = 0; k < taken.length; k++) stores.get(k).add(taken[k]);
        steps++;
        lastStep = taken[0];
        beforeLastStep = before;
        Excursion excursion = taken[0].excursion();
        if (excursion != null)
            recent.add(new RecordedExcursion(steps, excursion, chains.get(0).tuning()));
        return taken[0];
    }

    int steps() {
        return steps;
    }

    void retune(long step, Tuning tuning) {
        scenario = scenario.retunedAt(step, scenario.prepared(tuning, Progress.NONE));
        chains.forEach(chain -> chain.follow(scenario));
    }

    public SavedRun saved() {
        return new SavedRun(
                scenario.withSteps(steps),
                views(),
                chains.stream().map(Chain::checkpoint).toList());
    }

    public Snapshot snapshot() {
        return snapshot(steps, false, 0, "");
    }

    Snapshot snapshot(long nextStep, boolean running, double stepsPerSecond, String notice) {
        Retune retune = scenario.inForceAt(nextStep);
        return new Snapshot(
                scenario,
                views(),
                counts(),
                retune.step() >= steps && steps > 0 ? counts() : since,
                retune,
                recent.list(),
                running,
                stepsPerSecond,
                notice,
                Snapshot.smallStep(steps, beforeLastStep, lastStep),
                chains.stream().map(Chain::importance).toList());
    }

    private Counts counts() {
        return chains.stream().map(Chain::counts).reduce(Counts.ZERO, Counts::plus);
    }

    private List<Samples> views() {
        return stores.stream().map(store -> store.view(steps)).toList();
    }
}
