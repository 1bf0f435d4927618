package org.drexplorer.figure.tuning.internal;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Arranged;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Handle;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.internal.Panels;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.internal.Change;
import org.drexplorer.study.payoff.internal.Outcome;
import org.drexplorer.study.payoff.internal.Plan;
import org.drexplorer.study.payoff.internal.Pool;
import org.drexplorer.study.payoff.internal.Shares;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;

/**
 * The outcomes against Na, Nb and the stages, each with a line at the present value that can be dragged.
 *
 * @param alongNb a pool for each of several values of Nb; none while they are being drawn
 */
public record Strips(Tuning tuning, Pool pool, boolean current, List<Pool> alongNb, boolean nbCurrent) {
    /** The ids of the plots, and of their handles. */
    public static final String NA = "Na";

    public static final String NB = "Nb";
    public static final String STAGES = "Stages";
    public static final Set<String> ALL = Set.of(NA, NB, STAGES);

    private static final int POINTS = 36;

    /** With a larger standard error than this, a peak of a strip may well be noise. */
    private static final double ROUGH = 0.03;

    /** The outcomes at one value, which lies at a place on the axis. */
    private record Point(double value, double place, Shares shares) {}

    /** The change that a drag to a place on the strip of Na or of Nb makes. */
    public Settings draggedWeight(String strip, double place) {
        return Settings.of(
                pool.plan().key(pool.origin().model(), strip.toLowerCase(Locale.ROOT)), WeightScale.picked(place));
    }

    Figure figure(Optional<Change> advised) {
        Jump.Triple jump = pool.plan().triple(tuning);
        List<Point> byNb = byNb(jump);
        List<Plot> plots = plots(byNb, advised);
        boolean rough = byNb.stream().anyMatch(point -> point.shares().changed().error() > ROUGH);
        return Split.column(List.of(
                titled(NA, jump.na(), "first jump stays near", plots.get(0)),
                titled(NB, jump.nb(), "later stages stay near" + (rough ? " (rough)" : ""), plots.get(1))
                        .printedAs(titled(NB, jump.nb(), "later stages stay near", plots.get(1)), List.of()),
                titled(STAGES, tuning.stages(), "most tries", plots.get(2))));
    }

    /** For a page of their own: side by side where there is room, and each with a title under its axis. */
    Figure alone() {
        List<Plot> plots = plots(byNb(pool.plan().triple(tuning)), Optional.empty()).stream()
                .map(strip -> new Plot(
                        strip.id(),
                        strip.x().titled(strip.id().equals(STAGES) ? "most stages" : strip.id()),
                        strip.y().titled("excursions (%)"),
                        strip.marks()))
                .toList();
        return Panels.sharingY(plots);
    }

    private List<Plot> plots(List<Point> byNb, Optional<Change> advised) {
        Plan plan = pool.plan();
        Jump.Triple jump = plan.triple(tuning);
        int stages = tuning.stages();
        List<Point> byNa = Arrays.stream(new Range(0, WeightScale.END).grid(POINTS))
                .mapToObj(place -> weighted(WeightScale.weight(place), pool.at(WeightScale.weight(place), stages)))
                .toList();
        List<Point> byStages = Arrays.stream(new Range(0, Math.log(plan.horizon())).grid(POINTS))
                .mapToInt(log -> (int) Math.round(Math.exp(log)))
                .distinct()
                .mapToObj(length -> new Point(length, length, pool.at(jump.na(), length)))
                .toList();
        double top = top(Stream.of(byNa, byNb, byStages).flatMap(List::stream));
        Model model = pool.origin().model();
        Function<String, Optional<Double>> tried =
                key -> advised.filter(change -> change.key().equals(key)).map(Change::to);
        Axis lengths = Axis.of("", "", new Range(1, plan.horizon())).on(Scale.LOG);
        Plot alongNa = strip(
                NA,
                WeightScale.axis(),
                top,
                byNa,
                current,
                WeightScale.place(jump.na()),
                tried.apply(plan.key(model, "na")).map(WeightScale::place));
        Plot alongLater = strip(
                NB,
                WeightScale.axis(),
                top,
                byNb,
                nbCurrent,
                WeightScale.place(jump.nb()),
                tried.apply(plan.key(model, "nb")).map(WeightScale::place));
        Plot alongStages = strip(STAGES, lengths, top, byStages, current, stages, tried.apply(Tuning.STAGES));
        return List.of(alongNa, alongLater, alongStages);
    }

    private static Point weighted(double weight, Shares shares) {
        return new Point(weight, WeightScale.place(weight), shares);
    }

    /** The main pool gives the point at the present Nb, so that the strip agrees with the bar. */
    private List<Point> byNb(Jump.Triple jump) {
        NavigableMap<Double, Point> points = new TreeMap<>();
        for (Pool own : alongNb) {
            Point point = weighted(own.plan().triple(own.plan().tuning()).nb(), own.at(jump.na(), tuning.stages()));
            points.put(point.place(), point);
        }
        if (current && nbCurrent && !points.isEmpty())
            points.put(WeightScale.place(jump.nb()), weighted(jump.nb(), pool.at(jump.na(), tuning.stages())));
        return List.copyOf(points.values());
    }

    /** Where few excursions change mode, the strips show only their lowest part, so that those few can be seen. */
    private static double top(Stream<Point> points) {
        double most = 100
                * points.mapToDouble(point -> point.shares().changed().value())
                        .max()
                        .orElse(1);
        return most < 8 ? 25 : 100;
    }

    private static Plot strip(
            String id, Axis x, double top, List<Point> points, boolean fresh, double place, Optional<Double> advised) {
        List<Mark> marks = new ArrayList<>();
        marks.add(points.isEmpty() ? Mark.corner("measuring…") : new Stack(id, points));
        if (!fresh) marks.add(Mark.span(x.range().min(), x.range().max(), Ink.PAPER, Headline.DIMMING));
        advised.ifPresent(at -> marks.add(advised(x.range().clamp(at), "try")));
        marks.add(Mark.vertical(x.range().clamp(place), Pen.of(Ink.TEXT, 1.8)));
        marks.add(new Handle(id, place, top, Ink.CHAIN, ""));
        return new Plot(id, x, Axis.of("", "of 100", new Range(0, top)), marks);
    }

    /** The title stands above, in the room that the axis's own would have taken. */
    private static Figure titled(String name, double value, String meaning, Plot plot) {
        Text title = Text.of(
                        name + " = " + (name.equals(STAGES) ? Numbers.count((long) value) : Numbers.pretty(value, 7)))
                .strong();
        return new Arranged(List.of(plot), (sheet, area) -> {
            double em = sheet.em();
            Text words = Text.note(meaning);
            sheet.write(title, area.getX(), area.getY() + 0.66 * em, Sheet.LEFT);
            if (title.width(em) + words.width(em) + 0.7 * em < area.getWidth())
                sheet.write(words, area.getX() + title.width(em) + 0.7 * em, area.getY() + 0.7 * em, Sheet.LEFT);
            plot.draw(
                    sheet,
                    new Rectangle2D.Double(
                            area.getX(),
                            area.getY() + 1.3 * em,
                            area.getWidth(),
                            area.getHeight() - (!name.equals(STAGES) ? 0.2 : sheet.isPrint() ? 1.3 : 0.4) * em));
        });
    }

    /** The place that the advice names. Only the window shows it. */
    static Mark advised(double x, String label) {
        return (sheet, frame) -> {
            if (sheet.isPrint()) return;
            Mark.vertical(x, Pen.of(Ink.ACCEPTED, 2).dash()).draw(sheet, frame);
            boolean right = frame.px(x) < frame.area().getMaxX() - 4 * sheet.em();
            sheet.label(
                    Text.small(label).in(Ink.ACCEPTED).strong(),
                    frame.px(x) + (right ? 0.4 : -0.4) * sheet.em(),
                    frame.area().getY() + 1.1 * sheet.em(),
                    right ? Sheet.LEFT : Sheet.RIGHT,
                    Ink.PAPER);
        };
    }

    /** The five shares one upon another, under a line at the changes of mode, whose whiskers are two standard errors. */
    private record Stack(String name, List<Point> points) implements Mark {
        @Override
        public void draw(Sheet sheet, Frame frame) {
            for (int k = Outcome.ALL.size() - 1; k >= 0; k--) {
                int parts = k + 1;
                ToDoubleFunction<Shares> upTo = shares -> shares.parts().stream()
                        .limit(parts)
                        .mapToDouble(Estimate::value)
                        .sum();
                sheet.fill(under(frame, upTo), OutcomeBar.inkOf(Outcome.ALL.get(k)), 1);
            }
            for (int k = 0; k < points.size(); k += Math.max(1, points.size() / 7)) {
                Estimate share = points.get(k).shares().changed().times(100);
                double x = frame.px(points.get(k).place());
                sheet.line(
                        x,
                        frame.py(share.value() - 2 * share.error()),
                        x,
                        frame.py(share.value() + 2 * share.error()),
                        Pen.of(Ink.TEXT, 1));
            }
            double[] places = points.stream().mapToDouble(Point::place).toArray();
            double[] changed = points.stream()
                    .mapToDouble(point -> 100 * point.shares().changed().value())
                    .toArray();
            new Curve("", places, changed, Pen.of(Ink.PAPER, 2.6).faded(0.8)).draw(sheet, frame);
            new Curve("changed mode", places, changed, Pen.of(Ink.TEXT, 1.2)).draw(sheet, frame);
            int middle = points.size() * 5 / 8;
            if (name.equals(NA) && !sheet.isPrint())
                sheet.label(
                        Text.small("line: changed mode"),
                        frame.px(places[middle]),
                        frame.py(changed[middle]) - 1.1 * sheet.em(),
                        Sheet.CENTRE,
                        Ink.PAPER);
        }

        private Path2D under(Frame frame, ToDoubleFunction<Shares> height) {
            Path2D shape = new Path2D.Double();
            shape.moveTo(frame.px(points.get(0).place()), frame.py(0));
            for (Point point : points)
                shape.lineTo(frame.px(point.place()), frame.py(100 * height.applyAsDouble(point.shares())));
            shape.lineTo(frame.px(points.get(points.size() - 1).place()), frame.py(0));
            shape.closePath();
            return shape;
        }

        @Override
        public String probe(double x, double y) {
            Point near = Collections.min(points, Comparator.comparingDouble(point -> Math.abs(point.place() - x)));
            return "At " + name + " = " + Numbers.pretty(near.value(), 4) + ", "
                    + Shares.inHundred(near.shares().changed()) + " change mode\n"
                    + near.shares().priceText();
        }

        @Override
        public Stream<List<Object>> data() {
            return points.stream()
                    .flatMap(point -> Outcome.ALL.stream()
                            .map(outcome -> List.of(
                                    outcome.key() + " (value: standard error)",
                                    point.value(),
                                    point.shares().of(outcome).value(),
                                    point.shares().of(outcome).error())));
        }
    }
}
