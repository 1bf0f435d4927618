package org.drexplorer.figure.method;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.chain.Projection;
import org.drexplorer.figure.chain.ScanPlot;
import org.drexplorer.figure.chain.SketchMarks;
import org.drexplorer.figure.chain.Slices;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Slice;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.method.Sketch;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.Model;

/** A method's own {@link Sketch} of an excursion, as far as one beat: on the target, in words, and in numbers. */
public final class SketchFigures {
    private SketchFigures() {}

    public static List<Key> keys() {
        return SketchMarks.keys();
    }

    /** The shapes on one plot of the target. The moment must have a sketch. */
    public static List<Mark> marks(Projection projection, Moment moment) {
        return SketchMarks.marks(projection, moment);
    }

    /** The target with the sketch on it. */
    public static Figure path(Model model, Terrain terrain, Moment moment) {
        if (terrain instanceof Terrain.Line line) {
            Plot plot = ScanPlot.of(model, line.scan());
            return new Captioned(
                    "", keys(), plot.with(marks(new Projection(model, plot, 0, OptionalInt.empty()), moment)));
        }
        Slice slice = ((Terrain.Maps) terrain).slices().get(0);
        ColourBar bar = Slices.bar(model, List.of(slice));
        Plot plot = Slices.map(model, slice, bar);
        return new Captioned(
                "",
                keys(),
                bar.beside(
                        plot.with(marks(new Projection(model, plot, slice.x(), OptionalInt.of(slice.y())), moment))));
    }

    /** The beats so far, numbered, with the last in bold. */
    public static Figure words(Moment moment) {
        List<Sketch.Beat> beats = moment.sketch().orElseThrow().beats();
        List<Text> lines = IntStream.rangeClosed(0, moment.beat())
                .mapToObj(k -> {
                    Text line = Text.of((k + 1) + ". " + beats.get(k).words());
                    return k == moment.beat() ? line.strong() : line;
                })
                .toList();
        return (page, area) -> {
            Sheet sheet = page.shrunkUntil(page.em(), em -> height(lines, area.getWidth(), em) <= area.getHeight());
            Rectangle2D rest = area;
            for (Text line : lines) rest = Sheet.below(sheet.paragraph(line, rest), 0.4 * sheet.em());
        };
    }

    private static double height(List<Text> lines, double width, double em) {
        return em
                * lines.stream()
                        .mapToDouble(line -> 1.32 * line.wrapped(width, em).size() + 0.4)
                        .sum();
    }

    /** The path, the words and the numbers on one page. */
    public static Figure whole(Model model, Terrain terrain, Moment moment) {
        return Split.flowing(List.of(
                path(model, terrain, moment), Split.column(List.of(words(moment), new WorkedSketch(moment)), 1.3, 1)));
    }

    /** A frame for each beat. */
    public static Film film(Model model, Terrain terrain, RecordedExcursion recorded, Scenario scenario) {
        int beats = Moment.atEnd(recorded).beat() + 1;
        return new Film(
                IntStream.range(0, beats)
                        .mapToObj(beat -> Drawing.of(
                                "Excursion", whole(model, terrain, Moment.atBeat(recorded, beat)), Map.of(), scenario))
                        .toList(),
                IntStream.range(0, beats)
                        .mapToObj(beat -> beat == beats - 1 ? 400 : 180)
                        .toList());
    }
}
