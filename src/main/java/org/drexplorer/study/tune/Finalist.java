package org.drexplorer.study.tune;

import org.drexplorer.common.Numbers;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.ChainScore;

/**
 * One way to sample a target, as a real chain measured it.
 *
 * @param name its key in JSON: plain, paper, climbing or learned; or given, for the setting that the tuner was given
 * @param scenario with its start, its small step and its tuning
 */
public record Finalist(String name, String title, Scenario scenario, ChainScore.Result score) {
    /** Below this, an ESS is itself too uncertain to quote without a remark. */
    static final double TRUSTED_ESS = 50;

    public Tuning tuning() {
        return scenario.tuning();
    }

    /** What is wrong with its chain, in a few words; or nothing. */
    public String note() {
        if (score.missed() > 0
                && tuning().learned()
                        .filter(learned -> learned.modes().size() == 1)
                        .isPresent()) return "missed the main mode";
        if (score.missed() > 0)
            return "missed " + score.missed() + " of "
                    + Numbers.count(
                            tuning().learned()
                                    .map(learned -> learned.modes().size())
                                    .orElse(0),
                            "mode");
        if (score.ess() == 0) return "never moved";
        return score.ess() < TRUSTED_ESS ? "rough: an ESS of only " + Numbers.count(Math.round(score.ess())) : "";
    }
}
