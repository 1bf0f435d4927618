package org.drexplorer.study.story;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.story.internal.Teaching;

/** How much an excursion has to teach, from least to most. */
public enum Interest {
    /** Accepted at its first stage, near its origin: hardly more than a small step. */
    SHORT_HOP,
    HOPELESS,
    NEAR_MISS,
    RETRY_ACCEPTED,
    /** Accepted at its first stage, a big jump away from its origin. */
    PLAIN_JUMP,
    /** Accepted at a later stage, and as far away. */
    ESCAPE;

    private static final double NEAR = 0.02;

    public static Interest of(RecordedExcursion recorded) {
        Excursion excursion = recorded.excursion();
        if (!excursion.accepted())
            return Arrays.stream(excursion.alpha()).skip(1).anyMatch(alpha -> alpha > NEAR) ? NEAR_MISS : HOPELESS;
        if (excursion.stages() == 1) return wentFar(recorded) ? PLAIN_JUMP : SHORT_HOP;
        return wentFar(recorded) ? ESCAPE : RETRY_ACCEPTED;
    }

    public boolean crosses() {
        return this == PLAIN_JUMP || this == ESCAPE;
    }

    /** Whether an excursion ended more than half a big jump from its origin, or in another mode of its mixture. */
    private static boolean wentFar(RecordedExcursion recorded) {
        return Teaching.areInOtherModes(
                recorded.tuning(),
                recorded.excursion().origin().point(),
                recorded.excursion().last().point());
    }

    /** Of the most interesting ones, the latest. The list is oldest first. */
    public static Optional<RecordedExcursion> best(List<RecordedExcursion> excursions) {
        return excursions.stream().reduce((older, newer) -> of(newer).compareTo(of(older)) >= 0 ? newer : older);
    }
}
