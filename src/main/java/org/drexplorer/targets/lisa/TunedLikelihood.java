package org.drexplorer.targets.lisa;

import java.util.Arrays;
import org.drexplorer.mcmc.LogDensity;

/** The log posterior that the sampler uses. A call allocates nothing, so each thread needs its own. */
final class TunedLikelihood implements LogDensity {
    private final Band band;
    private final SlowResponse response;
    private final double[] signal;
    private final double[] squares;

    TunedLikelihood(Band band) {
        this.band = band;
        response = band.newResponse();
        signal = new double[band.samples()];
        squares = new double[band.samples()];
    }

    @Override
    public double at(double[] p) {
        return logPosterior(p, residual(p), band.bins());
    }

    /** ln L plus the log of the prior, which is isotropic in sky position and orientation, and flat otherwise. */
    static double logPosterior(double[] p, double residual, int bins) {
        double variance = p[LisaModel.NOISE];
        double isotropy = Math.abs(Math.sin(p[LisaModel.COLATITUDE]) * Math.sin(p[LisaModel.INCLINATION]));
        return -2.0 * bins * Math.log(2 * Math.PI * variance) - residual / (2 * variance) + Math.log(isotropy);
    }

    /** Σ |d − h|² over all bins. P and C are spelt out, since {@link Source} would allocate. */
    double residual(double[] p) {
        response.aim(p[LisaModel.FREQUENCY] / Lisa.YEAR, p[LisaModel.COLATITUDE], p[LisaModel.LONGITUDE]);
        double cosIota = Math.cos(p[LisaModel.INCLINATION]);
        double even = p[LisaModel.AMPLITUDE] * (1 + cosIota * cosIota);
        double odd = p[LisaModel.AMPLITUDE] * 2 * cosIota;
        double cos2 = Math.cos(2 * p[LisaModel.POLARISATION]);
        double sin2 = Math.sin(2 * p[LisaModel.POLARISATION]);
        double cos = Math.cos(p[LisaModel.PHASE]);
        double sin = Math.sin(p[LisaModel.PHASE]);
        double pRe = even * cos2 * cos - odd * sin2 * sin;
        double pIm = even * cos2 * sin + odd * sin2 * cos;
        double cRe = -even * sin2 * cos - odd * cos2 * sin;
        double cIm = -even * sin2 * sin + odd * cos2 * cos;
        Arrays.fill(squares, 0);
        for (int part = 0; part < 4; part++) {
            response.signal(part, pRe, pIm, cRe, cIm, signal);
            addSquares(band.slow()[part], signal, squares);
        }
        double even4 = 0;
        double odd4 = 0;
        for (int n = 0; n < squares.length; n += 4) {
            even4 += squares[n] + squares[n + 2];
            odd4 += squares[n + 1] + squares[n + 3];
        }
        return even4 + odd4 + band.outside();
    }

    private static void addSquares(double[] data, double[] signal, double[] sums) {
        for (int n = 0; n < sums.length; n++) {
            double difference = data[n] - signal[n];
            sums[n] += difference * difference;
        }
    }
}
