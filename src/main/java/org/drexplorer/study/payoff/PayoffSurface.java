package org.drexplorer.study.payoff;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.tuning.LossMap;

/** The payoff over Na and Nb as a smooth surface, on the logit axes of the loss maps. Immutable. */
public final class PayoffSurface {
    /** With fewer events in the whole map, no setting is called best. */
    private static final double FEWEST_EVENTS = 30;

    /** Settings within this of the highest log payoff are equally good. */
    private static final double PLATEAU = 0.015;

    private static final int SIDE = 56;
    static final Range ACROSS = new Range(logit(LossMap.NA.min()), logit(LossMap.NA.max()));
    static final Range UP = new Range(logit(LossMap.NB.min()), logit(LossMap.NB.max()));

    private final SurfaceFit fit;
    private final double events;
    private final double[][] values = new double[SIDE][SIDE];
    private final double[][] shortfalls = new double[SIDE][SIDE];
    private final double bestX;
    private final double bestY;

    PayoffSurface(double[] xs, double[] ys, List<RateSums> nodes) {
        fit = new SurfaceFit(xs, ys, nodes);
        events = nodes.stream().mapToDouble(RateSums::gain).sum();
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++)
                values[row][column] = 1000 * Math.exp(fit.logRate(x(column), y(row)));
        }
        double highest = Arrays.stream(values)
                .mapToDouble(row -> Range.of(row).max())
                .max()
                .orElseThrow();
        Map<Integer, Double> assured = IntStream.range(0, SIDE * SIDE)
                .filter(cell -> values[cell / SIDE][cell % SIDE] > 0.7 * highest)
                .boxed()
                .collect(Collectors.toMap(
                        cell -> cell,
                        cell -> Math.log(values[cell / SIDE][cell % SIDE])
                                - fit.error(x(cell % SIDE), y(cell / SIDE))));
        // On a plateau the highest cell is noise. Of those that are surely about as high, the least extreme is marked.
        double floor = Collections.max(assured.values()) - PLATEAU;
        int best = assured.keySet().stream()
                .sorted()
                .filter(cell -> assured.getOrDefault(cell, floor) >= floor)
                .min(Comparator.comparingDouble(cell -> Math.hypot(x(cell % SIDE), y(cell / SIDE))))
                .orElseThrow();
        bestX = x(best % SIDE);
        bestY = y(best / SIDE);
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                double gap = Math.log(values[best / SIDE][best % SIDE] / values[row][column]);
                shortfalls[row][column] =
                        gap > 2 ? 10 : Math.min(10, gap / fit.errorBetween(x(column), y(row), bestX, bestY));
            }
        }
    }

    private static double x(int column) {
        return ACROSS.at((column + 0.5) / SIDE);
    }

    private static double y(int row) {
        return UP.at((row + 0.5) / SIDE);
    }

    static double logit(double weight) {
        return Math.log(weight / (1 - weight));
    }

    static double weight(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    /** A weight with two digits of its distance from the nearer of 0 and 1. */
    static double rounded(double weight) {
        return weight < 0.5 ? Numbers.round(weight, 2) : Numbers.round(1 - Numbers.round(1 - weight, 2), 8);
    }

    /** Whether there were enough events to call a setting best. */
    public boolean isKnown() {
        return events >= FEWEST_EVENTS;
    }

    /** The payoff at the centres of an even grid, by Nb (row) and Na (column). */
    public double[][] values() {
        return values;
    }

    /** On the same grid, the standard errors by which each cell falls short of the best, up to 10. */
    public double[][] shortfalls() {
        return shortfalls;
    }

    public double bestNa() {
        return rounded(weight(bestX));
    }

    public double bestNb() {
        return rounded(weight(bestY));
    }

    public Estimate best() {
        return at(bestNa(), bestNb());
    }

    /** The payoff of a setting; one beyond the map is read at its edge. */
    public Estimate at(double na, double nb) {
        double x = ACROSS.clamp(logit(na));
        double y = UP.clamp(logit(nb));
        return new Estimate(1, fit.error(x, y)).times(1000 * Math.exp(fit.logRate(x, y)));
    }

    /** Whether a setting is within two standard errors of the best. */
    public boolean tiesWithBest(double na, double nb) {
        double x = ACROSS.clamp(logit(na));
        double y = UP.clamp(logit(nb));
        return fit.logRate(bestX, bestY) - fit.logRate(x, y) < 2 * fit.errorBetween(x, y, bestX, bestY);
    }

    /** The lowest and highest payoff as Na alone changes. */
    Range alongNa(double nb) {
        return Range.of(Arrays.stream(ACROSS.grid(SIDE))
                .map(x -> 1000 * Math.exp(fit.logRate(x, UP.clamp(logit(nb)))))
                .toArray());
    }

    /** The lowest and highest payoff as Nb alone changes. */
    Range alongNb(double na) {
        return Range.of(Arrays.stream(UP.grid(SIDE))
                .map(y -> 1000 * Math.exp(fit.logRate(ACROSS.clamp(logit(na)), y)))
                .toArray());
    }
}
