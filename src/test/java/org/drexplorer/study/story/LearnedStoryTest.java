package org.drexplorer.study.story;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Run;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Test;

class LearnedStoryTest {
    private static Snapshot run(String preset, Settings changes, int steps) {
        return Run.of(ScenarioFile.open(preset, null, changes).withSteps(steps), Progress.NONE)
                .snapshot();
    }

    @Test
    void aDrawIsShownByTheRatioThatDecidedIt() {
        Snapshot run = run("islands", Tuning.Method.LEARNED.setting(), 300);
        for (RecordedExcursion recorded : run.excursions()) {
            Moment end = Moment.atEnd(recorded);
            assertEquals(end.alpha(1), Math.min(1, Math.exp(end.merit(1))), 1e-9);
            String caption = Caption.of(end, Optional.empty(), Optional.empty());
            assertTrue(caption.contains("draw") && !caption.contains("jump"), caption);
            assertFalse(end.worked(new WorkedTable(recorded.excursion()), 0, 1)
                    .explanation()
                    .contains("symmetric"));
        }
        assertEquals(
                Set.of(1, 2),
                run.excursions().stream()
                        .map(recorded -> recorded.excursion().stages())
                        .collect(Collectors.toSet()));
        assertTrue(run.excursions().stream()
                .anyMatch(recorded -> Interest.of(recorded).crosses()));
    }

    @Test
    void aModeThatIsKnownAndNotVisitedIsWarnedOf() {
        Settings apart = Settings.of("target.separation", 20.0);
        Visits.Warning warning =
                new Visits().check(run("mountains", apart, 500)).orElseThrow();
        assertEquals("1 of 2 modes not visited yet", warning.brief());
        assertTrue(warning.full().contains("75% of the target"), warning.full());
        assertEquals(
                Optional.empty(),
                new Visits().check(run("mountains", apart.with(Tuning.Method.LEARNED.setting()), 500)));
    }

    @Test
    void aChainThatNeverMovedIsWarnedOfOnceItHasHadTime() {
        Settings wild = Settings.of(Tuning.PROBABILITY, 0.0).with("parameter.x.step", 1e9);
        Visits visits = new Visits();
        assertEquals(Optional.empty(), visits.check(run("mountains", wild, 20)));
        assertEquals(
                "The chain has never moved",
                visits.check(run("mountains", wild, 200)).orElseThrow().brief());
    }
}
