package org.drexplorer.figure.page.internal;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.ErrorBars;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.internal.Panels;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.payoff.ChainCheck;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.PayoffReading;
import org.drexplorer.study.payoff.PayoffSurface;
import org.drexplorer.study.payoff.Rate;
import org.drexplorer.study.payoff.StageCurve;
import org.drexplorer.tuning.LossMap;

/** The payoff as Na, Nb or the number of stages alone is changed, on one scale and with its noise. */
public final class PayoffCuts {
    private static final int POINTS = 60;

    /** The lowest payoff that is shown, as a share of that at the setting used. */
    private static final double FLOOR = 0.08;

    private static final Pen LINE = Pen.of(Ink.CHAIN, 1.6);
    private static final Pen USED = Pen.of(Ink.FIRST, 1.6).dash();
    private static final double BAND = 0.22;

    private PayoffCuts() {}

    /** The map's surface must be known. */
    public static Figure of(
            KnownModes modes, PayoffMap map, StageCurve curve, Counted counted, Optional<ChainCheck> check) {
        PayoffSurface surface = map.of(counted);
        Jump.Triple now = (Jump.Triple) curve.tuning().jumps().get(map.parameter());
        List<Estimate> rates = curve.of(counted).stream()
                .map(Rate::ifKnown)
                .map(rate -> new Estimate(rate.value(), 2 * rate.error()))
                .toList();
        double best = surface.best().value();
        double highest = DoubleStream.concat(
                        DoubleStream.of(best + 2 * surface.best().error()),
                        rates.stream().mapToDouble(rate -> rate.value() + rate.error()))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        double used = Math.max(surface.at(now.na(), now.nb()).value(), best / 100);
        Axis y = Axis.of(
                        "payoff",
                        modes.events() + " per 1,000 " + map.cost().unit(),
                        new Range(FLOOR * used, 1.4 * highest))
                .on(Scale.LOG);
        double[] stages = curve.stages().stream().mapToDouble(length -> length).toArray();
        List<Plot> plots = List.of(
                cut(
                        Axis.of(
                                "na",
                                "Na",
                                LossMap.NA.union(new Range(now.na(), now.na())).limit(new Range(1e-6, 1 - 1e-6))),
                        y,
                        now.na(),
                        na -> surface.at(na, now.nb())),
                cut(
                        Axis.of("nb", "Nb", LossMap.NB.limit(new Range(0, Math.max(0.9999, 1 - (1 - now.nb()) / 3)))),
                        y,
                        now.nb(),
                        nb -> surface.at(now.na(), nb)),
                Plot.of(
                        "stages",
                        Axis.of("length", "most stages", new Range(0.7, 1.5 * stages[stages.length - 1]))
                                .on(Scale.LOG),
                        y,
                        Mark.vertical(curve.tuning().mostStages(), USED),
                        (sheet, frame) -> new ErrorBars("", stages, rates, Ink.CHAIN).draw(sheet, frame),
                        new Curve(
                                "payoff",
                                stages,
                                rates.stream().mapToDouble(Estimate::value).toArray(),
                                LINE),
                        new ErrorBars(
                                "payoff",
                                stages,
                                curve.of(counted).stream().map(Rate::ifKnown).toList(),
                                Ink.CHAIN)));

        return new Captioned(
                        "",
                        List.of(Key.line("setting used", USED), Key.box("± 2 standard errors", Ink.CHAIN, BAND)),
                        Panels.sharingY(plots))
                .remarking(List.of(
                        "Each panel changes one setting, and the other two stay as used. The curves against Na and Nb are a smooth fit to simulated excursions."
                                + " The points are measured separately, so the two estimates of the setting used differ by their noise. Bands and bars are two standard errors.",
                        "The payoff is the number of " + y.title() + ". " + modes.describe(),
                        PayoffReading.of(modes, map, curve, counted)
                                .replace("This setting", "The setting used")
                                .replace("The best is", "That best is"),
                        check.map(found ->
                                        "That best Na and Nb were also run with the stages unchanged. " + found.text())
                                .orElse("")));
    }

    private static Plot cut(Axis linear, Axis y, double used, DoubleFunction<Estimate> payoff) {
        Axis x = linear.on(Scale.LOGIT);
        double[] xs = Arrays.stream(new Range(0, 1).grid(POINTS)).map(x::at).toArray();
        List<Estimate> values = Arrays.stream(xs).mapToObj(payoff).toList();
        // The surface is fitted to the logarithm of the payoff, so its errors are factors.
        DoubleFunction<double[]> edge = errors -> values.stream()
                .mapToDouble(value -> value.value() * Math.exp(errors * value.error() / value.value()))
                .toArray();
        double[] upper = edge.apply(2);
        double[] lower = edge.apply(-2);
        Mark band = (sheet, frame) -> {
            Path2D outline = new Path2D.Double();
            outline.moveTo(frame.px(xs[0]), frame.py(upper[0]));
            for (int k = 1; k < POINTS; k++) outline.lineTo(frame.px(xs[k]), frame.py(upper[k]));
            for (int k = POINTS - 1; k >= 0; k--) outline.lineTo(frame.px(xs[k]), frame.py(lower[k]));
            sheet.fill(outline, Ink.CHAIN, BAND);
        };
        return Plot.of(
                "payoff against " + x.title(),
                x,
                y,
                band,
                Mark.vertical(x.range().clamp(used), USED),
                new Curve("payoff", xs, edge.apply(0), LINE),
                new Curve("two standard errors above", xs, upper, Pen.of(Ink.CHAIN, 0)),
                new Curve("two standard errors below", xs, lower, Pen.of(Ink.CHAIN, 0)));
    }
}
