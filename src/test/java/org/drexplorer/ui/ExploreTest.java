package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import org.drexplorer.Reference;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Heatmap;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.Run;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ExploreTest extends WindowTest {
    private static final Scenario LISA = ScenarioFile.open("lisa");

    @BeforeEach
    void openLisa() throws Exception {
        open(LISA);
    }

    @Tag("slow")
    @Test
    void theControlsSteerTheSampler() {
        pause();
        int paused = fx(() -> run().steps());
        clickOn("#step");
        until(() -> run().steps() == paused + 1 && !run().running());
        long excursions = fx(() -> run().counts().excursions());
        clickOn("#nextExcursion");
        until(() -> run().counts().excursions() == excursions + 1 && !run().running());
        assertEquals(Step.Kind.EXCURSION, fx(() -> run().chains().get(0).kind(run().steps() - 1)));
        assertEquals("first table", plot("alphaTable").frames().get(0).plot().id());
        clickOn("#reset");
        until(() -> run().steps() == 0);
        enter("#seed", "7");
        until(() -> run().scenario().seed() == 7);
        drag("#speed .thumb").dropBy(300, 0).clickOn("#toggle");
        until(() -> run().steps() > 50_000);
    }

    @Test
    void aRetunedChainIsTheOneThatItsScenarioReplays() {
        enter("#frequency_nb", "0.5");
        enter("#stages", "7");
        enter("#probability", "0,2");
        until(() -> run().latestExcursion()
                .filter(recorded -> recorded.tuning().probability() == 0.2)
                .isPresent());
        drag(plot("proposalPlot"), "mu", 1.8, 0.5);
        until(() -> Math.abs(sampledTriple().mu() - 1.8) < 0.05);
        drag("#frequency_na .thumb").dropBy(30, 0);
        until(() -> sampledTriple().na() > 0.3);
        pause();
        Snapshot watched = fx(this::run);
        assertTrue(watched.latestExcursion().orElseThrow().excursion().stages() <= 7);
        assertEquals(0.5, fx(this::sampledTriple).nb());
        Samples replayed = Run.of(watched.scenario().withSteps(watched.steps()), Progress.NONE)
                .snapshot()
                .chains()
                .get(0);
        assertArrayEquals(replayed.column(0, 0, 1), watched.chains().get(0).column(0, 0, 1));
    }

    @Tag("slow")
    @Test
    void anInvalidEntryIsExplainedAndChangesNothing() {
        enter("#frequency_na", "1.5");
        untilSaid("Na must be from 0 to 1, not 1.5");
        enter("#frequency_sigma1", "wide");
        untilSaid("must be a finite number, not 'wide'");
        pause();
        assertEquals(List.of(), fx(() -> run().scenario().retunes()));
    }

    @Tag("slow")
    @Test
    void theChainRestartsFromAClickedPoint() {
        pause();
        FigureView slices = plot("slices");
        clickOn("#pickStart");
        clickAt(slices, 313796.4, 1.2);
        until(() -> run().steps() == 0);
        assertEquals(313796.4, run().scenario().start()[0], 0.05);
        assertEquals(1.2, run().scenario().start()[2], 0.02);
    }

    @Tag("slow")
    @Test
    void aZoomMapsTheTargetAgain() {
        FigureView slices = plot("slices");
        moveTo(at(slices, 313797.6, 1.75)).scroll(3, VerticalDirection.UP);
        until(() -> slices.frames().get(0).plot().marks().get(0) instanceof Heatmap map
                && map.x().range().equals(slices.zoom().get("frequency")));
    }

    @Tag("slow")
    @Test
    void theUserPicksTheTraces() {
        clickOn("#traced").clickOn("amplitude");
        FigureView traces = plot("traces");
        until(() -> traces.frames().stream()
                .map(frame -> frame.plot().id())
                .toList()
                .equals(List.of("frequency", "amplitude", "colatitude", "longitude")));
    }

    @Tag("slow")
    @Test
    void dataAreOpenedAndBadDataChangeNothing() throws IOException {
        picks.add(Files.writeString(folder.resolve("bad.csv"), "frequency_hz,A_re,A_im,E_re,E_im\n0.01,1,2,x,4\n"));
        clickOn("#fileMenu").clickOn("#openData");
        untilSaid("line 2, E_re: 'x' is not a number");
        type(KeyCode.ESCAPE);
        assertSame(LISA.model(), fx(() -> run().model()));
        picks.add(Reference.file("lisa/mock-data.csv"));
        clickOn("#fileMenu").clickOn("#openData");
        until(() -> run().scenario().problem().data() != null);
        assertEquals(313798.73434, run().scenario().start()[0], 0.02);
    }
}
