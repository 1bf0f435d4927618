package org.drexplorer.study.payoff;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Range;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.formula.FormulaKind;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Comparisons allow 4.5 combined standard errors, a false-alarm rate of about 10⁻⁵ each. */
class PayoffTest {
    private static final Scenario COMB = ScenarioFile.open("comb");
    private static final KnownModes TEETH = KnownModes.of(COMB);

    private static void assertAgrees(Estimate expected, Estimate found) {
        assertEquals(expected.value(), found.value(), 4.5 * Math.hypot(expected.error(), found.error()));
        assertTrue(found.error() < 0.2 * found.value(), found.text());
    }

    private static Tuning comb(Settings changes) {
        return COMB.tuning().with(changes, COMB.model());
    }

    private static Scenario formula(String text) {
        return ScenarioFile.open("formula", null, Settings.of(FormulaKind.FORMULA, text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mountains", "comb", "islands"})
    void theSumOfAlphaIsTheCountOfAcceptedChanges(String preset) {
        Scenario scenario = ScenarioFile.open(preset);
        Tuning tuning =
                scenario.tuning().with(JumpKeys.weights("x", 0.5, 0.8).with(Tuning.STAGES, 10L), scenario.model());
        Payoff payoff = Payoff.measure(KnownModes.of(scenario), tuning, 300_000, found -> {});
        for (Counted counted : Counted.values())
            assertAgrees(
                    PlainCount.of(scenario.model()).payoff(tuning, counted, 300_000, 1),
                    payoff.of(counted).estimate());
    }

    @Test
    void aTargetWithoutExactDrawsGivesTheSamePayoff() {
        Scenario scenario = ProgramScenario.of(
                Blobs.UNEVEN.sampler(new Jump.Triple(2, 0.3, 3.1, 0.4, 0.7)).excursions(0.1, 4));
        KnownModes modes = KnownModes.of(scenario);
        assertArrayEquals(
                Blobs.UNEVEN.weights(),
                IntStream.range(0, modes.count()).mapToDouble(modes::weight).toArray(),
                0.005);
        assertAgrees(
                Blobs.UNEVEN.count().payoff(scenario.tuning(), Counted.ALL, 200_000, 1),
                Payoff.measure(modes, scenario.tuning(), 300_000, found -> {})
                        .all()
                        .estimate());
    }

    @Test
    void theStatedErrorIsTheScatterBetweenSeeds() {
        List<Estimate> found = LongStream.range(0, 60)
                .mapToObj(seed -> new Trials(TEETH, CostMeasure.EVALUATIONS, 20)
                        .run(COMB.tuning(), 5000, seed)
                        .rate(Counted.ALL)
                        .estimate())
                .toList();
        double scatter = Math.sqrt(
                StatUtils.variance(found.stream().mapToDouble(Estimate::value).toArray()));
        assertEquals(
                1,
                scatter
                        / StatUtils.mean(
                                found.stream().mapToDouble(Estimate::error).toArray()),
                0.4);
    }

    @Test
    void oneSetOfExcursionsGivesEveryShorterLength() {
        StageCurve curve = StageCurve.measure(TEETH, COMB.tuning(), 400_000, found -> {});
        for (long stages : new long[] {1, 5, 20})
            assertAgrees(
                    PlainCount.of(COMB.model())
                            .payoff(comb(Settings.of(Tuning.STAGES, stages)), Counted.ALL, 100_000, 2),
                    curve.all().get(curve.stages().indexOf((int) stages)).estimate());
        assertEquals(0, curve.later().get(0).events());
    }

    @Tag("slow")
    @Test
    void theMapIsDarkWhereTheLossesAreSmallestAndNamesWhatMatters() {
        PayoffMap map = PayoffMap.measure(TEETH, COMB.tuning(), 0, 1_000_000, found -> {});
        assertTrue(map.all().at(0.99, 0.99999).value() < 0.03 * map.all().best().value());
        PayoffSurface later = map.later();
        assertAgrees(
                PlainCount.of(COMB.model())
                        .payoff(comb(JumpKeys.weights("x", later.bestNa(), later.bestNb())), Counted.LATER, 400_000, 3),
                later.best());
        assertTrue(later.tiesWithBest(0.6, 0.7));
        assertFalse(later.tiesWithBest(0.2, 0.99));
        StageCurve curve = StageCurve.measure(TEETH, COMB.tuning(), 500_000, found -> {});
        assertTrue(PayoffReading.of(TEETH, map, curve, Counted.LATER).contains("Nb matters most"));
        assertTrue(PayoffReading.of(TEETH, map, curve, Counted.ALL).contains("The stages matter most: 1 stage"));
    }

    @Test
    void whereTheWeightsDoNothingTheMapIsFlatAndSaysSo() {
        Tuning alike = comb(
                JumpKeys.of("x", new Jump.Triple(1.5, 1.5, 0.001, 0.2, 0.9)).with(Tuning.STAGES, 3L));
        PayoffMap map = PayoffMap.measure(TEETH, alike, 0, 500_000, found -> {});
        Range values = Arrays.stream(map.all().values())
                .map(Range::of)
                .reduce(Range::union)
                .orElseThrow();
        assertTrue(values.min() > 0.8 * values.max(), values.toString());
        assertTrue(PayoffReading.of(TEETH, map, StageCurve.measure(TEETH, alike, 100_000, found -> {}), Counted.ALL)
                .contains("Na and Nb hardly matter"));
    }

    @Test
    void theCurveFollowsTheCost() {
        Function<String, StageCurve> curve =
                cost -> StageCurve.measure(TEETH, COMB.tuning(), CostMeasure.parse(cost), 30_000, found -> {});
        Function<StageCurve, Integer> best =
                found -> found.stages().get(found.best(Counted.ALL).orElseThrow());
        StageCurve evaluations = curve.apply("evaluations");
        assertEquals(1, best.apply(evaluations));
        assertEquals(evaluations.all(), curve.apply("workers=1").all());
        StageCurve steps = curve.apply("steps");
        // A round with a worker for every stage is a step, except for the rare excursion that evaluates nothing.
        assertEquals(
                steps.current(Counted.ALL).value(),
                curve.apply("workers=20").current(Counted.ALL).value(),
                1);
        assertTrue(steps.current(Counted.ALL).value()
                > 10 * evaluations.current(Counted.ALL).value());
    }

    @Tag("slow")
    @Test
    void realChainsCheckTheBestAndCanContradictIt() {
        Tuning plain = comb(Settings.of(Tuning.STAGES, 2L)
                .with(Tuning.PROBABILITY, 0.3)
                .with(JumpKeys.weights("x", 0.03, 0.8))
                .with(JumpKeys.key("x", "sigma2"), 0.02));
        PayoffMap map = PayoffMap.measure(TEETH, plain, 0, CostMeasure.STEPS, 200_000, found -> {});
        BiFunction<Settings, Counted, String> check = (changes, counted) -> ChainCheck.of(
                        TEETH, plain.with(changes, COMB.model()), 0, map.of(counted), CostMeasure.STEPS, 1_200_000)
                .text();
        String poor = check.apply(JumpKeys.weights("x", 0.9, 0.8), Counted.ALL);
        assertTrue(poor.matches("Real chains favour the best setting: a least ESS of .* per 1,000 steps\\."), poor);
        // What is best for the later stages gives up first jumps, which do most of the work.
        assertTrue(check.apply(Settings.EMPTY, Counted.LATER).startsWith("Real chains do worse"));
        assertTrue(
                check.apply(Settings.of(Tuning.PROBABILITY, 0.0), Counted.ALL).startsWith("Take care"));
    }

    @Test
    void whereEscapesAreCountedRealChainsAreTimedToTheMainMode() {
        Scenario lopsided = ScenarioFile.open(
                "mountains",
                null,
                Settings.of("target.low_weight", 1e-6)
                        .with(Tuning.STAGES, 1L)
                        .with(Tuning.PROBABILITY, 0.1)
                        .with(JumpKeys.of("x", new Jump.Triple(0.01, 0.01, 1.25, 0.8, 0.5))));
        KnownModes modes = KnownModes.of(lopsided, 40_000);
        PayoffSurface surface = PayoffMap.measure(modes, lopsided.tuning(), 0, 30_000, found -> {})
                .all();
        ChainCheck check = ChainCheck.of(modes, lopsided.tuning(), 0, surface, CostMeasure.STEPS, 100_000);
        // A step is a jump with chance 0.1, and a tenth of the jumps go to the main mode.
        assertAgrees(Estimate.exact(10), check.own().rate());
        assertTrue(check.text().startsWith("Real chains favour the best"));
    }

    @Test
    void tooFewEventsGiveNoNumber() {
        Tuning missing = comb(
                JumpKeys.of("x", new Jump.Triple(0.01, 0.01, 0.2, 0.2, 0.999)).with(Tuning.STAGES, 2L));
        assertEquals(
                "not enough yet",
                Payoff.measure(TEETH, missing, 20_000, found -> {}).all().text());
        PayoffMap map = PayoffMap.measure(TEETH, missing, 0, 60_000, found -> {});
        assertFalse(map.all().isKnown());
        assertTrue(PayoffReading.of(TEETH, map, StageCurve.measure(TEETH, missing, 1000, found -> {}), Counted.ALL)
                .startsWith("Too few"));
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource(delimiter = '|', textBlock = """
        -100 * (y - x^2)^2 - (1 - x)^2                          | 1
        -50 * (sqrt(x^2 + y^2) - 2)^2                           | 1
        -x^2                                                    | 1
        x + y                                                   | 1
        log(exp(-900 * (x^2 + y^2)) + exp(-900 * ((x - 1.25)^2 + y^2))) | 2
        10 * cos(2 * pi * x) - y^2 - x^2 / 4                    | 5
        """)
    void ridgesAndPlateausAreOneModeAndPeaksAreMany(String density, int modes) {
        assertEquals(modes, KnownModes.of(formula(density)).count());
    }

    @Test
    void whereOneModeHoldsTheWeightEscapesAreCounted() {
        Scenario lopsided = ScenarioFile.open("mountains", null, Settings.of("target.low_weight", 1e-6));
        KnownModes modes = KnownModes.of(lopsided);
        assertTrue(modes.escapes() && modes.describe().contains("escapes"));
        assertFalse(TEETH.escapes());
        // Half of these jumps land on the main mode and are accepted, and the other half stay within the bounds.
        Tuning aimed = lopsided.tuning()
                .with(
                        JumpKeys.of("x", new Jump.Triple(0.01, 0.01, 1.25, 0, 0.5))
                                .with(Tuning.STAGES, 1L),
                        lopsided.model());
        assertAgrees(
                Estimate.exact(500),
                Payoff.measure(modes, aimed, 20_000, found -> {}).all().estimate());
    }

    @Test
    void importanceSamplingGivesTheWaitThatCountingDoes() {
        Scenario scenario = ProgramScenario.of(new Blobs(
                        new double[] {0.999, 0.001}, new double[] {0.2, 0.15}, new double[][] {{0, 0}, {3, 1}})
                .sampler(new Jump.Triple(1, 0.8, 2.5, 0.3, 0.5), new Jump.Single(1))
                .excursions(0.1, 1));
        KnownModes modes = KnownModes.of(scenario);
        EscapeTimes times = new EscapeTimes(
                modes, scenario.tuning(), new SearchBudget(100_000, progress -> {}), 100_000, Streams.of(1, 0));
        assertAgrees(
                Estimate.exact(1000 / times.jumpsToMain(scenario.tuning())[1]),
                Payoff.measure(modes, scenario.tuning(), 300_000, found -> {})
                        .all()
                        .estimate());
    }
}
