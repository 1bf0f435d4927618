package org.drexplorer.study.payoff.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.EvaluationCount;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.NamedModes;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PoolTest {
    private static final OptionalInt FIRST = OptionalInt.empty();

    static Origin start(Scenario scenario) {
        KnownModes modes = KnownModes.of(scenario);
        return Origin.of(modes, Origin.startingMode(modes, scenario.start()));
    }

    static Tuning with(Origin origin, String... pairs) {
        String name = origin.model().jumping().get(0).name();
        Settings changes = Settings.EMPTY;
        for (int k = 0; k < pairs.length; k += 2)
            changes = changes.with(pairs[k].contains(".") ? pairs[k] : JumpKeys.key(name, pairs[k]), pairs[k + 1]);
        return origin.modes().scenario().tuning().with(changes, origin.model());
    }

    private static void assertAgree(Estimate expected, Estimate actual, String what) {
        assertEquals(expected.value(), actual.value(), 4 * Math.hypot(expected.error(), actual.error()), what);
    }

    /** Runs the sampler's own move, and counts where it ends and what it spends. */
    private static void assertAsTheSampler(Origin origin, Tuning tuning, Shares shares, int excursions) {
        Probe probe = new Probe(origin);
        Move move = tuning.rule().move(tuning);
        UniformRandomProvider random = Streams.of(5, 0);
        long[] counts = new long[Outcome.ALL.size()];
        double[] costs = new double[excursions];
        for (int k = 0; k < excursions; k++) {
            long before = probe.target().evaluations();
            Step step = move.step(origin.draw(k), probe.target(), random);
            costs[k] = (double) (probe.target().evaluations() - before);
            if (step.accepted())
                counts[
                        Outcome.ofAccepted(
                                        step.stage(),
                                        probe.isElsewhere(step.state().point()))
                                .index()]++;
        }
        for (Outcome outcome : List.of(Outcome.FIRST_STAGE, Outcome.LATER_STAGE, Outcome.SAME_MODE))
            assertAgree(Estimate.share(counts[outcome.index()], excursions), shares.of(outcome), outcome.key());
        Estimate cost = Estimate.meanOf(costs);
        assertAgree(
                cost,
                new Estimate(shares.cost(), cost.error() * Math.sqrt(2.0 * excursions / shares.excursions())),
                "cost");
        assertEquals(1, shares.parts().stream().mapToDouble(Estimate::value).sum(), 1e-9);
    }

    @Test
    void onTheCombOnePoolGivesWhatTheSamplerDoesAtAnyNaAndLength() {
        Origin origin = start(ScenarioFile.open("comb"));
        Pool pool = Pools.fill(Pools.empty(origin, Plan.around(with(origin, "nb", "0.7"), FIRST)), true, grown -> {});
        for (String[] setting : new String[][] {{"0.2", "20"}, {"0.01", "3"}, {"0.62", "55"}, {"0.95", "20"}}) {
            Tuning tuning = with(origin, "nb", "0.7", "na", setting[0], Tuning.STAGES, setting[1]);
            assertTrue(pool.plan().serves(tuning, origin.model()));
            assertAsTheSampler(origin, tuning, pool.of(tuning), 20_000);
        }
    }

    @Tag("slow")
    @Test
    void aLongPoolGivesWhatTheSamplerDoesBeyondItsOwnStages() {
        Origin origin = start(ScenarioFile.open("islands"));
        Pool pool = Pools.empty(origin, Plan.around(with(origin, "sigma1", "0.9", Tuning.STAGES, "310"), FIRST))
                .grown(2500);
        Tuning longer = with(origin, "sigma1", "0.9", Tuning.STAGES, "620");
        assertAsTheSampler(origin, longer, pool.of(longer), 5000);
    }

    @Tag("slow")
    @Test
    void onLisaItGivesWhatTheSamplerDoes() {
        Origin origin = start(ScenarioFile.open("lisa"));
        Tuning tuning = with(origin);
        assertAsTheSampler(
                origin,
                tuning,
                Pools.empty(origin, Plan.only(tuning, FIRST)).grown(700).shares(),
                700);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shrinking", "climbing"})
    void aMethodWithNoNbIsMeasuredToo(String method) {
        Origin origin = start(ScenarioFile.open("mountains"));
        Tuning tuning = with(origin, Tuning.METHOD, method);
        Pool pool = Pools.empty(origin, Plan.around(tuning, FIRST)).grown(3000);
        assertAsTheSampler(origin, tuning, pool.shares(), 6000);
        assertEquals(Pool.EXAMPLES, pool.examples(tuning, 0).size());
    }

    @Test
    void anNaBetweenTheNodesIsCloseToOneOnANode() {
        Origin origin = start(ScenarioFile.open("mountains"));
        for (double na : new double[] {0.01, 0.045, 0.15, 0.37, 0.63, 0.85, 0.99}) {
            Plan exact = Plan.around(with(origin, "na", Double.toString(na)), FIRST);
            Plan without = new Plan(
                    exact.tuning(),
                    exact.parameter(),
                    Arrays.stream(exact.nas()).filter(node -> node != na).toArray(),
                    12);
            Shares on = Pools.empty(origin, new Plan(exact.tuning(), exact.parameter(), exact.nas(), 12))
                    .grown(1500)
                    .shares();
            Shares between = Pools.empty(origin, without).grown(1500).shares();
            for (Outcome outcome : Outcome.ALL)
                assertEquals(on.of(outcome).value(), between.of(outcome).value(), 0.005, na + " " + outcome);
        }
    }

    @Test
    void anotherNaOrLengthTakesNoEvaluation() {
        EvaluationCount count = new EvaluationCount();
        count.during(() -> {
            Origin origin = start(ScenarioFile.open("islands"));
            Pool pool = Pools.empty(origin, Plan.around(with(origin), FIRST)).grown(200);
            long before = count.total();
            Tuning other = with(origin, "na", "0.6", Tuning.STAGES, "250");
            assertNotEquals(pool.shares().changed(), pool.of(other).changed());
            assertEquals(Pool.EXAMPLES, pool.examples(other, 0).size());
            assertTrue(before > 0);
            assertEquals(before, count.total());
            return pool;
        });
    }

    @Test
    void theErrorsAreThoseBetweenSeeds() {
        Scenario scenario = ScenarioFile.open("mountains");
        Origin origin = start(scenario);
        Plan plan = Plan.only(scenario.tuning(), FIRST);
        List<Estimate> changed = IntStream.range(0, 100)
                .mapToObj(stream ->
                        new Pool(origin, plan, stream).grown(200).shares().changed())
                .toList();
        double spread = Math.sqrt(
                StatUtils.variance(changed.stream().mapToDouble(Estimate::value).toArray()));
        assertEquals(1, changed.stream().mapToDouble(Estimate::error).average().orElseThrow() / spread, 0.25);
    }

    @Test
    void anExampleIsReplayedAsItsRowSays() {
        Origin origin = start(ScenarioFile.open("mountains"));
        Pool pool = Pools.empty(origin, Plan.around(with(origin), FIRST)).grown(200);
        Tuning tuning = with(origin, "na", "0.4", Tuning.STAGES, "20");
        List<Example> examples = pool.examples(tuning, 0);
        assertEquals(
                examples.stream().map(Example::outcome).sorted().toList(),
                examples.stream().map(Example::outcome).toList());
        assertTrue(examples.stream().map(Example::outcome).distinct().count() >= 4);
        for (Example example : examples) {
            Excursion whole = example.whole().get();
            assertArrayEquals(
                    example.along(),
                    whole.path().stream().mapToDouble(state -> state.point()[0]).toArray(),
                    1e-12);
            if (whole.accepted()) {
                assertTrue(whole.alpha()[whole.stages() - 1] > 0);
                assertEquals(
                        example.outcome(),
                        Outcome.ofAccepted(
                                whole.stages(),
                                new Probe(origin).isElsewhere(whole.last().point())));
            } else {
                assertEquals(20, whole.stages());
                assertTrue(Arrays.stream(whole.alpha()).allMatch(alpha -> alpha < 1));
            }
        }
    }

    @Test
    void exploreAndThePayoffHaveTheSameModesWhateverTheSeed() {
        Scenario scenario = ScenarioFile.open("comb");
        NamedModes named = NamedModes.of(scenario);
        NamedModes known = KnownModes.of(scenario.withSeed(9)).named();
        assertEquals(named.count(), known.count());
        for (int mode = 0; mode < named.count(); mode++)
            assertArrayEquals(named.peak(mode).point(), known.peak(mode).point());
        assertEquals(
                List.of("Z", "AA", "BL"),
                IntStream.of(25, 26, 63).mapToObj(NamedModes::nameOf).toList());
    }
}
