package org.drexplorer.study;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.learn.ImportanceSums;
import org.drexplorer.study.story.RecordedStep;
import org.drexplorer.targets.Model;
import org.jspecify.annotations.Nullable;

/**
 * A run at one moment. Nothing in it changes afterwards.
 *
 * @param scenario with the retunes so far, and any that are still to be replayed
 * @param chains all of the same length
 * @param counts summed over the chains
 * @param since the counts at the last retune, or when a saved run was opened
 * @param excursions recent ones of the first chain, oldest first
 * @param notice why the sampler stopped by itself, or empty
 * @param smallStep the first chain's last step, if that was a small one
 * @param importance each chain's first-stage draws under the learned method
 */
public record Snapshot(
        Scenario scenario,
        List<Samples> chains,
        Counts counts,
        Counts since,
        Retune retune,
        List<RecordedExcursion> excursions,
        boolean running,
        double stepsPerSecond,
        String notice,
        Optional<RecordedStep> smallStep,
        List<ImportanceSums> importance) {
    public Snapshot(
            Scenario scenario,
            List<Samples> chains,
            Counts counts,
            Counts since,
            Retune retune,
            List<RecordedExcursion> excursions,
            boolean running,
            double stepsPerSecond,
            String notice,
            Optional<RecordedStep> smallStep) {
        this(
                scenario,
                chains,
                counts,
                since,
                retune,
                excursions,
                running,
                stepsPerSecond,
                notice,
                smallStep,
                List.of());
    }

    public Snapshot(
            Scenario scenario,
            List<Samples> chains,
            Counts counts,
            Counts since,
            Retune retune,
            List<RecordedExcursion> excursions,
            boolean running,
            double stepsPerSecond,
            String notice) {
        this(scenario, chains, counts, since, retune, excursions, running, stepsPerSecond, notice, Optional.empty());
    }

    /** A run that has not begun. */
    public static Snapshot before(Scenario scenario) {
        return new Snapshot(
                scenario,
                Collections.nCopies(scenario.chains(), new SampleStore(scenario.start().length).view()),
                Counts.ZERO,
                Counts.ZERO,
                scenario.inForceAt(0),
                List.of(),
                false,
                0,
                "");
    }

    /** The record of a step, if it was a small one. */
    static Optional<RecordedStep> smallStep(long number, @Nullable State from, @Nullable Step step) {
        State proposed = step == null ? null : step.proposed();
        if (from == null || step == null || proposed == null) return Optional.empty();
        return Optional.of(new RecordedStep(number, from, proposed, step.accepted()));
    }

    Snapshot stopped(String why) {
        return new Snapshot(
                scenario, chains, counts, since, retune, excursions, false, 0, why, Optional.empty(), importance);
    }

    public Model model() {
        return scenario.model();
    }

    public Tuning tuning() {
        return retune.tuning();
    }

    /** Steps in each chain. */
    public int steps() {
        return chains.get(0).size();
    }

    /** Where the first chain is. */
    public double[] point() {
        return steps() == 0 ? scenario.start() : chains.get(0).point(steps() - 1);
    }

    /** The target that an excursion of the first chain moved in: the model, or one of its binaries with the others fixed. */
    public Model modelOf(RecordedExcursion recorded) {
        return model().population()
                .map(population -> population.seenFrom(
                        recorded.step() < 2 ? scenario.start() : chains.get(0).point((int) recorded.step() - 2),
                        recorded.excursion().origin().point()))
                .orElse(model());
    }

    public Optional<RecordedExcursion> latestExcursion() {
        return excursions.isEmpty() ? Optional.empty() : Optional.of(excursions.get(excursions.size() - 1));
    }
}
