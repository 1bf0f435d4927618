package org.drexplorer.study.race;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.drexplorer.common.Estimate;
import org.drexplorer.study.Samples;

/** One entrant's measures over its finished replicates, each a mean with its standard error. */
public final class Standing {
    private final Entrant entrant;
    private final List<Heat> heats;
    private final Samples trace;

    private final boolean timed;

    Standing(Entrant entrant, List<Heat> heats, Samples trace, boolean timed) {
        this.timed = timed;
        this.entrant = entrant;
        this.heats = heats;
        this.trace = trace;
    }

    public Entrant entrant() {
        return entrant;
    }

    /** The first replicate's chain, as far as it has come. */
    public Samples trace() {
        return trace;
    }

    /** The first replicate's autocorrelation of a variable, whose lags are {@link #stride} steps apart. */
    public double[] rho(int variable) {
        return heats.isEmpty() || heats.get(0).autocorrelations().isEmpty()
                ? new double[0]
                : heats.get(0).autocorrelations().get(variable).rho();
    }

    public int stride() {
        return heats.isEmpty() ? 1 : heats.get(0).stride();
    }

    public int replicates() {
        return heats.size();
    }

    public long never() {
        return heats.stream().filter(heat -> heat.arrival() < 0).count();
    }

    /** Replicates that arrived, but were too short for their τ_int. */
    public long tooShort() {
        return heats.stream()
                .filter(heat -> heat.arrival() >= 0 && !heat.trusted())
                .count();
    }

    public Estimate steps() {
        return mean(Heat::steps);
    }

    public Estimate evaluations() {
        return mean(heat -> (double) heat.evaluations());
    }

    /** A replicate that never arrives counts at its full length, so this is then a lower bound. */
    public Estimate stepsToMain() {
        return timed ? mean(heat -> heat.arrival() < 0 ? heat.steps() : heat.arrival()) : Estimate.UNDEFINED;
    }

    /** Whether the race began outside the main mode, so that there is a time to reach it. */
    public boolean isTimed() {
        return timed;
    }

    /** One cost of each replicate; +∞ for one that never came far enough to have it. */
    double[] each(ToDoubleFunction<Heat> cost) {
        return heats.stream().mapToDouble(cost).sorted().toArray();
    }

    public Estimate evaluationsToMain() {
        return timed ? mean(heat -> (double) heat.arrivalCost()) : Estimate.UNDEFINED;
    }

    public Estimate tauSteps(int variable) {
        return mean(heat -> heat.tauInt()[variable]);
    }

    public Estimate tauEvaluations(int variable) {
        return mean(heat -> heat.tauInt()[variable] * heat.evaluations() / heat.steps());
    }

    public Estimate essPerStep() {
        return mean(heat -> heat.ess() / Math.max(1, heat.steps()));
    }

    public Estimate essPerEvaluation() {
        return mean(heat -> heat.ess() / heat.evaluations());
    }

    /** The mean size of the error in each mode's weight. */
    public List<Estimate> weightErrors() {
        return IntStream.range(0, heats.isEmpty() ? 0 : heats.get(0).weightErrors().length)
                .mapToObj(mode -> mean(heat -> Math.abs(heat.weightErrors()[mode])))
                .toList();
    }

    /** The share of the probability that is in the wrong mode: half the sum of those errors. */
    public Estimate misplacedWeight() {
        return mean(heat -> Arrays.stream(heat.weightErrors()).map(Math::abs).sum() / 2);
    }

    private Estimate mean(ToDoubleFunction<Heat> measure) {
        Estimate mean = Estimate.meanOf(
                heats.stream().mapToDouble(measure).filter(Double::isFinite).toArray());
        // Replicates that all stayed in one mode differ by rounding alone.
        return mean.error() < 1e-9 * Math.abs(mean.value()) ? Estimate.exact(mean.value()) : mean;
    }
}
