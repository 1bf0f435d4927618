package org.drexplorer.figure.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.chain.internal.JumpHandles;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.Offset;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.story.Caption;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Variable;

/** Fig. 4: q_a and q_b of one parameter. */
public final class ProposalPlot {
    private ProposalPlot() {}

    /** What any method proposes along one parameter: its mixture, or else its jumps. */
    public static Figure of(Model model, Tuning tuning, int parameter) {
        Variable variable = model.jumping().get(parameter);
        if (!tuning.rule().learns()) return of(variable.quantity(), tuning, parameter);
        return tuning.mixture()
                .map(mixture -> of(variable, parameter, mixture))
                .orElse(Figure.message(Caption.LEARNING));
    }

    private static Figure of(Variable variable, int parameter, Mixture mixture) {
        Range range = MixtureMarks.extent(variable, parameter, mixture);
        Curve density =
                MixtureMarks.density(variable, parameter, mixture, range).shaded(0.18);
        return Plot.of(
                        "proposal",
                        Axis.of(variable, range),
                        Axis.of("density", "density", new Range(0, 1.1 * density.highest()))
                                .meaning("How often the mixture draws this value, whatever the other parameters are"),
                        density)
                .titled("", Key.line("stage 1: the mixture g", density.pen()));
    }

    /** The proposal of one parameter under a tuning, with handles unless its widths follow from the shrinking rule. */
    public static Figure of(Quantity quantity, Tuning tuning, int parameter) {
        if (!(tuning.jumps().get(parameter) instanceof Jump.Moving first))
            return of(quantity, tuning.jumps().get(parameter), true);
        if (tuning.rule().uses("na"))
            return of(quantity, first, true, tuning.rule().uses("nb"));
        Range range = Range.around(0, 3 * first.reach());
        List<Curve> curves = IntStream.rangeClosed(1, 3)
                .mapToObj(stage -> {
                    Jump.Moving jump = (Jump.Moving) tuning.jumpAt(parameter, stage);
                    return density(
                                    "stage " + stage,
                                    grid(jump, 0, range),
                                    0,
                                    jump.first(),
                                    Pen.of(stage == 1 ? Ink.FIRST : Ink.LATER, 1.8))
                            .shaded(0.12);
                })
                .toList();
        return frame(quantity, range, curves.get(2).highest())
                .with(curves)
                .titled(
                        "",
                        Key.line("stage 1", curves.get(0).pen()),
                        Key.line("stages 2, 3", curves.get(1).pen()));
    }

    private static Plot frame(Quantity quantity, Range range, double highest) {
        return Plot.of(
                "proposal",
                Axis.of("offset", quantity.withUnit(quantity.symbol() + " − centre"), range)
                        .meaning("How far a proposed point lies from the centre of its proposal"),
                Axis.of("density", "density", new Range(0, 1.2 * highest)));
    }

    public static Figure of(Quantity quantity, Jump jump, boolean handles) {
        return of(quantity, jump, handles, true);
    }

    private static Figure of(Quantity quantity, Jump jump, boolean handles, boolean withLater) {
        if (!(jump instanceof Jump.Moving moving))
            return Figure.message("An excursion leaves " + quantity.symbol() + " where it is.");
        double reach = jump instanceof Jump.Triple t
                ? 1.1 * Math.max(t.mu() + 3 * t.sigma2(), 3 * t.sigma1())
                : 4 * moving.reach();
        double[] xs = grid(moving, 0, Range.around(0, reach));
        Curve first =
                density("q_a", xs, 0, moving.first(), Pen.of(Ink.FIRST, 2)).shaded(0.18);
        Curve later = density(
                        "q_b", xs, 0, moving.later(), Pen.of(Ink.LATER, 1.8).dash())
                .shaded(0.12);
        if (!withLater)
            return frame(quantity, Range.around(0, reach), first.highest())
                    .with(first)
                    .with(JumpHandles.of(moving, 0, 1, false))
                    .titled("", Key.line("q_{a} first jump", first.pen()));
        Plot plot = frame(quantity, Range.around(0, reach), Math.max(first.highest(), later.highest()))
                .with(later, first);
        if (handles) plot = plot.with(JumpHandles.of(moving, 0, 1, true));
        return plot.titled("", Key.line("q_{a} first jump", first.pen()), Key.line("q_{b} later", later.pen()));
    }

    public static Curve density(String name, double[] xs, double centre, Offset offset, Pen pen) {
        return Curve.of(name, xs, x -> Math.exp(offset.logDensity(x - centre)), pen);
    }

    /** An even grid with more points on each peak, however narrow it is. */
    public static double[] grid(Jump.Moving jump, double centre, Range range) {
        List<Range> peaks = jump instanceof Jump.Triple t
                ? List.of(
                        Range.around(centre, 4 * t.sigma1()),
                        Range.around(centre - t.mu(), 4 * t.sigma2()),
                        Range.around(centre + t.mu(), 4 * t.sigma2()))
                : List.of(Range.around(centre, 4 * jump.reach()));
        return DoubleStream.concat(
                        Arrays.stream(range.grid(121)),
                        peaks.stream().flatMapToDouble(peak -> Arrays.stream(peak.grid(49))))
                .filter(range::contains)
                .sorted()
                .toArray();
    }

    /** The value that a handle stands for when it is dragged to (x, y). */
    public static double dragged(Jump.Moving jump, String handle, double x, double y) {
        double least = 0.004 * jump.reach();
        if (!(jump instanceof Jump.Triple t) || handle.equals("mu") || handle.equals("sigma1"))
            return Numbers.round(Math.max(least, Math.abs(x)), 3);
        if (handle.equals("sigma2")) return Numbers.round(Math.max(least, Math.abs(x) - t.mu()), 3);
        // The height at the centre is linear in the central weight.
        double none = Math.exp(t.withWeights(0, 0).first().logDensity(0));
        double all = Math.exp(t.withWeights(1, 1).first().logDensity(0));
        return all == none ? 0.5 : Math.rint(1000 * SettingsReader.PROBABILITY.clamp((y - none) / (all - none))) / 1000;
    }
}
