package org.drexplorer.figure.tuning;

import java.util.List;
import java.util.function.Predicate;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.study.payoff.SearchProgress;

/**
 * A search at work: the payoff of every setting that it has tried, against the evaluations spent.
 *
 * @deprecated {@link FinalistsFigure} shows what the tuner found.
 */
@Deprecated
public final class SearchFigure {
    private SearchFigure() {}

    public static Figure of(SearchProgress progress) {
        Dots plain = dots(progress, "one stage", attempt -> attempt.stages() == 1, Ink.FIRST);
        Dots staged = dots(progress, "more stages", attempt -> attempt.stages() > 1, Ink.LATER);
        double highest = Range.of(progress.tries().stream()
                        .mapToDouble(SearchProgress.Try::payoff)
                        .toArray())
                .max();
        return Plot.of(
                        "search",
                        Axis.of("", "likelihood evaluations", new Range(0, (double) progress.budget()))
                                .on(Scale.COUNT),
                        Axis.of("", "payoff", new Range(0, highest > 0 ? 1.1 * highest : 1)),
                        Mark.span(0, (double) progress.used(), Ink.FAINT, 0.2),
                        plain,
                        staged)
                .titled(
                        progress.phase() + "…",
                        Key.dot(plain.name(), plain.ink()),
                        Key.dot(staged.name(), staged.ink()));
    }

    private static Dots dots(SearchProgress progress, String name, Predicate<SearchProgress.Try> wanted, Ink ink) {
        List<SearchProgress.Try> tries =
                progress.tries().stream().filter(wanted).toList();
        return new Dots(
                name,
                tries.stream().mapToDouble(attempt -> (double) attempt.used()).toArray(),
                tries.stream().mapToDouble(SearchProgress.Try::payoff).toArray(),
                ink,
                0.17,
                0.8);
    }
}
