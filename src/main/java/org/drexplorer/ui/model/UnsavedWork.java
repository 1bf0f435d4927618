package org.drexplorer.ui.model;

import java.time.Duration;
import java.util.Optional;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.LiveRun;

/** What discarding the open run would lose. */
final class UnsavedWork {
    /** Any one of these is too much to lose unasked: the sampler's own time, the time spent watching it, or the steps. */
    private static final Duration WORKING = Duration.ofSeconds(10);

    private static final Duration ELAPSED = Duration.ofMinutes(5);
    private static final long STEPS = 200_000;

    /** How far a run had come. */
    record Mark(long steps, Duration working, Duration elapsed) {
        static Mark of(LiveRun run, long steps) {
            return new Mark(steps, run.timeWorking(), run.timeGoing());
        }
    }

    private UnsavedWork() {}

    /** The loss in words, if it is worth a question. */
    static Optional<String> between(Mark saved, Mark now, int chains) {
        Duration elapsed = now.elapsed().minus(saved.elapsed());
        long steps = (now.steps() - saved.steps()) * chains;
        if (steps < STEPS
                && elapsed.compareTo(ELAPSED) < 0
                && (elapsed.isZero() || now.working().minus(saved.working()).compareTo(WORKING) < 0))
            return Optional.empty();
        String time = elapsed.toMinutes() < 2
                ? Numbers.count(Math.max(1, elapsed.toSeconds()), "second")
                : elapsed.toHours() < 2
                        ? Numbers.count(elapsed.toMinutes(), "minute")
                        : Numbers.count(elapsed.toHours(), "hour");
        return Optional.of(time + " and " + Numbers.count(steps, "step") + " of this run are not saved.");
    }
}
