package org.drexplorer.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/**
 * Climbs by BFGS on finite differences, in units of a small step, and measures the curvature at the top. For d parameters
 * that takes d(d + 3)/2 evaluations, or 2d + 3 if the peak lies along the small step's axes. Each step of the climb takes
 * about d + 2.
 */
public final class QuasiNewton implements Climber {
    private static final int MOST_STEPS = 30;
    private static final int MOST_TRIES = 8;

    /** The climb ends when a step promises or brings less log density than this. */
    private static final double GAIN = 0.05;

    /** The differences for the slope and for the curvature, in small steps. */
    private static final double SLOPE = 1e-3;

    private static final double CURVE = 0.25;

    /** So many slanting directions tell whether the curvature has mixed terms, if there are more terms than that. */
    private static final int PROBES = 3;

    /** The sum of correlations that a probe may meet, and still count as none. */
    private static final double SLANT = 0.05;

    private final SmallStep unit;
    private final RealMatrix axes;
    private final int dimension;

    public QuasiNewton(SmallStep unit) {
        this.unit = unit;
        axes = MatrixUtils.createRealMatrix(unit.factor());
        dimension = axes.getRowDimension();
    }

    /** A curvature that cannot be measured, or is not that of a peak, gives way to the small step's. */
    @Override
    public Summit climb(double[] start, Target target) {
        List<State> path = ascend(start, target);
        State top = path.get(path.size() - 1);
        return (Double.isFinite(top.logDensity()) ? fitted(top, path, target) : Optional.<Summit>empty())
                .orElseGet(() -> Summit.shapedLike(unit, top.point(), path));
    }

    /** The start, and then ever higher points within the bounds. */
    public List<State> ascend(double[] start, Target target) {
        State here = new State(start, target.logDensity(start));
        List<State> path = new ArrayList<>(List.of(here));
        if (!Double.isFinite(here.logDensity())) return path;
        RealVector slope = slope(here, target);
        RealMatrix inverse = MatrixUtils.createRealIdentityMatrix(dimension);
        for (int step = 0; step < MOST_STEPS && slope.getNorm() > 0; step++) {
            RealVector direction = step == 0 ? slope.unitVector() : inverse.operate(slope);
            if (step > 0 && slope.dotProduct(direction) / 2 < GAIN) break;
            State next = highestAlong(here, direction, slope.dotProduct(direction), target);
            double gain = next.logDensity() - here.logDensity();
            if (gain > 0) path.add(next);
            if (!(gain > GAIN / 10)) break;
            RealVector moved = new ArrayRealVector(MathArrays.ebeSubtract(next.point(), here.point()));
            MatrixUtils.solveLowerTriangularSystem(axes, moved);
            RealVector nextSlope = slope(next, target);
            inverse = updated(inverse, moved, slope.subtract(nextSlope), step == 0);
            here = next;
            slope = nextSlope;
        }
        return path;
    }

    private static RealMatrix updated(RealMatrix inverse, RealVector moved, RealVector flattened, boolean first) {
        double bend = moved.dotProduct(flattened);
        if (!(bend > 1e-12)) return inverse;
        RealMatrix scaled = first ? inverse.scalarMultiply(bend / flattened.dotProduct(flattened)) : inverse;
        RealVector image = scaled.operate(flattened);
        return scaled.add(moved.outerProduct(moved).scalarMultiply((1 + flattened.dotProduct(image) / bend) / bend))
                .subtract(
                        moved.outerProduct(image).add(image.outerProduct(moved)).scalarMultiply(1 / bend));
    }

    /** Goes to the top of the parabola through each try, until a try is near that top. */
    private State highestAlong(State from, RealVector direction, double rise, Target target) {
        double[] way = axes.operate(direction).toArray();
        State best = from;
        double length = 1;
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            double[] point = target.clamp(MathArrays.ebeAdd(from.point(), MathArrays.scale(length, way)));
            if (!Arrays.stream(point).allMatch(Double::isFinite)) break;
            double gain = target.logDensity(point) - from.logDensity();
            boolean higher = from.logDensity() + gain > best.logDensity();
            if (!higher && best.logDensity() > from.logDensity()) break;
            if (higher) best = new State(point, from.logDensity() + gain);
            double shortfall = rise * length - gain;
            double factor = shortfall > 0 ? Math.max(0.1, Math.min(30, rise * length / (2 * shortfall))) : 3;
            if (higher && factor > 0.7 && factor < 1.3) break;
            length *= factor;
        }
        return best;
    }

    /** At a bound, or where the density ends, the difference is taken the other way. */
    private RealVector slope(State at, Target target) {
        RealVector slope = new ArrayRealVector(dimension);
        for (int i = 0; i < dimension; i++) {
            double forward = rise(at, target, i, SLOPE, i, 0);
            double found = Double.isFinite(forward) ? forward : -rise(at, target, i, -SLOPE, i, 0);
            // Against a wall, a slope that leads into it is no use.
            slope.setEntry(i, Double.isFinite(found) && (Double.isFinite(forward) || found < 0) ? found / SLOPE : 0);
        }
        return slope;
    }

    private double rise(State from, Target target, int i, double alongI, int j, double alongJ) {
        double[] point = from.point().clone();
        for (int k = 0; k < dimension; k++) point[k] += alongI * unit.factor()[k][i] + alongJ * unit.factor()[k][j];
        return target.logDensity(point) - from.logDensity();
    }

    private Optional<Summit> fitted(State top, List<State> path, Target target) {
        double[] ahead = new double[dimension];
        RealVector slope = new ArrayRealVector(dimension);
        RealMatrix curvature = MatrixUtils.createRealMatrix(dimension, dimension);
        for (int i = 0; i < dimension; i++) {
            ahead[i] = rise(top, target, i, CURVE, i, 0);
            double behind = rise(top, target, i, -CURVE, i, 0);
            if (!Double.isFinite(ahead[i] + behind)) return Optional.empty();
            slope.setEntry(i, (ahead[i] - behind) / (2 * CURVE));
            curvature.setEntry(i, i, -(ahead[i] + behind) / (CURVE * CURVE));
        }
        boolean upright = dimension * (dimension - 1) / 2 > PROBES
                && IntStream.range(0, PROBES).allMatch(probe -> isUpright(top, target, slope, curvature, probe));
        for (int i = 0; !upright && i < dimension; i++) {
            for (int j = 0; j < i; j++) {
                double mixed = (ahead[i] + ahead[j] - rise(top, target, i, CURVE, j, CURVE)) / (CURVE * CURVE);
                if (!Double.isFinite(mixed)) return Optional.empty();
                curvature.setEntry(i, j, mixed);
                curvature.setEntry(j, i, mixed);
            }
        }
        // The bounds add the curvature of a uniform prior's variance, so that a flat direction is as wide as they are.
        RealMatrix prior = MatrixUtils.createRealDiagonalMatrix(target.parameters().stream()
                        .mapToDouble(parameter -> Math.sqrt(12) / parameter.width())
                        .toArray())
                .multiply(axes);
        try {
            RealMatrix spread = factored(curvature.add(prior.transpose().multiply(prior)))
                    .getSolver()
                    .getInverse();
            // A last Newton step ends the climb. It is trusted within about a standard deviation, and checked beyond
            // that.
            RealVector newton = spread.operate(slope);
            double[] aim = target.clamp(
                    MathArrays.ebeAdd(top.point(), axes.operate(newton).toArray()));
            boolean higher = slope.dotProduct(newton) < dimension || target.logDensity(aim) > top.logDensity();
            return Optional.of(new Summit(
                    higher ? aim : top.point(),
                    axes.multiply(factored(spread).getL()).getData(),
                    path));
        } catch (MathIllegalArgumentException notAPeak) {
            return Optional.empty();
        }
    }

    private static CholeskyDecomposition factored(RealMatrix matrix) {
        return new CholeskyDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5), 1e-9, 1e-300);
    }

    /** Whether the diagonal curvature alone predicts the density along a slanting direction. The probes have no common pattern. */
    private boolean isUpright(State top, Target target, RealVector slope, RealMatrix diagonal, int probe) {
        RealVector way = new ArrayRealVector(dimension);
        for (int i = 0; i < dimension; i++) {
            if (!(diagonal.getEntry(i, i) > 0)) return false;
            double lean = StrictMath.sin((probe + 1.0) * (i + 1) * (i + 1));
            way.setEntry(i, CURVE * Math.copySign(0.5 + Math.abs(lean) / 2, lean) / Math.sqrt(diagonal.getEntry(i, i)));
        }
        double predicted = slope.dotProduct(way) - way.dotProduct(diagonal.operate(way)) / 2;
        double found = target.logDensity(
                        MathArrays.ebeAdd(top.point(), axes.operate(way).toArray()))
                - top.logDensity();
        return Math.abs(found - predicted) < SLANT * CURVE * CURVE;
    }
}
