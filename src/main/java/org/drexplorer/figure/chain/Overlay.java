package org.drexplorer.figure.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.story.Moment;
import org.drexplorer.study.story.RecordedStep;

/**
 * What is drawn over the target, on each of its plots.
 *
 * @param rows the steps of the chains that have happened by then
 */
public record Overlay(int rows, List<Key> keys, Function<Projection, List<Mark>> marks) {
    private static final Pen CENTRE = Pen.of(Ink.LATER, 1.2).dash();
    private static final Key CHAIN = Key.dot("chain", Ink.ON_MAP).of(Layer.CHAIN);

    /** The run as it is, with its latest excursion whole. */
    static Overlay latest(Snapshot run) {
        return run.latestExcursion()
                .map(recorded -> after(run, Moment.atEnd(recorded)))
                .orElseGet(() -> ofChain(run));
    }

    /** An excursion that is over, with the chains as they are now. */
    public static Overlay after(Snapshot run, Moment end) {
        Overlay excursion = ofExcursion(end, false);
        return new Overlay(run.steps(), excursion.keys, excursion.marks).under(ofChain(run).marks);
    }

    /** Only where the first chain is now. */
    public static Overlay ofChain(Snapshot run) {
        State now = new State(
                run.point(),
                run.steps() == 0
                        ? run.model().outside().isPresent()
                                ? Double.NEGATIVE_INFINITY
                                : run.model().newLandscape(false).logDensity(run.point())
                        : run.chains().get(0).value(run.steps() - 1, run.point().length));
        return new Overlay(
                run.steps(),
                List.of(CHAIN),
                projection -> List.of(Layer.CHAIN.holding(projection.point(now, Ink.ON_MAP, 0.24))));
    }

    /** A small step: where it was proposed, and whether it was accepted. */
    public static Overlay of(RecordedStep step) {
        Ink verdict = step.accepted() ? Ink.ACCEPTED : Ink.REJECTED;
        return new Overlay(
                (int) step.step(),
                List.of(
                        CHAIN,
                        Key.dot(step.accepted() ? "accepted" : "rejected", verdict)
                                .of(Layer.CHAIN)),
                projection -> Layer.CHAIN.holding(List.of(
                        projection.point(step.from(), Ink.ON_MAP, 0.28),
                        projection.point(step.proposed(), verdict, 0.28),
                        projection.arrow(step.from(), step.proposed(), 0.93, Pen.of(verdict, 2)))));
    }

    /** An excursion that is being played, on the chains as they were when it began. */
    public static Overlay of(Moment moment) {
        return ofExcursion(moment, true);
    }

    private static Overlay ofExcursion(Moment moment, boolean playing) {
        if (moment.sketch().isPresent())
            return new Overlay(
                    (int) moment.recorded().step() - 1,
                    SketchMarks.keys(),
                    projection -> SketchMarks.marks(projection, moment));
        List<State> path = moment.excursion().path();
        boolean drawn = moment.mixture().isPresent();
        return new Overlay(
                (int) moment.recorded().step() - 1,
                Stream.concat(
                                Stream.of(
                                        CHAIN,
                                        Key.dot(drawn ? "draw" : "first jump", Ink.FIRST)
                                                .of(Layer.EXCURSION),
                                        Key.dot(drawn ? "local step" : "later stages", Ink.LATER)
                                                .of(Layer.EXCURSION),
                                        new Key(
                                                        "accepted",
                                                        Pen.of(Ink.ACCEPTED, 1),
                                                        Key.Symbol.LARGE_DOT,
                                                        moment.hasMoved() ? "accepted" : "")
                                                .of(Layer.EXCURSION)),
                                playing && !drawn && path.get(0).point().length == 1
                                        ? Stream.of(Key.line("centre of the tries", CENTRE)
                                                .of(Layer.EXCURSION))
                                        : Stream.empty())
                        .toList(),
                projection -> {
                    List<Mark> marks = new ArrayList<>();
                    List<State> tried = path.subList(1, moment.stage() + 1);
                    boolean many = path.size() > 100;
                    if (moment.flight() >= 1)
                        marks.add(new Fading(
                                "excursion at step " + moment.recorded().step(),
                                tried.stream().mapToDouble(projection::x).toArray(),
                                tried.stream().mapToDouble(projection::y).toArray(),
                                Ink.LATER,
                                many ? 0.1 : 0.2));
                    marks.add(projection.arrow(path.get(0), path.get(1), moment.flight(), Pen.of(Ink.FIRST, 2.4)));
                    if (moment.flight() >= 1) marks.add(projection.point(path.get(1), Ink.FIRST, 0.24));
                    if (playing && moment.stage() > 1 && !drawn)
                        marks.add(centre(projection, moment.centres().get(moment.stage() - 1)));
                    if (playing) marks.add(projection.point(path.get(0), Ink.ON_MAP, moment.hasMoved() ? 0.14 : 0.26));
                    if (moment.hasMoved()) marks.add(projection.point(path.get(moment.stage()), Ink.ACCEPTED, 0.38));
                    else if (playing && moment.stage() > 1 && !moment.isOver())
                        marks.add(projection.point(path.get(moment.stage()), Ink.LATER, 0.24));
                    return Layer.EXCURSION.holding(marks);
                });
    }

    /** A cross on a map, and a line on a curve. */
    private static Mark centre(Projection projection, double[] point) {
        State centre = new State(point, 0);
        if (!projection.isMap()) return Mark.vertical(projection.x(centre), CENTRE);
        return (sheet, frame) -> {
            double x = frame.px(projection.x(centre));
            double y = frame.py(projection.y(centre));
            double arm = 0.6 * sheet.em();
            for (Pen pen : List.of(Pen.of(Ink.HALO, 3.4), Pen.of(Ink.ON_MAP, 1.5))) {
                sheet.line(x - arm, y, x + arm, y, pen);
                sheet.line(x, y - arm, x, y + arm, pen);
            }
        };
    }

    /** This overlay on top of the mixture that a tuning draws from, if it has one. */
    Overlay overMixtureOf(Tuning tuning) {
        return tuning.learned()
                .filter(unused -> tuning.rule().learns())
                .map(learned -> new Overlay(
                                rows,
                                Stream.concat(keys.stream(), Stream.of(MixtureMarks.KEY))
                                        .toList(),
                                projection -> Layer.MIXTURE.holding(MixtureMarks.on(projection, learned)))
                        .under(marks))
                .orElse(this);
    }

    /** This overlay with more marks on top. */
    public Overlay under(Function<Projection, List<Mark>> more) {
        return new Overlay(
                rows,
                keys,
                projection -> Stream.concat(marks.apply(projection).stream(), more.apply(projection).stream())
                        .toList());
    }
}
