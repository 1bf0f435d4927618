package org.drexplorer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.drexplorer.cli.Shell;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.LiveRun;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.bench.TimedPaths;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class EnduranceTest {
    @TempDir
    Path folder;

    private String finish(List<String> jvm, Object... args) throws Exception {
        return Shell.finish(0, Shell.start(folder, jvm, args));
    }

    @Test
    void theBenchmarksBaselineIsTheSameTable() {
        TimedPaths paths = TimedPaths.of(ScenarioFile.open("islands"), 300, 20);
        assertTrue(paths.pruned() > 0);
        assertEquals(paths.full(), paths.pruned(), 1e-9);
    }

    /** Three million rows would take 84 MB in the window's store. */
    @Test
    void aHeadlessRunNeedsNoMemoryForItsLength() throws Exception {
        assertTrue(finish(List.of("-Xmx24m"), "run", "mountains", "--steps", 3_000_000, "--out", "run")
                .contains("3,000,000 steps"));
    }

    @Test
    void outputIsTheSameInEveryLocaleAndOnOneCore() throws Exception {
        // Without a UTF-8 system locale, Java cannot name such a folder at all.
        String accent = "UTF-8".equals(System.getProperty("sun.jnu.encoding")) ? "é" : "e";
        Set<String> outputs = new HashSet<>();
        // Turkish has both a decimal comma and a dotless i.
        for (String language : List.of("en", "tr")) {
            List<String> jvm = List.of(
                    "-Duser.language=" + language, "-XX:ActiveProcessorCount=" + (language.equals("en") ? 1 : 2));
            String run = "my r" + accent + "sults " + language;
            finish(
                    jvm,
                    "run",
                    "islands",
                    "--steps",
                    3000,
                    "--chains",
                    2,
                    "--set",
                    "delayed_rejection.centre=first",
                    "--out",
                    run);
            finish(jvm, "figure", "corner", run, "--style", "light", "--out", run + "/a.svg");
            StringBuilder all = new StringBuilder(finish(jvm, "summary", run));
            for (String name : List.of("scenario.toml", "chain-2.csv", "checkpoint.toml", "a.svg"))
                all.append(Files.readString(folder.resolve(run).resolve(name)));
            outputs.add(all.toString());
        }
        assertEquals(1, outputs.size());
    }

    @Test
    void aPauseAndARetuneShowDuringALongExcursionAndChangeNothing() throws Exception {
        Semaphore allowed = new Semaphore(2);
        Sampler sampler = Sampler.of(p -> {
                    allowed.acquireUninterruptibly();
                    return p[0] == 0 ? 0 : -1000;
                })
                .parameter(Parameter.bounded("x", -1e9, 1e9), 0, 1, new Jump.Single(1))
                .excursions(1, 1000);
        Scenario scenario = ProgramScenario.of(sampler);
        LiveRun live = new LiveRun(scenario, null);
        Thread thread = new Thread(() -> live.loop(failure -> {}));
        live.setRunning(true);
        thread.start();
        allowed.release(10);
        while (allowed.availablePermits() > 0 || !allowed.hasQueuedThreads()) Thread.sleep(5);
        // Only a step that has lasted 20 ms obeys commands. Any longer wait does as well.
        Thread.sleep(30);
        live.setRunning(false);
        live.retune(scenario.tuning().with(Settings.of(Tuning.STAGES, 5L), scenario.model()));
        allowed.release(100_000);
        while (live.snapshot().tuning().stages() != 5) Thread.sleep(5);
        assertEquals(
                List.of(0, false, 1L),
                List.of(
                        live.snapshot().steps(),
                        live.snapshot().running(),
                        live.snapshot().retune().step()));
        assertEquals(1001, live.save().get().counts().evaluations());
        thread.interrupt();
        thread.join();
    }
}
