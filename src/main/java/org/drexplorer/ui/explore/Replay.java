package org.drexplorer.ui.explore;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.payoff.internal.Plan;
import org.drexplorer.study.story.Interest;
import org.drexplorer.study.story.Moment;
import org.jspecify.annotations.Nullable;

/** The clock of the Explore tab's animation: which recorded excursion is played, and how far it has come. Times are in seconds. */
final class Replay {
    private static final double STOPPING = 2;

    private @Nullable Playback shown;
    /** The next to be played, while what it needs is being worked out. */
    private @Nullable RecordedExcursion coming;

    private int stepsSeen;

    /** The time at which Pause was pressed, or NaN; and the steps at which the chain then came to rest, or −1. */
    private double frozenAt = Double.NaN;

    private int restingSteps = -1;

    /** The seconds that were spent frozen. */
    private double lost;

    void clear() {
        shown = null;
        coming = null;
        stepsSeen = 0;
        frozenAt = Double.NaN;
    }

    /** Stops the picture until the chain moves again. */
    void freeze(double now) {
        if (shown == null || !Double.isNaN(frozenAt)) return;
        frozenAt = now;
        restingSteps = -1;
        coming = null;
    }

    private double clock(double now) {
        return (Double.isNaN(frozenAt) ? now : frozenAt) - lost;
    }

    /**
     * Moves on when a play is over, or at once for a rare escape or for an excursion that was asked for. It shows no earlier setting.
     *
     * @param wanted which excursions may be played
     * @param ready starts to work out what an excursion needs, and says whether that is done. The last one stays until then
     */
    Optional<Moment> at(
            Snapshot run, double now, Predicate<RecordedExcursion> wanted, Predicate<RecordedExcursion> ready) {
        if (!Double.isNaN(frozenAt)) thawIfMoved(run, now);
        if (coming != null && !isOf(run, coming)) coming = null;
        if (shown != null && !isOf(run, shown.recorded())) shown = null;
        if (Double.isNaN(frozenAt)) moveOn(run, now, wanted, ready);
        return Optional.ofNullable(shown).map(playing -> playing.at(clock(now)));
    }

    private void thawIfMoved(Snapshot run, double now) {
        if (restingSteps < 0 && !run.running()) restingSteps = run.steps();
        // The sampler takes a moment to stop, and may be running again before it was ever seen at rest.
        if (restingSteps < 0 ? now - frozenAt < STOPPING : !run.running() && run.steps() == restingSteps) return;
        lost += now - frozenAt;
        frozenAt = Double.NaN;
        stepsSeen = restingSteps;
    }

    private void moveOn(
            Snapshot run, double now, Predicate<RecordedExcursion> wanted, Predicate<RecordedExcursion> ready) {
        long after = shown == null ? 0 : shown.recorded().step();
        List<RecordedExcursion> newer = run.excursions().stream()
                .filter(excursion -> excursion.step() > after && isOf(run, excursion) && wanted.test(excursion))
                .toList();
        if (!run.running())
            newer.stream()
                    .reduce((a, b) -> b)
                    .filter(latest -> shown == null || latest.step() > stepsSeen)
                    .ifPresent(latest -> coming = latest);
        else if (coming == null)
            Interest.best(varied(newer))
                    .filter(best -> isOver(now) || isRareCrossing(best, run))
                    .ifPresent(best -> coming = best);
        if (coming != null && ready.test(coming)) {
            shown = new Playback(coming, clock(now));
            coming = null;
        }
        // Whoever presses Step wants to see that step.
        if (shown != null
                && !run.running()
                && run.steps() == stepsSeen + 1
                && run.smallStep().isPresent()) shown.skip();
        stepsSeen = run.steps();
    }

    boolean isWaiting() {
        return coming != null;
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
        return (run.running() ? "Replaying only the most instructive excursions, successes first." : "Paused.")
                + " Accepted in the whole run: " + Numbers.count(accepted) + " of " + Numbers.count(all)
                + (all < 20 ? "" : " (" + Numbers.fixed(100.0 * accepted / all, 0) + "%)") + ".";
    }

    /** The same in a few words, to go before a caption. */
    static String briefSelection(Snapshot run) {
        return (run.running() ? "A selected excursion; " : "Paused; ")
                + Numbers.count(run.counts().excursionsAccepted()) + " of "
                + Numbers.count(run.counts().excursions()) + " were accepted so far.";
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
        return shown == null || shown.isOver(clock(now));
    }
}
