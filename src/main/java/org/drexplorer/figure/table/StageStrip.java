package org.drexplorer.figure.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.study.story.Moment;

/** Each stage's log density against the origin's, with the stages that had a chance marked. */
public final class StageStrip {
    private StageStrip() {}

    public static Figure of(Moment moment) {
        int stages = moment.excursion().stages();
        double[] all =
                IntStream.rangeClosed(1, stages).mapToDouble(moment::merit).toArray();
        // The axes are those of the whole excursion, so they stand still while it plays. The deepest misses lie on the
        // floor.
        double[] finite = Arrays.stream(all).filter(Double::isFinite).toArray();
        double top = Math.max(0, Range.of(finite).max());
        double floor = Math.min(
                -1, Math.max(top - 150, finite.length == 0 ? -1 : StatUtils.percentile(finite, stages > 30 ? 15 : 1)));
        Range heights = new Range(floor, top).padded(0.08);
        int shown = moment.flight() >= 1 ? moment.stage() : 0;
        double[] xs = IntStream.rangeClosed(1, shown).asDoubleStream().toArray();
        double[] ys = Arrays.stream(all, 0, shown)
                .map(gain -> Math.max(heights.at(0.02), gain))
                .toArray();
        List<Mark> marks = new ArrayList<>(List.of(
                Mark.horizontal(0, Pen.of(Ink.TEXT, 1.1)),
                new Dots(
                        "stages of step " + moment.recorded().step(),
                        xs,
                        ys,
                        Ink.LATER,
                        stages > 200 ? 0.1 : 0.22,
                        0.75)));
        if (shown > 0) marks.add(Mark.point(1, ys[0], Ink.FIRST, 0.22));
        if (shown > 1 && !moment.isOver()) marks.add(Mark.point(shown, ys[shown - 1], Ink.LATER, 0.22));
        for (int stage : moment.chances())
            marks.add((sheet, frame) ->
                    sheet.draw(sheet.disc(frame.px(stage), frame.py(ys[stage - 1]), 0.42), Pen.of(Ink.REJECTED, 1.6)));
        if (moment.hasMoved()) marks.add(Mark.point(shown, ys[shown - 1], Ink.ACCEPTED, 0.38));
        boolean drawn = moment.mixture().isPresent();
        Plot plot = new Plot(
                "strip",
                Axis.of(
                                "strip stage",
                                "stage",
                                new Range(1, Math.max(drawn ? 2 : 4, stages)).padded(drawn ? 0.4 : 0.06))
                        .on(Scale.COUNT)
                        .meaning("The excursion's tries, in order"),
                Axis.of("strip gain", drawn ? "log ratio" : "log density ratio", heights)
                        .meaning(
                                drawn
                                        ? "Relative to the chain's current point: the weight w = π/g for the draw from the mixture, and the density π for the local step"
                                        : "Relative to the chain's current point: a point above the line is more likely than that one"),
                marks);
        if (drawn)
            return plot.titled("Stages", Key.dot("draw, by π/g", Ink.FIRST), Key.dot("local step, by π", Ink.LATER));
        return plot.titled(
                "Stages",
                Key.line("origin", Pen.of(Ink.TEXT, 1.1)),
                new Key("had a chance", Pen.of(Ink.REJECTED, 1.6), Key.Symbol.RING));
    }
}
