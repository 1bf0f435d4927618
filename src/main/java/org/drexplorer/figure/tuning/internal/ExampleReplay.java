package org.drexplorer.figure.tuning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Handle;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.method.WorkedSketch;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.StageStrip;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.payoff.internal.Example;
import org.drexplorer.study.story.Moment;

/** One excursion of the picture being played: its points under the modes, beside the alpha table that decides them. */
public final class ExampleReplay {
    private ExampleReplay() {}

    public static Figure of(OverModes jump, Example example, Moment moment, WorkedTable table) {
        double[] along = example.along();
        Plot modes = jump.plot(Optional.empty());
        Axis x = modes.x()
                .over(modes.x()
                        .range()
                        .union(Range.of(Arrays.copyOf(along, Math.min(along.length, 12)))
                                .padded(0.05)));
        int shown = moment.flight() < 1 ? 0 : moment.stage();
        double[] stages = IntStream.rangeClosed(0, shown).asDoubleStream().toArray();
        List<Mark> marks = new ArrayList<>(jump.bands(x.range()));
        double flown = moment.flight();
        marks.add((sheet, frame) -> sheet.arrow(
                frame.px(along[0]),
                frame.py(0),
                frame.px(along[0] + flown * (along[1] - along[0])),
                frame.py(flown),
                Pen.of(Ink.FIRST, 2)));
        marks.add(new Dots(
                "stages", Arrays.copyOf(along, shown + 1), stages, Ink.LATER, along.length > 200 ? 0.1 : 0.24, 0.8));
        marks.add(Mark.point(along[0], 0, Ink.CHAIN, 0.24));
        if (shown > 0) marks.add(Mark.point(along[1], 1, Ink.FIRST, 0.24));
        if (example.marked() > 0 && moment.isOver())
            marks.add((sheet, frame) -> sheet.draw(
                    sheet.disc(frame.px(along[example.marked()]), frame.py(example.marked()), 0.55),
                    ExampleRows.ring(example)));
        Axis y = Axis.of("", "stage", new Range(0, Math.max(3, along.length - 1)).padded(0.06))
                .on(Scale.COUNT)
                .flipped();
        Plot still = new Plot(
                modes.id(),
                x,
                modes.y(),
                modes.marks().stream()
                        .filter(mark -> !(mark instanceof Handle || mark instanceof Readout))
                        .toList());
        Figure points = new Captioned(
                "",
                Stream.concat(jump.keys().stream(), ExampleRows.keys().stream()).toList(),
                Matrix.stack(List.of(still, new Plot("points", x, y, marks))));
        Figure decision = moment.sketch().isPresent() ? new WorkedSketch(moment) : AlphaFigure.following(moment, table);
        return Split.row(List.of(points, Split.column(List.of(decision, StageStrip.of(moment)), 1.5, 1)));
    }
}
