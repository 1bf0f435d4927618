package org.drexplorer.ui.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Run;
import org.drexplorer.study.Sandbox;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.story.Moment;
import org.drexplorer.study.story.internal.Teaching;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Test;

/** On a clock that the test sets. */
class ReplayTest {
    private static final Snapshot AT_REST = Run.of(
                    ScenarioFile.open("mountains", null, Settings.of("delayed_rejection.probability", 0.5))
                            .withSteps(400),
                    Progress.NONE)
            .snapshot();

    private final Replay replay = new Replay();

    private static boolean isLong(RecordedExcursion recorded) {
        return recorded.excursion().stages() == 12;
    }

    private Optional<Moment> at(double now, boolean ready) {
        return replay.at(AT_REST, now, ReplayTest::isLong, any -> ready);
    }

    @Test
    void pauseFreezesThePicture() {
        at(0, true);
        Moment frozen = at(3, true).orElseThrow();
        replay.freeze(3);
        assertFalse(frozen.isOver());
        assertEquals(frozen, at(60, true).orElseThrow());
        assertFalse(replay.isOver(60));
    }

    @Test
    void anExcursionIsPlayedFromItsStartOnceItsTableIsReady() {
        assertEquals(Optional.empty(), at(0, false));
        assertEquals(0, at(50, true).orElseThrow().flight());
        assertTrue(at(100, true).orElseThrow().isOver());
    }

    @Test
    void theOpeningReplaysOnlyAJumpThatCrossesAndTriesThatStayNearIt() {
        Scenario mountains = AT_REST.scenario();
        BiPredicate<Boolean, List<Double>> textbook = (accepted, points) -> {
            Excursion placed = new Sandbox(mountains.model(), points)
                    .excursion(mountains.tuning())
                    .excursion();
            return Teaching.isTextbook(new RecordedExcursion(
                    1, new Excursion(placed.proposal(), placed.path(), placed.alpha(), accepted), mountains.tuning()));
        };
        assertTrue(textbook.test(true, List.of(1.25, 0.3, 0.0)));
        assertFalse(textbook.test(false, List.of(1.25, 0.3, 0.0)));
        assertFalse(textbook.test(true, List.of(1.25, 1.0, 0.0)));
        assertFalse(textbook.test(true, List.of(1.25, 0.3, -1.0, 0.0)));
    }
}
