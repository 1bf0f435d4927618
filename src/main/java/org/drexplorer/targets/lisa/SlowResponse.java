package org.drexplorer.targets.lisa;

import java.util.Arrays;

/**
 * The response to each of the two polarisations as slow time series, with no FFT and no allocation. A signal is
 * P·{@link #plus} + C·{@link #cross}, on the scale of {@link Spectrum#slowSamples}.
 *
 * <p>The work is cut into short loops over whole arrays, because those are what the JIT vectorises.
 */
final class SlowResponse {
    /** The weight of TDI X, Y and Z in A, then in E. */
    private static final double[][] CHANNEL = {{2.0 / 3, -1.0 / 3, -1.0 / 3}, {0, -1 / Math.sqrt(3), 1 / Math.sqrt(3)}};
    /** Adding and subtracting this rounds a double to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    /** Four rows, as in a spectrum, for (P, C) = (1, 0). */
    final double[][] plus;
    /** The same for (P, C) = (0, 1). */
    final double[][] cross;

    private final Orbits orbits;
    private final int carrier;
    private final int samples;
    private final double[][] waveRe;
    private final double[][] waveIm;
    private final double[] first;
    private final double[] second;
    private final double[] along;
    private final double[] patternPlus;
    private final double[] patternCross;
    private final double[] outRe;
    private final double[] outIm;
    private final double[] backRe;
    private final double[] backIm;

    SlowResponse(int carrier, int samples) {
        this.carrier = carrier;
        this.samples = samples;
        orbits = new Orbits(samples);
        plus = new double[4][samples];
        cross = new double[4][samples];
        waveRe = new double[3][samples];
        waveIm = new double[3][samples];
        first = new double[samples];
        second = new double[samples];
        along = new double[samples];
        patternPlus = new double[samples];
        patternCross = new double[samples];
        outRe = new double[samples];
        outIm = new double[samples];
        backRe = new double[samples];
        backIm = new double[samples];
    }

    void aim(double hertz, double colatitude, double longitude) {
        double sinTheta = Math.sin(colatitude);
        double cosTheta = Math.cos(colatitude);
        double sinPhi = Math.sin(longitude);
        double cosPhi = Math.cos(longitude);
        double turnsPerMetre = hertz / Lisa.LIGHT;
        for (int i = 0; i < 3; i++) {
            project(
                    orbits.position[i],
                    turnsPerMetre * sinTheta * cosPhi,
                    turnsPerMetre * sinTheta * sinPhi,
                    turnsPerMetre * cosTheta,
                    first);
            halfAngle(first, orbits.time, hertz - carrier / Lisa.DURATION);
            sine(first, waveIm[i]);
            cosine(first, waveRe[i]);
            doubleAngle(waveRe[i], waveIm[i]);
        }
        double dRe = Math.cos(Lisa.armPhase(hertz));
        double dIm = -Math.sin(Lisa.armPhase(hertz));
        // g = −(1 − D²) / 2, times the scale that makes a sum over samples equal the sum over bins.
        double scale = -Lisa.DURATION / (4 * Math.sqrt(samples));
        double gRe = scale * (1 - dRe * dRe + dIm * dIm);
        double gIm = scale * -2 * dRe * dIm;
        double gdRe = gRe * dRe - gIm * dIm;
        double gdIm = gRe * dIm + gIm * dRe;
        for (int part = 0; part < 4; part++) {
            Arrays.fill(plus[part], 0);
            Arrays.fill(cross[part], 0);
        }
        for (int a = 0; a < 3; a++) {
            int b = (a + 1) % 3;
            project(orbits.arm[a], cosTheta * cosPhi, cosTheta * sinPhi, -sinTheta, first);
            project(orbits.arm[a], sinPhi, -cosPhi, 0, second);
            project(orbits.arm[a], -sinTheta * cosPhi, -sinTheta * sinPhi, -cosTheta, along);
            pattern(first, second, patternPlus, patternCross);
            link(waveRe[b], waveRe[a], waveIm[a], dRe, -dIm, 1, along, outRe);
            link(waveIm[b], waveIm[a], waveRe[a], dRe, dIm, 1, along, outIm);
            link(waveRe[a], waveRe[b], waveIm[b], dRe, -dIm, -1, along, backRe);
            link(waveIm[a], waveIm[b], waveRe[b], dRe, dIm, -1, along, backIm);
            // The arm adds (back + D out) to the Michelson at a, and takes (out + D back) from the one at b.
            for (int channel = 0; channel < 2; channel++) {
                double atA = CHANNEL[channel][a];
                double atB = CHANNEL[channel][b];
                double oRe = atA * gdRe - atB * gRe;
                double oIm = atA * gdIm - atB * gIm;
                double bRe = atA * gRe - atB * gdRe;
                double bIm = atA * gIm - atB * gdIm;
                combine(outRe, oRe, outIm, -oIm, backRe, bRe, backIm, -bIm, first);
                accumulate(first, patternPlus, patternCross, plus[2 * channel], cross[2 * channel]);
                combine(outRe, oIm, outIm, oRe, backRe, bIm, backIm, bRe, first);
                accumulate(first, patternPlus, patternCross, plus[2 * channel + 1], cross[2 * channel + 1]);
            }
        }
    }

    /** Writes one of the four rows of P·plus + C·cross. */
    void signal(int part, double pRe, double pIm, double cRe, double cIm, double[] out) {
        double sign = part % 2 == 0 ? -1 : 1;
        combine(plus[part], pRe, plus[part ^ 1], sign * pIm, cross[part], cRe, cross[part ^ 1], sign * cIm, out);
    }

    private static void project(double[][] vectors, double x, double y, double z, double[] out) {
        double[] xs = vectors[0];
        double[] ys = vectors[1];
        double[] zs = vectors[2];
        for (int n = 0; n < out.length; n++) out[n] = x * xs[n] + y * ys[n] + z * zs[n];
    }

    /** Adds the steady drift to a phase in turns, and leaves half its angle, in [−π/2, π/2]. */
    private static void halfAngle(double[] phase, double[] time, double hertz) {
        for (int n = 0; n < phase.length; n++) {
            double turns = phase[n] + hertz * time[n];
            phase[n] = Math.PI * (turns - ((turns + ROUNDER) - ROUNDER));
        }
    }

    /** Taylor's series, good to 6×10⁻⁸ on [−π/2, π/2]. */
    private static void sine(double[] angle, double[] out) {
        for (int n = 0; n < out.length; n++) {
            double x = angle[n];
            double y = x * x;
            out[n] = x
                    * (1
                            + y
                                    * (-1.0 / 6
                                            + y
                                                    * (1.0 / 120
                                                            + y
                                                                    * (-1.0 / 5040
                                                                            + y
                                                                                    * (1.0 / 362880
                                                                                            + y
                                                                                                    * (-1.0
                                                                                                            / 39916800))))));
        }
    }

    /** Taylor's series, good to 5×10⁻⁷ on [−π/2, π/2]. */
    private static void cosine(double[] angle, double[] out) {
        for (int n = 0; n < out.length; n++) {
            double y = angle[n] * angle[n];
            out[n] = 1 + y * (-0.5 + y * (1.0 / 24 + y * (-1.0 / 720 + y * (1.0 / 40320 + y * (-1.0 / 3628800)))));
        }
    }

    private static void doubleAngle(double[] re, double[] im) {
        for (int n = 0; n < re.length; n++) {
            double c = re[n];
            double s = im[n];
            re[n] = c * c - s * s;
            im[n] = (c + c) * s;
        }
    }

    /** G / (1 − (k·n)²) for each polarisation. It stays within ±1, so a wave along the arm needs no special case. */
    private static void pattern(double[] un, double[] vn, double[] forPlus, double[] forCross) {
        for (int n = 0; n < un.length; n++) {
            double u = un[n];
            double v = vn[n];
            double twice = 2 * u / (u * u + v * v + 1e-300);
            forPlus[n] = twice * u - 1;
            forCross[n] = twice * v;
        }
    }

    /** One part of (1 + k·n)(E_receiver − D E_sender). */
    private static void link(
            double[] receiver,
            double[] same,
            double[] other,
            double dSame,
            double dOther,
            double direction,
            double[] along,
            double[] out) {
        for (int n = 0; n < out.length; n++)
            out[n] = (1 + direction * along[n]) * (receiver[n] - dSame * same[n] - dOther * other[n]);
    }

    private static void combine(
            double[] a, double wa, double[] b, double wb, double[] c, double wc, double[] d, double wd, double[] out) {
        for (int n = 0; n < out.length; n++) out[n] = (wa * a[n] + wb * b[n]) + (wc * c[n] + wd * d[n]);
    }

    private static void accumulate(double[] value, double[] forPlus, double[] forCross, double[] plus, double[] cross) {
        for (int n = 0; n < value.length; n++) {
            double v = value[n];
            plus[n] += v * forPlus[n];
            cross[n] += v * forCross[n];
        }
    }
}
