package org.drexplorer.targets.lisa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drexplorer.targets.Slots;

/**
 * The likelihood of several binaries against noise alone, with their amplitudes integrated out under a g-prior:
 *
 * <pre>ln Λ = g / (1 + g) · conj(w) · M⁻¹ w / 2σ² − 2k ln(1 + g)</pre>
 *
 * <p>Each of the k binaries has two complex basis waveforms. M holds their inner products, and w those with the data. Waveforms
 * and products are kept between calls, so a point that differs from the kept one in one binary costs one waveform. What is kept
 * never changes the value. One for each thread.
 */
final class JointLikelihood implements SlotLikelihood {
    /** A basis waveform with less than this share of its power left by the others makes M singular. */
    private static final double SINGULAR = 1e-9;

    private static final int SIZE = 2 * Slots.MOST;

    private final Band band;
    private final double variance;
    private final double g;
    private final Waveform[] kept = new Waveform[Slots.MOST];
    private final Waveform[] used = new Waveform[Slots.MOST];
    private Waveform trial;
    private long waveforms;

    /** The Cholesky factor L of M, and L⁻¹w. */
    private final double[][] factorRe = new double[SIZE][SIZE];

    private final double[][] factorIm = new double[SIZE][SIZE];
    private final double[] solvedRe = new double[SIZE];
    private final double[] solvedIm = new double[SIZE];

    JointLikelihood(Band band, double variance, double g) {
        this.band = band;
        this.variance = variance;
        this.g = g;
        Arrays.setAll(kept, slot -> new Waveform());
        trial = new Waveform();
    }

    /** How many waveforms it has computed. */
    long waveforms() {
        return waveforms;
    }

    @Override
    public void keep(double[] point) {
        for (int slot = 0; slot < Slots.MOST; slot++) {
            if (!Slots.isOn(point, slot) || kept[slot].isOf(point, slot)) continue;
            if (trial.isOf(point, slot)) {
                Waveform accepted = trial;
                trial = kept[slot];
                kept[slot] = accepted;
            } else kept[slot].compute(point, slot);
        }
    }

    @Override
    public double logRatio(double[] point) {
        int count = gather(point);
        return g / (1 + g) * explained(count) / (2 * variance) - 2 * count * Math.log1p(g);
    }

    /** The slow samples of each binary's part in the best fit; none if M is singular. */
    List<double[][]> parts(double[] point) {
        int count = gather(point);
        if (!Double.isFinite(explained(count))) return List.of();
        Phasor[] amplitudes = new Phasor[2 * count];
        for (int i = 2 * count - 1; i >= 0; i--) {
            Phasor sum = new Phasor(solvedRe[i], solvedIm[i]);
            for (int j = i + 1; j < 2 * count; j++)
                sum = sum.minus(new Phasor(factorRe[j][i], -factorIm[j][i]).times(amplitudes[j]));
            amplitudes[i] = sum.times(1 / factorRe[i][i]);
        }
        List<double[][]> parts = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            Phasor plus = amplitudes[2 * k];
            Phasor cross = amplitudes[2 * k + 1];
            double[][] part = new double[4][band.samples()];
            for (int row = 0; row < 4; row++)
                used[k].response.signal(row, plus.re(), plus.im(), cross.re(), cross.im(), part[row]);
            parts.add(part);
        }
        return parts;
    }

    /** Puts the point's waveforms into {@link #used}, and returns their count. */
    private int gather(double[] point) {
        int changed = 0;
        for (int slot = 0; slot < Slots.MOST; slot++) {
            if (Slots.isOn(point, slot) && !kept[slot].isOf(point, slot)) changed++;
        }
        if (changed > 1) keep(point);
        int count = 0;
        for (int slot = 0; slot < Slots.MOST; slot++) {
            if (!Slots.isOn(point, slot)) continue;
            boolean same = kept[slot].isOf(point, slot);
            if (!same && !trial.isOf(point, slot)) trial.compute(point, slot);
            used[count++] = same ? kept[slot] : trial;
        }
        return count;
    }

    /** conj(w) · M⁻¹ w, or −∞ if M is singular. */
    private double explained(int count) {
        double sum = 0;
        for (int i = 0; i < 2 * count; i++) {
            Waveform own = used[i / 2];
            for (int j = 0; j <= i; j++) {
                double[] products = own.productsWith(used[j / 2]);
                double re = products[4 * (i % 2) + 2 * (j % 2)];
                double im = products[4 * (i % 2) + 2 * (j % 2) + 1];
                double whole = re;
                for (int k = 0; k < j; k++) {
                    re -= factorRe[i][k] * factorRe[j][k] + factorIm[i][k] * factorIm[j][k];
                    im -= factorIm[i][k] * factorRe[j][k] - factorRe[i][k] * factorIm[j][k];
                }
                if (j == i && !(re > SINGULAR * whole)) return Double.NEGATIVE_INFINITY;
                factorRe[i][j] = j == i ? Math.sqrt(re) : re / factorRe[j][j];
                factorIm[i][j] = j == i ? 0 : im / factorRe[j][j];
            }
            double re = own.withData[2 * (i % 2)];
            double im = own.withData[2 * (i % 2) + 1];
            for (int k = 0; k < i; k++) {
                re -= factorRe[i][k] * solvedRe[k] - factorIm[i][k] * solvedIm[k];
                im -= factorRe[i][k] * solvedIm[k] + factorIm[i][k] * solvedRe[k];
            }
            solvedRe[i] = re / factorRe[i][i];
            solvedIm[i] = im / factorRe[i][i];
            sum += solvedRe[i] * solvedRe[i] + solvedIm[i] * solvedIm[i];
        }
        return sum;
    }

    /** Writes Σ conj(g) h for g = plus and g = cross, each as its real and imaginary part, {@code gap} apart. */
    private static void inner(SlowResponse left, double[][] h, double[] out, int at, int gap) {
        double plusRe = 0;
        double plusIm = 0;
        double crossRe = 0;
        double crossIm = 0;
        for (int row = 0; row < 4; row += 2) {
            double[] pRe = left.plus[row];
            double[] pIm = left.plus[row + 1];
            double[] cRe = left.cross[row];
            double[] cIm = left.cross[row + 1];
            double[] hRe = h[row];
            double[] hIm = h[row + 1];
            for (int n = 0; n < hRe.length; n++) {
                plusRe += pRe[n] * hRe[n] + pIm[n] * hIm[n];
                plusIm += pRe[n] * hIm[n] - pIm[n] * hRe[n];
                crossRe += cRe[n] * hRe[n] + cIm[n] * hIm[n];
                crossIm += cRe[n] * hIm[n] - cIm[n] * hRe[n];
            }
        }
        out[at] = plusRe;
        out[at + 1] = plusIm;
        out[at + gap] = crossRe;
        out[at + gap + 1] = crossIm;
    }

    /** One binary's two basis waveforms, with their inner products. */
    private final class Waveform {
        final SlowResponse response = band.newResponse();
        final double[] withData = new double[4];
        private final double[] binary = new double[Slots.COORDINATES];
        private int slot = -1;
        private long number;
        /** For each slot, the 2 × 2 complex block of M that it last shared with this waveform, and whose number that was. */
        private final double[][] products = new double[Slots.MOST][8];

        private final long[] partners = new long[Slots.MOST];

        boolean isOf(double[] point, int which) {
            return slot == which
                    && Arrays.equals(binary, 0, binary.length, point, Slots.first(which) + 1, Slots.first(which + 1));
        }

        void compute(double[] point, int which) {
            slot = which;
            number = ++waveforms;
            System.arraycopy(point, Slots.first(which) + 1, binary, 0, binary.length);
            Arrays.fill(partners, 0);
            response.aim(binary[Slots.FREQUENCY] / Lisa.YEAR, binary[Slots.COLATITUDE], binary[Slots.LONGITUDE]);
            inner(response, band.slow(), withData, 0, 2);
        }

        /** The block with this waveform's rows and the columns of one in the same or an earlier slot. The newer of the two holds it. */
        double[] productsWith(Waveform earlier) {
            Waveform holder = number >= earlier.number ? this : earlier;
            Waveform partner = number >= earlier.number ? earlier : this;
            double[] block = holder.products[partner.slot];
            if (holder.partners[partner.slot] != partner.number) {
                inner(response, earlier.response.plus, block, 0, 4);
                inner(response, earlier.response.cross, block, 2, 4);
                holder.partners[partner.slot] = partner.number;
            }
            return block;
        }
    }
}
