package org.drexplorer.ui.explore;

import java.util.Arrays;
import java.util.Optional;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Range;
import org.drexplorer.figure.chain.ModeMarks;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.MovableModes;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Notice;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** Reshapes a small target's modes with the pointer. Each change restarts the chain from where it is, on the new target. */
@Shared
final class ModeEditor {
    private static final double RESTART_SECONDS = 0.08;

    /** A run that was restarted this recently may not yet say that it is running. */
    private static final double SETTLING_SECONDS = 0.5;

    private static final double NEW_SHARE = 0.2;

    private final CurrentRun currentRun;
    private final Notice notice;
    private @Nullable MovableModes pending;
    private double restarted = Double.NEGATIVE_INFINITY;
    private boolean running;
    private boolean restarting;

    ModeEditor(CurrentRun currentRun, Notice notice) {
        this.currentRun = currentRun;
        this.notice = notice;
    }

    /** The modes as the user has left them. */
    Optional<MovableModes> modes() {
        return pending != null ? Optional.of(pending) : currentRun.model().movableModes();
    }

    /** Whether the target that is being opened just now is this editor's doing. */
    boolean isRestarting() {
        return restarting;
    }

    private boolean isCurve() {
        return currentRun.model().variables().size() == 1;
    }

    private double[] place(MovableModes modes, double x, double y) {
        double[] point = isCurve() ? new double[] {x} : new double[] {x, y};
        // A mode nearer the edge than this would widen the view under the pointer.
        Arrays.setAll(point, i -> {
            Range view = currentRun.model().variables().get(i).view();
            return new Range(view.min() + 2.1 * modes.width(), view.max() - 2.1 * modes.width()).clamp(point[i]);
        });
        return point;
    }

    void drag(String handle, double x, double y) {
        int mode = Integer.parseInt(handle.substring(handle.indexOf(':') + 1));
        modes().filter(modes -> mode < modes.count()).ifPresent(modes -> {
            if (handle.startsWith(ModeMarks.WEIGHT))
                pending = modes.weighted(
                        mode,
                        Math.pow(
                                Math.max(0, x - modes.centres().get(mode).get(0))
                                        / ModeMarks.ringUnit(currentRun.model()),
                                2));
            if (!handle.startsWith(ModeMarks.MOVE)) return;
            MovableModes moved = modes.moved(mode, place(modes, x, y));
            pending = isCurve() ? moved.weighted(mode, Math.exp(y)) : moved;
        });
    }

    /** A click on a mode's cross removes it, and so does Delete on any of its handles. */
    void tap(String handle, boolean delete) {
        int mode = Integer.parseInt(handle.substring(handle.indexOf(':') + 1));
        if (delete || handle.startsWith(ModeMarks.REMOVE))
            modes().filter(modes -> mode < modes.count()).ifPresent(modes -> pending = modes.without(mode));
    }

    void add(double x, double y) {
        modes().ifPresent(modes -> pending = modes.added(NEW_SHARE, place(modes, x, y)));
    }

    /** Called on every frame, so that a drag makes a few restarts and not one for each event. */
    void apply(double now) {
        MovableModes wanted = pending;
        if (wanted == null || now - restarted < RESTART_SECONDS) return;
        pending = null;
        if (currentRun.model().movableModes().isEmpty()) return;
        Snapshot run = currentRun.snapshot().get();
        if (now - restarted > SETTLING_SECONDS) running = run.running();
        restarted = now;
        try {
            Scenario next = currentRun.restartScenario().withTarget(wanted.keys());
            restarting = true;
            currentRun.restart(next.startingAt(next.model().completed(run.point())));
            currentRun.sampler().setRunning(running);
        } catch (BadInput e) {
            notice.set("Nothing was changed: " + e.reason() + ".");
        } finally {
            restarting = false;
        }
    }
}
