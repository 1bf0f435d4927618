package org.drexplorer.study.learn;

import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.mcmc.Mixture;

/** Weighted sums of points around a component's centre, from which the component is fitted again. */
final class Moments {
    private final Mixture.Component old;
    private final double[] first;
    private final double[][] second;
    private final double[] offset;
    private double weight;
    private double weightSquared;
    private double pull;

    Moments(Mixture.Component old) {
        this.old = old;
        first = new double[old.centre().length];
        second = new double[first.length][first.length];
        offset = new double[first.length];
    }

    /** A Student t discounts a far point by the factor {@code trust}, which is 1 for plain moments. */
    void add(double[] point, double share, double trust) {
        weight += share;
        weightSquared += share * share;
        pull += share * trust;
        for (int i = 0; i < first.length; i++) {
            offset[i] = point[i] - old.centre()[i];
            double scaled = share * trust * offset[i];
            first[i] += scaled;
            for (int j = 0; j <= i; j++) second[i][j] += scaled * offset[j];
        }
    }

    double weight() {
        return weight;
    }

    /** The new centre and shape, drawn towards the old ones as if those rested on so many points. */
    Mixture.Component refitted(double newWeight, double oldPoints) {
        Mixture.Component kept = new Mixture.Component(newWeight, old.centre(), old.factor(), old.mode());
        if (!(weightSquared > 0)) return kept;
        double points = weight * weight / weightSquared;
        double trust = points / (points + oldPoints);
        double[] shift = MathArrays.scale(trust / pull, first);
        RealMatrix scale = MatrixUtils.createRealMatrix(first.length, first.length);
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j <= i; j++) {
                double own = (second[i][j] - first[i] * first[j] / pull) / weight;
                scale.setEntry(
                        i,
                        j,
                        trust * own + (1 - trust) * old.covariance(i, j) + shift[i] * shift[j] * (1 - trust) / trust);
                scale.setEntry(j, i, scale.getEntry(i, j));
            }
        }
        try {
            return new Mixture.Component(
                    newWeight,
                    MathArrays.ebeAdd(old.centre(), shift),
                    new CholeskyDecomposition(scale, 0, 1e-32).getL().getData(),
                    old.mode());
        } catch (MathIllegalArgumentException degenerate) {
            return kept;
        }
    }
}
