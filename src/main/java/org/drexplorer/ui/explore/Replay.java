package org.drexplorer.ui.explore;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.story.Interest;
import org.drexplorer.study.story.Moment;
import org.jspecify.annotations.Nullable;

/** The clock of the Explore tab's animation: which recorded excursion is played, and how far it has come. Times are in seconds. */
final class Replay {
    private static final double FLIGHT = 0.9;
    private static final double CELL = 0.3;
    private static final double STAGE = 0.55;
    private static final double BEAT = 1.7;
    private static final double SWEEP = 3;
    private static final int SWEEP_FRAMES = 90;
    private static final double HOLD = 3;
    private static final double HOLD_AN_ESCAPE = 6;

    /** The stages at each end that are played slowly; the first ones go cell by cell. */
    private static final int SLOW = 3;

    private @Nullable RecordedExcursion shown;
    /** What is on show from each time on. */
    private final NavigableMap<Double, Cell> timeline = new TreeMap<>();

    private double began;
    private int stepsSeen;

    void clear() {
        shown = null;
        stepsSeen = 0;
    }

    /** Moves on when a play is over, or at once for a rare escape or if the sampler is paused. */
    Optional<Moment> at(Snapshot run, double now) {
        long after = shown == null ? 0 : shown.step();
        List<RecordedExcursion> newer = run.excursions().stream()
                .filter(excursion -> excursion.step() > after)
                .toList();
        Optional<RecordedExcursion> next =
                run.running() ? Interest.best(varied(newer)) : newer.stream().reduce((a, b) -> b);
        next.filter(recorded -> shown == null || !run.running() || isOver(now) || isRareCrossing(recorded, run))
                .ifPresent(recorded -> begin(recorded, now));
        // Whoever presses Step wants to see that step.
        if (!run.running() && run.steps() == stepsSeen + 1 && run.smallStep().isPresent())
            began = Double.NEGATIVE_INFINITY;
        if (!run.running()) stepsSeen = run.steps();
        if (shown == null) return Optional.empty();
        Cell cell = Objects.requireNonNull(timeline.floorEntry(now - began)).getValue();
        return Optional.of(new Moment(shown, cell.j(), cell.i(), Math.min(1, (now - began) / FLIGHT)));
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
                || shown.tuning().mixture().isEmpty()
                || shown.excursion().stages() > 1) return newer;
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
        return shown == null
                || now - began
                        > timeline.lastKey() + FLIGHT + (Interest.of(shown).crosses() ? HOLD_AN_ESCAPE : HOLD);
    }

    private void begin(RecordedExcursion recorded, double now) {
        shown = recorded;
        began = now;
        timeline.clear();
        timeline.put(0.0, Cell.FIRST);
        Moment end = Moment.atEnd(recorded);
        if (end.sketch().isPresent()) {
            for (int beat = 1; beat <= end.beat(); beat++)
                timeline.put(
                        FLIGHT + beat * BEAT,
                        new Cell(Moment.atBeat(recorded, beat).column(), 2));
            return;
        }
        int stages = recorded.excursion().stages();
        double time = FLIGHT + 2 * STAGE;
        for (Cell cell = Cell.FIRST; cell.decided() < Math.min(SLOW, stages); time += cell.i() == 0 ? STAGE : CELL) {
            cell = cell.next(stages);
            timeline.put(time, cell);
        }
        int swept = stages - 2 * SLOW;
        int frames = Math.min(swept, SWEEP_FRAMES);
        for (int frame = 1; frame <= frames; frame++) {
            // It gathers speed and loses it again, and never stands still.
            double eased = Math.pow(Math.sin(Math.PI / 2 * frame / frames), 2);
            timeline.put(time, new Cell(0, SLOW + frame + (int) Math.round(eased * (swept - frames))));
            time += Math.min(CELL, SWEEP / frames);
        }
        for (int stage = Math.max(SLOW, stages - SLOW) + 1; stage <= stages; stage++, time += STAGE)
            timeline.put(time, new Cell(0, stage));
    }
}
