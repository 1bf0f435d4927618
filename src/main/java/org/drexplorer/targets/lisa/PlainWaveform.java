package org.drexplorer.targets.lisa;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** LISA's response, written to be read: six links, an FFT of each, and first-generation TDI bin by bin. */
public final class PlainWaveform {
    /** Enough slow samples for a mismatch near 10⁻⁹ with the MLDC code. */
    private static final int REFERENCE_SAMPLES = 4096;

    private final Orbits orbits;
    private final int samples;

    PlainWaveform(int samples) {
        this.samples = samples;
        orbits = new Orbits(samples);
    }

    /** The response at reference accuracy, in the 256 bins around the frequency at mid-observation. */
    public static Spectrum of(Source source) {
        return of(source, source.centralBin() - 128, 256);
    }

    static Spectrum of(Source source, int firstBin, int bins) {
        return new PlainWaveform(REFERENCE_SAMPLES).spectrum(source, firstBin, bins);
    }

    /** Bins more than N/2 from the source's own are left at zero. */
    Spectrum spectrum(Source source, int firstBin, int bins) {
        int carrier = source.centralBin();
        double[][][][] links = links(source, carrier);
        Phasor delayAtSource = Phasor.turn(-Lisa.armPhase(source.frequency()));
        double[][] parts = new double[4][bins];
        for (int m = 0; m < bins; m++) {
            int j = firstBin + m - carrier;
            if (j < -samples / 2 || j >= samples / 2) continue;
            int index = Math.floorMod(j, samples);
            double x = Lisa.armPhase((firstBin + m) / Lisa.DURATION);
            Phasor delay = Phasor.turn(-x);
            Phasor midpoints = Phasor.turn(-Math.PI * j / samples).times(Lisa.DURATION / (2 * samples));
            Phasor factor = new Phasor(0, -x / 2)
                    .times(delayAtSource)
                    .times(midpoints)
                    .times(Phasor.ONE.minus(delay.times(delay)));
            Phasor tdiX = michelson(links, 0, index, delay);
            Phasor tdiY = michelson(links, 1, index, delay);
            Phasor tdiZ = michelson(links, 2, index, delay);
            Phasor a = tdiX.times(2).minus(tdiY).minus(tdiZ).times(factor).times(1.0 / 3);
            Phasor e = tdiZ.minus(tdiY).times(factor).times(1 / Math.sqrt(3));
            parts[0][m] = a.re();
            parts[1][m] = a.im();
            parts[2][m] = e.re();
            parts[3][m] = e.im();
        }
        return new Spectrum(firstBin, parts);
    }

    /** The transform of G sinc(b) exp(ib) E for each link, by sender, receiver, real or imaginary part, and bin. */
    private double[][][][] links(Source source, int carrier) {
        double sinTheta = Math.sin(source.colatitude());
        double cosTheta = Math.cos(source.colatitude());
        double sinPhi = Math.sin(source.longitude());
        double cosPhi = Math.cos(source.longitude());
        double[] k = {-sinTheta * cosPhi, -sinTheta * sinPhi, -cosTheta};
        double[] u = {cosTheta * cosPhi, cosTheta * sinPhi, -sinTheta};
        double[] v = {sinPhi, -cosPhi, 0};
        Phasor plus = source.plus();
        Phasor cross = source.cross();
        double f0 = source.frequency();
        double[][][][] links = new double[3][3][2][samples];
        for (int n = 0; n < samples; n++) {
            double t = orbits.time[n];
            for (int sender = 0; sender < 3; sender++) {
                double lag = dot(k, orbits.position[sender], n) / Lisa.LIGHT;
                double xi = t - lag;
                Phasor slow = Phasor.turn(2 * Math.PI * ((f0 * Lisa.DURATION - carrier) * t / Lisa.DURATION - f0 * lag)
                        + Math.PI * source.frequencyDerivative() * xi * xi);
                double x = Lisa.armPhase(f0 + source.frequencyDerivative() * xi);
                for (int hop = 1; hop <= 2; hop++) {
                    int receiver = (sender + hop) % 3;
                    double[][] arm = orbits.arm[hop == 1 ? sender : receiver];
                    double un = dot(u, arm, n);
                    double vn = dot(v, arm, n);
                    double b = x * (1 - (hop == 1 ? 1 : -1) * dot(k, arm, n)) / 2;
                    Phasor transfer = Phasor.turn(b);
                    Phasor strain = plus.times(un * un - vn * vn).plus(cross.times(2 * un * vn));
                    Phasor value = strain.times(b == 0 ? 1 : transfer.im() / b)
                            .times(transfer)
                            .times(slow);
                    links[sender][receiver][0][n] = value.re();
                    links[sender][receiver][1][n] = value.im();
                }
            }
        }
        for (int sender = 0; sender < 3; sender++) {
            for (int hop = 1; hop <= 2; hop++) {
                FastFourierTransformer.transformInPlace(
                        links[sender][(sender + hop) % 3], DftNormalization.STANDARD, TransformType.FORWARD);
            }
        }
        return links;
    }

    /** The difference of the two round trips from one spacecraft. */
    private static Phasor michelson(double[][][][] links, int home, int index, Phasor delay) {
        return roundTrip(links, home, (home + 1) % 3, index, delay)
                .minus(roundTrip(links, home, (home + 2) % 3, index, delay));
    }

    private static Phasor roundTrip(double[][][][] links, int home, int far, int index, Phasor delay) {
        Phasor out = new Phasor(links[home][far][0][index], links[home][far][1][index]);
        return new Phasor(links[far][home][0][index], links[far][home][1][index]).plus(delay.times(out));
    }

    private static double dot(double[] vector, double[][] series, int n) {
        return vector[0] * series[0][n] + vector[1] * series[1][n] + vector[2] * series[2][n];
    }
}
