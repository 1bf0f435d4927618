package org.drexplorer.targets.periodic;

import java.util.List;
import org.drexplorer.common.Numbers;

/**
 * A second opinion on a peak, from one mean for each night. On few nights, some trial period passes through the nights' own
 * offsets, and leaves no trace of them in the residuals, where {@link NoiseSearch} looks for them.
 */
final class NightMeans {
    private NightMeans() {}

    /** The main peak's false-alarm probability were each night to have an offset of its own; 0 if that could not imitate the curve. */
    static double falseAlarm(Fitter fitter, Periodogram periodogram) {
        Series series = fitter.series();
        List<int[]> nights = Nights.of(series.times(), n -> series.weights()[n] > 0);
        if (nights.size() < Nights.FEWEST
                || 2 * nights.size() > series.size()
                || !Nights.areSteady(series.times(), nights, periodogram.best())) return 0;
        return nights.size() < 2 * fitter.harmonics() + 3 ? 1 : falseAlarm(fitter, periodogram, nights);
    }

    /** The warning for a peak that only this chance keeps from being significant. */
    static String doubt(Series series, double chance) {
        return "This period rests on only "
                + Nights.of(series.times(), n -> series.weights()[n] > 0).size()
                + " nights. If each night has an offset of its own, as from calibration or the star's activity, the false-alarm probability is "
                + Numbers.pretty(chance, 2) + ", and the period may not be real. More nights would settle that.";
    }

    private static double falseAlarm(Fitter fitter, Periodogram periodogram, List<int[]> nights) {
        Series series = fitter.series();
        double[] times = new double[nights.size()];
        double[] values = new double[nights.size()];
        double[] errors = new double[nights.size()];
        for (int k = 0; k < times.length; k++) {
            double weight = 0;
            for (int n : nights.get(k)) {
                weight += series.weights()[n];
                times[k] += series.weights()[n] * series.times()[n];
                values[k] += series.weights()[n] * series.residuals()[n];
            }
            times[k] /= weight;
            values[k] /= weight;
            // An offset is the same size however precise its night is.
            errors[k] = 1;
        }
        Fitter means =
                Fitter.of(Series.of("night means", times, values, errors, new int[times.length]), fitter.harmonics());
        double frequency = Periodogram.top(
                        means::logDensity,
                        periodogram.range(),
                        periodogram.best(),
                        means.lobe() / (4 * fitter.harmonics()))
                .point()[0];
        return FalseAlarm.probability(
                means.series(), fitter.harmonics(), means.at(frequency).power(), periodogram.range());
    }
}
