package org.drexplorer.study.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Prior;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.mcmc.Workers;
import org.drexplorer.mcmc.internal.Scales;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.outside.OutsideDensity;

/**
 * A model in coordinates that run from 0 to 1 between its bounds, on the scales of its priors, so that its units do not matter. Every evaluation is counted
 * against a limit, and an undefined density is taken as zero. For one thread.
 */
final class UnitCube {
    /** Thrown in place of the evaluation that would pass the limit. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }

    /** Many densities are undefined exactly on a bound, as with a width of zero, and a climb often ends there. */
    private static final Range INSIDE = new Range(1e-12, 1 - 1e-12);

    /** People write such a log density where they mean −∞, and its square would overflow. */
    private static final double FORBIDDEN = -1e100;

    private final Model model;
    private final Scales scales;
    private final List<Parameter> parameters;
    private final Target landscape;
    private final Target target;
    private final LongConsumer watcher;
    private long limit;
    private long used;

    /** The watcher hears the evaluations used, now and then. */
    UnitCube(Model model, LongConsumer watcher) {
        this.model = model;
        this.watcher = watcher;
        landscape = model.newLandscape(false);
        parameters = model.priors().stream().map(Prior::scaled).toList();
        scales = new Scales(model.priors());
        target = withDensity(point -> {
            spend(1);
            return density(landscape, point);
        });
    }

    private double density(Target of, double[] point) {
        double[] real = toModel(point);
        double value = of.logDensity(real);
        return value <= FORBIDDEN ? Double.NEGATIVE_INFINITY : value + scales.logJacobian(real);
    }

    /** The cube's bounds and periods around another density. */
    Target withDensity(LogDensity density) {
        return new Target(
                parameters.stream()
                        .map(parameter -> new Parameter(parameter.name(), 0, 1, parameter.periodic()))
                        .toList(),
                density,
                model.twists().stream()
                        .map(twist -> new Target.Twist(
                                twist.turning(),
                                twist.shifted(),
                                twist.shift() / parameters.get(twist.shifted()).width()))
                        .toList());
    }

    private void spend(int evaluations) {
        if (evaluations > left()) throw new Spent();
        used += evaluations;
        if (evaluations > 1 || used % 64 == 0) watcher.accept(used);
    }

    Target target() {
        return target;
    }

    boolean isPeriodic(int axis) {
        return parameters.get(axis).periodic();
    }

    /** The states along one axis through a point. */
    List<State> along(int axis, double[] through, DoubleStream places) {
        return at(places.mapToObj(place -> {
                    double[] point = through.clone();
                    point[axis] = place;
                    return point;
                })
                .toList());
    }

    int dimension() {
        return parameters.size();
    }

    /** Sets the most evaluations in all. */
    void limitTo(long evaluations) {
        limit = evaluations;
    }

    long used() {
        return used;
    }

    long left() {
        return limit - used;
    }

    State at(double[] point) {
        return new State(target.wrap(point), target.logDensity(point));
    }

    /** Evaluates points side by side, where the model has workers. */
    List<State> at(List<double[]> points) {
        Workers workers = model.outside().map(OutsideDensity::workers).orElse(Workers.of(1));
        if (workers.count() == 1) return points.stream().map(this::at).toList();
        Target bounds = withDensity(point -> 0);
        List<State> states = new ArrayList<>();
        for (int from = 0; from < points.size(); from += 8 * workers.count()) {
            List<double[]> batch = points.subList(from, Math.min(points.size(), from + 8 * workers.count()));
            spend((int) batch.stream()
                    .filter(point -> bounds.logDensity(point) == 0)
                    .count());
            states.addAll(Cores.map(batch.size(), workers.count(), k -> {
                Target own = model.newLandscape(false);
                return new State(
                        bounds.wrap(batch.get(k)),
                        withDensity(point -> density(own, point)).logDensity(batch.get(k)));
            }));
        }
        return states;
    }

    double[] random(UniformRandomProvider random) {
        return random.doubles(dimension()).toArray();
    }

    /** A point beyond a bound, mirrored in it. */
    double[] mirrored(double[] point) {
        double[] inside = new double[point.length];
        Arrays.setAll(inside, i -> parameters.get(i).periodic() ? point[i] : Math.abs(Math.IEEEremainder(point[i], 2)));
        return inside;
    }

    double[] fromModel(double[] real) {
        double[] point = scales.to(real);
        double[] scaled = new double[point.length];
        Arrays.setAll(
                scaled,
                i -> (point[i] - parameters.get(i).min()) / parameters.get(i).width());
        return target.clamp(target.wrap(scaled));
    }

    double[] toModel(double[] point) {
        return scales.from(toScales(point));
    }

    State toModel(State state) {
        double[] real = toModel(state.point());
        return new State(real, state.logDensity() - scales.logJacobian(real));
    }

    private double[] toScales(double[] point) {
        double[] real = new double[point.length];
        for (int i = 0; i < real.length; i++)
            real[i] = parameters.get(i).min()
                    + INSIDE.clamp(point[i]) * parameters.get(i).width();
        return real;
    }

    /** A component on the priors' scales, with as many digits as are worth saving. */
    Mixture.Component toScales(Mixture.Component component, int mode) {
        double[] centre = toScales(target.wrap(component.centre()));
        double[][] factor = new double[centre.length][];
        for (int i = 0; i < centre.length; i++) {
            double width = parameters.get(i).width();
            factor[i] = Arrays.stream(component.factor()[i], 0, i + 1)
                    .map(entry -> Numbers.round(entry * width, 7))
                    .toArray();
            centre[i] = Numbers.round(centre[i], Numbers.digitsFor(centre[i], 1e-3 * factor[i][i]));
        }
        return new Mixture.Component(Numbers.round(component.weight(), 4), centre, factor, mode);
    }
}
