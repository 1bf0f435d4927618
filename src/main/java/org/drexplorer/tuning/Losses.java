package org.drexplorer.tuning;

import org.drexplorer.common.BadInput;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;

/**
 * The expected log losses of an excursion's last stage, after section 3 of the paper.
 *
 * @param closedForm Eq. 13
 * @param ideal Eq. 11 with every centre exact
 * @param measured Eq. 11 with the centres of Eq. 16
 * @param cpe Eq. 14
 * @param levelAcceptance E[min(1, Eq. 9)]: a guide to acceptance between modes of equal height
 */
public record Losses(double closedForm, double ideal, Estimate measured, Estimate cpe, Estimate levelAcceptance) {
    public static final double DEFAULT_TOLERANCE = -3.5;
    public static final Range TOLERANCES = new Range(-1000, 0);
    public static final String UNSUPPORTED = "σ₁/μ and σ₂/μ must be from 1e-9 to 1e6 for the losses to be worked out";

    private static final Range RATIOS = new Range(1e-9, 1e6);

    public static boolean supports(Jump.Triple jump) {
        return RATIOS.contains(jump.sigma1() / jump.mu()) && RATIOS.contains(jump.sigma2() / jump.mu());
    }

    /** Whether one stray side jump costs so much that the mean losses say nothing about a typical excursion. */
    public static boolean ruledByRarePaths(Jump.Triple jump) {
        return jump.sigma1() < 0.01 * jump.mu();
    }

    /** The same proposal in units of μ, on which alone the losses depend. */
    static Jump.Triple scaled(Jump.Triple jump) {
        if (!supports(jump)) throw new BadInput(UNSUPPORTED);
        return new Jump.Triple(jump.sigma1() / jump.mu(), jump.sigma2() / jump.mu(), 1, jump.na(), jump.nb());
    }

    /** Good to about two digits, in a few hundredths of a second. */
    public static Losses quick(Jump.Triple jump, int stages) {
        return of(jump, stages, 4e6, Progress.NONE);
    }

    /** Good to about three digits, in a second or two. */
    public static Losses precise(Jump.Triple jump, int stages, Progress progress) {
        return of(jump, stages, 6e7, progress);
    }

    private static Losses of(Jump.Triple jump, int stages, double effort, Progress progress) {
        Simulation simulation = new Simulation(scaled(jump), stages, new double[] {jump.na()}, true);
        int pairs = Math.min((int) (effort / 500), simulation.affordable(effort));
        for (int part = 1; part <= 20; part++) {
            simulation.extendTo(pairs * part / 20);
            progress.reach(part / 20.0);
        }
        return new Losses(
                ExactLosses.closedForm(jump.na(), jump.nb()),
                ExactLosses.ideal(scaled(jump)),
                simulation.ap(0),
                simulation.cpe(),
                simulation.level(0));
    }
}
