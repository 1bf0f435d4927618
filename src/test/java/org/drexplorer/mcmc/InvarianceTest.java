package org.drexplorer.mcmc;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class InvarianceTest {
    private static final Proposal PAPER = new JumpProposal(Invariance.JUMPS);

    @ParameterizedTest
    @ValueSource(ints = {3, 25})
    void delayedRejectionKeepsItsTarget(int stages) {
        Invariance.assertInvariant(new DelayedRejection(PAPER, stages));
    }

    @Test
    void aCorrelatedSmallStepKeepsItsTarget() {
        Invariance.assertInvariant(new SmallStep(
                new double[] {0.3, 1.5, 1}, new double[][] {{1, 0.5, 0.3}, {0.5, 1, 0}, {0.3, 0, 1}}));
    }

    @ParameterizedTest
    @EnumSource(Centre.class)
    void everyCentreRuleKeepsItsTarget(Centre rule) {
        Invariance.assertInvariant(new DelayedRejection(new JumpProposal(Invariance.JUMPS, rule), 8));
    }

    @Test
    void aShrinkingGaussianKeepsItsTarget() {
        Invariance.assertInvariant(new DelayedRejection(new ShrinkingProposal(Invariance.JUMPS, 0.5), 5));
    }

    @Test
    void carryingACoordinateAlongKeepsTheTarget() {
        Invariance.assertInvariant(new DelayedRejection(
                new CarriedProposal(PAPER, 2, p -> -p[0] + 0.5 * Math.sin(p[1])), 6));
    }

    @Test
    void frequentBigJumpsKeepTheirTarget() {
        Invariance.assertInvariant(new SmallStep(0.2, 1, 1).mixedWith(new BigJump(PAPER), 2.0 / 3));
    }

    /** Two sweeps, so that the hot rungs' own steps reach the cold one. */
    @Test
    void temperingKeepsItsTarget() {
        Target target = Invariance.target();
        double[] ladder = {1, 3, 9};
        Tempering tempering = new Tempering(new SmallStep(0.2, 1, 1), ladder);
        assertTrue(Invariance.pValueOf(random -> {
                    State[] rungs = Arrays.stream(ladder)
                            .mapToObj(temperature -> Invariance.draw(target, 1 / temperature, random))
                            .toArray(State[]::new);
                    tempering.sweep(rungs, target, random);
                    return tempering.sweep(rungs, target, random).state();
                })
                > Invariance.FALSE_ALARM);
    }

    @Test
    void aBigJumpKeepsItsTarget() {
        Invariance.assertInvariant(new BigJump(PAPER));
    }

    @Test
    void aMixtureKeepsItsTarget() {
        Invariance.assertInvariant(new SmallStep(0.2, 1, 1).mixedWith(new DelayedRejection(PAPER, 5), 0.4));
    }

    @Test
    void theHarnessCatchesARetryWithTheFirstStageFormula() {
        assertTrue(Invariance.pValue(new NaiveRetry(PAPER, 3)) < Invariance.FALSE_ALARM);
    }

    @Test
    void theHarnessCatchesDrawingWithOneScaleAndEvaluatingWithAnother() {
        Proposal other = new JumpProposal(
                List.of(new Jump.Triple(0.6, 0.4, 1.25, 0.8, 0.3), new Jump.Single(0.9), new Jump.None()));
        Proposal twoFaced = origin -> new StageProposal() {
            final StageProposal drawn = PAPER.startAt(origin);
            final StageProposal evaluated = other.startAt(origin);

            @Override
            public double[] draw(UniformRandomProvider random) {
                return drawn.draw(random);
            }

            @Override
            public double logDensity(double[] point) {
                return evaluated.logDensity(point);
            }

            @Override
            public void advance(State rejected) {
                drawn.advance(rejected);
                evaluated.advance(rejected);
            }
        };
        assertTrue(Invariance.pValue(new DelayedRejection(twoFaced, 25)) < Invariance.FALSE_ALARM);
    }
}
