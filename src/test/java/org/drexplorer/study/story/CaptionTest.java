package org.drexplorer.study.story;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.drexplorer.common.Range;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.study.Chain;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.payoff.NamedModes;
import org.drexplorer.targets.ExactAnswer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptionTest {
    @ParameterizedTest
    @ValueSource(strings = {"mountains", "comb", "islands"})
    void everyEndingIsToldAsItHappened(String preset) {
        Scenario scenario = ScenarioFile.open(preset);
        ExactAnswer exact = scenario.model().exact().orElseThrow();
        NamedModes modes = NamedModes.of(scenario);
        Chain chain = new Chain(scenario, 0);
        Set<Interest> kinds = EnumSet.noneOf(Interest.class);
        for (int step = 1; step <= 20_000; step++) {
            Excursion excursion = chain.step().excursion();
            if (excursion == null) continue;
            Moment end = Moment.atEnd(new RecordedExcursion(step, excursion, scenario.tuning()));
            NamedModes.Place here = modes.locate(end.position().point());
            String told =
                    Caption.of(end, Optional.of(modes.locate(excursion.origin().point())), Optional.of(here));
            kinds.add(Interest.of(end.recorded()));
            assertEquals(excursion.accepted(), told.contains("stage " + excursion.stages() + " found"), told);
            assertEquals(
                    exact.modeOf(excursion.origin().point())
                            != exact.modeOf(chain.state().point()),
                    told.contains("It came from"),
                    told);
            assertEquals(
                    !excursion.accepted() && Range.of(excursion.alpha()).max() >= Moment.CHANCE,
                    told.contains("but was rejected too"),
                    told);
            assertEquals(
                    exact.modeOf(chain.state().point()) == exact.mainMode(),
                    Caption.whereabouts(modes, here).contains("the main one"));
        }
        assertTrue(
                kinds.containsAll(Set.of(Interest.HOPELESS, Interest.NEAR_MISS, Interest.PLAIN_JUMP, Interest.ESCAPE)),
                kinds.toString());
    }
}
