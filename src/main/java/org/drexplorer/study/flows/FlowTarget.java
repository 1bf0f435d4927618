package org.drexplorer.study.flows;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Sandbox;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** A small target in one dimension, scanned once, on which three points can be placed. Its highest peak counts as 1. */
public final class FlowTarget {
    private static final int GRID = 2001;

    /** At first, y₁ has this share of the density of y₂: low enough to be rejected, and high enough to be seen. */
    private static final double SLOPE = 0.1;

    private final Model model;
    private final double[] xs;
    private final double[] heights;
    private final double logPeak;

    /** Takes a model that {@link #suits}. */
    public FlowTarget(Model model) {
        this.model = model;
        Target target = model.newTarget();
        xs = model.variables().get(0).view().grid(GRID);
        double[] logs =
                Arrays.stream(xs).map(x -> target.logDensity(new double[] {x})).toArray();
        double top = Range.of(logs).max();
        logPeak = top;
        heights = Arrays.stream(logs).map(log -> Math.exp(log - top)).toArray();
    }

    public static boolean suits(Model model, Tuning tuning) {
        return Sandbox.suits(model) && tuning.jumps().get(0) instanceof Jump.Moving;
    }

    /** Whether a tuning makes the paper's jumps, with Eq. 4 or without. */
    public static boolean compares(Tuning tuning) {
        return tuning.method() == Tuning.Method.PAPER || tuning.method() == Tuning.Method.NAIVE;
    }

    public Model model() {
        return model;
    }

    public Variable variable() {
        return model.variables().get(0);
    }

    public ExactAnswer exact() {
        return model.exact().orElseThrow();
    }

    /** The part of the usual view in which the density can be seen, with a margin. */
    public Range range() {
        return variable()
                .view()
                .limit(Range.of(IntStream.range(0, GRID)
                                .filter(k -> heights[k] > 1e-3)
                                .mapToDouble(k -> xs[k])
                                .toArray())
                        .padded(0.06));
    }

    /** The density over that of the highest peak, at each of some points. */
    public double[] heights(double... points) {
        Target target = model.newTarget();
        return Arrays.stream(points)
                .map(x -> Math.exp(state(target, x).logDensity()))
                .toArray();
    }

    public TwoFlows flows(Tuning tuning, ThreePoints points) {
        Target target = model.newTarget();
        return TwoFlows.of(
                tuning.proposal(),
                state(target, points.x()),
                state(target, points.y1()),
                state(target, points.y2()),
                !tuning.rule().isExact());
    }

    private State state(Target target, double x) {
        return new State(new double[] {x}, target.logDensity(new double[] {x}) - logPeak);
    }

    /** The excursion that delayed rejection is for: from the highest peak to the slope of the next highest, and then to its top. */
    public ThreePoints firstPoints() {
        int start = highest(k -> true, 0);
        int home = modeOfCell(start);
        int inwards = start < GRID / 2 ? 1 : -1;
        int end = highest(k -> modeOfCell(k) != home && heights[k] > 0, downhill(start, inwards, 0.5));
        int middle = downhill(end, modeOfCell(end) == home ? inwards : Integer.signum(start - end), SLOPE);
        // On a narrow peak, y₁ goes further out, so that it does not hide behind y₂.
        int apart = Math.abs(start - end) / 8;
        if (Math.abs(middle - end) < apart) middle = end + Integer.signum(start - end) * apart;
        return new ThreePoints(xs[start], xs[middle], xs[end]);
    }

    /** The surroundings of the first points, which among many modes are only a part of the {@link #range}. */
    public Range closeUp() {
        ThreePoints first = firstPoints();
        double[] slope = heights(first.y1(), first.y2());
        return modeAt(first.x()) == modeAt(first.y2()) || slope[0] > slope[1] / 2
                ? range()
                : range().limit(Range.of(first.x(), first.y2()).padded(0.32));
    }

    private int modeAt(double x) {
        return exact().modeOf(new double[] {x});
    }

    private int modeOfCell(int k) {
        return modeAt(xs[k]);
    }

    private int highest(IntPredicate among, int otherwise) {
        return IntStream.range(0, GRID)
                .filter(among)
                .boxed()
                .max(Comparator.comparingDouble(k -> heights[k]))
                .orElse(otherwise);
    }

    /** Walks until the density has fallen to a share of what it was, or rises again. */
    private int downhill(int from, int direction, double share) {
        int k = from;
        while (k + direction >= 0
                && k + direction < GRID
                && heights[k] > share * heights[from]
                && heights[k + direction] <= heights[k]) k += direction;
        return k;
    }
}
