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

/** Times a round trip to the Python example, and long excursions of a model that waits 20 ms. It needs python3. */
public final class ServerBench {
    private ServerBench() {}

    public static void main(String[] args) throws IOException {
        Process python = new ProcessBuilder("python3", "-B", "python/example.py", "0").start();
        try {
            String line = python.inputReader(StandardCharsets.UTF_8).readLine();
            LogDensity density = ScenarioFile.open(
                            "python/example.toml",
                            null,
                            Settings.of("target.url", line.substring(line.indexOf("http"))))
                    .model()
                    .newDensity();
            for (int round = 0; round < 6; round++) {
                long began = System.nanoTime();
                for (int k = 0; k < 5000; k++) density.at(new double[] {k / 4999.0, 0.3});
                System.out.printf(
                        Locale.ROOT,
                        "round trip, with Python's own time: %.3f ms%n",
                        (System.nanoTime() - began) / 5e9);
            }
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
