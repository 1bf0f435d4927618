package org.drexplorer.targets.lisa;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Numbers;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;

/**
 * Consecutive Fourier bins of both channels, in seconds.
 *
 * @param parts four rows: A real, A imaginary, E real, E imaginary
 */
public record Spectrum(int firstBin, double[][] parts) {
    static final List<String> PARTS = List.of("A_re", "A_im", "E_re", "E_im");
    static final TableFormat FORMAT = new TableFormat(
            "LISA data",
            Stream.concat(
                            Stream.of(new TableFormat.Column(
                                    "frequency_hz", TableFormat.Type.FINITE, true, "f|freq|frequency")),
                            PARTS.stream().map(TableFormat.Column::number))
                    .toList(),
            false,
            16_384);

    /** The spectrum of a data file, whose rows must be consecutive bins in any order. */
    static Spectrum of(Table table) {
        double[] hertz = table.column("frequency_hz");
        int[] order = table.order("frequency_hz");
        int first = (int) Math.round(hertz[order[0]] * Lisa.DURATION);
        for (int k = 0; k < order.length; k++) {
            int row = order[k];
            double bin = hertz[row] * Lisa.DURATION;
            if (!Lisa.BAND.contains(hertz[row]))
                throw table.error(row, "frequency_hz", hertz[row] + " is outside the model's band, 0.0001 to 0.025 Hz");
            if (Math.abs(bin - Math.rint(bin)) > 0.1) {
                throw table.error(
                        row,
                        "frequency_hz",
                        hertz[row] + " is not a multiple of 1/31457280 Hz; was it saved with too few digits?");
            }
            long ahead = Math.round(bin) - first - k;
            if (ahead > 0)
                throw table.error(
                        row,
                        "frequency_hz",
                        "a gap in the bins: " + Numbers.count(ahead, "bin") + " missing before this one");
            if (ahead < 0) throw table.error(row, "frequency_hz", "this bin is given twice");
        }
        return new Spectrum(
                first,
                PARTS.stream()
                        .map(table::column)
                        .map(column -> Arrays.stream(order)
                                .mapToDouble(row -> column[row])
                                .toArray())
                        .toArray(double[][]::new));
    }

    public int size() {
        return parts[0].length;
    }

    public double hertz(int index) {
        return (firstBin + index) / Lisa.DURATION;
    }

    /** The noise-weighted inner product (g|h) with a spectrum over the same bins. */
    double inner(Spectrum other) {
        double sum = 0;
        for (int m = 0; m < size(); m++) {
            double product = 0;
            for (int part = 0; part < 4; part++) product += parts[part][m] * other.parts[part][m];
            sum += product / Lisa.noiseVariance(firstBin + m);
        }
        return sum;
    }

    /** Σ |d|² over bins and channels. */
    double power() {
        return Arrays.stream(parts)
                .flatMapToDouble(Arrays::stream)
                .map(v -> v * v)
                .sum();
    }

    /** A copy with Gaussian noise of the instrument's spectrum added. */
    Spectrum withNoise(UniformRandomProvider random) {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[][] noisy = new double[4][size()];
        for (int m = 0; m < size(); m++) {
            for (int part = 0; part < 4; part++)
                noisy[part][m] = parts[part][m] + Math.sqrt(Lisa.noiseVariance(firstBin + m)) * normal.sample();
        }
        return new Spectrum(firstBin, noisy);
    }

    /**
     * The N bins around {@code carrier} as N slow samples at the midpoints, in the four rows of {@code parts}, scaled
     * to keep Σ |d|². Bins that this spectrum lacks count as zero.
     */
    double[][] slowSamples(int carrier, int samples) {
        double[][] slow = new double[4][samples];
        for (int re = 0; re < 4; re += 2) {
            for (int j = -samples / 2; j < samples / 2; j++) {
                int m = carrier + j - firstBin;
                if (m < 0 || m >= size()) continue;
                Phasor value = new Phasor(parts[re][m], parts[re + 1][m]).times(Phasor.turn(Math.PI * j / samples));
                slow[re][Math.floorMod(j, samples)] = value.re();
                slow[re + 1][Math.floorMod(j, samples)] = value.im();
            }
            FastFourierTransformer.transformInPlace(
                    new double[][] {slow[re], slow[re + 1]}, DftNormalization.UNITARY, TransformType.INVERSE);
        }
        return slow;
    }
}
