package org.drexplorer.study.payoff;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;

/** Round modes at known places. A point belongs to the nearest. */
record GivenModes(double[] weights, double[] widths, double[][] means, double[][] peaks, boolean weightsAreReliable)
        implements ModeLabels {
    /** The blobs must be in falling order of weight. */
    static GivenModes of(Blobs blobs) {
        return new GivenModes(blobs.weights(), blobs.widths(), blobs.centres(), blobs.centres(), true);
    }

    @Override
    public int count() {
        return weights.length;
    }

    @Override
    public double weight(int mode) {
        return weights[mode];
    }

    @Override
    public int of(double[] point) {
        int nearest = 0;
        for (int mode = 1; mode < count(); mode++) {
            if (MathArrays.distance(point, means[mode]) < MathArrays.distance(point, means[nearest])) nearest = mode;
        }
        return nearest;
    }

    @Override
    public double[] peak(int mode) {
        return peaks[mode];
    }

    @Override
    public double[] mean(int mode) {
        return means[mode];
    }

    @Override
    public double[][] covariance(int mode) {
        return MatrixUtils.createRealIdentityMatrix(means[mode].length)
                .scalarMultiply(widths[mode] * widths[mode])
                .getData();
    }
}
