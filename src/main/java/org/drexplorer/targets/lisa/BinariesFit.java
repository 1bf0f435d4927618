package org.drexplorer.targets.lisa;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Slots;

/** Takes the best amplitudes of a point's binaries back to frequency bins. */
final class BinariesFit {
    private BinariesFit() {}

    static Population.Fit of(BinariesModel model, double[] point) {
        Band band = model.band();
        Spectrum data = model.data();
        List<double[][]> parts = new JointLikelihood(band, model.variance(), model.g()).parts(point);
        double[][] residual = Arrays.stream(band.slow()).map(double[]::clone).toArray(double[][]::new);
        for (double[][] part : parts) {
            for (int row = 0; row < 4; row++) residual[row] = MathArrays.ebeSubtract(residual[row], part[row]);
        }
        Range frequencies = model.coordinates().get(Slots.FREQUENCY).bounds();
        double reach = Lisa.reach(frequencies.max() / Lisa.YEAR);
        int[] bins = IntStream.range(data.firstBin(), data.firstBin() + data.size())
                .filter(bin ->
                        bin >= Lisa.bins(frequencies.min()) - reach && bin <= Lisa.bins(frequencies.max()) + reach)
                .toArray();
        Function<double[][], double[]> power = slow -> power(slow, band.carrier(), bins, model.variance());
        // Each binary takes seven numbers out of the data.
        double freedom = 4.0 * data.size() - 7 * parts.size();
        double level = (new Spectrum(0, residual).power() + band.outside()) / model.variance() / freedom;
        return new Population.Fit(
                Arrays.stream(bins).mapToDouble(Lisa::perYear).toArray(),
                power.apply(band.slow()),
                parts.stream().map(power).toList(),
                power.apply(residual),
                parts.stream()
                        .mapToDouble(part -> Math.sqrt(new Spectrum(0, part).power() / model.variance()))
                        .toArray(),
                new Estimate(level, level * Math.sqrt(2 / freedom)));
    }

    private static double[] power(double[][] slow, int carrier, int[] bins, double variance) {
        double[] power = new double[bins.length];
        for (int row = 0; row < 4; row += 2) {
            double[][] channel = {slow[row].clone(), slow[row + 1].clone()};
            FastFourierTransformer.transformInPlace(channel, DftNormalization.UNITARY, TransformType.FORWARD);
            for (int m = 0; m < bins.length; m++) {
                int j = Math.floorMod(bins[m] - carrier, slow[0].length);
                power[m] += new Phasor(channel[0][j], channel[1][j]).norm() / (4 * variance);
            }
        }
        return power;
    }
}
