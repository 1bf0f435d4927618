package org.drexplorer.study.race;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.Seeds;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Modes;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Trial;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class RaceTest {
    /** The log of the factor by which the first sampler's error in the modes' weights is smaller. */
    private static double lead(Standing first, Standing second) {
        return Math.log(
                second.misplacedWeight().value() / first.misplacedWeight().value());
    }

    @Test
    void aSamplerThatIsFarAheadWins() {
        Scenario rare = Lesson.builtIn("race").scenario();
        List<Standing> standings = new Race(rare, 20_000, 12).run(Progress.NONE).standings();
        assertEquals(Optional.of("B"), Verdict.of(standings.subList(0, 2)).winner());
    }

    @Tag("slow")
    @Test
    void everySamplerSpendsExactlyTheBudget() {
        JsonNode samplers = Shell.ok("compare", "lisa", "--evaluations", 5000, "--replicates", 2, "--json")
                .json()
                .get("samplers");
        for (String name : List.of("A", "B", "C", "tempering", "C_phase", "climbing", "learned"))
            assertEquals(5000, samplers.get(name).get("likelihood_evaluations").asDouble(), name);
        assertTrue(samplers.at("/A/steps_to_main_mode/mean").asDouble() > 0);
        assertTrue(samplers.at("/tempering/steps").asDouble() <= 5000 / 2.0);
    }

    @Tag("slow")
    @Test
    void onTheLessonsCombFrequentJumpsBeatExcursionsWhichBeatRareJumps() {
        Scenario comb = Lesson.builtIn("race").scenario();
        List<List<Standing>> races = Seeds.each(seed ->
                new Race(comb.withSeed(seed), 100_000, 2).run(Progress.NONE).standings());
        Seeds.of(races, race -> lead(race.get(1), race.get(2))).assertAbove(0);
        Seeds.of(races, race -> lead(race.get(2), race.get(0))).assertAbove(0);
    }

    @Test
    void equalSamplersHaveNoWinnerAndThoseThatNeverArriveAreCounted() {
        Scenario scenario = ScenarioFile.open("mountains", null, Settings.of("target.separation", 20.0));
        List<Standing> standings =
                new Race(scenario, 2000, 4).run(Progress.NONE).standings().subList(0, 3);
        for (Standing standing : standings) {
            assertEquals(4, standing.never());
            assertEquals(2000, standing.evaluationsToMain().value());
            assertEquals(0, standing.essPerEvaluation().value());
            assertEquals(0.75, standing.misplacedWeight().value(), 1e-9);
        }
        assertTrue(Verdict.of(standings).text().startsWith("No clear winner"));
    }

    @Test
    void aScenarioThatStartsInItsMainModeIsRacedFromAnother() {
        Scenario periodic = ScenarioFile.open("periodic");
        Race race = new Race(periodic, 1000, 1).run(Progress.NONE);
        assertEquals(1, Math.abs(race.scenario().start()[0] - periodic.start()[0]), 0.01, "a daily alias");
        assertTrue(race.remarks().get(0).contains("the race starts in another"));
        assertTrue(race.standings().get(0).stepsToMain().value() > 0);

        Scenario mountains = ScenarioFile.open("mountains");
        assertEquals(List.of(), new Race(mountains, 1000, 1).remarks());
        assertEquals(
                1.25,
                new Race(mountains.startingAt(new double[] {0}), 1000, 1)
                        .scenario()
                        .start()[0],
                0.01);
        assertTrue(
                new Race(ScenarioFile.open("banana"), 1000, 1).remarks().get(0).contains("only how well"));
    }

    @Tag("slow")
    @Test
    void carryingThePhaseMakesABigJumpHitMoreOften() {
        Scenario scenario = ScenarioFile.open("lisa", null, Settings.of(Tuning.STAGES, 1L));
        assertEquals(Optional.of(false), scenario.settings().value(Tuning.CARRY));
        Seeds.of(seed -> {
                    double[] rates = Stream.of(false, true)
                            .mapToDouble(carry -> {
                                Trial trial = new Trial(
                                        scenario.withSeed(seed),
                                        scenario.tuning().with(Settings.of(Tuning.CARRY, carry), scenario.model()),
                                        0);
                                trial.extendTo(6000);
                                return trial.rate().value();
                            })
                            .toArray();
                    return rates[1] - rates[0];
                })
                .assertAbove(0);
    }

    @Test
    void onLisaALandingCountsForTheModeThatItSettlesIn() {
        Scenario scenario = ScenarioFile.open("lisa");
        Modes modes = new Modes(scenario.model());
        double[] truth = scenario.model().variables().stream()
                .mapToDouble(variable -> variable.truth().orElseThrow())
                .toArray();
        double[] flank = truth.clone();
        flank[0] += 0.3;
        double[] mirror = truth.clone();
        mirror[2] -= 0.35;
        assertEquals(List.of(modes.main(), modes.main()), List.of(modes.of(truth), modes.of(flank)));
        assertEquals(
                3,
                Stream.of(truth, mirror, scenario.start())
                        .map(modes::of)
                        .distinct()
                        .count());
    }

    @Test
    void skewedTimesThatAMeanCannotTellApartAreToldApartByTheirRanks() {
        double never = Double.POSITIVE_INFINITY;
        double[] quick = {12, 40, 66, 90, 130, 170, 210, 290};
        assertTrue(Cost.clearlyLess(quick, new double[] {250, 700, 1500, 2400, 4000, 9000, 38_000, never}));
        assertFalse(Cost.clearlyLess(
                new double[] {never, never, never, never, never, never},
                new double[] {never, never, never, never, never, never}));
        assertFalse(Cost.clearlyLess(new double[] {250, 700, 1500, 2400, 4000, 9000}, quick));
    }

    /** The rate must not pass the stated 1%; 2,000 races of equal samplers allow 1.7% by three standard errors. */
    @Test
    void equalSamplersAreSeldomToldApartEvenWhenManyNeverArrive() {
        UniformRandomProvider random = Streams.of(1, 0);
        Supplier<double[]> times = () -> random.doubles(8)
                .map(u -> -Math.log(u))
                .map(time -> time > 1 ? Double.POSITIVE_INFINITY : time)
                .toArray();
        assertTrue(IntStream.range(0, 2000)
                        .filter(k -> Cost.clearlyLess(times.get(), times.get()))
                        .count()
                <= 34);
    }

    @Tag("slow")
    @Test
    void anUndecidedRaceAddsReplicatesOnlyForThoseStillInIt() {
        JsonNode race = Shell.ok(
                        "compare",
                        "mountains",
                        "--evaluations",
                        20_000,
                        "--replicates",
                        5,
                        "--most-replicates",
                        20,
                        "--json")
                .json();
        assertEquals(5, race.at("/samplers/A/replicates").asInt());
        assertTrue(race.at("/samplers/plain/replicates").asInt() > 5
                && race.get("tuning_evaluations").asLong() > 50_000);
        assertEquals(race.at("/samplers/plain"), race.at("/samplers/tuned"));
    }

    @Tag("slow")
    @Test
    void inTwelveDimensionsClimbingIsClearlyAheadOfEveryBlindJump() {
        Map<String, Standing> race = Race.withTuned(ScenarioFile.open("islands12"), 50_000, 10, 10, Progress.NONE)
                .run(Progress.NONE)
                .standings()
                .stream()
                .collect(Collectors.toMap(standing -> standing.entrant().name(), standing -> standing));
        for (String rival : List.of("A", "B", "C", "plain")) {
            assertTrue(race.containsKey(rival), rival + " did not race");
            assertClearlyAhead(race.get("climbing"), race.get(rival));
        }
    }

    /** By the errors of ten replicates each, at the false-alarm rate of {@link Seeds}. */
    private static void assertClearlyAhead(Standing first, Standing second) {
        Estimate less = first.misplacedWeight();
        Estimate more = second.misplacedWeight();
        new Seeds(more.value() - less.value(), Math.hypot(less.error(), more.error())).assertAbove(0);
    }

    @Test
    void theLearnedMixtureRacesUnderItsOwnNameAndItsFitIsCounted() {
        Race race = Race.withTuned(
                        ScenarioFile.open("comb", null, Tuning.Method.LEARNED.setting()), 3000, 2, 2, Progress.NONE)
                .run(Progress.NONE);
        Standing c = race.standings().get(2);
        Standing blind = new Race(ScenarioFile.open("comb"), 3000, 2)
                .run(Progress.NONE)
                .standings()
                .get(2);
        assertEquals(blind.entrant().description(), c.entrant().description());
        assertArrayEquals(blind.trace().column(0, 0, 1), c.trace().column(0, 0, 1));
        Standing learned = race.standings().get(race.standings().size() - 1);
        assertEquals("learned", learned.entrant().name());
        assertTrue(lead(learned, c) > 0);
        assertTrue(race.learningCost() > 0 && race.tuningCost() > race.learningCost());
        assertTrue(String.join(" ", race.remarks()).contains(Numbers.count(race.learningCost(), "evaluation")));
    }

    @Test
    void aTargetWithOneModeHasNoTimeToIt() {
        JsonNode race = Shell.ok("compare", "banana", "--evaluations", 5000, "--replicates", 5, "--json")
                .json();
        assertTrue(race.at("/samplers/A/evaluations_to_main_mode/mean").isNull());
        assertFalse(race.get("verdict").asText().contains("main mode"));
    }
}
