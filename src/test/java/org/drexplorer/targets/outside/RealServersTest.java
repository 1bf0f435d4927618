package org.drexplorer.targets.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.drexplorer.ModelServer;
import org.drexplorer.PythonServer;
import org.drexplorer.Tools;
import org.drexplorer.cli.Shell;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.study.LiveRun;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The habits of UM-Bridge's own servers, and of servers on a cluster. */
class RealServersTest {
    private static final Settings NO_TIMEOUT = Settings.of("target.timeout", 1e5);

    @TempDir
    Path folder;

    private ModelServer server;

    @BeforeEach
    void start() throws IOException {
        server = new ModelServer();
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private Shell run(String name) {
        return Shell.run(
                "run",
                "python/example.toml",
                "--set",
                "target.url=" + server.url(),
                "--steps",
                100,
                "--out",
                folder.resolve(name));
    }

    private String rows(String name) throws IOException {
        return Files.readString(folder.resolve(name).resolve("chain-1.csv"));
    }

    private static long linesWith(String words, Shell shell) {
        return shell.err().lines().filter(line -> line.contains(words)).count();
    }

    private static LogDensity densityAt(String url) {
        return ScenarioFile.open("python/example.toml", null, Settings.of("target.url", url))
                .model()
                .newDensity();
    }

    @Test
    void nullIsZeroDensityCountedAndExplainedOnce() throws IOException {
        server.density = p -> p[1] > 0.5 ? Double.NEGATIVE_INFINITY : ModelServer.TWO_PEAKS.at(p);
        assertEquals(0, linesWith("null", run("inf")));
        server.infinity = "null";
        Shell shell = run("null");
        assertEquals(0, shell.status(), shell.err());
        assertEquals(rows("inf"), rows("null"));
        assertEquals(1, linesWith("NaN", shell));
        assertEquals(1, linesWith("evaluations gave null", shell));

        OutsideDensity density =
                server.scenario(Settings.EMPTY).model().outside().orElseThrow();
        assertEquals(List.of(), density.warnings());
        for (int y = 0; y < 4; y++) density.at(new double[] {0, y});
        assertEquals(3, density.nulls());
        assertEquals(1, density.warnings().size());
    }

    @ParameterizedTest
    @CsvSource({"STALLING, 0", "TOGETHER, 40"})
    void connectionsAreKeptUnlessTheyStall(SplitServer.Writing writing, int reuses) throws IOException {
        try (SplitServer split = new SplitServer(writing)) {
            LogDensity density = densityAt(split.url());
            for (int k = 0; k < 20; k++) density.at(new double[2]);
            split.reuses.set(0);
            for (int k = 0; k < 40; k++) density.at(new double[2]);
            assertEquals(reuses, split.reuses.get());
        }
    }

    /** The last in the queue waits 2,400 s, for answers that come 600 s apart. */
    @Test
    void waitingInTheServersQueueIsNoTimeout() throws Exception {
        LogDensity density = server.scenario(Settings.of("target.workers", 4L).with("target.timeout", 1000.0))
                .model()
                .outside()
                .orElseThrow();
        Semaphore one = new Semaphore(1, true);
        CountDownLatch queued = new CountDownLatch(4);
        server.fault = exchange -> {
            queued.countDown();
            queued.await();
            one.acquire();
            ServerClock.skip(600);
            // Overdue requests are looked for every 50 ms.
            Thread.sleep(150);
            ModelServer.reply(exchange, 200, "{\"output\":[[-1]]}");
        };
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            Callable<Double> ask = () -> {
                try {
                    return density.at(new double[2]);
                } finally {
                    one.release();
                }
            };
            for (Future<Double> value : threads.invokeAll(Collections.nCopies(4, ask))) assertEquals(-1, value.get());
        } finally {
            threads.shutdownNow();
        }
    }

    private void failThrice(long from, Runnable meanwhile) {
        AtomicInteger left = new AtomicInteger(3);
        server.faultFrom = server.evaluations.get() + from;
        server.fault = exchange -> {
            meanwhile.run();
            if (left.decrementAndGet() == 0) server.fault = null;
            ModelServer.reply(exchange, 503, "busy");
        };
    }

    @Test
    void aPassingFaultIsRetriedWithGrowingPausesToTheSameRows() throws IOException {
        run("whole");
        failThrice(80, () -> {});
        Shell shell = run("retried");
        assertEquals(0, shell.status(), shell.err());
        assertEquals(rows("whole"), rows("retried"));
        assertEquals(3, linesWith("Trying again", shell));
        for (String pause : List.of("0.001 s (1 of 4)", "0.002 s (2 of 4)", "0.004 s (3 of 4)"))
            assertEquals(1, linesWith(pause, shell), shell.err());
        failThrice(1, () -> {});
        assertEquals(3, linesWith("Trying again", Shell.ok("resume", folder.resolve("retried"), "--steps", 5)));
    }

    @Test
    void aServerThatComesBackWithAnotherModelIsRefused() {
        failThrice(80, () -> server.density = p -> 7);
        Shell shell = run("run");
        assertEquals(1, shell.status());
        assertEquals(1, linesWith("the model changed", shell), shell.err());
    }

    private CountDownLatch hangFrom(long evaluation, boolean afterHeader) {
        CountDownLatch hung = new CountDownLatch(1);
        server.faultFrom = server.evaluations.get() + evaluation;
        server.fault = exchange -> {
            if (afterHeader) {
                exchange.sendResponseHeaders(200, 20);
                exchange.getResponseBody().flush();
            }
            hung.countDown();
            new CountDownLatch(1).await();
        };
        return hung;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptEndsAHungRequest(boolean afterHeader) throws Exception {
        LogDensity density = server.scenario(NO_TIMEOUT).model().newDensity();
        CountDownLatch hung = hangFrom(1, afterHeader);
        FutureTask<Double> value = new FutureTask<>(() -> density.at(new double[2]));
        Thread asker = new Thread(value);
        asker.start();
        hung.await();
        asker.interrupt();
        assertInstanceOf(
                CancellationException.class,
                assertThrows(ExecutionException.class, value::get).getCause());
    }

    @Test
    void pauseSaveAndQuitDoNotWaitForAHungRequest() throws Exception {
        Scenario scenario = server.scenario(NO_TIMEOUT.with(Tuning.PROBABILITY, 0.0));
        LiveRun live = new LiveRun(scenario, null);
        CountDownLatch hung = hangFrom(50, false);
        List<RuntimeException> failures = new ArrayList<>();
        Thread sampler = new Thread(() -> live.loop(failures::add));
        live.runTo(1000);
        sampler.start();
        try {
            hung.await();
            live.setRunning(false);
            while (live.snapshot().running()) Thread.sleep(10);
            Tuning tuning = scenario.tuning().with(Settings.of(Tuning.PROBABILITY, 0.5), scenario.model());
            live.retune(tuning);
            SavedRun saved = live.save().get();
            assertEquals(49, saved.counts().evaluations());
            assertTrue(saved.scenario().steps() >= 48);
            assertEquals(
                    tuning, saved.scenario().inForceAt(saved.scenario().steps()).tuning());
            assertFalse(live.snapshot().running());
        } finally {
            sampler.interrupt();
            sampler.join();
        }
        assertEquals(List.of(), failures);
    }

    @ParameterizedTest
    @CsvSource({"', array=True', 2", "'', 4"})
    void pythonGetsAnArrayOnlyIfItAsks(String option, int length) throws Exception {
        Path program = option.isEmpty() ? Tools.find("python3") : Tools.find("python3", "-c", "import numpy");
        // Without the option, NumPy is made impossible to import.
        String script = (option.isEmpty() ? "import sys; sys.modules['numpy'] = None; " : "")
                + "from dr_serve import serve; serve(lambda x, **config: len(2 * x), port=0" + option + ")";
        try (PythonServer python = new PythonServer(program, "-c", script)) {
            assertEquals(length, densityAt(python.url()).at(new double[2]));
        }
    }

    @Test
    void theExceptionOfACppServerIsShown() {
        server.fault = exchange -> {
            exchange.getResponseHeaders().add("EXCEPTION_WHAT", "the solver diverged");
            exchange.sendResponseHeaders(500, -1);
        };
        assertTrue(run("run").err().contains("the exception 'the solver diverged'"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"output\": [[np.float64(-0.125)]]}", "{\"output\": [[\"np.float64(-0.125)\"]]}"})
    void aPrintedNumpyNumberGetsAHint(String reply) {
        server.fault = exchange -> ModelServer.reply(exchange, 200, reply);
        assertTrue(run("run").err().contains("return float(value)"));
    }
}
