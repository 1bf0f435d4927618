package org.drexplorer.ui.session;

import org.drexplorer.study.Snapshot;

/** A controller that shows the run. */
public interface View {
    /** Called on every frame while the view is on screen. It must be quick, and leave real work to other threads. */
    void refresh(Snapshot run);

    /** Called when the view leaves the screen, to stop work that nobody will see. */
    default void hidden() {}
}
