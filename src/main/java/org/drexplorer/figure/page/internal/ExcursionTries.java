package org.drexplorer.figure.page.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.chain.Projection;
import org.drexplorer.figure.chain.ScanPlot;
import org.drexplorer.figure.chain.Slices;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Slice;
import org.drexplorer.study.Terrain;
import org.drexplorer.targets.Model;

/** One excursion, twice: where its tries fell on the target, and how high each one was. */
public final class ExcursionTries {
    /** Tries that lie further below the start than this, in log density, would flatten the rest. */
    private static final double DEEPEST = 150;

    private ExcursionTries() {}

    public static Figure of(Model model, Terrain terrain, RecordedExcursion recorded) {
        Excursion excursion = recorded.excursion();
        double[] gains = excursion.path().stream()
                .mapToDouble(state -> state.logDensity() - excursion.origin().logDensity())
                .toArray();
        Range shown = Range.of(
                        Arrays.stream(gains).filter(gain -> gain >= -DEEPEST).toArray())
                .padded(0.12);
        long hidden = Arrays.stream(gains).filter(gain -> !shown.contains(gain)).count();
        return Split.flowing(
                        List.of(
                                onTarget(Notes.lettered(0, "Where the tries fell"), model, terrain, recorded),
                                heights(excursion, gains, shown)),
                        1.15,
                        1)
                .remarking(
                        List.of(
                                "(a) " + story(recorded) + " " + ChainOnTarget.describe(model, terrain)
                                        + (terrain instanceof Terrain.Maps
                                                        && model.variables().size() > 2
                                                ? " The map is a slice through the start, and the tries are projected on it. They differ from it in the other parameters, so the colour under a try is not its height."
                                                : ""),
                                "(b) The true height: the target's density π in all parameters at each try, against its value at the start; the tries do not climb, and one above the line may still be rejected."
                                        + (hidden == 0
                                                ? ""
                                                : " Of the tries, " + Numbers.count(hidden)
                                                        + " lie too low to be shown."),
                                "This is the excursion of step " + Numbers.count(recorded.step())
                                        + ". The example is the first that was accepted after several stages (in another mode, where the modes are known), or failing that the longest."));
    }

    public static String story(RecordedExcursion recorded) {
        Excursion excursion = recorded.excursion();
        if (excursion.stages() == 1) return "The first jump is " + (excursion.accepted() ? "accepted." : "rejected.");
        if (recorded.tuning().rule().learns())
            return "The first jump, a draw from the learned mixture, is rejected. The second try, a local step from the start, is "
                    + (excursion.accepted() ? "accepted." : "rejected too.");
        return "The first jump is rejected, and the later stages search near where it landed"
                + (excursion.accepted()
                        ? ", until stage " + Numbers.count(excursion.stages()) + " is accepted."
                        : "; all " + Numbers.count(excursion.stages()) + " are rejected.");
    }

    /** The first of the two panels. */
    public static Figure onTarget(String heading, Model model, Terrain terrain, RecordedExcursion recorded) {
        if (terrain instanceof Terrain.Line line) {
            Plot plot = ScanPlot.of(model, line.scan());
            Projection projection = new Projection(model, plot, 0, OptionalInt.empty());
            return marked(projection, recorded.excursion()).titled(heading, keys(recorded.excursion(), Ink.LATER));
        }
        Slice slice = ((Terrain.Maps) terrain).slices().get(0);
        ColourBar bar = Slices.bar(model, List.of(slice));
        Plot map = Slices.map(model, slice, bar);
        Plot bare = new Plot(map.id(), map.x(), map.y(), map.marks().subList(0, 1));
        return new Captioned(
                heading,
                List.of(keys(recorded.excursion(), Ink.ON_MAP)),
                bar.beside(marked(
                        new Projection(model, bare, slice.x(), OptionalInt.of(slice.y())), recorded.excursion())));
    }

    private static List<State> rejected(Excursion excursion) {
        return excursion.path().subList(2, Math.max(2, excursion.stages() + (excursion.accepted() ? 0 : 1)));
    }

    private static Key[] keys(Excursion excursion, Ink tries) {
        return Stream.concat(
                        Stream.of(Key.arrow("first jump", Ink.FIRST)),
                        Stream.of(Key.dot("rejected tries", tries))
                                .filter(key -> !rejected(excursion).isEmpty()))
                .map(key -> key.of(Layer.EXCURSION))
                .toArray(Key[]::new);
    }

    private static Plot marked(Projection plot, Excursion excursion) {
        List<State> rejected = rejected(excursion);
        Ink words = plot.isMap() ? Ink.ON_MAP : Ink.TEXT;
        State start = excursion.origin();
        List<Mark> marks = new ArrayList<>(List.of(
                (sheet, frame) -> tries(plot, rejected, Ink.HALO, 0.05).draw(sheet, frame),
                tries(plot, rejected, plot.isMap() ? Ink.ON_MAP : Ink.LATER, 0),
                Notes.hop(plot, start, excursion.path().get(1), Ink.FIRST),
                plot.point(start, Ink.HALO, 0.22),
                plot.point(excursion.path().get(1), Ink.FIRST, 0.2)));
        if (excursion.accepted()) {
            marks.add(plot.point(excursion.last(), Ink.ACCEPTED, 0.24));
            marks.add(Notes.at(
                    Text.small("accepted").strong().in(words), plot.x(excursion.last()), plot.y(excursion.last())));
        }
        marks.add(Notes.at(Text.small("start").strong().in(words), plot.x(start), plot.y(start)));
        return plot.plot().with(Layer.EXCURSION.holding(marks));
    }

    private static Dots tries(Projection plot, List<State> tries, Ink ink, double rim) {
        return new Dots(
                "rejected",
                tries.stream().mapToDouble(plot::x).toArray(),
                tries.stream().mapToDouble(plot::y).toArray(),
                ink,
                rim + (tries.size() > 100 ? 0.07 : 0.18),
                1);
    }

    private static Figure heights(Excursion excursion, double[] gains, Range shown) {
        int last = excursion.stages();
        double[] stages = IntStream.rangeClosed(0, last).asDoubleStream().toArray();

        Plot plot = Plot.of(
                "tries",
                Axis.of("stage of the try", "stage", new Range(-0.04 * last - 0.2, 1.06 * last + 0.2))
                        .on(Scale.COUNT),
                Axis.of("gain", "ln [π(try) / π(start)]", shown),
                Mark.horizontal(0, Pen.of(Ink.TEXT, 1).dash()),
                new Dots(
                        "tries",
                        Arrays.copyOfRange(stages, 1, last + 1),
                        Arrays.copyOfRange(gains, 1, last + 1),
                        Ink.LATER,
                        last > 100 ? 0.1 : 0.22,
                        0.9),
                Mark.point(1, gains[1], Ink.FIRST, 0.24));
        if (excursion.accepted())
            plot = plot.with(
                    Mark.point(last, gains[last], Ink.ACCEPTED, 0.28),
                    Notes.at(Text.small("accepted").strong(), last, gains[last]));
        if (last > 1) plot = plot.with(Notes.at(Text.small("first jump"), 1, gains[1]));
        return plot.titled(
                Notes.lettered(1, "How high each try was"),
                Key.line("height of the start", Pen.of(Ink.TEXT, 1).dash()));
    }
}
