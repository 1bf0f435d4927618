package org.drexplorer.figure;

import java.util.List;
import java.util.Map;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.targets.Model;

/** A run on one page: the target with the chain on it, above the traces. */
public final class Overview {
    private Overview() {}

    public static Figure of(Snapshot run) {
        Model model = run.model();
        return Split.column(List.of(
                TargetFigure.of(run, Terrain.of(model, run.point(), true, Map.of(), 3, 160)),
                Traces.of(run, model.featured())));
    }
}
