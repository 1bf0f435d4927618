package org.drexplorer.figure.lesson;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.lesson.internal.Behind;
import org.drexplorer.study.lesson.Measure;
import org.drexplorer.study.lesson.Plotted;
import org.drexplorer.study.lesson.Reading;

/** An experiment's two sides next to each other, each under its measured value. They share their scale where both stay legible. */
public final class ExperimentFigure {
    /** Bars of two sides whose highest differ by more than this get a scale each, since they compare within a side. */
    private static final double MOST_SHARED = 8;

    /** One side. It has no reading until that is measured, and shown. A picture takes the place of the reading's own plot. */
    public record Side(String label, Optional<Reading> reading, String waiting, Optional<Figure> picture) {
        public Side(String label, Optional<Reading> reading, String waiting) {
            this(label, reading, waiting, Optional.empty());
        }
    }

    private ExperimentFigure() {}

    public static Figure of(Measure measure, List<Side> sides) {
        List<Plotted> all = sides.stream()
                .flatMap(side -> side.reading().stream())
                .map(Reading::plotted)
                .toList();
        List<Key> keys = all.stream()
                .map(plotted -> plotted.guide().name())
                .filter(name -> !name.isEmpty())
                .distinct()
                .map(name -> Key.line(name, guidePen(all.get(0))))
                .toList();
        return new Captioned(
                measure.title(),
                sides.stream().anyMatch(side -> side.picture().isPresent()) ? Behind.keys(measure) : keys,
                Split.row(IntStream.range(0, sides.size())
                        .mapToObj(k -> side(
                                measure,
                                sides.get(k),
                                k == sides.size() - 1 ? Ink.CHAIN : Ink.MUTED,
                                all,
                                k == 1 && areAlike(sides.get(0), sides.get(1))))
                        .toList()));
    }

    /** Whether two different measurements lie within three standard errors of each other. */
    private static boolean areAlike(Side first, Side second) {
        if (first.reading().isEmpty() || second.reading().isEmpty()) return false;
        Estimate a = first.reading().get().value();
        Estimate b = second.reading().get().value();
        return !a.equals(b) && Math.abs(a.value() - b.value()) < 3 * Math.hypot(a.error(), b.error());
    }

    private static Figure side(Measure measure, Side side, Ink ink, List<Plotted> all, boolean alike) {
        Figure body = side.picture()
                .or(() -> side.reading().map(reading -> plot(side.label(), reading.plotted(), ink, all)))
                .orElseGet(() -> Figure.message(side.waiting()));
        String value =
                side.reading().map(reading -> measure.text(reading.value())).orElse("?");
        String remark = side.reading()
                .map(reading ->
                        Double.isNaN(reading.exact()) ? reading.remark() : "exact: " + measure.text(reading.exact()))
                .orElse("");
        return new Figure() {
            @Override
            public void draw(Sheet sheet, Rectangle2D area) {
                double em = sheet.em();
                Rectangle2D rest = sheet.paragraph(Text.of(side.label()), Sheet.below(area, 0.2 * em));
                Text number = Text.of(value).strong().sized(1.5);
                sheet.write(number, rest.getX(), rest.getY() + 0.8 * em, Sheet.LEFT);
                sheet.write(
                        Text.note(
                                !alike
                                        ? remark
                                        : remark.isEmpty() ? "no clear difference" : remark + "; no clear difference"),
                        rest.getX() + number.width(em) + 0.6 * em,
                        rest.getY() + 0.95 * em,
                        Sheet.LEFT);
                body.draw(sheet, Sheet.below(rest, 1.7 * em));
            }

            @Override
            public Stream<List<Object>> data() {
                return body.data();
            }
        };
    }

    private static Pen guidePen(Plotted plotted) {
        return plotted.kind() == Plotted.Kind.HISTOGRAM
                ? Pen.of(Ink.TEXT, 1.6)
                : Pen.of(Ink.ACCEPTED, 1.6).dash();
    }

    private static Range extent(List<Plotted> all, Function<Plotted.Series, double[]> coordinate) {
        return Range.of(all.stream()
                .flatMap(plotted -> Stream.of(plotted.data(), plotted.guide()))
                .map(coordinate)
                .flatMapToDouble(Arrays::stream)
                .toArray());
    }

    private static Plot plot(String id, Plotted plotted, Ink ink, List<Plotted> all) {
        Range xs = extent(all, Plotted.Series::xs);
        Range ys = extent(all, Plotted.Series::ys);
        Range own = extent(List.of(plotted), Plotted.Series::ys);
        Plotted.Series data = plotted.data();
        Axis across = Axis.of("", plotted.across(), xs);
        Axis up = Axis.of(
                "",
                plotted.up(),
                ys.min() == 0
                        ? new Range(-0.02 * ys.padded(0.1).max(), ys.padded(0.1).max())
                        : ys.padded(0.12));
        Curve guide = new Curve(
                plotted.guide().name(), plotted.guide().xs(), plotted.guide().ys(), guidePen(plotted));
        Curve line = new Curve(data.name(), data.xs(), data.ys(), Pen.of(ink, 2.2));
        return switch (plotted.kind()) {
            case HISTOGRAM ->
                Plot.of(
                        id,
                        across,
                        up.over(new Range(0, 1.05 * ys.max())),
                        Curve.steps(
                                        data.name(),
                                        Range.of(data.xs()).padded(0.5 / (data.xs().length - 1)),
                                        data.ys(),
                                        Pen.of(ink, 0))
                                .shaded(0.5),
                        guide);
            case LINE -> Plot.of(id, across, up, guide, line).with(notes(plotted, ink));
            case LOG_LINE ->
                Plot.of(
                        id,
                        across.over(new Range(0.85, 1.15 * Math.max(2, xs.max())))
                                .on(Scale.LOG),
                        up.over(new Range(0, 1.1 * Math.max(1, ys.max()))),
                        line,
                        Mark.point(
                                Range.of(data.xs()).max(), Range.of(data.ys()).max(), ink, 0.25));
            case DOTS ->
                Plot.of(
                                id,
                                across.over(xs.padded(0.03)),
                                up,
                                guide,
                                new Dots(
                                        data.name(),
                                        data.xs(),
                                        data.ys(),
                                        ink,
                                        data.xs().length < 50 ? 0.25 : 0.12,
                                        0.8))
                        .with(notes(plotted, ink));
            case SAMPLES ->
                Plot.of(id, across, up.over(ys), new Dots(data.name(), data.xs(), data.ys(), ink, 0.13, 0.7))
                        .with(notes(plotted, ink));
            case BARS ->
                bars(id, plotted, ink, data.xs().length > 1 && ys.max() > MOST_SHARED * own.max() ? own : ys)
                        .with(guide);
        };
    }

    private static List<Mark> notes(Plotted plotted, Ink ink) {
        return plotted.notes().stream()
                .<Mark>map(note -> (sheet, frame) -> {
                    double x = frame.px(note.x());
                    double y = frame.py(note.y());
                    boolean right = frame.xFraction(x) < 0.8;
                    sheet.draw(sheet.disc(x, y, 0.75), Pen.of(Ink.FIRST, 2));
                    sheet.label(
                            Text.of(note.text()).in(ink),
                            x + (right ? 1 : -1) * sheet.em(),
                            y,
                            right ? Sheet.LEFT : Sheet.RIGHT,
                            Ink.PAPER);
                })
                .toList();
    }

    private static Plot bars(String id, Plotted plotted, Ink ink, Range heights) {
        Range span = heights.union(new Range(0, 0));
        Range shown = span.width() == 0 ? new Range(0, 1) : new Range(1.2 * span.min(), 1.2 * span.max());
        return Plot.of(
                        id,
                        Axis.named(
                                "",
                                plotted.notes().stream().map(Plotted.Note::text).toList()),
                        Axis.of("", plotted.up(), shown))
                .with(plotted.notes().stream()
                        .flatMap(bar -> Stream.<Mark>of(
                                new Curve(
                                                bar.text(),
                                                new double[] {bar.x() - 0.3, bar.x() + 0.3},
                                                new double[] {bar.y(), bar.y()},
                                                Pen.of(ink, 2))
                                        .shaded(0.6),
                                (sheet, frame) -> sheet.write(
                                        Text.of(Numbers.pretty(bar.y(), Math.abs(bar.y()) < 99 ? 2 : 3))
                                                .strong(),
                                        frame.px(bar.x()),
                                        frame.py(bar.y()) + (bar.y() < 0 ? 0.75 : -0.75) * sheet.em(),
                                        Sheet.CENTRE)))
                        .toList());
    }
}
