package org.drexplorer.figure.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.study.Histogram;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** The chain's histograms, against the truth where that is known. */
public final class Marginals {
    public static final Key CHAIN = Key.box("chain", Ink.CHAIN, 0.45);
    public static final Key EXACT = Key.line("exact", Pen.of(Ink.TEXT, 1.3)).of(Layer.TRUTH);

    private static final int MOST_SAMPLES = 60_000;
    private static final int BINS = 160;

    /** An exact marginal takes a quadrature for each bin, and is asked for on every frame. */
    private static final Map<List<?>, Histogram> EXACT_CACHE = Collections.synchronizedMap(new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<List<?>, Histogram> eldest) {
            return size() > 16;
        }
    });

    private Marginals() {}

    /** The featured variables' histograms since the last retune. */
    static Figure of(Snapshot run) {
        Model model = run.model();
        int from = (int) Math.min(run.steps(), run.retune().step());
        int stride =
                Math.max(1, (int) ((long) (run.steps() - from) * run.chains().size() / MOST_SAMPLES));
        List<double[]> columns = model.featured().stream()
                .map(i -> run.chains().stream()
                        .flatMapToDouble(chain -> Arrays.stream(chain.column(i, from, stride)))
                        .toArray())
                .toList();
        List<Plot> plots = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Variable variable = model.variables().get(i);
            double[] values = columns.get(i);
            Range visited = values.length == 0
                    ? Range.around(run.point()[i], variable.step())
                    : Range.of(values)
                            .union(Range.around(values[0], variable.step()))
                            .padded(0.1);
            plots.add(
                    model.exact().isPresent()
                            ? plot(model, i, values, variable.view(), values.length < 200 ? BINS / 4 : BINS)
                            : plot(model, i, values, visited, values.length < 3000 ? 30 : BINS));
        }
        String heading = model.exact()
                .filter(answer -> answer.watersheds().length > 0 && columns.get(0).length > 0)
                .map(answer -> share(answer, columns.get(0)))
                .orElse("Histogram");
        return new Captioned(
                heading, model.exact().isPresent() ? List.of(CHAIN, EXACT) : List.of(), Split.column(plots));
    }

    private static String share(ExactAnswer answer, double[] xs) {
        int main = answer.mainMode();
        double[] edges = answer.watersheds();
        Range inside = new Range(
                main == 0 ? -Double.MAX_VALUE : edges[main - 1], main == edges.length ? Double.MAX_VALUE : edges[main]);
        double share = (double) Arrays.stream(xs).filter(inside::contains).count() / xs.length;
        return "In the main mode: " + Numbers.fixed(100 * share, 0) + "% (exact "
                + Numbers.fixed(100 * answer.modeWeights()[main], 0) + "%)";
    }

    public static Plot plot(Model model, int index, double[] values, Range range, int bins) {
        return plot(model.variables().get(index), model.exact(), index, values, range, bins);
    }

    /** The same for a variable that may belong to no model. */
    public static Plot plot(
            Variable variable, Optional<ExactAnswer> known, int index, double[] values, Range range, int bins) {
        List<Curve> curves = new ArrayList<>(List.of(
                Curve.steps("chain", range, Histogram.of(values, range, bins).density(), Pen.of(Ink.CHAIN, 0))
                        .shaded(0.45)));
        known.ifPresent(answer -> {
            Histogram exact = EXACT_CACHE.computeIfAbsent(
                    List.of(answer, index, range), key -> Histogram.exact(answer, index, range, 320));
            curves.add(new Curve("exact", exact.centres(), exact.density(), EXACT.pen()));
        });
        double highest = curves.stream().mapToDouble(Curve::highest).max().orElse(0);
        return Plot.of(
                        "histogram of " + variable.name(),
                        Axis.of(variable, range),
                        Axis.of("", "density", new Range(0, highest > 0 ? 1.1 * highest : 1)))
                .with(curves.get(0))
                .with(Layer.TRUTH.holding(curves.subList(1, curves.size())));
    }
}
