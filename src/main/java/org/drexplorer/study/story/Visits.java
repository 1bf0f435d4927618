package org.drexplorer.study.story;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Snapshot;

/** Whether a run's chains have moved, and which known modes they have been to. It looks at each step once. */
public final class Visits {
    /** A warning in a few words, and in full. */
    public record Warning(String brief, String full) {}

    /** Any chain is slow to leave at first. */
    private static final int FEWEST_STEPS = 100;

    private static final double LEAST_WEIGHT = 0.01;

    private final BitSet moved = new BitSet();
    private final BitSet unvisited = new BitSet();
    private List<?> source = List.of();
    private double[] weights = {};
    private ToIntFunction<double[]> modeOf = point -> -1;
    private int rowsSeen;

    /** Catches up with a later snapshot of the same run. That can take a while. */
    public synchronized Optional<Warning> check(Snapshot run) {
        useModesOf(run);
        for (;
                rowsSeen < run.steps()
                        && (!unvisited.isEmpty()
                                || moved.cardinality() < run.chains().size());
                rowsSeen++) {
            if (rowsSeen % 4096 == 0) Progress.checkCancelled();
            for (int k = 0; k < run.chains().size(); k++) visit(k, run.chains().get(k));
        }
        if (run.steps() < FEWEST_STEPS) return Optional.empty();
        if (moved.cardinality() < run.chains().size()) return Optional.of(stuck(run));
        return unvisited.isEmpty() ? Optional.empty() : Optional.of(missed());
    }

    private void visit(int index, Samples chain) {
        boolean accepted = chain.stage(rowsSeen) > 0;
        if (accepted) moved.set(index);
        if (!accepted && rowsSeen > 0) return;
        int mode = modeOf.applyAsInt(chain.point(rowsSeen));
        if (mode >= 0) unvisited.clear(mode);
    }

    private void useModesOf(Snapshot run) {
        Optional<LearnedModes> learned = run.tuning().learned();
        List<?> now = List.of(learned.map(
                found -> found.modes().stream().map(LearnedModes.Mode::weight).toList()));
        if (now.equals(source)) return;
        source = now;
        rowsSeen = 0;
        if (learned.isPresent()) {
            weights = learned.get().modes().stream()
                    .mapToDouble(LearnedModes.Mode::weight)
                    .toArray();
            modeOf = learned.get().mixture()::modeOf;
        } else {
            run.model().exact().ifPresent(exact -> {
                weights = exact.modeWeights();
                modeOf = exact::modeOf;
            });
        }
        unvisited.clear();
        heavy().forEach(unvisited::set);
    }

    private IntStream heavy() {
        return IntStream.range(0, weights.length).filter(mode -> weights[mode] >= LEAST_WEIGHT);
    }

    private static Warning stuck(Snapshot run) {
        String which = run.chains().size() == 1 ? "The chain" : "A chain";
        return new Warning(
                which + " has never moved",
                which + " has rejected all its " + Numbers.count(run.steps(), "step")
                        + ", so it says nothing about the target. Its steps are probably far too wide: “Tune for me” fits them.");
    }

    private Warning missed() {
        String count = unvisited.cardinality() + " of " + Numbers.count(heavy().count(), "mode");
        return new Warning(
                count + " not visited yet",
                "Of the known modes with 1% of the weight or more, the run has not visited " + count
                        + ". That leaves out "
                        + Caption.percent(unvisited.stream()
                                .mapToDouble(mode -> weights[mode])
                                .sum())
                        + " of the target, whatever the ESS and R-hat say. Run for longer, or use “Tune for me”.");
    }
}
