package org.drexplorer.figure;

import java.util.List;
import org.drexplorer.figure.chain.Slices;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.study.Slice;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Model;

/** A run on one page: the target with the chain on it, above the traces. */
public final class Overview {
    private Overview() {}

    public static Figure of(Snapshot run) {
        Model model = run.model();
        List<Slice> slices = Slices.pairs(model).stream()
                .map(pair -> Slice.map(
                        model,
                        run.point(),
                        true,
                        pair[0],
                        model.variables().get(pair[0]).view(),
                        pair[1],
                        model.variables().get(pair[1]).view(),
                        160))
                .toList();
        return Split.column(List.of(Slices.of(run, slices), Traces.of(run, model.featured())));
    }
}
