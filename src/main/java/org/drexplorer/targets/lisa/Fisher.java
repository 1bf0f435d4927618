package org.drexplorer.targets.lisa;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The posterior's widths and correlations near a point, from the Fisher matrix. */
record Fisher(double[] widths, double[][] correlation) {
    static Fisher at(Band band, double[] point) {
        int signalParameters = LisaModel.NOISE;
        double variance = point[LisaModel.NOISE];
        // Each parameter is measured in units of a loose prior, which keeps the matrix regular for a face-on binary.
        double[] unit = {1, Math.max(point[LisaModel.AMPLITUDE], 1e-26), 0.5, 0.5, 0.3, 0.3, 0.6};
        SlowResponse response = band.newResponse();
        RealMatrix slopes = MatrixUtils.createRealMatrix(signalParameters, 4 * band.samples());
        double step = 1e-4;
        for (int i = 0; i < signalParameters; i++) {
            RealVector difference =
                    signal(response, point, i, step * unit[i]).subtract(signal(response, point, i, -step * unit[i]));
            slopes.setRowVector(i, difference.mapDivide(2 * step * Math.sqrt(variance)));
        }
        RealMatrix covariance = MatrixUtils.inverse(
                slopes.multiply(slopes.transpose()).add(MatrixUtils.createRealIdentityMatrix(signalParameters)));
        double[] widths = new double[point.length];
        double[][] correlation =
                MatrixUtils.createRealIdentityMatrix(point.length).getData();
        for (int i = 0; i < signalParameters; i++) {
            widths[i] = unit[i] * Math.sqrt(covariance.getEntry(i, i));
            for (int j = 0; j < i; j++) {
                double r = covariance.getEntry(i, j) / Math.sqrt(covariance.getEntry(i, i) * covariance.getEntry(j, j));
                correlation[i][j] = Math.rint(r * 1e10) / 1e10;
                correlation[j][i] = correlation[i][j];
            }
        }
        widths[LisaModel.NOISE] = variance / Math.sqrt(2.0 * band.bins());
        return new Fisher(widths, correlation);
    }

    private static RealVector signal(SlowResponse response, double[] point, int parameter, double shift) {
        double[] moved = point.clone();
        moved[parameter] += shift;
        Source source = Source.at(moved);
        response.aim(source.frequency(), source.colatitude(), source.longitude());
        RealVector all = new ArrayRealVector();
        for (int part = 0; part < 4; part++) {
            double[] row = new double[response.plus[0].length];
            response.signal(
                    part,
                    source.plus().re(),
                    source.plus().im(),
                    source.cross().re(),
                    source.cross().im(),
                    row);
            all = all.append(new ArrayRealVector(row));
        }
        return all;
    }
}
