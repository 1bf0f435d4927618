package org.drexplorer.study.tune;

import java.util.ArrayList;
import java.util.List;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.learn.Learning;
import org.drexplorer.study.payoff.CostMeasure;

/**
 * What {@link Tuner} found.
 *
 * @param before the given setting, measured as the finalists were. It is one of them only if it beat them all
 * @param jumpsOnMixture whether the jumps were searched on the fitted mixture, and not on the target itself
 * @param evaluations all the calls of the density that the tuner made
 */
public record TunerResult(
        List<Finalist> finalists,
        Finalist best,
        Finalist before,
        LearnedModes modes,
        CostMeasure cost,
        boolean jumpsOnMixture,
        long evaluations) {
    /** The scenario of the best finalist. */
    public Scenario scenario() {
        return best.scenario();
    }

    /** Per 1,000 evaluations of a finalist's chain; undefined for a target with one mode. */
    public Estimate changesOfMode(Finalist finalist) {
        return modes.modes().size() < 2 ? Estimate.UNDEFINED : finalist.score().changes();
    }

    public String verdict() {
        String unit = " per 1,000 " + cost.unit();
        List<String> sentences = new ArrayList<>();
        if (best.score().ess() == 0) {
            sentences.add("No finalist sampled the whole target, so none can be called the best. The scenario uses "
                    + best.title() + ".");
        } else {
            sentences.add("Best: " + best.title() + ", with a least effective sample size (ESS) of "
                    + best.score().leastEss().text() + unit + ".");
            List<String> tied = finalists.stream()
                    .filter(other -> !other.equals(best) && !differ(best, other))
                    .map(Finalist::title)
                    .toList();
            if (!tied.isEmpty())
                sentences.add("Within the errors, it ties with " + String.join(", and with ", tied) + ".");
        }
        if (!before.equals(best))
            sentences.add(
                    before.score().ess() == 0
                            ? "The original setting has no ESS: its chain " + before.note() + " in "
                                    + Numbers.count(before.score().evaluations(), "evaluation") + "."
                            : "The original setting has "
                                    + before.score().leastEss().text() + ".");
        if (modes.modes().get(0).weight() > Tuner.DOMINANT)
            sentences.add("One mode holds nearly all the weight, so jumps gain nothing once a chain is in it.");
        if (jumpsOnMixture) sentences.add("The jumps were chosen on the fitted mixture, and measured on the target.");
        if (modes.complete()) sentences.add(Learning.coverage(modes));
        return String.join(" ", sentences);
    }

    /** Reasons not to trust the result. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!modes.complete()) warnings.add(Learning.coverage(modes));
        if (best.score().ess() < Finalist.TRUSTED_ESS)
            warnings.add("Even the best finalist's chain "
                    + (best.score().ess() == 0
                            ? best.note()
                            : "reached an ESS of only "
                                    + Numbers.count(Math.round(best.score().ess())))
                    + " in " + Numbers.count(best.score().evaluations(), "evaluation")
                    + ". Tune again with more evaluations, and check a long run with summary.");
        if (!modes.fits())
            warnings.add(
                    "No mixture fits this target well, so the weights of its modes are rough, and a mode that seemed light may be left out.");
        return warnings;
    }

    static boolean differ(Finalist a, Finalist b) {
        Estimate first = a.score().leastEss();
        Estimate second = b.score().leastEss();
        return Math.abs(first.value() - second.value()) > 2 * Math.hypot(first.error(), second.error());
    }
}
