package org.drexplorer.study;

import java.util.List;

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
                "");
    }
}
