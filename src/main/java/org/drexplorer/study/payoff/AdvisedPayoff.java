package org.drexplorer.study.payoff;

import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;

/** The payoff of the weights that the paper's recipe advises, which bounds the losses and does not seek it. */
public record AdvisedPayoff(Payoff payoff, String events) {
    private static final long EVALUATIONS = 600_000;

    public static AdvisedPayoff of(KnownModes modes, Tuning advised) {
        return new AdvisedPayoff(Payoff.measure(modes, advised, EVALUATIONS, payoff -> {}), modes.events());
    }

    /** Where there is no target, on the one that the shape implies: a comb of teeth μ apart, whose standard deviation is σ₁ / 2. */
    public static AdvisedPayoff onComb(Jump.Triple jump, int stages) {
        Jump.Triple scaled =
                new Jump.Triple(jump.sigma1() / jump.mu(), jump.sigma2() / jump.mu(), 1, jump.na(), jump.nb());
        Scenario comb = Scenario.of(
                Settings.of("target.kind", "comb")
                        .with("target.spacing", 1.0)
                        .with("target.width", new Range(1e-6, 1e6).clamp(scaled.sigma1() / 2))
                        .with(JumpKeys.of("x", scaled))
                        .with(Tuning.STAGES, (long) stages),
                null);
        KnownModes modes = KnownModes.of(comb);
        return modes.hasChoice()
                ? of(modes, comb.tuning())
                : new AdvisedPayoff(new Payoff(comb.tuning(), Rate.UNKNOWN, Rate.UNKNOWN, Double.NaN), modes.events());
    }

    /** A sentence that begins with where it was measured. */
    public String text(String where) {
        if (payoff.all().evaluations() == 0) return where + ", no payoff could be measured.";
        return where + ", its payoff is " + payoff.all().finalText() + " " + events + " per 1,000 evaluations"
                + (payoff.tuning().stages() > 1
                        ? ", and " + payoff.later().finalText() + " after the first stage."
                        : ".");
    }
}
