package org.drexplorer.figure.tuning.internal;

import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.study.payoff.internal.Example;
import org.drexplorer.study.payoff.internal.Outcome;
import org.drexplorer.study.payoff.internal.Pool;

/** Excursions one under another: a line for the first jump, a dot for each later stage, and a ring where it was decided. */
public record ExampleRows(List<Example> examples) implements Mark {
    /** The id of its plot, whose y counts the excursions from 0. */
    public static final String PLOT = "excursions";

    private static final Pen ACCEPTED = Pen.of(Ink.ACCEPTED, 1.6);
    private static final Pen STAYED = Pen.of(Ink.MUTED, 1.2);
    private static final Pen REFUSED = Pen.of(Ink.REJECTED, 1.6);

    static List<Key> keys() {
        return List.of(
                new Key("changed", ACCEPTED, Key.Symbol.RING),
                new Key("stayed", STAYED, Key.Symbol.RING),
                new Key("refused", REFUSED, Key.Symbol.RING));
    }

    static Pen ring(Example example) {
        return example.outcome() == Outcome.REFUSED
                ? REFUSED
                : example.outcome() == Outcome.SAME_MODE ? STAYED : ACCEPTED;
    }

    Plot plot(Axis x, List<Mark> under) {
        Axis y = Axis.named("", List.of(""))
                .over(new Range(-0.4, Pool.EXAMPLES + 0.4))
                .flipped();
        return new Plot(PLOT, x, y, under).with(this);
    }

    @Override
    public void draw(Sheet sheet, Frame frame) {
        double pitch = frame.py(1) - frame.py(0);
        double radius = Math.min(0.2, 0.34 * pitch / sheet.em());
        for (int row = 0; row < examples.size(); row++) {
            Example example = examples.get(row);
            double[] along = example.along();
            double y = frame.py(row + 0.5);
            laterStages(sheet, frame, along, y, radius);
            sheet.line(frame.px(along[0]), y, frame.px(along[1]), y, Pen.of(Ink.FIRST, 1));
            sheet.fill(sheet.disc(frame.px(along[1]), y, radius), Ink.FIRST, 1);
            if (example.marked() > 0)
                sheet.draw(
                        sheet.disc(frame.px(frame.x().range().clamp(along[example.marked()])), y, 1.9 * radius),
                        ring(example));
        }
        sheet.unclipped(() -> tabs(sheet, frame));
    }

    /** Dots that would touch are drawn as one stroke, since there may be thousands. */
    private static void laterStages(Sheet sheet, Frame frame, double[] along, double y, double radius) {
        double size = (along.length > 100 ? 0.9 : 1.4) * radius * sheet.em();
        double[] xs = Arrays.stream(along)
                .skip(2)
                .filter(frame.x().range()::contains)
                .map(frame::px)
                .sorted()
                .toArray();
        int first = 0;
        for (int k = 0; k < xs.length; k++) {
            if (k + 1 < xs.length && xs[k + 1] - xs[k] < size) continue;
            sheet.fill(
                    new RoundRectangle2D.Double(
                            xs[first] - size / 2, y - size / 2, xs[k] - xs[first] + size, size, size, size),
                    Ink.LATER,
                    0.6);
            first = k + 1;
        }
    }

    /** Each row's outcome, in the bar's colours, left of the plot. */
    private void tabs(Sheet sheet, Frame frame) {
        double em = sheet.em();
        int row = 0;
        for (Outcome outcome : Outcome.ALL) {
            int rows = (int) examples.stream()
                    .filter(example -> example.outcome() == outcome)
                    .count();
            Rectangle2D tab = new Rectangle2D.Double(
                    frame.area().getX() - 1.3 * em, frame.py(row), 0.9 * em, frame.py(row + rows) - frame.py(row));
            if (rows > 0) {
                sheet.fill(tab, OutcomeBar.inkOf(outcome), 1);
                sheet.draw(tab, Pen.of(Ink.FAINT, 0.7));
            }
            row += rows;
        }
    }

    @Override
    public String probe(double x, double y) {
        if (y < 0 || y >= examples.size()) return "";
        Example example = examples.get((int) y);
        return Numbers.count(example.along().length - 1L, "stage") + ": "
                + example.outcome().label() + "\nClick to replay it";
    }

    @Override
    public Stream<List<Object>> data() {
        return IntStream.range(0, examples.size()).boxed().flatMap(row -> {
            Example example = examples.get(row);
            return IntStream.range(0, example.along().length)
                    .mapToObj(stage -> List.of(
                            example.outcome().key() + " (value: stage)", example.along()[stage], row + 1, stage));
        });
    }
}
