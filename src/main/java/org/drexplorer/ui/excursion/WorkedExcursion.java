package org.drexplorer.ui.excursion;

import java.util.function.Consumer;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Sandbox;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.Model;
import org.drexplorer.ui.model.Uncompared;
import org.drexplorer.ui.model.Work;

/**
 * An excursion with its table, and the target that it ran on.
 *
 * @param placed whether the user placed its points, in the sandbox
 */
record WorkedExcursion(Model model, RecordedExcursion recorded, WorkedTable table, boolean placed) {
    record OfSandbox(Sandbox points, Tuning tuning) implements Work<WorkedExcursion> {
        @Override
        public void run(Consumer<WorkedExcursion> publish) {
            Sandbox used = tuning.rule().learns()
                    ? new Sandbox(points.model(), points.points().subList(0, tuning.mostStages() + 1))
                    : points;
            RecordedExcursion made = used.excursion(tuning);
            publish.accept(new WorkedExcursion(points.model(), made, new WorkedTable(made.excursion()), true));
        }
    }

    /** The run's later steps do not change an excursion that it has made. */
    record OfRun(RecordedExcursion recorded, Uncompared<Snapshot> run) implements Work<WorkedExcursion> {
        @Override
        public void run(Consumer<WorkedExcursion> publish) {
            publish.accept(new WorkedExcursion(
                    run.value().modelOf(recorded), recorded, new WorkedTable(recorded.excursion()), false));
        }
    }

    boolean isSketched() {
        return Moment.atEnd(recorded).sketch().isPresent();
    }
}
