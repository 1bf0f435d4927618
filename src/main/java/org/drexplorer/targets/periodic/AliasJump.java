package org.drexplorer.targets.periodic;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.tuning.Advice;

/**
 * The jump, and the share of excursions, with which a chain gets from the rival peaks to the main one. Each candidate is
 * judged on a Markov chain among the peaks, whose rates count the first stage alone and so err on the slow side.
 *
 * @param leavesTraps whether the jump suits only the peak on which the chain starts, so that another peak could trap it
 */
record AliasJump(Jump.Triple jump, double probability, boolean leavesTraps) {
    /** The preset's number of stages, for which Na and Nb are proposed. */
    private static final int STAGES = 10;

    private static final int PEAKS = 12;
    private static final int RIVALS = 5;
    private static final double NA = 0.3;
    /** The window's own alias is kept if it needs no more excursions than this. */
    private static final double QUICK = 60;
    /** A chain should arrive within this many steps on average, a tenth of a default run. */
    private static final double STEPS = 10_000;

    private static final Range PROBABILITIES = new Range(0.01, 0.3);

    /** No one jump is quick from every peak, so the peak on which a chain will {@code start} comes before the other rivals. */
    static AliasJump of(Fitter fitter, Periodogram periodogram, double start) {
        Lobe main = periodogram.main();
        List<Lobe> peaks = Stream.concat(
                        Stream.of(main),
                        periodogram.peaks().stream().skip(1).sorted(Comparator.comparingDouble(peak -> -peak.height())))
                .limit(PEAKS)
                .toList();
        if (main.basin().contains(start)) return of(fitter, periodogram, peaks, RIVALS);
        Lobe first = periodogram.peakAt(fitter, start);
        List<Lobe> ordered =
                Stream.concat(Stream.of(main, first), peaks.stream()).distinct().toList();
        AliasJump forAll = of(fitter, periodogram, ordered, RIVALS + 1);
        if (forAll.probability < PROBABILITIES.max()) return forAll;
        AliasJump forFirst = of(fitter, periodogram, ordered, 1);
        return new AliasJump(forFirst.jump, forFirst.probability, true);
    }

    /** For the slowest of the first {@code rivals} peaks after the main one. */
    private static AliasJump of(Fitter fitter, Periodogram periodogram, List<Lobe> peaks, int rivals) {
        double reach = periodogram.range().width();
        // An alias's own peak can lie a fair part of its lobe away from where the window function puts it.
        double narrow = Math.max(2 * periodogram.main().width(), 0.08 * fitter.lobe());
        Lobe main = periodogram.main();
        Jump.Triple usual = triple(narrow, narrow, Periodogram.alias(fitter, Math.min(reach, Math.max(3, reach / 4))));
        Jump.Triple best = usual;
        double least = excursionsNeeded(usual, peaks, rivals);
        if (least > QUICK) {
            double[] offsets = DoubleStream.concat(
                            DoubleStream.of(usual.mu()),
                            peaks.stream().skip(1).mapToDouble(peak -> Math.abs(peak.frequency() - main.frequency())))
                    .toArray();
            for (double mu : offsets) {
                for (double side = narrow; side < Math.max(2 * narrow, mu); side *= 2) {
                    for (double central = narrow; central < reach; central *= 3) {
                        Jump.Triple candidate = triple(central, side, mu);
                        double needed = excursionsNeeded(candidate, peaks, rivals);
                        if (needed >= 0.9 * least) continue;
                        least = needed;
                        best = candidate;
                    }
                }
            }
        }
        Jump.Triple advised = Advice.byLevelAcceptance(best, STAGES);
        return new AliasJump(
                best.equals(usual) ? advised : advised.withWeights(NA, advised.nb()),
                Numbers.round(PROBABILITIES.clamp(least / STEPS), 1),
                false);
    }

    private static Jump.Triple triple(double central, double side, double mu) {
        return new Jump.Triple(
                Numbers.round(central, 2),
                Numbers.round(side, 2),
                Numbers.round(mu, Numbers.digitsFor(mu, side)),
                NA,
                0.9);
    }

    /** The mean number of excursions to the first peak, from the worst of the next {@code counted}. */
    private static double excursionsNeeded(Jump.Triple jump, List<Lobe> peaks, int counted) {
        int rivals = peaks.size() - 1;
        if (rivals == 0) return 0;
        RealMatrix leaving = MatrixUtils.createRealMatrix(rivals, rivals);
        for (int i = 1; i <= rivals; i++) {
            // A floor on the rate keeps the system solvable.
            leaving.addToEntry(i - 1, i - 1, 1e-9);
            for (int j = 0; j <= rivals; j++) {
                double rate = i == j ? 0 : rate(jump, peaks.get(i), peaks.get(j));
                leaving.addToEntry(i - 1, i - 1, rate);
                if (j > 0) leaving.addToEntry(i - 1, j - 1, -rate);
            }
        }
        return new LUDecomposition(leaving, 0)
                .getSolver()
                .solve(new ArrayRealVector(rivals, 1))
                .getSubVector(0, Math.min(counted, rivals))
                .getMaxValue();
    }

    /** The chance that a first jump lands on the part of another peak that would be accepted. */
    private static double rate(Jump.Triple jump, Lobe from, Lobe to) {
        double rise = to.height() - from.height();
        double opening = Math.min(
                to.basin().width(),
                to.width() * (rise > 0 ? Math.sqrt(8 * rise + 2 * Math.PI) : Math.sqrt(2 * Math.PI)));
        double blur = Math.hypot(from.width(), opening / Math.sqrt(12));
        double distance = Math.abs(to.frequency() - from.frequency());
        double side = Math.hypot(jump.sigma2(), blur);
        return Math.exp(Math.min(0, rise))
                * opening
                * (NA * normal(distance, Math.hypot(jump.sigma1(), blur))
                        + (1 - NA) / 2 * (normal(distance - jump.mu(), side) + normal(distance + jump.mu(), side)));
    }

    private static double normal(double x, double sd) {
        return Math.exp(-x * x / (2 * sd * sd)) / (sd * Math.sqrt(2 * Math.PI));
    }
}
