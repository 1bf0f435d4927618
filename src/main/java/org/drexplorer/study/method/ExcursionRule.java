package org.drexplorer.study.method;

import java.util.Optional;
import java.util.Set;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.JumpProposal;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.Tuning;

/**
 * All that makes one method of excursion: its settings, its words, its move and its drawing. Other code asks this, and never
 * which method it is. {@link Tuning.Method} registers each. The defaults are the paper's.
 */
public interface ExcursionRule {
    /** Its name in the proposal panel. */
    String label();

    /** The last parts of the scenario keys that it has no use for. They get no slider. */
    Set<String> unusedKeys();

    /** For one thread. */
    Move move(Tuning tuning);

    /** Its proposal, without any carried coordinate. For a method with a {@link #sketch}, only the first stage counts. */
    default Proposal proposal(Tuning tuning) {
        return new JumpProposal(tuning.jumps(), tuning.centre());
    }

    /** How a stage (from 1) moves a parameter. */
    default Jump jumpAt(Tuning tuning, int parameter, int stage) {
        return tuning.jumps().get(parameter);
    }

    default boolean isExact() {
        return true;
    }

    default int mostStages(Tuning tuning) {
        return tuning.stages();
    }

    /** About the most evaluations that one excursion takes, for planning work. */
    default int cost(Tuning tuning) {
        return mostStages(tuning);
    }

    /** The rounds that one step takes with so many workers, if it made so many evaluations. */
    default double rounds(Tuning tuning, Step step, long evaluations, int workers) {
        boolean sideBySide = step.kind() == Step.Kind.EXCURSION
                && hasTable()
                && proposal(tuning).isBlind();
        return sideBySide ? Math.ceil((double) evaluations / workers) : (double) evaluations;
    }

    /** Whether it draws from a mixture that must be fitted first. Such a method makes every step an excursion. */
    default boolean learns() {
        return false;
    }

    /** Where a later stage tries, as in "it tries again …". */
    default String retries(Tuning tuning) {
        return switch (tuning.centre()) {
            case MEAN -> "around the mean of its rejected points";
            case FIRST -> "around where it first landed";
            case LAST -> "around its last point";
            case BEST -> "around its best point";
        };
    }

    /** Whether its stages are decided by the alpha table of its {@link #proposal}. */
    default boolean hasTable() {
        return true;
    }

    /** Its own drawing of an excursion, where the alpha table does not tell the story. */
    default Optional<Sketch> sketch(Excursion excursion) {
        return Optional.empty();
    }

    default boolean uses(String key) {
        return !unusedKeys().contains(key.substring(key.lastIndexOf('.') + 1));
    }
}
