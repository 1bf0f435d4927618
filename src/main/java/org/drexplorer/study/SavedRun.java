package org.drexplorer.study;

import java.util.List;
import java.util.Optional;
import org.drexplorer.mcmc.LogDensity;

/** A run between two steps: what a run folder holds. */
public record SavedRun(Scenario scenario, List<Samples> chains, List<Checkpoint> checkpoints) {
    public Counts counts() {
        return checkpoints.stream().map(Checkpoint::counts).reduce(Counts.ZERO, Counts::plus);
    }

    public Snapshot snapshot() {
        return new Snapshot(
                scenario,
                chains,
                counts(),
                counts(),
                scenario.inForceAt(chains.get(0).size()),
                List.of(),
                false,
                0,
                "",
                Optional.empty(),
                checkpoints.stream().map(Checkpoint::importance).toList());
    }

    /** The same run of a Java target, with its density put back. */
    public SavedRun holding(LogDensity density) {
        return new SavedRun(ProgramScenario.holding(scenario, density), chains, checkpoints);
    }
}
