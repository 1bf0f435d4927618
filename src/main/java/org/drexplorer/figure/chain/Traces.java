package org.drexplorer.figure.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Glyph;
import org.drexplorer.figure.Handle;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.SampleStore;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** The chains against the step, with accepted excursions and retunes marked. */
public final class Traces {
    public static final Pen TRUTH = Pen.of(Ink.TEXT, 1.2).dash();
    public static final Key TRUTH_KEY = Key.line("truth", TRUTH).of(Layer.TRUTH);
    private static final Pen PLAYED = Pen.of(Ink.FIRST, 1.8);
    private static final Pen RETUNE = Pen.of(Ink.TEXT, 1.2);

    private static final int MOST_FULL_LINES = 20;

    private Traces() {}

    /** Traces of the given columns; the one after the last variable is the log density. */
    public static Figure of(Snapshot run, List<Integer> columns) {
        return captioned(run, plots(run, columns));
    }

    /** The same with one step picked out: the one that the other views show. */
    public static Figure of(Snapshot run, List<Integer> columns, long step) {
        return captioned(
                run,
                plots(run, columns).stream()
                        .map(plot -> plot.with(Layer.EXCURSION.holding(Mark.vertical((double) step, PLAYED))))
                        .toList(),
                new Key("being played", PLAYED, Key.Symbol.LINE, "excursion shown").of(Layer.EXCURSION));
    }

    /** One trace with the burn-in's handle on it, and the steps before {@code from} shaded. */
    public static Figure withBurnIn(Snapshot run, int column, int burnIn, int from) {
        Plot plot = plot(run.model(), run.scenario().start(), run.chains(), column);
        return plot.with(
                        Mark.span(0, from, Ink.MUTED, 0.22),
                        Mark.vertical(burnIn, Pen.of(Ink.MUTED, 1.2)),
                        new Handle("burn-in", burnIn, plot.y().range().at(0.5), Ink.MUTED, ""))
                .titled(
                        from > burnIn
                                ? "Used since the retune at step " + Numbers.count(from)
                                : "Burn-in: " + Numbers.count(burnIn, "step"));
    }

    private static Figure captioned(Snapshot run, List<Plot> plots, Key... more) {
        List<Key> keys = new ArrayList<>();
        long excursions = run.counts().excursions();
        String share = excursions < 20
                ? ""
                : " (" + Numbers.fixed(100.0 * run.counts().excursionsAccepted() / excursions, 0) + "%)";
        if (excursions > 0 || run.tuning().probability() > 0)
            keys.add(new Key(
                            "accepted excursion" + share,
                            Pen.of(Ink.ACCEPTED, 1),
                            Key.Symbol.BOX,
                            run.chains()
                                                    .get(0)
                                                    .nextAcceptedExcursion(
                                                            0,
                                                            run.chains().get(0).size())
                                            < 0
                                    ? ""
                                    : "accepted excursion")
                    .of(Layer.EXCURSION));
        keys.addAll(List.of(more));
        if (!run.scenario().retunes().isEmpty()) keys.add(Key.line("retune", RETUNE));
        if (run.model().variables().stream()
                .anyMatch(variable -> variable.truth().isPresent()
                        && plots.stream().anyMatch(plot -> plot.id().equals(variable.name())))) keys.add(TRUTH_KEY);
        Figure figure = new Captioned("Traces", keys, Matrix.stack(plots))
                .printedAs(new Captioned("", keys, Matrix.stack(plots)), List.of());
        return excursions > 0 && run.chains().size() > 1
                ? figure.remarking(List.of("The excursions that are marked are those of chain 1."))
                : figure;
    }

    private static List<Plot> plots(Snapshot run, List<Integer> columns) {
        List<Mark> events = new ArrayList<>(
                List.of(Layer.EXCURSION.holding(acceptedExcursions(run.chains().get(0)))));
        run.scenario().retunes().stream()
                .filter(retune -> retune.step() <= run.retune().step())
                .forEach(retune -> events.add(Mark.vertical((double) retune.step(), RETUNE)));
        return columns.stream()
                .map(column -> plot(run.model(), run.scenario().start(), run.chains(), column)
                        .with(events))
                .toList();
    }

    public static Plot plot(Model model, double[] start, List<Samples> chains, int column) {
        int steps = chains.stream().mapToInt(Samples::size).max().orElse(0);
        Optional<Variable> variable =
                column < start.length ? Optional.of(model.variables().get(column)) : Optional.empty();
        OptionalDouble truth = variable.map(Variable::truth).orElse(OptionalDouble.empty());
        Stream<Range> visited =
                chains.stream().filter(chain -> chain.size() > 0).map(chain -> chain.extent(column, 0, chain.size()));
        Stream<Range> landmarks = variable.stream()
                .flatMap(v -> Stream.of(
                        Range.around(start[column], v.step()), Range.around(truth.orElse(start[column]), v.step())));
        Range range = Stream.concat(visited, landmarks)
                .reduce(Range::union)
                .orElse(new Range(0, 1))
                .padded(0.1);
        Axis y = variable.map(v -> Axis.of(v, range))
                .orElse(Axis.of("lp__", "log density", range).meaning("Log of the target's density, up to a constant"));
        List<Mark> marks = traces(chains, column);
        // The line has a rim of paper, or it would vanish in the trace.
        truth.ifPresent(value -> marks.addAll(Layer.TRUTH.holding(List.of(
                Mark.horizontal(value, Pen.of(Ink.PAPER, 2.2).faded(0.7)), Mark.horizontal(value, TRUTH)))));
        return new Plot(
                y.key(),
                Axis.of("step", "step", new Range(0, Math.max(20, 1.02 * steps)))
                        .on(Scale.COUNT)
                        .meaning("Steps of the chain; a whole excursion is one step"),
                y,
                marks);
    }

    /** A tick at the top edge for each, at most one to a dot, and a line through the plot while they are few. */
    private static Mark acceptedExcursions(Samples samples) {
        return (sheet, frame) -> {
            int to = Trace.endRow(frame, samples);
            int skip =
                    (int) Math.max(1, frame.x().range().width() / frame.area().getWidth() * sheet.em() / 6);
            List<Double> xs = new ArrayList<>();
            for (int row = samples.nextAcceptedExcursion(Trace.firstRow(frame, samples), to);
                    row >= 0;
                    row = samples.nextAcceptedExcursion((int) Math.min(to, (long) row + skip), to)) {
                xs.add(frame.px(row + 1));
            }
            double top = frame.area().getY();
            for (double x : xs) {
                if (xs.size() <= MOST_FULL_LINES)
                    sheet.line(
                            x,
                            top,
                            x,
                            frame.area().getMaxY(),
                            Pen.of(Ink.ACCEPTED, 1.2).faded(0.5));
                sheet.line(
                        x,
                        top,
                        x,
                        top + 0.45 * sheet.em(),
                        Pen.of(Ink.ACCEPTED, xs.size() <= MOST_FULL_LINES ? 3.5 : 1.6));
            }
        };
    }

    /** One column of chains that were read from files, against the row. */
    public static Plot plot(Variable variable, double[][] chains) {
        List<Mark> marks = traces(Arrays.stream(chains).map(Traces::stored).toList(), 0);
        Axis y = Axis.of(variable, variable.view());
        int rows = Arrays.stream(chains).mapToInt(chain -> chain.length).max().orElse(0);
        return new Plot(
                y.key(),
                Axis.of("step", "draw", new Range(0, Math.max(20, 1.02 * rows)))
                        .on(Scale.COUNT)
                        .meaning("Rows of a chain, after those left out"),
                y,
                marks);
    }

    /** The first chain is drawn last, on top. */
    private static List<Mark> traces(List<Samples> chains, int column) {
        List<Mark> marks = new ArrayList<>();
        for (int k = chains.size() - 1; k >= 0; k--)
            marks.add(Layer.CHAIN.holding(
                    new Trace("chain " + (k + 1), chains.get(k), column, Ink.chain(k), chains.size())));
        for (int k = 0; k < chains.size() && chains.size() > 1 && chains.size() <= Glyph.COUNT; k++)
            marks.add(Layer.CHAIN.holding(new RunningMedian(chains.get(k), column, k, chains.size())));
        return marks;
    }

    private static Samples stored(double[] values) {
        SampleStore store = new SampleStore(1);
        for (double value : values)
            store.add(new Step(new State(new double[] {value}, 0), Step.Kind.SMALL_STEP, 1, null));
        return store.view();
    }
}
