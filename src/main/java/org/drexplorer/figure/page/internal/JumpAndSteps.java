package org.drexplorer.figure.page.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.figure.chain.Slices;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.story.Moment;
import org.drexplorer.study.story.internal.Teaching;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Variable;

/** Fig. 3, on a real excursion in one dimension: a jump by q_a that misses a peak, and small steps by q_b that find it. */
public final class JumpAndSteps {
    private static final int MOST_NUMBERED = 9;

    /** A proposal that would be lower than this, beside the target's peak, is lost, and the target is scaled down. */
    private static final double FLATTEST = 0.08;

    private static final Pen FIRST = Pen.of(Ink.FIRST, 2);
    private static final Pen LATER = Pen.of(Ink.LATER, 1.8).dash();

    private JumpAndSteps() {}

    /** How well an excursion shows the idea. Higher is better. */
    public static double score(RecordedExcursion recorded) {
        if (!Teaching.isTextbook(recorded)) return Teaching.score(recorded) / 1000;
        Moment end = Moment.atEnd(recorded);
        int last = end.stage();

        boolean highestLast = IntStream.range(1, last).allMatch(stage -> end.gain(stage) < end.gain(last));
        // Of excursions that are otherwise alike, the one whose ends lie highest. This adds less than 1.
        double nearPeaks = 0.5
                + Math.atan((recorded.excursion().origin().logDensity()
                                        + recorded.excursion().last().logDensity())
                                / 4)
                        / Math.PI;
        return 10
                + (misses(end) ? 8 : 0)
                + (highestLast ? 4 : 0)
                + (last >= 4 && last <= 6 ? 4 : 2.0 / last)
                + (end.gain(last) > 0 ? 1 : 0)
                + nearPeaks;
    }

    /** Whether the first jump landed far below the last try. */
    private static boolean misses(Moment end) {
        return end.gain(1) < end.gain(end.stage()) - 3;
    }

    public static Figure of(Model model, RecordedExcursion recorded, Jump.Moving jump) {
        Excursion excursion = recorded.excursion();
        Variable variable = model.variables().get(0);
        double[] xs = Slices.coordinates(model, excursion.path(), 0);
        Range view = Range.of(xs)
                .union(Range.around(xs[1], 0.45 * jump.reach()))
                .union(Range.around(xs[0], 0.45 * jump.reach()))
                .padded(0.06);
        double centre = Slices.near(variable, Moment.atEnd(recorded).centres().get(excursion.stages() - 1)[0]);
        Curve first = ProposalPlot.density("q_a", ProposalPlot.grid(jump, xs[0], view), xs[0], jump.first(), FIRST);
        Curve later = ProposalPlot.density("q_b", ProposalPlot.grid(jump, centre, view), centre, jump.later(), LATER);

        Scan scan = Scan.plain(model, view, 1201);
        double top = excursion.path().stream()
                .mapToDouble(State::logDensity)
                .reduce(Range.of(scan.values()).max(), Math::max);
        double area =
                Arrays.stream(scan.values()).map(log -> Math.exp(log - top)).sum()
                        * view.width()
                        / (scan.values().length - 1);
        double peak = Math.min(1 / area, first.highest() / FLATTEST);
        Curve target = new Curve(
                "target",
                view.grid(scan.values().length),
                Arrays.stream(scan.values())
                        .map(log -> peak * Math.exp(log - top))
                        .toArray(),
                Pen.of(Ink.FAINT, 0.8),
                0.55);
        double[] heights = excursion.path().stream()
                .mapToDouble(state -> peak * Math.exp(state.logDensity() - top))
                .toArray();

        boolean withLater = excursion.stages() > 1;
        double highest = Math.max(peak, Math.max(first.highest(), withLater ? later.highest() : 0));
        Plot plot = Plot.of(
                        "excursion",
                        Axis.of(variable, view),
                        Axis.of("density", "density", new Range(-0.34 * highest, 1.06 * highest)),
                        target,
                        first)
                .with(
                        withLater
                                ? List.of(
                                        later,
                                        Notes.beside(Text.of("q_{b}").in(Ink.LATER), later, view, new Range(0.45, 0.8)))
                                : List.of())
                .with(
                        Layer.EXCURSION.holding(new Numbered(excursion, xs, heights)),
                        Notes.beside(Text.of("target"), target, view, new Range(0.7, 0.92)),
                        Notes.beside(
                                Text.of("q_{a}"),
                                first,
                                new Range(Math.min(xs[0], xs[1]), Math.max(xs[0], xs[1])).padded(-0.15),
                                new Range(0.3, 0.8)));
        return plot.remarking(List.of(
                "From point 0, the first stage proposes a big jump to point 1, drawn from q_a. "
                        + ExcursionTries.story(recorded).replace("The first jump", "It"),
                withLater
                        ? "The later tries are drawn from q_b without regard to the target's height, which keeps the backward path likely; q_b is shown for the last stage, centred among the earlier tries."
                        : "",
                "Open circles are rejected tries.",
                peak < 1 / area ? "The target is scaled down to fit." : "",
                "This is a real excursion, that of step " + Numbers.count(recorded.step())
                        + (Teaching.isTextbook(recorded) && misses(Moment.atEnd(recorded))
                                ? ", chosen because its jump misses a peak that a few later tries find."
                                : ", the clearest that the chain made.")));
    }

    /** The points on the target, each with a stem down to its number, above an arrow for the first jump. */
    private record Numbered(Excursion excursion, double[] xs, double[] heights) implements Mark {
        private static final double RADIUS = 0.66;

        private Ink ink(int point) {
            if (point == 0) return Ink.CHAIN;
            return point == excursion.stages() && excursion.accepted()
                    ? Ink.ACCEPTED
                    : point == 1 ? Ink.FIRST : Ink.LATER;
        }

        @Override
        public void draw(Sheet sheet, Frame frame) {
            double em = sheet.em();
            double depth = frame.area().getMaxY() - frame.py(0);
            double row = frame.py(0) + 0.36 * depth;
            int last = excursion.stages();
            int[] numbered = IntStream.rangeClosed(0, last)
                    .filter(k -> last <= MOST_NUMBERED || k <= 1 || k == last)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> xs[k]))
                    .mapToInt(k -> k)
                    .toArray();
            double radius = Math.max(
                    RADIUS, 0.06 * Text.small(Integer.toString(last)).strong().width(10));
            double[] places = apart(
                    Arrays.stream(numbered).mapToDouble(k -> frame.px(xs[k])).toArray(), 2.15 * radius * em);
            for (int k = 0; k <= last; k++)
                sheet.fill(sheet.disc(frame.px(xs[k]), frame.py(heights[k]), last > 100 ? 0.1 : 0.24), ink(k), 1);
            for (int n = 0; n < numbered.length; n++) {
                int k = numbered[n];
                Pen stem = Pen.of(ink(k), 0.7);
                sheet.line(frame.px(xs[k]), frame.py(heights[k]), frame.px(xs[k]), frame.py(0), stem);
                sheet.line(frame.px(xs[k]), frame.py(0), places[n], row - (radius + 0.05) * em, stem);
                // The ends are filled and the rejected tries open, which holds in grey too.
                boolean end = k == 0 || ink(k) == Ink.ACCEPTED;
                sheet.fill(sheet.disc(places[n], row, radius), end ? ink(k) : Ink.PAPER, 1);
                sheet.write(
                        Text.small(Integer.toString(k)).strong().in(end ? Ink.PAPER : Ink.TEXT),
                        places[n],
                        row,
                        Sheet.CENTRE);
                sheet.draw(sheet.disc(places[n], row, radius), Pen.of(ink(k), 1.2));
            }
            double level = frame.py(0) + 0.78 * depth;
            sheet.arrow(frame.px(xs[0]), level, frame.px(xs[1]), level, Pen.of(Ink.FIRST, 1.8));
            Notes.at(Text.small("big jump"), (xs[0] + xs[1]) / 2, frame.yAt(level - 0.3 * em))
                    .draw(sheet, frame);
        }

        /** Rising places, moved just enough that neighbours are {@code pitch} apart. */
        private static double[] apart(double[] wanted, double pitch) {
            double[] places = wanted.clone();
            for (int round = 0; round < 200; round++) {
                for (int k = 1; k < places.length; k++) {
                    double push = Math.max(0, pitch - (places[k] - places[k - 1])) / 2;
                    places[k - 1] -= push;
                    places[k] += push;
                }
            }
            return places;
        }

        @Override
        public Stream<List<Object>> data() {
            return IntStream.range(0, xs.length).mapToObj(k -> List.of("points (value: stage)", xs[k], heights[k], k));
        }
    }
}
