package org.drexplorer.figure.race;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Arranged;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;
import org.drexplorer.study.race.Cost;
import org.drexplorer.study.race.Standing;
import org.drexplorer.study.race.Verdict;

/** Each sampler's cost in the race: its replicates, and their median with its 95% interval. */
public final class CostFigure {
    private static final Pen INTERVAL = Pen.of(Ink.CHAIN, 1.6);

    private CostFigure() {}

    public static Figure of(List<Standing> standings) {
        return of(standings, "", List.of());
    }

    /** Under the verdict, which follows {@code prefix}, and above some remarks. */
    public static Figure of(List<Standing> standings, String prefix, List<String> remarks) {
        List<Standing> rows = standings.stream()
                .sorted(Comparator.comparingDouble(Cost.judging(standings).get(0)::median))
                .toList();
        List<Plot> plots =
                Cost.judging(standings).stream().map(cost -> plot(cost, rows)).toList();
        Figure panels = new Matrix(List.of(plots));
        Figure bare = new Arranged(
                plots,
                (sheet, area) -> (area.getWidth() > area.getHeight() ? panels : Split.column(plots)).draw(sheet, area));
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
                keys(standings),
                noted.printedAs(bare, remarks));
    }

    private static List<Key> keys(List<Standing> standings) {
        boolean open = Cost.judging(standings).stream()
                .anyMatch(cost -> standings.stream()
                        .anyMatch(row -> row.replicates() > 0
                                && Double.isInfinite(cost.interval(row).max())));
        return Stream.concat(
                        Stream.of(
                                Key.dot("median", Ink.CHAIN),
                                Key.line("95% interval", INTERVAL),
                                Key.dot("one run", Ink.FAINT)),
                        open ? Stream.of(Key.arrow("some runs never arrived", Ink.CHAIN)) : Stream.empty())
                .toList();
    }

    private static Plot plot(Cost cost, List<Standing> rows) {
        double[] known = rows.stream()
                .flatMapToDouble(row -> Arrays.stream(cost.of(row)))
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
                        .mapToObj(k -> row(cost, rows.get(k), k, range))
                        .toList());
    }

    private static Mark row(Cost cost, Standing standing, int index, Range range) {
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
