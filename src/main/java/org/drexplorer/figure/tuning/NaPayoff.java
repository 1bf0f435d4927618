package org.drexplorer.figure.tuning;

import java.util.Arrays;
import java.util.List;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Handle;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffSurface;
import org.drexplorer.tuning.LossMap;

/** The payoff against Na alone, for a method on which Nb has no effect. It is the map's row through its best setting. */
public final class NaPayoff {
    private static final int POINTS = 60;

    private NaPayoff() {}

    static Figure figure(PayoffMap map, Counted counted, double na, String unit) {
        PayoffSurface surface = map.of(counted);
        String heading = "Payoff against Na";
        if (!surface.isKnown())
            return PayoffFigure.refining(
                    heading,
                    map,
                    List.of(Key.setting()),
                    Plot.of(
                            "payoff",
                            LossFigure.NA,
                            Axis.of("", unit, new Range(0, 1)),
                            PayoffFigure.remark("not enough yet"),
                            handle(na, 0)));
        double[] xs = Arrays.stream(new Range(logit(LossMap.NA.min()), logit(LossMap.NA.max())).grid(POINTS))
                .map(logit -> 1 / (1 + Math.exp(-logit)))
                .toArray();
        boolean told = Arrays.stream(xs)
                        .filter(other -> surface.tiesWithBest(other, surface.bestNb()))
                        .count()
                <= POINTS / 3;
        Pen error = Pen.of(Ink.CHAIN, 0.9).dash();
        Curve upper = curve("one standard error above", surface, xs, 1, error);
        Plot plot = Plot.of(
                "payoff",
                LossFigure.NA,
                Axis.of("", unit, new Range(0, 1.12 * upper.highest())),
                upper,
                curve("one standard error below", surface, xs, -1, error),
                curve("payoff", surface, xs, 0, Pen.of(Ink.CHAIN, 1.8)),
                told ? PayoffFigure.best(surface.bestNa(), surface.best().value()) : Mark.corner("no clear best"),
                handle(na, surface.at(na, surface.bestNb()).value()));
        return PayoffFigure.refining(heading, map, List.of(Key.setting(), Key.line("one standard error", error)), plot);
    }

    private static Mark handle(double na, double payoff) {
        return Handle.marking(PayoffFigure.WEIGHTS, na, payoff, Ink.FIRST, "");
    }

    private static Curve curve(String name, PayoffSurface surface, double[] xs, int errors, Pen pen) {
        return Curve.of(
                name,
                xs,
                na -> {
                    Estimate payoff = surface.at(na, surface.bestNb());
                    return payoff.value() + errors * payoff.error();
                },
                pen);
    }

    private static double logit(double weight) {
        return Math.log(weight / (1 - weight));
    }

    /** What the curve says of the present Na. */
    public static String reading(KnownModes modes, PayoffMap map, Counted counted, double na) {
        PayoffSurface surface = map.of(counted);
        if (!surface.isKnown())
            return "Too few " + modes.events() + " in " + Numbers.count(map.evaluations(), "evaluation")
                    + " to compare the values of Na.";
        String best = surface.best().text() + " per 1,000 " + map.cost().unit();
        if (LossMap.NA.contains(na) && surface.tiesWithBest(na, surface.bestNb()))
            return "This Na is as good as the best within the errors. The best gives " + best + ".";
        return (LossMap.NA.contains(na)
                        ? "This Na gives " + surface.at(na, surface.bestNb()).text() + "."
                        : "This Na is outside the range of the curve.")
                + " The best is " + best + ", at Na = " + Numbers.pretty(surface.bestNa(), 7) + ".";
    }
}
