package org.drexplorer.study.lesson;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.Histogram;
import org.drexplorer.study.ModeVisits;
import org.drexplorer.study.Run;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.diagnosis.HighestPeak;
import org.drexplorer.study.learn.Learning;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Variable;

/** Measures of where a chain's samples lie. */
final class SampleMeasures {
    private static final int BATCHES = 20;
    private static final int BINS = 80;
    private static final int MOST_POINTS = 2000;

    private SampleMeasures() {}

    private static Samples samples(Scenario scenario) {
        return Run.of(scenario, Progress.NONE).snapshot().chains().get(0);
    }

    static ExactAnswer exact(Scenario scenario) {
        return scenario.model()
                .exact()
                .orElseThrow(() -> new BadInput(
                        "this measure needs a target with exact answers: mountains, comb, islands or banana"));
    }

    /** Without exact answers, the main mode is where the density is near that of the highest peak. */
    static Reading mainModeShare(Scenario scenario) {
        Samples chain = samples(scenario);
        Model model = scenario.model();
        if (model.exact().isPresent()) {
            ExactAnswer exact = exact(scenario);
            int main = exact.mainMode();
            double[] edges = exact.watersheds();
            Range inside = new Range(
                    main == 0 ? -Double.MAX_VALUE : edges[main - 1],
                    main == edges.length ? Double.MAX_VALUE : edges[main]);
            return new Reading(
                    share(chain, row -> inside.contains(chain.value(row, 0))),
                    100 * exact.modeWeights()[main],
                    Double.NaN,
                    "",
                    histogram(scenario, chain));
        }
        State top = HighestPeak.of(model)
                .orElseThrow(() -> new BadInput("no peak of this target is known"))
                .top();
        double floor = top.logDensity() - HighestPeak.usualDepth(chain.dimension());
        Quantity quantity = model.variables().get(0).quantity();
        int stride = stride(chain);
        double[] ys = Arrays.stream(chain.column(0, 0, stride))
                .map(y -> y - quantity.origin())
                .toArray();
        double peak = top.point()[0] - quantity.origin();
        return new Reading(
                share(chain, row -> chain.value(row, chain.dimension()) > floor),
                Plotted.of(
                                Plotted.Kind.LINE,
                                "step",
                                quantity.title(),
                                IntStream.range(0, ys.length)
                                        .mapToDouble(k -> (double) k * stride)
                                        .toArray(),
                                ys)
                        .against("highest peak", new double[] {0, chain.size()}, new double[] {peak, peak}));
    }

    private static int stride(Samples chain) {
        return Math.max(1, chain.size() / MOST_POINTS);
    }

    /** In percent, with the error of batch means. */
    private static Estimate share(Samples chain, IntPredicate inside) {
        int each = Math.max(1, chain.size() / BATCHES);
        return Estimate.meanOf(IntStream.range(0, chain.size() / each)
                .mapToDouble(batch -> 100.0
                        * IntStream.range(batch * each, (batch + 1) * each)
                                .filter(inside)
                                .count()
                        / each)
                .toArray());
    }

    private static Plotted histogram(Scenario scenario, Samples chain) {
        Variable variable = scenario.model().variables().get(0);
        Histogram sampled = Histogram.of(chain.column(0, 0, 1), variable.view(), BINS);
        Histogram exact = Histogram.exact(exact(scenario), 0, variable.view(), 4 * BINS);
        return Plotted.of(
                        Plotted.Kind.HISTOGRAM,
                        variable.quantity().title(),
                        "density",
                        sampled.centres(),
                        sampled.density())
                .against("exact", exact.centres(), exact.density());
    }

    /** The total variation distance: the share of the samples that would have to move for the histogram to be exact. */
    static Reading histogramError(Scenario scenario) {
        Plotted plotted = histogram(scenario, samples(scenario));
        Range view = scenario.model().variables().get(0).view();
        double gap = MathArrays.distance1(
                plotted.data().ys(),
                Histogram.exact(exact(scenario), 0, view, BINS).density());
        return new Reading(new Estimate(50 * gap * view.width() / BINS, Double.NaN), plotted);
    }

    /** Of the modes that a search from the scenario's start finds. */
    static Reading modesVisited(Scenario scenario) {
        Model model = scenario.model();
        if (model.variables().size() < 2) throw new BadInput("this measure needs a target of two parameters or more");
        LearnedModes learned = scenario.tuning()
                .learned()
                .orElseGet(() -> Learning.of(
                                model, scenario.start(), scenario.seed(), Learning.usualBudget(model), Progress.NONE)
                        .modes());
        Samples chain = samples(scenario);
        ModeVisits visits = ModeVisits.of(model, learned, List.of(chain), 0);
        List<Summary> summaries = IntStream.range(0, chain.dimension())
                .mapToObj(i -> Summary.of(chain.column(i, 0, 1)))
                .toList();
        double rHat = summaries.stream().mapToDouble(Summary::rHat).max().orElseThrow();
        double ess = summaries.stream().mapToDouble(Summary::essBulk).min().orElseThrow();
        Variable across = model.variables().get(0);
        Variable up = model.variables().get(1);
        int count = learned.modes().size();
        return new Reading(
                Estimate.exact((double) IntStream.range(0, count)
                        .filter(mode -> visits.share(mode) > 0)
                        .count()),
                Double.NaN,
                rHat,
                "R-hat " + Numbers.fixed(rHat, 2) + ", ESS " + Numbers.pretty(ess, 2),
                Plotted.of(
                                Plotted.Kind.SAMPLES,
                                across.quantity().title(),
                                up.quantity().title(),
                                chain.column(0, 0, stride(chain)),
                                chain.column(1, 0, stride(chain)))
                        .against(
                                "",
                                new double[] {across.view().min(), across.view().max()},
                                new double[] {up.view().min(), up.view().max()})
                        .noting(IntStream.range(0, count)
                                .mapToObj(mode -> {
                                    double[] peak =
                                            learned.modes().get(mode).peak().point();
                                    return new Plotted.Note(
                                            Numbers.fixed(100 * visits.share(mode), 0) + "%", peak[0], peak[1]);
                                })
                                .toList()));
    }

    /** Along the first parameter. */
    static Reading peakSpacing(Scenario scenario) {
        Variable variable = scenario.model().variables().get(0);
        Scan scan = scenario.model().scan(0, scenario.start(), variable.view());
        double[] ys = scan.values();
        double[] xs = IntStream.range(0, ys.length)
                .mapToDouble(k -> scan.x(k) - variable.quantity().origin())
                .toArray();
        List<Integer> peaks = IntStream.range(1, ys.length - 1)
                .filter(k -> ys[k] > ys[k - 1] && ys[k] > ys[k + 1])
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -ys[k]))
                .toList();
        if (peaks.size() < 2)
            throw new BadInput("this measure needs a target with two peaks along its first parameter");
        return new Reading(
                new Estimate(Math.abs(xs[peaks.get(0)] - xs[peaks.get(1)]), Double.NaN),
                Plotted.of(Plotted.Kind.LINE, variable.quantity().title(), scan.quantity(), xs, ys)
                        .noting(List.of(
                                new Plotted.Note("highest", xs[peaks.get(0)], ys[peaks.get(0)]),
                                new Plotted.Note("second", xs[peaks.get(1)], ys[peaks.get(1)]))));
    }
}
