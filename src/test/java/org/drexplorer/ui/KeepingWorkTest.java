package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.drexplorer.common.Progress;
import org.drexplorer.io.Autosave;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Run;
import org.drexplorer.study.SampleStorage;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.window.Recovery;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class KeepingWorkTest extends WindowTest {
    @BeforeEach
    void openMountains() throws Exception {
        open(ScenarioFile.open("mountains"));
    }

    @Test
    void noHiddenTabKeepsADiscardedRun() {
        until(() -> run().latestExcursion().isPresent());
        pause();
        for (Lesson.Tab tab : EnumSet.complementOf(EnumSet.of(Lesson.Tab.SIGNAL))) {
            clickOn("#" + SettingsReader.wordFor(tab) + "Tab");
            plot(Map.of(Lesson.Tab.EXPLORE, "traces", Lesson.Tab.EXCURSION, "table", Lesson.Tab.POSTERIOR, "corner")
                    .getOrDefault(tab, "proposalPlot"));
        }
        WeakReference<Object> samples =
                fx(() -> new WeakReference<>(SampleStorage.of(run().chains().get(0))));
        clickOn("#compareTab").clickOn("#reset");
        until(() -> {
            System.gc();
            return samples.get() == null;
        });
    }

    @Test
    void aPlotNeverDrawsOutsideItsPlace() {
        FigureView slices = plot("slices");
        assertEquals(100, fx(() -> {
            slices.resize(100, 80);
            return slices.getBoundsInLocal().getWidth();
        }));
    }

    @Test
    void quittingAsksWhileAnExportIsUnderWay() {
        CompletableFuture<Void> written = new CompletableFuture<>();
        interact(() -> jobs().write(folder.resolve("film.gif"), progress -> written.join()));
        clickOn("#fileMenu").clickOn("#quit");
        untilSaid("Saving film.gif is not finished");
        answer("Cancel");
        written.complete(null);
        untilSaid("Saved film.gif");
        assertTrue(fx(stage::isShowing));
    }

    @Test
    void theLogsThatWereWrittenAreNamedAndAnInputIsKept() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.toml"), "chains = 2\n[target]\nkind = \"comb\"\n");
        picks.add(file);
        clickOn("#fileMenu").clickOn("#openScenario");
        until(() -> run().chains().size() == 2 && run().steps() > 2);
        picks.add(folder.resolve("chain.log"));
        clickOn("#fileMenu").clickOn("#exportTracer");
        untilSaid("Saved chain-1.log to chain-2.log");
        picks.add(file);
        openMenuOf(plot("traces")).clickOn("#saveData");
        untilSaid("is an input");
        assertTrue(Files.readString(file).startsWith("chains = 2"));
    }

    @Test
    void theRunOfAKilledWindowIsBroughtBack() throws IOException {
        Scenario comb = ScenarioFile.open("comb");
        Scenario lost = comb.retunedAt(3000, comb.tuning().with(Settings.of(Tuning.STAGES, 7L), comb.model()))
                .withSteps(5000);
        // No process that is alive began in the first second of 1970.
        new Autosave(folder.resolve("1-1")).write(lost);
        interact(() -> session.get(Recovery.class).install(stage, folder));
        untilSaid("did not close normally");
        answer("Bring it back");
        until(() -> run().steps() == 5000 && !run().running());
        assertArrayEquals(Run.of(lost, Progress.NONE).snapshot().point(), fx(() -> run().point()));
        assertEquals(List.of(), Autosave.abandoned(folder));

        enter("#stages", "9");
        Autosave own = Autosave.ofThisProcess(folder);
        until(() -> own.read().retunes().size() == 2);
        clickOn("#fileMenu").clickOn("#quit");
        until(() -> !stage.isShowing());
        assertFalse(Files.exists(own.folder()));
    }

    @Test
    void aBurnInIsSuggestedAndTakenWithOneClick() {
        interact(() -> currentRun().open(ScenarioFile.open("lisa"), null));
        untilSaid("A far higher peak is not reached yet");
        interact(() -> currentRun().sampler().runTo(15_000));
        until(() -> run().steps() == 15_000 && !said("A far higher peak"));
        clickOn("#posteriorTab");
        untilSaid("from before a chain settled");
        clickOn("#takeBurnIn");
        until(() -> !lookup("#unsettled").query().isVisible());
        assertTrue(Integer.parseInt(fx(() ->
                        lookup("#burnIn .text-field").queryTextInputControl().getText()))
                > 1000);
        clickOn("#scattered");
        until(() -> run().scenario().scattered() && run().chains().size() == 4);
    }
}
