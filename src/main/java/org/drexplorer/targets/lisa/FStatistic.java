package org.drexplorer.targets.lisa;

import org.drexplorer.targets.Profile;

/** ln Λ maximised over amplitude, polarisation, inclination and phase, at a given noise level. One for each thread. */
final class FStatistic implements Profile {
    /** The Hermitian matrix M of the two polarisations' inner products, without the noise weight. */
    record Overlaps(double plus, double cross, Phasor mixed) {
        double determinant() {
            return plus * cross - mixed.norm();
        }

        /** conj(w) · M⁻¹ w, the power that the best signal takes out of the data. */
        double explained(Phasor w1, Phasor w2) {
            return (cross * w1.norm()
                            + plus * w2.norm()
                            - 2 * w1.conjugate().times(mixed).times(w2).re())
                    / determinant();
        }
    }

    private final Band band;
    private final double variance;
    private final SlowResponse response;

    FStatistic(Band band, double variance) {
        this.band = band;
        this.variance = variance;
        response = band.newResponse();
    }

    SlowResponse response() {
        return response;
    }

    Overlaps aim(double perYear, double colatitude, double longitude) {
        response.aim(perYear / Lisa.YEAR, colatitude, longitude);
        return new Overlaps(
                inner(response.plus, response.plus).re(),
                inner(response.cross, response.cross).re(),
                inner(response.plus, response.cross));
    }

    @Override
    public double value(double[] p) {
        Overlaps m = aim(p[LisaModel.FREQUENCY], p[LisaModel.COLATITUDE], p[LisaModel.LONGITUDE]);
        return m.explained(inner(response.plus, band.slow()), inner(response.cross, band.slow())) / (2 * variance);
    }

    @Override
    public double[] completed(double[] point) {
        Overlaps m = aim(point[LisaModel.FREQUENCY], point[LisaModel.COLATITUDE], point[LisaModel.LONGITUDE]);
        Phasor w1 = inner(response.plus, band.slow());
        Phasor w2 = inner(response.cross, band.slow());
        Phasor p = w1.times(m.cross()).minus(m.mixed().times(w2)).times(1 / m.determinant());
        Phasor iC = w2.times(m.plus()).minus(m.mixed().conjugate().times(w1)).times(new Phasor(0, 1 / m.determinant()));
        // P ∓ iC = a (1 ± cos ι)² exp(i (φ₀ ± 2ψ))
        Phasor right = p.minus(iC);
        Phasor left = p.plus(iC);
        double above = Math.pow(right.norm(), 0.25);
        double below = Math.pow(left.norm(), 0.25);
        double[] best = point.clone();
        best[LisaModel.AMPLITUDE] = Math.pow((above + below) / 2, 2);
        best[LisaModel.INCLINATION] = Math.acos((above - below) / (above + below));
        best[LisaModel.POLARISATION] = (right.angle() - left.angle()) / 4;
        best[LisaModel.PHASE] = (right.angle() + left.angle()) / 2;
        return best;
    }

    /** Σ conj(g) h over samples and channels. */
    private static Phasor inner(double[][] g, double[][] h) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < g[0].length; n++) {
            re += (g[0][n] * h[0][n] + g[1][n] * h[1][n]) + (g[2][n] * h[2][n] + g[3][n] * h[3][n]);
            im += (g[0][n] * h[1][n] - g[1][n] * h[0][n]) + (g[2][n] * h[3][n] - g[3][n] * h[2][n]);
        }
        return new Phasor(re, im);
    }
}
