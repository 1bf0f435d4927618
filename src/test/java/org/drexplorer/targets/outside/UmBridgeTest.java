package org.drexplorer.targets.outside;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drexplorer.ModelServer;
import org.drexplorer.PythonServer;
import org.drexplorer.Tools;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Activity;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.io.RunFolder;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.LiveRun;
import org.drexplorer.study.Run;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UmBridgeTest {
    /** In seconds, and longer than a test may last: only {@link ServerClock} reaches it. */
    private static final long TIMEOUT = 1000;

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

    private Shell run(String name, int steps, String... settings) {
        return Shell.run(Stream.concat(
                        Stream.of(
                                "run",
                                "python/example.toml",
                                "--set",
                                "target.url=" + server.url(),
                                "--steps",
                                steps,
                                "--out",
                                folder.resolve(name)),
                        Stream.of(settings).map(setting -> "--set=" + setting))
                .toArray());
    }

    private String rows(String name) throws IOException {
        return Files.readString(folder.resolve(name).resolve("chain-1.csv"));
    }

    @Test
    void theChainIsThatOfTheSameDensityInJavaForAnyNumberOfWorkers() throws IOException {
        assertEquals(0, run("one", 400).status());
        assertEquals(0, run("four", 400, "target.workers=4").status());
        assertEquals(rows("one"), rows("four"));
        double[][] own = Sampler.of(ModelServer.TWO_PEAKS)
                .parameter(Parameter.bounded("x", -1, 2.5), 1.25, 0.1, new Jump.Triple(0.1, 0.1, 1.25, 0.15, 0.95))
                .parameter(Parameter.bounded("y", -5, 5), 0, 1, new Jump.None())
                .excursions(0.1, 10)
                .sample(400);
        assertArrayEquals(
                own[399],
                RunFolder.open(folder.resolve("four"), Progress.NONE).snapshot().point());
    }

    @Tag("slow")
    @Test
    void aSlowAndAFastServerGiveTheSameResult() {
        Function<Settings, double[]> scan = changes -> {
            Model model = server.scenario(changes).model();
            return Arrays.stream(
                            ((Terrain.Maps) Terrain.of(model, model.start(), false, Map.of(), 1, Terrain.SLOW_SIDE + 1))
                                    .slices()
                                    .get(0)
                                    .values())
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        };
        double[] fast = scan.apply(Settings.EMPTY);
        assertEquals(Terrain.SLOW_SIDE * Terrain.SLOW_SIDE, scan.apply(Settings.of(OutsideDensity.SLOW, true)).length);
        server.density = ModelServer.waiting(2);
        assertArrayEquals(fast, scan.apply(Settings.EMPTY));
        assertEquals(100, Payoff.affordable(server.scenario(Settings.EMPTY).model(), 1000));
    }

    @Test
    void slowIsSavedOnlyWhenTrueAndMayBeAddedToARun() throws IOException {
        assertFalse(server.scenario(Settings.of(OutsideDensity.SLOW, false))
                .settings()
                .has(OutsideDensity.SLOW));
        assertTrue(server.scenario(Settings.of(OutsideDensity.SLOW, "true"))
                .settings()
                .has(OutsideDensity.SLOW));
        assertThrows(BadInput.class, () -> server.scenario(Settings.of(OutsideDensity.SLOW, "very")));
        assertEquals(0, run("whole", 60).status());
        assertEquals(0, run("part", 30).status());
        Path saved = folder.resolve("part").resolve("scenario.toml");
        Files.writeString(saved, Files.readString(saved).replace("[target]", "[target]\nslow = true"));
        assertTrue(ScenarioFile.open(saved.toString()).model().isSlow());
        assertEquals(
                0, Shell.run("resume", folder.resolve("part"), "--steps", 30).status());
        assertEquals(rows("whole"), rows("part"));
    }

    @Test
    void everyEvaluationIsCountedAndUnusedStagesApart() {
        Scenario scenario = server.scenario(Settings.of("target.workers", 4L));
        Snapshot run = Activity.CHAIN.during(
                () -> Run.of(scenario.withSteps(400), Progress.NONE).snapshot());
        OutsideDensity density = scenario.model().outside().orElseThrow();
        assertEquals(run.counts().evaluations(), density.count(Activity.CHAIN));
        assertTrue(density.count(Activity.UNUSED) > 0);
        assertEquals(
                server.evaluations.get(),
                Arrays.stream(Activity.values()).mapToLong(density::count).sum());
    }

    static Stream<Arguments> faults() {
        BiFunction<Integer, String, ModelServer.Fault> reply =
                (status, text) -> exchange -> ModelServer.reply(exchange, status, text);
        return Stream.of(
                Arguments.of(
                        "'ValueError': 'no [31mfit'",
                        reply.apply(500, "{\"error\":{\"type\":\"ValueError\",\"message\":\"no\\u001b[31mfit\"}}")),
                Arguments.of("is NaN", reply.apply(200, "{\"output\":[[nan]]}")),
                Arguments.of("is Infinity", reply.apply(200, "{\"output\":[[inf]]}")),
                Arguments.of("wrong size", reply.apply(200, "{\"output\":[[1,2]]}")),
                Arguments.of("not a number", reply.apply(200, "{\"output\":[[true]]}")),
                Arguments.of("not JSON", reply.apply(200, "<html>")),
                Arguments.of("not JSON", reply.apply(200, "[".repeat(50_000))),
                Arguments.of("status 503", reply.apply(503, "busy")),
                Arguments.of("stopped answering", (ModelServer.Fault) exchange -> {}),
                Arguments.of("no answer within", (ModelServer.Fault) exchange -> {
                    ServerClock.skip(TIMEOUT + 1);
                    new CountDownLatch(1).await();
                }),
                Arguments.of("redirect", (ModelServer.Fault) exchange -> {
                    exchange.getResponseHeaders().add("Location", "/Info");
                    ModelServer.reply(exchange, 307, "{}");
                }),
                Arguments.of("limit of 1 MB", (ModelServer.Fault) exchange -> {
                    exchange.sendResponseHeaders(200, 0);
                    while (!Thread.interrupted()) exchange.getResponseBody().write(new byte[4096]);
                }),
                Arguments.of("no answer within", (ModelServer.Fault) exchange -> {
                    exchange.sendResponseHeaders(200, 0);
                    while (!Thread.interrupted()) {
                        exchange.getResponseBody().write(' ');
                        exchange.getResponseBody().flush();
                        ServerClock.skip(TIMEOUT / 2);
                        Thread.sleep(10);
                    }
                }));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsPointAndTheRunResumesToTheSameRows(String cause, ModelServer.Fault fault)
            throws IOException {
        server.faultFrom = 40;
        server.fault = fault;
        Shell failed = run("broken", 80, "target.timeout=" + TIMEOUT);
        boolean passing = cause.matches(".*(503|stopped|within).*");
        assertTrue(failed.status() > 0 && failed.err().lines().count() == (passing ? 5 : 1), failed.err());
        for (String part : List.of(cause, "at x = ", "resume"))
            assertTrue(failed.err().contains(part), failed.err());
        server.fault = null;
        Shell.ok("resume", folder.resolve("broken"));
        run("whole", 80);
        assertEquals(rows("whole"), rows("broken"));
    }

    @Test
    void aSavedRunOpensWithoutItsServerAndAChangedModelIsRefused() throws IOException {
        server.density = p -> p[1] > 1 ? Double.NEGATIVE_INFINITY : ModelServer.TWO_PEAKS.at(p);
        assertEquals(0, run("run", 100).status());
        String before = rows("run");
        server.density = p -> ModelServer.TWO_PEAKS.at(p) + 0.001;
        Shell.refused("not the one that this run sampled", "resume", folder.resolve("run"), "--steps", 10);
        server.close();
        assertTrue(
                Shell.run("resume", folder.resolve("run"), "--steps", 10).err().contains("cannot be reached"));
        assertEquals(before, rows("run"));
        assertTrue(Shell.ok("summary", folder.resolve("run")).out().contains("The search for modes could not run"));
        Shell.ok("figure", "traces", folder.resolve("run"), "--out", folder.resolve("f.csv"));
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) Thread.sleep(10);
    }

    @Tag("slow")
    @Test
    void aLiveRunWaitsForItsServerAndGoesOnToTheSameRows() throws Exception {
        Scenario scenario = server.scenario(Settings.of("chains", 2L));
        List<RuntimeException> failures = new ArrayList<>();
        LiveRun live = new LiveRun(scenario, null);
        server.faultFrom = 150;
        server.fault = exchange -> {};
        Thread sampler = new Thread(() -> live.loop(failures::add));
        sampler.start();
        try {
            live.runTo(200);
            await(() -> live.snapshot().notice().contains("when the model is back"));
            assertEquals(
                    live.snapshot().steps(), live.save().get().chains().get(1).size());
            server.density = p -> 0;
            server.fault = null;
            await(() -> live.snapshot().notice().contains("not the one that this run sampled"));
            server.close();
            server.density = ModelServer.TWO_PEAKS;
            live.runTo(200);
            await(() -> live.snapshot().notice().contains("when the model is back"));
            server.start();
            await(() -> live.snapshot().steps() == 200);
        } finally {
            sampler.interrupt();
            sampler.join();
        }
        Snapshot whole = Run.of(scenario.withSteps(200), Progress.NONE).snapshot();
        for (int k = 0; k < 2; k++)
            assertArrayEquals(
                    whole.chains().get(k).column(0, 0, 1),
                    live.snapshot().chains().get(k).column(0, 0, 1));
        assertEquals(whole.counts(), live.snapshot().counts());
        assertEquals(List.of(), failures);
    }

    /** The guard alone: nothing here can open a connection. */
    @ParameterizedTest
    @CsvSource({
        "localhost:1, true",
        "http://127.8.9.10, true",
        "http://[::1]:1/m, true",
        "LOCALHOST, true",
        "http://model.invalid, false",
        "http://127.0.0.1.invalid, false",
        "http://localhost.invalid, false",
        "http://0.0.0.0, false",
        "http://2130706433, false",
        "http://0127.0.0.1, false",
        "https://192.0.2.1, false"
    })
    void onlyLoopbackIsAllowedUnasked(String text, boolean loopback) {
        URI address = Server.address(text, BadInput::new);
        if (!loopback)
            AllowedHosts.allow(assertThrows(HostNotAllowed.class, () -> AllowedHosts.check(address))
                    .host());
        try {
            assertDoesNotThrow(() -> AllowedHosts.check(address));
        } finally {
            AllowedHosts.forgetAll();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "file:///x",
                "jar:file:/x!/",
                "http://localhost@model.invalid",
                "http://localhost/x?y",
                "http://",
                "http://a b"
            })
    void anOddAddressIsRefused(String text) {
        assertThrows(BadInput.class, () -> Server.address(text, BadInput::new));
    }

    /** This spelling leads to the test's own server, but is not one that the guard knows for loopback. */
    @Test
    void aFlagAllowsAHostAndNoFileCan() {
        String url = "target.url=" + server.url().replace("127.0.0.1", "[::ffff:127.0.0.1]");
        assertTrue(run("run", 5, url).err().contains("--allow-host"));
        assertEquals(
                2,
                run("run", 5, url, "target.model=m", "target.allow_host=::ffff:127.0.0.1")
                        .status());
        assertEquals(0, server.requests.get());
        Shell.ok(
                "run",
                "python/example.toml",
                "--set",
                url,
                "--allow-host",
                "::ffff:127.0.0.1",
                "--steps",
                5,
                "--out",
                folder.resolve("run"));
        Shell.refused("--allow-host", "resume", folder.resolve("run"), "--steps", 5);
    }

    @Test
    void theConfigurationReachesTheServerAndSurvivesSaving() {
        run("run", 5, "target.config.grid.level=2", "target.config.name=a \"b\"");
        server.lastConfig = "";
        Shell.ok("resume", folder.resolve("run"), "--steps", 5);
        assertEquals("{\"separation\":1.25,\"grid\":{\"level\":2},\"name\":\"a \\\"b\\\"\"}", server.lastConfig);
        assertTrue(run("other", 5, "target.model=n").err().contains("it has 'm'"));
        assertTrue(run("other", 5, "parameter.z.name=z", "parameter.z.min=0", "parameter.z.max=1")
                .err()
                .contains("takes 2 numbers"));
    }

    @Tag("slow")
    @Test
    void thePythonExampleSamplesItsTwoPeaks() throws Exception {
        try (PythonServer python = new PythonServer(Tools.find("python3"), "example.py", "0")) {
            Shell.ok(
                    "run",
                    "python/example.toml",
                    "--set",
                    "target.url=" + python.url(),
                    "--set",
                    "target.workers=2",
                    "--steps",
                    3000,
                    "--out",
                    folder.resolve("run"));
        }
        Samples chain =
                RunFolder.open(folder.resolve("run"), Progress.NONE).chains().get(0);
        for (int row = 0; row < chain.size(); row++)
            assertEquals(ModelServer.TWO_PEAKS.at(chain.point(row)), chain.value(row, 2), 1e-9);
        Range visited = chain.extent(0, 0, chain.size());
        assertTrue(visited.contains(0) && visited.contains(1.25));
    }
}
