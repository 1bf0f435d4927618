package org.drexplorer.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A big jump, and if that is rejected a second stage that climbs from its landing and draws around the peak. The reversed
 * move has a first stage of its own (Green and Mira 2001), which lands on the ghost y* = y₂ − φ:
 *
 * <pre>
 * α₂ = min(1, π(y₂) (1 − α₁(y₂, y*)) g(x | y*) / [π(x) (1 − α₁(x, y₁)) g(y₂ | y₁)])
 * </pre>
 */
public final class ClimbingJump implements Move {
    private static final double ZERO = Double.NEGATIVE_INFINITY;

    private final List<Jump> jumps;
    private final Climber climber;
    private final Proposal firstStage;
    private final int carried;
    private final ToDoubleFunction<double[]> lag;

    /** Takes one jump for each parameter, and uses the first stage of each. */
    public ClimbingJump(List<? extends Jump> jumps, Climber climber) {
        this(jumps, climber, 0, point -> 0);
    }

    /** The same with a coordinate carried along, as by a {@link CarriedProposal}. */
    public ClimbingJump(List<? extends Jump> jumps, Climber climber, int carried, ToDoubleFunction<double[]> lag) {
        this.jumps = List.copyOf(jumps);
        this.climber = climber;
        this.carried = carried;
        this.lag = lag;
        firstStage = new CarriedProposal(new JumpProposal(jumps), carried, lag);
    }

    @Override
    public Step step(State from, Target target, UniformRandomProvider random) {
        double[] jump = jumps.stream()
                .mapToDouble(each ->
                        each instanceof Jump.Moving moving ? moving.first().draw(random) : 0)
                .toArray();
        State landing = jumped(from.point(), jump, target);
        double first = Math.min(1, Math.exp(landing.logDensity() - from.logDensity()));
        if (random.nextDouble() < first)
            return DelayedRejection.finish(
                    new Excursion(firstStage, List.of(from, landing), new double[] {first}, true), target);

        Summit summit = climb(landing, target);
        double[] drawn = summit.draw(random);
        // A draw beyond half a period is refused, so that each point can be drawn in one way only.
        boolean unique = Arrays.equals(drawn, target.nearest(drawn, summit.peak()));
        State candidate = new State(target.wrap(drawn), unique ? target.logDensity(drawn) : ZERO);
        ClimbingStage.Terms forward = new ClimbingStage.Terms(0, logRejection(from, landing), summit.logDensity(drawn));
        ClimbingStage stage = reversed(from, candidate, jump, summit, forward, target);
        return DelayedRejection.finish(
                new Excursion(
                        firstStage,
                        List.of(from, landing, candidate),
                        new double[] {first, stage.alpha()},
                        random.nextDouble() < stage.alpha(),
                        stage),
                target);
    }

    private ClimbingStage reversed(
            State origin, State candidate, double[] jump, Summit summit, ClimbingStage.Terms forward, Target target) {
        double density = candidate.logDensity() - origin.logDensity();
        if (density == ZERO)
            return new ClimbingStage(
                    summit, null, null, forward, new ClimbingStage.Terms(ZERO, Double.NaN, Double.NaN));
        State ghost = jumped(candidate.point(), MathArrays.scale(-1, jump), target);
        double rejection = logRejection(candidate, ghost);
        if (rejection == ZERO)
            return new ClimbingStage(summit, ghost, null, forward, new ClimbingStage.Terms(density, ZERO, Double.NaN));
        Summit back = climb(ghost, target);
        return new ClimbingStage(
                summit,
                ghost,
                back,
                forward,
                new ClimbingStage.Terms(
                        density, rejection, back.logDensity(target.nearest(origin.point(), back.peak()))));
    }

    private State jumped(double[] from, double[] jump, Target target) {
        double[] point = MathArrays.ebeAdd(from, jump);
        point[carried] += lag.applyAsDouble(from) - lag.applyAsDouble(point);
        return new State(point, target.logDensity(point));
    }

    private Summit climb(State from, Target target) {
        return climber.climb(target.clamp(target.wrap(from.point())), target);
    }

    private static double logRejection(State from, State to) {
        return Math.log(-Math.expm1(Math.min(0, to.logDensity() - from.logDensity())));
    }
}
