package org.drexplorer.figure.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Contours;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.chain.Marginals;
import org.drexplorer.figure.chain.Slices;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.study.Draws;
import org.drexplorer.study.Histogram;
import org.drexplorer.study.JointDensity;
import org.drexplorer.study.Posterior;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Variable;

/** The marginal histograms, and each pair's 68% and 95% regions, with the true values. */
public final class Corner {
    private static final Pen INNER = Pen.of(Ink.CHAIN, 1.5);
    private static final Pen OUTER = Pen.of(Ink.CHAIN, 0.9).faded(0.8);
    private static final int DOTS = 2500;

    private Corner() {}

    public static Figure of(Posterior posterior, List<Integer> shown) {
        return of(
                posterior.diagnosis().draws(),
                posterior.model().variables(),
                posterior.model().exact(),
                shown,
                "Steps " + Numbers.count(posterior.from() + 1L) + " to " + Numbers.count(posterior.to()));
    }

    static Figure of(
            Draws draws, List<Variable> variables, Optional<ExactAnswer> exact, List<Integer> shown, String heading) {
        List<double[]> values = shown.stream().map(draws::pooled).toList();
        if (values.get(0).length < 2) return Figure.message("No samples yet since the burn-in or the last retune.");
        List<Range> ranges =
                values.stream().map(column -> Range.of(column).padded(0.12)).toList();
        List<Integer> bins = IntStream.range(0, shown.size())
                .mapToObj(k -> Histogram.binsFor(values.get(k), ranges.get(k)))
                .toList();
        List<List<Plot>> rows = new ArrayList<>();
        for (int r = 0; r < shown.size(); r++) {
            List<Plot> row = new ArrayList<>();
            Variable y = variables.get(shown.get(r));
            for (int c = 0; c < r; c++) {
                Variable x = variables.get(shown.get(c));
                Plot plot = pair(
                        Axis.of(x, ranges.get(c)),
                        values.get(c),
                        bins.get(c),
                        Axis.of(y, ranges.get(r)),
                        values.get(r),
                        bins.get(r),
                        shown.size() <= 4);
                row.add(plot.with(truth(x, ranges.get(c), Mark::vertical))
                        .with(truth(y, ranges.get(r), Mark::horizontal)));
            }
            Plot marginal = Marginals.plot(y, exact, shown.get(r), values.get(r), ranges.get(r), bins.get(r))
                    .with(truth(y, ranges.get(r), Mark::vertical));
            row.add(
                    shown.size() == 1
                            ? marginal
                            : new Plot(
                                    marginal.id(),
                                    marginal.x(),
                                    Axis.named("", List.of(""))
                                            .over(marginal.y().range()),
                                    marginal.marks()));
            rows.add(row);
        }
        List<Key> keys = new ArrayList<>(
                shown.size() > 1 ? List.of(Key.line("68%", INNER), Key.line("95%", OUTER)) : List.of(Marginals.CHAIN));
        if (exact.isPresent()) keys.add(Marginals.EXACT);
        if (shown.stream().anyMatch(i -> variables.get(i).truth().isPresent())) keys.add(Traces.TRUTH_KEY);
        String blurred = IntStream.range(0, shown.size())
                .filter(k -> Histogram.blurs(values.get(k), ranges.get(k), bins.get(k)))
                .mapToObj(k -> variables.get(shown.get(k)).quantity().symbol())
                .collect(Collectors.joining(", "));
        return new Captioned(
                heading
                        + (blurred.isEmpty()
                                ? ""
                                : ". Peaks in " + blurred
                                        + " are narrower than a bin, so close modes may look like one"),
                keys,
                new Matrix(rows).needing(Math.min(46, 6.5 * shown.size())));
    }

    private static List<Mark> truth(Variable variable, Range shown, BiFunction<Double, Pen, Mark> line) {
        return variable.truth().stream()
                .map(value -> Slices.near(variable, value, shown))
                .mapToObj(value -> Layer.TRUTH.holding(line.apply(value, Traces.TRUTH)))
                .toList();
    }

    private static Plot pair(Axis x, double[] xs, int xBins, Axis y, double[] ys, int yBins, boolean labelled) {
        JointDensity density =
                JointDensity.of(xs, x.range(), Math.max(26, xBins / 2), ys, y.range(), Math.max(26, yBins / 2));
        int stride = Math.max(1, xs.length / DOTS);
        UnaryOperator<double[]> thin = all -> IntStream.range(0, all.length / stride)
                .mapToDouble(k -> all[k * stride])
                .toArray();
        return Plot.of(
                x.key() + " and " + y.key(),
                x,
                y,
                Layer.CHAIN.holding(new Dots("samples", thin.apply(xs), thin.apply(ys), Ink.FAINT, 0.08, 0.7)),
                new Contours(
                        x,
                        y,
                        density.values(),
                        List.of(
                                new Contours.Level(density.levelHolding(0.95), labelled ? "95%" : "", OUTER),
                                new Contours.Level(density.levelHolding(0.68), labelled ? "68%" : "", INNER))));
    }
}
