package org.drexplorer.ui.view;

import java.util.List;
import org.drexplorer.io.Lesson;
import org.drexplorer.study.Snapshot;

/** A controller that shows the run. */
public interface View {
    /** Called on every frame while the view is on screen. It must be quick, and leave real work to other threads. */
    void refresh(Snapshot run);

    /** Shows the part of this view that a lesson's page is about, before its button is pressed. */
    default void prepare(Lesson.Action action) {}

    /** Does what a lesson asks of this view, just as its own button would. */
    default void act(Lesson.Action action) {}

    /** The plots to show unless a lesson names others; none means all. */
    default List<String> usualPlots() {
        return List.of();
    }
}
