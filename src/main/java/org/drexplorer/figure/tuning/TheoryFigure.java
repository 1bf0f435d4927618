package org.drexplorer.figure.tuning;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Contours;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Heatmap;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Split;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.targets.Quantity;
import org.drexplorer.tuning.ExactLosses;

/** Where the closed forms hold: Fig. 6 for Eq. 13, and Eq. 15 as a curve. */
public final class TheoryFigure {
    private static final Range RATIOS = new Range(0.02, 3);
    /** A setting beyond the map is marked just inside its edge. */
    private static final Range MARKED = new Range(1.15 * RATIOS.min(), RATIOS.max() / 1.15);

    private static final Axis X = Axis.of("sigma2", "σ₂ / μ", RATIOS)
            .on(Scale.LOG)
            .meaning("Width of the side Gaussians, relative to their distance");
    private static final Axis Y = Axis.of("sigma1", "σ₁ / μ", RATIOS)
            .on(Scale.LOG)
            .meaning("Width of the central Gaussian, relative to the jump");
    private static final int SIDE = 26;

    private TheoryFigure() {}

    /** The values of Fig. 6, which depend on no setting. They take about a second. */
    public static double[][] closedFormErrors() {
        return Cores.map(SIDE, row -> {
                    Progress.checkCancelled();
                    return IntStream.range(0, SIDE)
                            .mapToDouble(column ->
                                    ExactLosses.closedFormError(Y.at((row + 0.5) / SIDE), X.at((column + 0.5) / SIDE)))
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    public static Figure both(double[][] errors, Jump.Triple now, Quantity quantity) {
        return Split.flowing(List.of(validity(errors, now), shift(now, quantity)));
    }

    public static Figure validity(double[][] errors, Jump.Triple now) {
        ColourBar bar = ColourBar.of("r.m.s. error of the loss", new Range(0, 2));
        Plot plot = Plot.of(
                "validity",
                X,
                Y,
                new Heatmap(X, Y, errors, bar, true),
                new Contours(
                        X,
                        Y,
                        errors,
                        DoubleStream.of(0.01, 0.1, 0.5, 1, 1.5)
                                .mapToObj(LossFigure::line)
                                .toList()),
                Mark.point(
                        MARKED.clamp(now.sigma2() / now.mu()), MARKED.clamp(now.sigma1() / now.mu()), Ink.FIRST, 0.3));
        return new Captioned("Error of Eq. 13", List.of(Key.setting()), bar.beside(plot));
    }

    public static Figure shift(Jump.Triple now, Quantity quantity) {
        double reach = Math.sqrt(-5 / ExactLosses.ofShift(now, 1));
        Range shifts = Range.around(0, reach);
        return Plot.of(
                        "shift",
                        Axis.of("shift", quantity.withUnit("shift of the centre, Δ"), shifts)
                                .meaning("How far the reversed path's centre lies from the forward one's"),
                        Axis.of("shift loss", "loss (mean log ratio)", new Range(-5, 0.3)),
                        Curve.of(
                                "Eq. 15",
                                shifts.grid(81),
                                shift -> ExactLosses.ofShift(now, shift),
                                Pen.of(Ink.LATER, 2)))
                .titled("Eq. 15: one stage's loss");
    }
}
