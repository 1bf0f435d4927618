package org.drexplorer.ui.explore;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.story.Interest;
import org.drexplorer.study.story.Moment;

/** How far the playing of one excursion has come at each time, in seconds. */
public final class Playback {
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

    private final RecordedExcursion recorded;
    private double began;

    /** What is on show from each time on. */
    private final NavigableMap<Double, Cell> timeline = new TreeMap<>();

    public Playback(RecordedExcursion recorded, double now) {
        this.recorded = recorded;
        began = now;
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

    public RecordedExcursion recorded() {
        return recorded;
    }

    public Moment at(double now) {
        Cell cell = Objects.requireNonNull(timeline.floorEntry(now - began)).getValue();
        return new Moment(recorded, cell.j(), cell.i(), Math.min(1, (now - began) / FLIGHT));
    }

    void skip() {
        began = Double.NEGATIVE_INFINITY;
    }

    /** Whether it has been played, and its outcome held for long enough to be read. */
    boolean isOver(double now) {
        return now - began
                > timeline.lastKey() + FLIGHT + (Interest.of(recorded).crosses() ? HOLD_AN_ESCAPE : HOLD);
    }
}
