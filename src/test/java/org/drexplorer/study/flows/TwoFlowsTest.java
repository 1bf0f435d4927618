package org.drexplorer.study.flows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Run;
import org.drexplorer.study.Sandbox;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TwoFlowsTest {
    private static final double ZERO = Double.NEGATIVE_INFINITY;

    private final Scenario mountains = ScenarioFile.open("mountains")
            .with(Settings.of(Tuning.PROBABILITY, 0.2).with(Tuning.STAGES, 30L));
    private final FlowTarget target = new FlowTarget(mountains.model());
    private final Tuning paper = mountains.tuning();
    private final Tuning naive = paper.with(Tuning.Method.NAIVE.setting(), mountains.model());

    /** Some lie outside the bounds, and some coincide. */
    private static List<ThreePoints> anywhere(FlowTarget on) {
        Random random = new Random(1);
        Range range = on.variable().bounds().padded(0.1);
        return Stream.generate(() -> {
                    ThreePoints points = new ThreePoints(
                            range.at(random.nextDouble()),
                            range.at(random.nextDouble()),
                            range.at(random.nextDouble()));
                    return random.nextInt(10) > 0 ? points : points.moved(random.nextInt(3), points.y1());
                })
                .limit(3000)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mountains", "comb"})
    void theFlowsAreFAndROfTheSamplersTable(String preset) {
        Scenario scenario = ScenarioFile.open(preset);
        FlowTarget on = new FlowTarget(scenario.model());
        int flowing = 0;
        for (ThreePoints points : anywhere(on)) {
            if (!on.variable().bounds().contains(points.x())) continue;
            TwoFlows flows = on.flows(scenario.tuning(), points);
            WorkedTable table = new WorkedTable(new Sandbox(scenario.model(), points.list())
                    .excursion(scenario.tuning())
                    .excursion());
            // The table takes the density at x as 1.
            double unit = flows.forward().there();
            assertEquals(table.logF(0, 2), flows.forward().log() - unit, 1e-8, points.toString());
            assertEquals(table.logR(0, 2), flows.reverse().log() - unit, 1e-8, points.toString());
            if (flows.forward().log() == ZERO) continue;
            assertEquals(table.alpha(0, 2), Math.exp(flows.logChance()), 1e-8, points.toString());
            if (flows.reverse().log() > ZERO) flowing++;
        }
        assertTrue(flowing > 300, "only " + flowing + " cases had two flows");
    }

    @Test
    void eq4IsLevelWhereverThePointsAre() {
        for (ThreePoints points : anywhere(target)) {
            TwoFlows flows = target.flows(paper, points);
            double smaller = Math.min(flows.forward().log(), flows.reverse().log());
            assertFalse(Double.isNaN(smaller), points.toString());
            assertEquals(smaller, flows.logAccepted(), 1e-9, points.toString());
            assertEquals(smaller, flows.reversed().logAccepted(), 1e-9, points.toString());
            assertTrue(flows.isLevel(), points.toString());
        }
    }

    /** Between two long hops, q_a and q_b differ by the same factor in both directions, and even the naive retry can be level. */
    @Test
    void theNaiveRetryBalancesOnlyTheFirstFactor() {
        int tipped = 0;
        for (ThreePoints points : anywhere(target)) {
            TwoFlows flows = target.flows(naive, points);
            Flow f = flows.forward();
            Flow r = flows.reverse();
            if (f.log() == ZERO || r.log() == ZERO || points.x() == points.y2()) continue;
            assertEquals((f.log() - f.there()) - (r.log() - r.there()), flows.logImbalance(), 1e-9);
            Range hops = Range.of(Math.abs(points.x() - points.y1()), Math.abs(points.y2() - points.y1()));
            if (hops.min() > 0.5 || hops.max() < 1) continue;
            assertFalse(flows.isLevel(), points.toString());
            tipped++;
        }
        assertTrue(tipped > 50, "only " + tipped + " cases had a short and a long hop");
    }

    @Test
    void aPathThatCannotBeReversedIsAcceptedOnlyByTheNaiveRetry() {
        // From y₂, the higher y₁ would be accepted for certain.
        ThreePoints points = new ThreePoints(0, 1.25, 1.1);
        assertEquals(ZERO, target.flows(paper, points).reverse().rejected());
        assertEquals(ZERO, target.flows(paper, points).logAccepted());
        assertEquals(Double.POSITIVE_INFINITY, target.flows(naive, points).logImbalance());
        assertFalse(target.flows(naive, points).isLevel());
    }

    @Test
    void aFirstTryOutsideTheBoundsIsRejectedForCertain() {
        TwoFlows flows = target.flows(
                paper, new ThreePoints(0, target.variable().bounds().max() + 0.1, 1.25));
        assertEquals(0, flows.forward().rejected(), 1e-15);
        assertTrue(flows.logAccepted() > ZERO);
    }

    /** Each bound is five standard errors wide. */
    @Test
    void theFirstPointsTipTowardsTheModeThatTheNaiveChainOverfills() {
        ThreePoints points = target.firstPoints();
        TwoFlows flows = target.flows(naive, points);
        for (Flow flow : List.of(flows.forward(), flows.reverse()))
            assertTrue(Arrays.stream(flow.factors()).allMatch(log -> log > Math.log(0.01)));
        assertTrue(flows.logImbalance() > Math.log(10));
        int mode = target.exact().modeOf(new double[] {points.y2()});
        double exact = target.exact().modeWeights()[mode];
        Estimate wrong = share(naive, mode);
        Estimate right = share(paper, mode);
        assertTrue(wrong.value() - exact > 5 * wrong.error(), wrong.text());
        assertEquals(exact, right.value(), 5 * right.error());
    }

    private Estimate share(Tuning tuning, int mode) {
        return Occupancy.of(Run.of(mountains.tunedTo(tuning).withSteps(30_000), Progress.NONE)
                        .snapshot())
                .share(target.exact(), mode);
    }

    @Test
    void theHistogramBeginsAtTheLastRetune() {
        Occupancy since = Occupancy.of(Run.of(mountains.retunedAt(700, naive).withSteps(1000), Progress.NONE)
                .snapshot());
        assertEquals(300, since.steps());
        assertEquals(300, since.values().length);
    }
}
