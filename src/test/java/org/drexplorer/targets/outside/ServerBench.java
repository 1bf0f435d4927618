package org.drexplorer.targets.outside;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.drexplorer.ModelServer;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;

/**
 * Times a round trip to the Python example and to a server that writes header and body apart, and long excursions of a
 * model that waits 20 ms. It needs python3. Given the address of a model of two parameters, it times that alone.
 */
public final class ServerBench {
    private ServerBench() {}

    private static void time(String name, String url, int calls) {
        LogDensity density = ScenarioFile.open("python/example.toml", null, Settings.of("target.url", url))
                .model()
                .newDensity();
        for (int round = 0; round < 6; round++) {
            long began = System.nanoTime();
            for (int k = 0; k < calls; k++) density.at(new double[] {(double) k / calls, 0.3});
            System.out.printf(
                    Locale.ROOT, "round trip, %s: %.3f ms%n", name, (System.nanoTime() - began) / 1e6 / calls);
        }
    }

    public static void main(String[] args) throws IOException {
        if (args.length > 0) {
            time(args[0], args[0], args.length > 1 ? Integer.parseInt(args[1]) : 500);
            return;
        }
        try (SplitServer split = new SplitServer(SplitServer.Writing.APART)) {
            time("header and body apart", split.url(), 500);
        }
        Process python = new ProcessBuilder("python3", "-B", "python/example.py", "0").start();
        try {
            String line = python.inputReader(StandardCharsets.UTF_8).readLine();
            time("with Python's own time", line.substring(line.indexOf("http")), 5000);
        } finally {
            python.destroy();
        }
        try (ModelServer server = new ModelServer()) {
            server.density = ModelServer.waiting(20);
            for (long workers : new long[] {1, 4, 1, 4}) {
                Scenario scenario = server.scenario(Settings.of("target.workers", workers)
                        .with(Tuning.PROBABILITY, 1.0)
                        .with(Tuning.STAGES, 100L)
                        .with("parameter.x.start", 0.0)
                        .with("parameter.x.jump.mu", 0.6));
                long began = System.nanoTime();
                Snapshot run = Run.of(scenario.withSteps(10), Progress.NONE).snapshot();
                System.out.printf(
                        Locale.ROOT,
                        "%d workers: %d evaluations and %d unused in %.2f s%n",
                        workers,
                        run.counts().evaluations(),
                        scenario.model().outside().orElseThrow().count(Activity.UNUSED),
                        (System.nanoTime() - began) / 1e9);
            }
        }
    }
}
