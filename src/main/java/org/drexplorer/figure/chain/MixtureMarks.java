package org.drexplorer.figure.chain;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.mcmc.LearnedJump;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** A learned mixture, and the local step that goes with it, along one variable or over two. */
public final class MixtureMarks {
    static final Key KEY = Key.line("mixture", Pen.of(Ink.FIRST, 1.4)).of(Layer.MIXTURE);

    /** An outline lies this many widths from its centre. */
    private static final double WIDTHS = 2;

    private MixtureMarks() {}

    /** Outlines on a map. On a curve, the mixture's log density, raised to meet the target at its main peak. */
    static List<Mark> on(Projection projection, LearnedModes learned) {
        Mixture mixture = learned.mixture();
        if (projection.isMap()) return outlines(projection, mixture);
        State peak = learned.modes().get(0).peak();
        double lift = peak.logDensity() - mixture.logDensity(peak.point());
        Variable variable = projection.model().variables().get(projection.across());
        Curve density = density(variable, projection.across(), mixture, variable.view());
        return List.of(new Curve(
                "mixture",
                density.xs(),
                Arrays.stream(density.ys()).map(y -> Math.log(y) + lift).toArray(),
                KEY.pen()));
    }

    /** Each component as seen along the other variables, drawn the stronger the more weight it has. */
    public static List<Mark> outlines(Projection map, Mixture mixture) {
        double heaviest = mixture.components().stream()
                .mapToDouble(Mixture.Component::weight)
                .max()
                .orElseThrow();
        return mixture.components().stream()
                .map(component -> ellipse(
                        "mixture",
                        map,
                        component.centre(),
                        component,
                        1,
                        Pen.of(Ink.FIRST, 1.4).faded(0.45 + 0.55 * Math.sqrt(component.weight() / heaviest))))
                .toList();
    }

    /** The outline of the second stage's Gaussian, for a chain at {@code from}. */
    public static Mark localOutline(Projection map, Mixture mixture, double[] from) {
        return ellipse(
                "local step",
                map,
                from,
                shapeAt(mixture, from),
                LearnedJump.localScale(from.length),
                Pen.of(Ink.LATER, 2));
    }

    /** The width of that Gaussian along one variable. */
    public static double localWidth(Mixture mixture, double[] from, int index) {
        return LearnedJump.localScale(from.length) * width(shapeAt(mixture, from), index);
    }

    private static Mixture.Component shapeAt(Mixture mixture, double[] point) {
        return mixture.components().get(mixture.likeliest(point));
    }

    private static double width(Mixture.Component component, int index) {
        return Math.sqrt(component.covariance(index, index));
    }

    private static Mark ellipse(
            String name, Projection map, double[] centre, Mixture.Component shape, double scale, Pen pen) {
        State middle = new State(centre, 0);
        int up = map.up().orElseThrow();
        double across = width(shape, map.across());
        double lean = shape.covariance(map.across(), up) / across;
        double rest = Math.sqrt(Math.max(0, shape.covariance(up, up) - lean * lean));
        double[] angles = new Range(0, 2 * Math.PI).grid(37);
        Curve outline = new Curve(
                name,
                Arrays.stream(angles)
                        .map(angle -> map.x(middle) + WIDTHS * scale * across * Math.cos(angle))
                        .toArray(),
                Arrays.stream(angles)
                        .map(angle ->
                                map.y(middle) + WIDTHS * scale * (lean * Math.cos(angle) + rest * Math.sin(angle)))
                        .toArray(),
                pen);
        // Amber alone is lost on a map's yellow peaks, and blue on their flanks.
        Curve rim = new Curve(
                name,
                outline.xs(),
                outline.ys(),
                Pen.of(pen.ink() == Ink.FIRST ? Ink.HALO : Ink.ON_MAP, pen.width() + 1.4)
                        .faded(0.75 * pen.opacity()));
        return new Mark() {
            @Override
            public void draw(Sheet sheet, Frame frame) {
                rim.draw(sheet, frame);
                outline.draw(sheet, frame);
            }

            @Override
            public Stream<List<Object>> data() {
                return outline.data();
            }
        };
    }

    /** The marginal density of the variable at {@code index}, with points on each component however narrow it is. */
    public static Curve density(Variable variable, int index, Mixture mixture, Range range) {
        // The marginal of a Student t is a Student t with as many degrees of freedom.
        Mixture marginal = new Mixture(
                new Target(List.of(variable.parameter()), point -> 0),
                mixture.components().stream()
                        .map(component -> new Mixture.Component(
                                component.weight(),
                                new double[] {component.centre()[index]},
                                new double[][] {{width(component, index)}},
                                component.mode()))
                        .toList());
        double[] xs = DoubleStream.concat(
                        Arrays.stream(range.grid(241)),
                        mixture.components().stream()
                                .map(component -> Range.around(
                                        Slices.near(variable, component.centre()[index], range),
                                        6 * width(component, index)))
                                .flatMapToDouble(peak -> Arrays.stream(peak.grid(41))))
                .filter(range::contains)
                .sorted()
                .toArray();
        return Curve.of("mixture", xs, x -> Math.exp(marginal.logDensity(new double[] {x})), Pen.of(Ink.FIRST, 1.8));
    }

    /** Views of the variables whose modes would be specks in their usual ones, by their names. */
    public static Map<String, Range> closeUps(Model model, Mixture mixture) {
        Map<String, Range> views = new HashMap<>();
        for (int i = 0; i < model.variables().size(); i++) {
            Variable variable = model.variables().get(i);
            Range close = extent(variable, i, mixture);
            if (close.width() < variable.view().width() / 5)
                views.put(variable.name(), variable.bounds().limit(close.padded(0.5)));
        }
        return views;
    }

    /** Where along a variable the mixture has its weight, within the bounds. */
    static Range extent(Variable variable, int index, Mixture mixture) {
        Range covered = mixture.components().stream()
                .filter(component -> component.mode() >= 0)
                .map(component ->
                        Range.around(Slices.near(variable, component.centre()[index]), 4 * width(component, index)))
                .reduce(Range::union)
                .orElse(variable.view());
        Range allowed = variable.parameter().periodic()
                ? Range.around(variable.view().at(0.5), variable.parameter().width() / 2)
                : variable.bounds();
        return allowed.limit(covered);
    }
}
