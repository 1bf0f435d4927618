package org.drexplorer.figure.page.internal;

import java.util.List;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Offset;
import org.drexplorer.targets.Quantity;

/** Fig. 4: q_a and q_b, with σ₁, σ₂, μ, Na and Nb marked on them. */
public final class FiveParameters {
    private FiveParameters() {}

    public static Figure of(Quantity quantity, Jump.Triple jump) {
        Range view = Range.around(0, 1.1 * Math.max(jump.mu() + 3 * jump.sigma2(), 3 * jump.sigma1()));
        double[] xs = ProposalPlot.grid(jump, 0, view);
        Curve first = ProposalPlot.density("q_a", xs, 0, jump.first(), Pen.of(Ink.FIRST, 2));
        Curve later = ProposalPlot.density(
                "q_b", xs, 0, jump.later(), Pen.of(Ink.LATER, 1.8).dash());
        Curve areaA = central("q_a", xs, jump, jump.na(), Ink.FIRST).shaded(0.2);
        Curve areaB = central("q_b", xs, jump, jump.nb(), Ink.LATER).shaded(0.11);
        double top = Math.max(first.highest(), later.highest());
        double atSigma1 = Math.exp(jump.later().logDensity(jump.sigma1()));
        double atSigma2 = Math.exp(jump.first().logDensity(jump.mu() + jump.sigma2()));
        double above = 1.08 * top;
        Pen guide = Pen.of(Ink.MUTED, 0.6);
        return Plot.of(
                        "proposal",
                        Axis.of("offset", quantity.withUnit("offset from the centre"), view),
                        Axis.of("density", "density", new Range(0, 1.24 * top)),
                        areaB,
                        areaA,
                        later,
                        first,
                        new Curve("", new double[] {0, 0}, new double[] {atSigma1, above}, guide),
                        new Curve("", new double[] {jump.mu(), jump.mu()}, new double[] {atSigma2, above}, guide),
                        Notes.distance(0, jump.mu(), above),
                        Notes.distance(0, jump.sigma1(), atSigma1),
                        Notes.distance(jump.mu(), jump.mu() + jump.sigma2(), atSigma2),
                        Notes.at(Text.of("μ"), jump.mu() / 2, 1.01 * above),
                        Notes.at(Text.of("σ_{1}"), jump.sigma1() / 2, 0.98 * atSigma1),
                        Notes.at(Text.of("σ_{2}"), jump.mu() + jump.sigma2() / 2, 0.98 * atSigma2),
                        Notes.at(Text.of("area Na"), 0, 0.45 * areaA.highest()),
                        Notes.at(Text.of("area Nb"), 0, (areaA.highest() + atSigma1) / 2),
                        Notes.beside(Text.of("q_{a}"), first, new Range(view.min(), -jump.mu()), new Range(0.55, 0.85)),
                        Notes.beside(
                                Text.of("q_{b}").in(Ink.LATER),
                                later,
                                new Range(-2 * jump.sigma1(), 0),
                                new Range(0.7, 0.9)))
                .remarking(List.of("Here σ₁ = " + Numbers.pretty(jump.sigma1(), 3) + ", σ₂ = "
                        + Numbers.pretty(jump.sigma2(), 3) + " and μ = " + Numbers.pretty(jump.mu(), 4)
                        + (quantity.unit().isEmpty() ? "" : " " + quantity.unit()) + ", with Na = "
                        + Numbers.pretty(jump.na(), 6) + " and Nb = " + Numbers.pretty(jump.nb(), 6) + "."));
    }

    /** The central Gaussian of a proposal, without an outline. */
    private static Curve central(String of, double[] xs, Jump.Triple jump, double area, Ink ink) {
        Offset gaussian = jump.withWeights(1, 1).first();
        return Curve.of("central Gaussian of " + of, xs, x -> area * Math.exp(gaussian.logDensity(x)), Pen.of(ink, 0));
    }
}
