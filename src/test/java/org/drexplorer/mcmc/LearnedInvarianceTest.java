package org.drexplorer.mcmc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.Seeds;
import org.junit.jupiter.api.Test;

class LearnedInvarianceTest {
    /** Its components miss the modes, spill over the bounds, reach beyond half a period, and differ in shape. */
    private static final Mixture POOR = new Mixture(
            Invariance.target(),
            List.of(
                    new Mixture.Component(
                            0.3, new double[] {-0.1, 6, 0.5}, new double[][] {{0.15}, {1, 2.5}, {0.3, 0, 0.7}}, 0),
                    new Mixture.Component(
                            0.7, new double[] {0.9, 2, 0}, new double[][] {{0.4}, {0, 0.8}, {-0.5, 0.2, 1.5}}, 1)));

    /** Here the first stage is often accepted, so the factors of 1 − α₁ differ much between the two ends of a second. */
    private static final Mixture FAIR = new Mixture(
            Invariance.target(),
            List.of(
                    new Mixture.Component(
                            0.8, new double[] {0.1, 0, 0}, new double[][] {{0.25}, {0, 1.8}, {0, 0, 0.6}}, 0),
                    new Mixture.Component(
                            0.2, new double[] {1.25, 1, 1.25}, new double[][] {{0.2}, {0, 1.8}, {0, 0, 0.6}}, 1)));

    @Test
    void aFairMixtureKeepsItsTarget() {
        Invariance.assertInvariant(new LearnedJump(FAIR));
    }

    @Test
    void aPoorMixtureKeepsItsTarget() {
        Invariance.assertInvariant(new LearnedJump(POOR));
    }

    @Test
    void aMixtureOnThePriorsScalesKeepsItsTarget() {
        List<Parameter> parameters = Invariance.target().parameters();
        List<Prior> priors = List.of(
                Prior.normal(parameters.get(0), 0.4, 0.1),
                Prior.uniform(parameters.get(1)),
                Prior.normal(parameters.get(2), 0, 0.3));
        Invariance.assertInvariant(new LearnedJump(new Mixture(Invariance.target(), POOR.components(), priors)));
    }

    /** Eq. 4 written out, with or without its two factors of 1 − α₁. */
    private static double secondAlpha(State x, State first, State second, boolean withRejections) {
        if (second.logDensity() == Double.NEGATIVE_INFINITY) return 0;
        Proposal proposal = new LearnedJump(FAIR).proposal();
        ToDoubleBiFunction<State, State> flow = (from, to) -> {
            StageProposal stage = proposal.startAt(from);
            stage.advance(first);
            return Math.exp(from.logDensity() + stage.logDensity(to.point()))
                    * (withRejections ? 1 - firstAlpha(from, first) : 1);
        };
        return Math.min(1, flow.applyAsDouble(second, x) / flow.applyAsDouble(x, second));
    }

    private static double firstAlpha(State from, State to) {
        return Math.min(
                1,
                Math.exp(to.logDensity()
                        - FAIR.logDensity(to.point())
                        - from.logDensity()
                        + FAIR.logDensity(from.point())));
    }

    @Test
    void itsTableGivesTheWrittenFormula() {
        Target target = Invariance.target();
        UniformRandomProvider random = Streams.of(3, 0);
        int secondStages = 0;
        for (int n = 0; n < 500; n++) {
            Excursion made = new LearnedJump(FAIR)
                    .step(Invariance.draw(target, 1, random), target, random)
                    .excursion();
            assertEquals(firstAlpha(made.origin(), made.path().get(1)), made.alpha()[0], 1e-9);
            if (made.stages() == 1) continue;
            secondStages++;
            assertEquals(secondAlpha(made.origin(), made.path().get(1), made.last(), true), made.alpha()[1], 1e-7);
        }
        assertTrue(secondStages > 100);
    }

    @Test
    void theHarnessCatchesASecondStageWithoutTheRejectionFactors() {
        Move wrong = (from, target, random) -> {
            Step step = new LearnedJump(FAIR).step(from, target, random);
            if (step.stage() == 1) return step;
            State second = step.excursion().last();
            boolean accepted = random.nextDouble()
                    < secondAlpha(from, step.excursion().path().get(1), second, false);
            return new Step(
                    accepted ? new State(target.wrap(second.point()), second.logDensity()) : from,
                    step.kind(),
                    0,
                    null);
        };
        assertTrue(Invariance.pValue(wrong) < Invariance.FALSE_ALARM);
    }

    /** The mean of 1/g over draws is the volume only if g is their density. The twist is LISA's. */
    @Test
    void theMixtureIsNormalisedOnATwistedPair() {
        Target torus = new Target(
                List.of(Parameter.periodic("a", 0, 1), Parameter.periodic("b", 0, 4)),
                point -> 0,
                List.of(new Target.Twist(0, 1, 2)));
        Mixture mixture = new Mixture(
                torus, List.of(new Mixture.Component(1, new double[] {0.9, 0.5}, new double[][] {{0.4}, {0.5, 1}}, 0)));
        assertTrue(mixture.keptShare() < 0.8);
        Seeds.of(seed -> {
                    UniformRandomProvider random = Streams.of(seed, 1);
                    return DoubleStream.generate(() -> mixture.keptShare()
                                    * Math.exp(-mixture.logDensity(torus.wrap(mixture.draw(random)))))
                            .limit(2000)
                            .average()
                            .orElseThrow();
                })
                .assertAgrees(4, 0.08);
    }

    @Test
    void workersEvaluateFirstStagesAheadAndChangeNothing() {
        Target plain = Invariance.target();
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        LogDensity density = LogDensity.threadSafe(point -> {
            threads.add(Thread.currentThread());
            return Invariance.target().logDensity(point);
        });
        List<List<String>> chains = new ArrayList<>();
        for (int workers : new int[] {1, 5}) {
            Target target = new Target(plain.parameters(), density).withWorkers(Workers.of(workers));
            Move move = new LearnedJump(POOR);
            UniformRandomProvider random = Streams.of(4, 0);
            chains.add(Stream.iterate(
                            target.start(0, 1, 0),
                            state -> move.step(state, target, random).state())
                    .limit(300)
                    .map(state -> Arrays.toString(state.point()) + target.evaluations())
                    .toList());
        }
        assertEquals(chains.get(0), chains.get(1));
        assertTrue(threads.size() > 1);
    }
}
