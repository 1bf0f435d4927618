package org.drexplorer.mcmc;

/** A rule for all the stages of an excursion. The table also starts it at rejected points and runs it backwards. */
@FunctionalInterface
public interface Proposal {
    /** A fresh first-stage proposal for a path that begins at {@code origin}. */
    StageProposal startAt(State origin);

    /** Whether every stage is drawn without regard to the densities of the rejected points, so that stages can be evaluated side by side. A wrong answer costs time, and never changes the chain. */
    default boolean isBlind() {
        return false;
    }
}
