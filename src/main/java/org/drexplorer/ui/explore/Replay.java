package org.drexplorer.ui.explore;

import java.util.List;
import java.util.Optional;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.payoff.internal.Plan;
import org.drexplorer.study.story.Interest;
import org.drexplorer.study.story.Moment;
import org.jspecify.annotations.Nullable;

/** The clock of the Explore tab's animation: which recorded excursion is played, and how far it has come. Times are in seconds. */
final class Replay {
    private @Nullable Playback shown;
    private int stepsSeen;

    void clear() {
        shown = null;
        stepsSeen = 0;
    }

    /** Moves on when a play is over, or at once for a rare escape or if the sampler is paused. It shows no earlier setting. */
    Optional<Moment> at(Snapshot run, double now) {
        if (shown != null && !isOf(run, shown.recorded())) shown = null;
        long after = shown == null ? 0 : shown.recorded().step();
        List<RecordedExcursion> newer = run.excursions().stream()
                .filter(excursion -> excursion.step() > after && isOf(run, excursion))
                .toList();
        Optional<RecordedExcursion> next =
                run.running() ? Interest.best(varied(newer)) : newer.stream().reduce((a, b) -> b);
        next.filter(recorded -> shown == null || !run.running() || isOver(now) || isRareCrossing(recorded, run))
                .ifPresent(recorded -> shown = new Playback(recorded, now));
        // Whoever presses Step wants to see that step.
        if (shown != null
                && !run.running()
                && run.steps() == stepsSeen + 1
                && run.smallStep().isPresent()) shown.skip();
        if (!run.running()) stepsSeen = run.steps();
        return Optional.ofNullable(shown).map(playing -> playing.at(now));
    }

    private static boolean isOf(Snapshot run, RecordedExcursion recorded) {
        return recorded.tuning().equals(run.tuning())
                || Plan.ofExcursion(recorded.tuning()).equals(Plan.ofExcursion(run.tuning()));
    }

    /** Which excursions are played, and the share of all that were accepted, which is usually far lower. */
    static String selection(Snapshot run) {
        long all = run.counts().excursions();
        if (all == 0) return "";
        long accepted = run.counts().excursionsAccepted();
        return (run.running()
                        ? "Replaying only the most instructive excursions, successes first."
                        : "Paused on the latest excursion.")
                + " Accepted in the whole run: " + Numbers.count(accepted) + " of " + Numbers.count(all)
                + (all < 20 ? "" : " (" + Numbers.fixed(100.0 * accepted / all, 0) + "%)") + ".";
    }

    /** The same in a few words, to go before a caption. */
    static String briefSelection(Snapshot run) {
        return (run.running() ? "A selected excursion; " : "The latest excursion; ")
                + Numbers.fixed(
                        100.0
                                * run.counts().excursionsAccepted()
                                / Math.max(1, run.counts().excursions()),
                        0) + "% of all were accepted.";
    }

    /** Most draws from a good mixture are accepted, so those take turns with steps that needed their second stage. */
    private List<RecordedExcursion> varied(List<RecordedExcursion> newer) {
        if (shown == null
                || shown.recorded().tuning().mixture().isEmpty()
                || shown.recorded().excursion().stages() > 1) return newer;
        List<RecordedExcursion> retried = newer.stream()
                .filter(recorded -> recorded.excursion().stages() > 1)
                .toList();
        return retried.isEmpty() ? newer : retried;
    }

    private static boolean isRareCrossing(RecordedExcursion recorded, Snapshot run) {
        return Interest.of(recorded).crosses()
                && run.excursions().stream()
                                .filter(other -> Interest.of(other).crosses())
                                .count()
                        == 1;
    }

    /** Whether the last excursion has been played, and its outcome held for long enough to be read. */
    boolean isOver(double now) {
        return shown == null || shown.isOver(now);
    }
}
