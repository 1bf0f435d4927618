package org.drexplorer.ui.plot;

import java.util.concurrent.Executor;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.view.Shared;

/** What every {@link FigureView} of a window needs: its appearance, the painter's thread, the run and the context menu. */
@Shared
public final class Plots {
    final Appearance appearance;
    final CurrentRun currentRun;
    final Executor painter;
    final Dialogs dialogs;
    final PlotMenu menu;

    Plots(Appearance appearance, CurrentRun currentRun, BackgroundWork background, Dialogs dialogs, PlotMenu menu) {
        this.appearance = appearance;
        this.currentRun = currentRun;
        painter = background.painter();
        this.dialogs = dialogs;
        this.menu = menu;
    }
}
