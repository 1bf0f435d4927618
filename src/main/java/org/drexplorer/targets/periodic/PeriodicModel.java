package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.SignalPanel;
import org.drexplorer.targets.Variable;

/** A sinusoid in a time series. The chain moves in frequency alone. */
record PeriodicModel(List<Variable> variables, Series series, Periodogram periodogram, List<Jump> proposedJumps)
        implements Model {
    private static final String HEIGHT = "log Bayes factor";
    private static final int MOST_DRAWN = 20_000;

    @Override
    public String title() {
        return "Periodic signal";
    }

    @Override
    public LogDensity newDensity() {
        return point -> Fit.at(series, point[0]).logDensity(series);
    }

    @Override
    public List<double[]> promisingPoints() {
        return List.<double[]>of(new double[] {periodogram.best()});
    }

    @Override
    public List<double[]> peakGuesses() {
        return periodogram.tops();
    }

    /** A wide range comes from the periodogram, and a narrow one is worked out afresh. */
    @Override
    public Scan scan(int variable, double[] through, Range wanted) {
        Range whole = periodogram.range();
        Range range = whole.limit(wanted);
        int last = periodogram.values().length - 1;
        int from = (int) (whole.fraction(range.min()) * last);
        int to = (int) Math.min(last, Math.ceil(whole.fraction(range.max()) * last));
        int affordable = Math.max(101, Math.min(4001, 50_000_000 / series.size()));
        if (to - from > affordable / 2)
            return new Scan(
                    0,
                    new Range(whole.at((double) from / last), whole.at((double) to / last)),
                    Arrays.copyOfRange(periodogram.values(), from, to + 1),
                    HEIGHT);
        Target target = newLandscape(false);
        return new Scan(
                0,
                range,
                Arrays.stream(range.grid(affordable))
                        .map(f -> target.logDensity(new double[] {f}))
                        .toArray(),
                HEIGHT);
    }

    @Override
    public boolean hasSignal() {
        return true;
    }

    @Override
    public List<SignalPanel> signal(double[] point) {
        Fit fit = Fit.at(series, point[0]);
        int[] drawn = IntStream.iterate(0, n -> n < series.size(), n -> n + 1 + series.size() / MOST_DRAWN)
                .toArray();
        double[] times =
                Arrays.stream(drawn).mapToDouble(n -> series.times()[n]).toArray();
        // The residuals are about each instrument's mean, and the fit's offset differs from that by its sinusoid's
        // mean.
        double[] values = Arrays.stream(drawn)
                .mapToDouble(n -> {
                    double[] mean = fit.means()[series.instrument()[n]];
                    return series.residuals()[n] + fit.cosine() * mean[0] + fit.sine() * mean[1];
                })
                .toArray();
        double[] phases = new Range(0, 1).grid(101);
        Quantity value = new Quantity(
                "value − offset", "", "Each value less its instrument's fitted offset, in the file's unit");
        return List.of(
                new SignalPanel(
                        "Data",
                        new Quantity("time from the start", "", "Time since the first observation, in the file's unit"),
                        value,
                        new SignalPanel.Series(times, values),
                        true,
                        new SignalPanel.Series(new double[0], new double[0])),
                new SignalPanel(
                        "Folded at a period of "
                                + Numbers.pretty(
                                        1 / point[0],
                                        Numbers.digitsFor(
                                                point[0], 10 * variables.get(0).step())),
                        new Quantity("phase", "cycles", "Where in its cycle each observation falls"),
                        value,
                        new SignalPanel.Series(
                                Arrays.stream(times)
                                        .map(time -> time * point[0] % 1)
                                        .toArray(),
                                values),
                        true,
                        new SignalPanel.Series(
                                phases,
                                Arrays.stream(phases)
                                        .map(phase -> fit.cosine() * Math.cos(2 * Math.PI * phase)
                                                + fit.sine() * Math.sin(2 * Math.PI * phase))
                                        .toArray())));
    }
}
