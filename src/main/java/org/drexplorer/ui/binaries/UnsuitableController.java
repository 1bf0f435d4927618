package org.drexplorer.ui.binaries;

import org.drexplorer.study.Snapshot;
import org.drexplorer.ui.view.View;

/** A tab that has nothing to show for an unknown number of binaries, and says why. */
final class UnsuitableController implements View {
    @Override
    public void refresh(Snapshot run) {}
}
