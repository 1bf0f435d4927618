package org.drexplorer.figure.binaries;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ErrorBars;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.census.Census;
import org.drexplorer.study.census.CountOdds;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Slots;

/** The count of binaries along the chains, and how probable each count is. */
final class CountPlots {
    private CountPlots() {}

    /** The steps before {@code from} are shaded as burn-in. */
    static Figure trace(Snapshot run, Population population, int from) {
        Plot plot = Traces.plot(run.model(), run.scenario().start(), run.chains(), Slots.COUNT);
        List<Mark> marks = new ArrayList<>(List.of(Mark.span(0, from, Ink.MUTED, 0.15)));
        marks.addAll(plot.marks());
        List<Key> keys = new ArrayList<>(List.of(Key.box("burn-in", Ink.MUTED, 0.25)));
        if (run.model().variables().get(Slots.COUNT).truth().isPresent()) keys.add(Traces.TRUTH_KEY);
        return new Captioned("Count", keys, new Plot(plot.id(), plot.x(), counts(population), marks));
    }

    /** One bar for each count, or one for each chain if the chains disagree. */
    static Figure probabilities(String letter, Population population, Optional<Census> census) {
        CountOdds odds = census.map(Census::counts).orElse(null);
        List<List<Estimate>> series = odds == null ? List.of() : odds.agree() ? List.of(odds.pooled()) : odds.byChain();
        boolean pooled = odds == null || odds.agree();
        List<Mark> marks = new ArrayList<>();
        List<Key> keys = new ArrayList<>();
        for (int k = 0; k < series.size(); k++) {
            String name = pooled ? "probability" : "chain " + (k + 1);
            marks.addAll(bars(name, series.get(k), k, series.size()));
            if (series.size() > 1 && series.size() <= 4) keys.add(Key.box(name, Ink.chain(k), 0.6));
        }
        return new Plot(
                        "probability",
                        counts(population),
                        Axis.of("", pooled ? "probability" : "share of steps", new Range(0, 1.05))
                                .meaning("With one standard error, which allows for the correlation along a chain"),
                        marks)
                .titled(letter + (pooled ? "Probability of each count" : "Not converged"), keys.toArray(Key[]::new));
    }

    private static Axis counts(Population population) {
        return Axis.named(
                "binaries",
                IntStream.rangeClosed(0, population.mostBinaries())
                        .mapToObj(String::valueOf)
                        .toList());
    }

    /** The k-th of so many series that share each count's width. */
    private static List<Mark> bars(String name, List<Estimate> shares, int k, int series) {
        double width = 0.8 / series;
        double[] xs = IntStream.range(0, shares.size())
                .mapToDouble(count -> count + (k - (series - 1) / 2.0) * width)
                .toArray();
        Mark boxes = (sheet, frame) -> {
            for (int count = 0; count < xs.length; count++) {
                double share = shares.get(count).value();
                if (share > 0)
                    sheet.fill(frame.box(xs[count] - width / 2, 0, xs[count] + width / 2, share), Ink.chain(k), 0.4);
            }
        };
        return List.of(boxes, new ErrorBars(name, xs, shares, Ink.chain(k)));
    }
}
