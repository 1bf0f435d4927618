package org.drexplorer.ui.explore;

import java.util.List;
import java.util.Optional;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Snapshot;
import org.jspecify.annotations.Nullable;

/** The clock of the Explore tab's animation: which recorded excursion is shown, and how far its table is built. */
final class Replay {
    private static final double SECONDS_A_CELL = 0.26;
    private static final double SWEEP_SECONDS = 1.6;
    private static final double HOLD_SECONDS = 2;

    private @Nullable RecordedExcursion shown;
    private double began;

    void clear() {
        shown = null;
    }

    /** Moves on when a replay is over, or at once if the sampler is paused. Those accepted after a retry come first. */
    Optional<RecordedExcursion> choose(Snapshot run, double now) {
        long after = shown == null ? 0 : shown.step();
        List<RecordedExcursion> newer = run.excursions().stream()
                .filter(excursion -> excursion.step() > after)
                .toList();
        boolean news = shown != null
                && !wonByRetrying(shown)
                && now - began > HOLD_SECONDS
                && newer.stream().anyMatch(Replay::wonByRetrying);
        if (!newer.isEmpty()
                && (shown == null
                        || news
                        || !run.running()
                        || now - began > duration(shown.excursion().stages()) + HOLD_SECONDS)) {
            shown = newer.stream()
                    .filter(recorded -> run.running() && wonByRetrying(recorded))
                    .findFirst()
                    .orElse(newer.get(newer.size() - 1));
            began = now;
        }
        return Optional.ofNullable(shown);
    }

    /** An excursion accepted at its first stage is a plain jump, with a table of one cell. */
    private static boolean wonByRetrying(RecordedExcursion recorded) {
        return recorded.excursion().accepted() && recorded.excursion().stages() > 1;
    }

    /** The numbered stages go cell by cell, and the rest sweep by. */
    Cell cursor(int stages, double now) {
        int numbered = Math.min(stages, AlphaFigure.NUMBERED);
        double sweep = (now - began - duration(numbered)) / SWEEP_SECONDS;
        if (sweep >= 0) return new Cell(0, numbered + (int) Math.ceil(Math.min(1, sweep) * (stages - numbered)));
        Cell cell = Cell.FIRST;
        for (double t = SECONDS_A_CELL; t < now - began; t += SECONDS_A_CELL) cell = cell.next(numbered);
        return cell;
    }

    private static double duration(int stages) {
        int numbered = Math.min(stages, AlphaFigure.NUMBERED);
        return SECONDS_A_CELL * numbered * (numbered + 1) / 2 + (stages > numbered ? SWEEP_SECONDS : 0);
    }
}
