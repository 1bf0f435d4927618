package org.drexplorer.targets.periodic;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Finding;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.SignalPanel;
import org.drexplorer.targets.Variable;

/** A periodic curve in a time series. The chain moves in frequency alone. {@code errors} are the rows' own with their jitter, or empty. */
record PeriodicModel(
        List<Variable> variables,
        Fitter fitter,
        double[] errors,
        LogDensity density,
        Periodogram periodogram,
        AliasJump proposed,
        boolean proposesLearning,
        Supplier<Finding> found)
        implements Model {
    private static final String HEIGHT = "log Bayes factor";

    @Override
    public List<Jump> proposedJumps() {
        return List.of(proposed.jump());
    }

    @Override
    public double proposedProbability() {
        return proposed.probability();
    }

    @Override
    public Optional<Finding> finding() {
        return Optional.of(found.get());
    }

    @Override
    public String title() {
        return "Periodic signal";
    }

    @Override
    public LogDensity newDensity() {
        return density;
    }

    @Override
    public List<double[]> promisingPoints() {
        return List.<double[]>of(new double[] {periodogram.best()});
    }

    @Override
    public List<double[]> peakGuesses() {
        return periodogram.peaks().stream()
                .map(peak -> new double[] {peak.frequency()})
                .toList();
    }

    /** A wide range comes from the periodogram, and a narrow one is worked out afresh. */
    @Override
    public Scan scan(int variable, double[] through, Range wanted) {
        Range whole = periodogram.range();
        Range range = whole.limit(wanted);
        int last = periodogram.values().length - 1;
        int from = (int) (whole.fraction(range.min()) * last);
        int to = (int) Math.min(last, Math.ceil(whole.fraction(range.max()) * last));
        int affordable =
                Math.max(101, Math.min(4001, 50_000_000 / fitter.series().size()));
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
        return Folding.panels(fitter, errors, point[0], 10 * variables.get(0).step());
    }
}
