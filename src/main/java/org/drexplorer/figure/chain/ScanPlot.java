package org.drexplorer.figure.chain;

import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Dense;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Plot;
import org.drexplorer.mcmc.State;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Variable;

/** A target along one variable, in logarithms. */
public final class ScanPlot {
    private ScanPlot() {}

    public static Plot of(Model model, Scan scan) {
        Variable variable = model.variables().get(scan.variable());
        Range extent = Range.of(scan.values());
        // Narrow Gaussian modes have valleys hundreds deep, beside which their heights could not be compared.
        double floor = scan.quantity().equals("log density") ? Math.max(extent.min(), extent.max() - 16) : extent.min();
        Axis y = Axis.of("height", scan.quantity(), new Range(floor, extent.max()).padded(0.08))
                .meaning("Higher is more probable; one unit is a factor of e");
        // The margin keeps a narrow peak at either end, such as a long period's, off the frame.
        Plot plot =
                Plot.of(scan.variable() + ",-1", Axis.of(variable, scan.range().padded(0.01)), y, Dense.of(scan));
        return variable.truth().isPresent()
                ? plot.with(Layer.TRUTH.holding(Mark.vertical(variable.truth().getAsDouble(), Traces.TRUTH)))
                : plot;
    }

    /** The height at which a state is marked on the plot: its own, or the floor. */
    static double heightOf(Plot plot, State state) {
        return Math.max(plot.y().range().at(0.03), state.logDensity());
    }
}
