package org.drexplorer.figure.race;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.internal.Panels;
import org.drexplorer.figure.race.internal.RacePlots;
import org.drexplorer.study.race.Cost;
import org.drexplorer.study.race.Entrant;
import org.drexplorer.study.race.Race;
import org.drexplorer.study.race.Standing;
import org.drexplorer.study.race.Verdict;

/** Each sampler's cost in the race: its replicates, and their median with its 95% interval. */
public final class CostFigure {
    private static final Pen INTERVAL = Pen.of(Ink.CHAIN, 1.6);

    private static final Pen SET_UP = Pen.of(Ink.REJECTED, 1.6);

    private CostFigure() {}

    public static Figure of(List<Standing> standings) {
        return of(standings, "", List.of());
    }

    /** Under the verdict, which follows {@code prefix}, and above some remarks. */
    public static Figure of(List<Standing> standings, String prefix, List<String> remarks) {
        return of(standings, prefix, remarks, entrant -> 0);
    }

    /** A finished race for a page, where the time to the main mode is also shown with the evaluations made beforehand. */
    public static Figure of(Race race) {
        List<Standing> standings = race.standings();
        ToLongFunction<Entrant> setUp = entrant -> switch (entrant.name()) {
            case "learned" -> race.learningCost();
            case "plain", "climbing", "tuned" -> race.tuningCost() - race.learningCost();
            default -> 0;
        };
        IntSummaryStatistics runs =
                standings.stream().mapToInt(Standing::replicates).summaryStatistics();
        List<String> remarks = new ArrayList<>(race.remarks());
        remarks.add("Each sampler has " + (runs.getMin() < runs.getMax() ? runs.getMin() + " to " : "")
                + Numbers.count(runs.getMax(), "run") + " of "
                + Numbers.count(race.evaluations(), "likelihood evaluation") + ", all from the same start"
                + (standings.get(0).isTimed() ? " outside the main mode." : "."));
        remarks.add(RacePlots.samplers(standings));
        return of(
                standings,
                race.tuningCost() > 0 ? "The verdict leaves out what was spent before the runs. " : "",
                remarks,
                setUp);
    }

    private static Figure of(
            List<Standing> standings, String prefix, List<String> remarks, ToLongFunction<Entrant> setUp) {
        List<Standing> rows = standings.stream()
                .sorted(Comparator.comparingDouble(Cost.judging(standings).get(0)::median))
                .toList();
        List<Plot> plots = Cost.judging(standings).stream()
                .map(cost -> plot(cost, rows, cost == Cost.ARRIVAL ? setUp : entrant -> 0))
                .toList();
        Figure bare = Panels.sharingY(plots);
        Figure noted = (sheet, area) -> {
            Text note = Text.note(String.join(" ", remarks));
            double height = 1.32
                    * Text.SMALL
                    * sheet.em()
                    * note.wrapped(area.getWidth(), sheet.em()).size();
            Rectangle2D above =
                    new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight() - height);
            bare.draw(sheet, above);
            sheet.paragraph(note, Sheet.below(area, above.getHeight()));
        };
        return Captioned.remarked(
                Text.of(prefix + Verdict.of(standings).headline()).strong(),
                keys(standings, setUp),
                noted.printedAs(bare, remarks));
    }

    private static List<Key> keys(List<Standing> standings, ToLongFunction<Entrant> setUp) {
        boolean prepared = standings.get(0).isTimed()
                && standings.stream().anyMatch(row -> Double.isFinite(withSetUp(row, setUp)));
        boolean open = Cost.judging(standings).stream()
                .anyMatch(cost -> standings.stream()
                        .anyMatch(row -> row.replicates() > 0
                                && Double.isInfinite(cost.interval(row).max())));
        List<Key> keys = new ArrayList<>(List.of(
                Key.dot("median", Ink.CHAIN), Key.line("95% interval", INTERVAL), Key.dot("one run", Ink.FAINT)));
        if (prepared) keys.add(new Key("median, with set-up", SET_UP, Key.Symbol.RING));
        if (open) keys.add(Key.arrow("some runs never arrived", Ink.CHAIN));
        return keys;
    }

    /** The median time to the main mode with the evaluations before the race; NaN for a sampler that needs none. */
    private static double withSetUp(Standing row, ToLongFunction<Entrant> setUp) {
        long before = setUp.applyAsLong(row.entrant());
        return before > 0 ? before + Cost.ARRIVAL.median(row) : Double.NaN;
    }

    private static Plot plot(Cost cost, List<Standing> rows, ToLongFunction<Entrant> setUp) {
        double[] known = rows.stream()
                .flatMapToDouble(
                        row -> DoubleStream.concat(Arrays.stream(cost.of(row)), DoubleStream.of(withSetUp(row, setUp))))
                .filter(value -> value > 0 && Double.isFinite(value))
                .toArray();
        Range range = known.length == 0
                ? new Range(1, 100)
                : new Range(Range.of(known).min() / 2, Range.of(known).max() * 3);
        return new Plot(
                cost.title(),
                Axis.of(cost.title(), cost.title(), range).on(Scale.LOG).meaning("Further left is better"),
                Axis.named("", rows.stream().map(row -> row.entrant().title()).toList())
                        .flipped(),
                IntStream.range(0, rows.size())
                        .filter(k -> rows.get(k).replicates() > 0)
                        .mapToObj(k -> row(cost, rows.get(k), k, range, withSetUp(rows.get(k), setUp)))
                        .toList());
    }

    private static Mark row(Cost cost, Standing standing, int index, Range range, double withSetUp) {
        Range interval = cost.interval(standing);
        double median = cost.median(standing);
        return new Mark() {
            @Override
            public void draw(Sheet sheet, Frame frame) {
                double y = frame.py(index);
                DoubleUnaryOperator x = value -> frame.px(range.clamp(value));
                sheet.line(frame.area().getX(), y, frame.area().getMaxX(), y, Pen.of(Ink.GRID, 1));
                for (double value : cost.of(standing)) {
                    if (Double.isFinite(value))
                        sheet.fill(sheet.disc(x.applyAsDouble(value), y + 0.55 * sheet.em(), 0.17), Ink.FAINT, 1);
                }
                double left = Math.min(x.applyAsDouble(interval.min()), frame.px(range.max()) - 1.2 * sheet.em());
                if (Double.isFinite(interval.max())) sheet.line(left, y, x.applyAsDouble(interval.max()), y, INTERVAL);
                else sheet.arrow(left, y, frame.px(range.max()), y, INTERVAL);
                if (Double.isFinite(withSetUp)) sheet.draw(sheet.disc(x.applyAsDouble(withSetUp), y, 0.33), SET_UP);
                if (Double.isFinite(median))
                    Mark.point(range.clamp(median), index, Ink.CHAIN, 0.26).draw(sheet, frame);
            }

            @Override
            public String probe(double x, double y) {
                return Math.round(y) != index
                        ? ""
                        : standing.entrant().description() + "\nmedian " + Numbers.pretty(median, 2) + ", from "
                                + Numbers.count(standing.replicates(), "replicate");
            }

            @Override
            public Stream<List<Object>> data() {
                return Stream.of(List.of(
                        standing.entrant().title() + " (x to y: interval; value: median)",
                        interval.min(),
                        interval.max(),
                        median));
            }
        };
    }
}
