package org.drexplorer.ui.model;

import java.time.Duration;
import java.util.function.Supplier;
import org.drexplorer.study.LiveRun;

/** Knows how much of the open run is on disk, and asks before more than a little is lost. */
public final class UnsavedRun {
    private final Supplier<LiveRun> open;
    private final Dialogs dialogs;
    private final Jobs jobs;
    private UnsavedWork.Mark saved = new UnsavedWork.Mark(0, Duration.ZERO, Duration.ZERO);

    UnsavedRun(Supplier<LiveRun> open, Dialogs dialogs, Jobs jobs) {
        this.open = open;
        this.dialogs = dialogs;
        this.jobs = jobs;
    }

    /** Notes that so many steps of a run cannot be lost, if it is still the open one. */
    public void markSaved(LiveRun run, int steps) {
        if (run.equals(open.get())) saved = UnsavedWork.Mark.of(run, steps);
    }

    /** Runs an action that discards the run, after asking if that would lose a long one. */
    public void confirmDiscard(Runnable action) {
        LiveRun run = open.get();
        UnsavedWork.between(
                        saved,
                        UnsavedWork.Mark.of(run, run.snapshot().steps()),
                        run.snapshot().chains().size())
                .ifPresentOrElse(
                        loss -> dialogs.confirm(
                                "Discard this run?",
                                loss + " Cancel, and use File > Save run, to keep them.",
                                "Discard",
                                action),
                        action);
    }

    /** Runs an action that quits, after asking if that would cut off a save or lose a long run. */
    public void confirmQuit(Runnable quit) {
        jobs.unfinishedWrite()
                .ifPresentOrElse(
                        title -> dialogs.confirm(
                                "Quit now?",
                                title + " is not finished, and quitting cancels it.",
                                "Quit",
                                () -> confirmDiscard(quit)),
                        () -> confirmDiscard(quit));
    }
}
