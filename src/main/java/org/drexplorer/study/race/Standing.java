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
    private final List<Replicate> results;
    private final Samples trace;

    private final boolean timed;

    Standing(Entrant entrant, List<Replicate> results, Samples trace, boolean timed) {
        this.timed = timed;
        this.entrant = entrant;
        this.results = results;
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
        return results.isEmpty() || results.get(0).autocorrelations().isEmpty()
                ? new double[0]
                : results.get(0).autocorrelations().get(variable).rho();
    }

    public int stride() {
        return results.isEmpty() ? 1 : results.get(0).stride();
    }

    public int replicates() {
        return results.size();
    }

    public long never() {
        return results.stream().filter(replicate -> replicate.arrival() < 0).count();
    }

    /** Replicates that arrived, but were too short for their τ_int. */
    public long tooShort() {
        return results.stream()
                .filter(replicate -> replicate.arrival() >= 0 && !replicate.trusted())
                .count();
    }

    public Estimate steps() {
        return mean(Replicate::steps);
    }

    public Estimate evaluations() {
        return mean(replicate -> (double) replicate.evaluations());
    }

    /** A replicate that never arrives counts at its full length, so this is then a lower bound. */
    public Estimate stepsToMain() {
        return timed
                ? mean(replicate -> replicate.arrival() < 0 ? replicate.steps() : replicate.arrival())
                : Estimate.UNDEFINED;
    }

    /** Whether the race began outside the main mode, so that there is a time to reach it. */
    public boolean isTimed() {
        return timed;
    }

    /** One cost of each replicate; +∞ for one that never came far enough to have it. */
    double[] each(ToDoubleFunction<Replicate> cost) {
        return results.stream().mapToDouble(cost).sorted().toArray();
    }

    public Estimate evaluationsToMain() {
        return timed ? mean(replicate -> (double) replicate.arrivalCost()) : Estimate.UNDEFINED;
    }

    public Estimate tauSteps(int variable) {
        return mean(replicate -> replicate.tauInt()[variable]);
    }

    public Estimate tauEvaluations(int variable) {
        return mean(replicate -> replicate.tauInt()[variable] * replicate.evaluations() / replicate.steps());
    }

    public Estimate essPerStep() {
        return mean(replicate -> replicate.ess() / Math.max(1, replicate.steps()));
    }

    public Estimate essPerEvaluation() {
        return mean(replicate -> replicate.ess() / replicate.evaluations());
    }

    /** The mean size of the error in each mode's weight. */
    public List<Estimate> weightErrors() {
        return IntStream.range(0, results.isEmpty() ? 0 : results.get(0).weightErrors().length)
                .mapToObj(mode -> mean(replicate -> Math.abs(replicate.weightErrors()[mode])))
                .toList();
    }

    /** The share of the probability that is in the wrong mode: half the sum of those errors. */
    public Estimate misplacedWeight() {
        return mean(replicate ->
                Arrays.stream(replicate.weightErrors()).map(Math::abs).sum() / 2);
    }

    private Estimate mean(ToDoubleFunction<Replicate> measure) {
        Estimate mean = Estimate.meanOf(
                results.stream().mapToDouble(measure).filter(Double::isFinite).toArray());
        // Replicates that all stayed in one mode differ by rounding alone.
        return mean.error() < 1e-9 * Math.abs(mean.value()) ? Estimate.exact(mean.value()) : mean;
    }
}
