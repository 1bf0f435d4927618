package org.drexplorer.mcmc;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkersTest {
    static Stream<Proposal> proposals() {
        return Stream.concat(
                Arrays.stream(Centre.values()).map(centre -> new JumpProposal(Invariance.JUMPS, centre)),
                Stream.of(new ShrinkingProposal(Invariance.JUMPS, 0.7), new Proposal() {
                    @Override
                    public StageProposal startAt(State origin) {
                        return new JumpProposal(Invariance.JUMPS, Centre.BEST).startAt(origin);
                    }

                    @Override
                    public boolean isBlind() {
                        return true;
                    }
                }));
    }

    private static List<String> chain(Proposal proposal, Target target) {
        UniformRandomProvider random = Streams.of(3, 0);
        Move move = new DelayedRejection(proposal, 12);
        return Stream.iterate(
                        move.step(target.start(0, 1, 0), target, random),
                        last -> move.step(last.state(), target, random))
                .limit(300)
                .map(step -> Arrays.toString(step.state().point())
                        + Arrays.toString(step.excursion().alpha())
                        + target.evaluations())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("proposals")
    void theChainAndItsCountDoNotDependOnTheWorkersEvenIfAProposalLies(Proposal proposal) {
        for (int workers : new int[] {2, 5, 40})
            assertEquals(
                    chain(proposal, Invariance.target()),
                    chain(proposal, Invariance.target().withWorkers(Workers.of(workers))));
    }

    @Test
    void anExcursionWithWorkersIsInvariant() {
        Target target = Invariance.target().withWorkers(new Workers(3, Runnable::run, unused -> {}));
        Move move = new DelayedRejection(new JumpProposal(Invariance.JUMPS), 5);
        assertTrue(Invariance.pValueOf(random -> move.step(Invariance.draw(target, 1, random), target, random)
                        .state())
                > Invariance.FALSE_ALARM);
    }

    private static Sampler sampler(LogDensity density) {
        return Sampler.of(density)
                .parameter(Parameter.bounded("x", -99, 99), 0, 1, new Jump.Single(1))
                .excursions(1, 4);
    }

    @Test
    void stagesAreUnderWayTogetherAndAFailureBeyondTheAcceptedOneIsIgnored() {
        double first = sampler(p -> 0).sample(1)[0][0];
        CountDownLatch together = new CountDownLatch(4);
        LogDensity density = p -> {
            if (p[0] == 0) return 0;
            together.countDown();
            assertDoesNotThrow(() -> together.await());
            if (p[0] != first) throw new IllegalStateException();
            return 0;
        };
        assertEquals(first, sampler(LogDensity.threadSafe(density)).workers(4).sample(1)[0][0]);
        assertThrows(IllegalArgumentException.class, () -> sampler(density).workers(4));
    }
}
