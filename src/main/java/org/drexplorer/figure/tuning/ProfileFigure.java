package org.drexplorer.figure.tuning;

import java.util.Arrays;
import java.util.List;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.figure.chain.ScanPlot;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Variable;

/** A proposal drawn over the target's profile, centred on the main mode. */
public final class ProfileFigure {
    private ProfileFigure() {}

    /** The target along one parameter, as far as its modes may lie. */
    public static Scan scan(Model model, int index) {
        Variable variable = model.variables().get(index);
        return model.scan(index, model.start(), model.hasProfile() && index > 0 ? variable.view() : variable.bounds());
    }

    public static Figure of(Model model, Scan scan, double centre, Jump jump) {
        Plot plot = ScanPlot.of(model, scan);
        if (!(jump instanceof Jump.Moving moving)) return plot;
        Range xs = scan.range().limit(Range.around(centre, 2.6 * moving.reach()));
        Range ys = plot.y().range();
        double[] grid = ProposalPlot.grid(moving, centre, xs);
        List<Curve> curves = List.of(
                ProposalPlot.density("q_b, scaled", grid, centre, moving.later(), Pen.of(Ink.LATER, 1.7)),
                ProposalPlot.density("q_a, scaled", grid, centre, moving.first(), Pen.of(Ink.FIRST, 1.9)));
        double highest = Math.max(curves.get(0).highest(), curves.get(1).highest());
        return new Plot(plot.id(), plot.x().over(xs), plot.y(), plot.marks())
                .with(curves.stream()
                        .map(q -> new Curve(
                                q.name(),
                                grid,
                                Arrays.stream(q.ys())
                                        .map(y -> ys.at(0.02 + 0.7 * y / highest))
                                        .toArray(),
                                q.pen()))
                        .toList())
                .titled(
                        "",
                        Key.line("target", Pen.of(Ink.CHAIN, 1.4)),
                        Key.line("q_{a}", curves.get(1).pen()),
                        Key.line("q_{b}, scaled to fit", curves.get(0).pen()));
    }
}
