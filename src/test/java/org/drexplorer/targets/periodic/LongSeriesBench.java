package org.drexplorer.targets.periodic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Progress;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Settings;

/** Times a default run on long simulated series, from the file to the last step, and checks the log density against the direct sums. */
public final class LongSeriesBench {
    private LongSeriesBench() {}

    public static void main(String[] args) throws IOException {
        measure("76,000 rows, every 2 minutes", 76_000, n -> n / 720.0 + 1e-6 * Math.sin(n));
        measure(
                "76,000 rows, 100 a night",
                76_000,
                n -> Math.floor(n / 100.0) + (n % 100) / 400.0 + 0.05 * Math.sin(Math.floor(n / 100.0)));
        measure("1,000,000 rows, every minute", 1_000_000, n -> n / 1440.0 + 1e-6 * Math.sin(n));
    }

    private static void measure(String name, int rows, IntToDoubleFunction time) throws IOException {
        NormalizedGaussianSampler noise = ZigguratSampler.NormalizedGaussian.of(Streams.of(1, 0));
        Path file = Files.createTempFile("series", ".csv");
        try {
            Files.write(
                    file,
                    Stream.concat(
                                    Stream.of("time,flux,flux_err"),
                                    IntStream.range(0, rows)
                                            .mapToDouble(time)
                                            .mapToObj(t -> t + ","
                                                    + (float) (Math.sin(2 * Math.PI * 0.731 * t) + noise.sample())
                                                    + ",1"))
                            .toList());
            long began = System.nanoTime();
            Scenario scenario = ScenarioFile.open("periodic", file, Settings.EMPTY);
            double opened = (System.nanoTime() - began) / 1e9;
            Snapshot run = Run.of(scenario, Progress.NONE).snapshot();
            double ran = (System.nanoTime() - began) / 1e9;
            PeriodicModel model = (PeriodicModel) scenario.model();
            model.finding();
            double found = (System.nanoTime() - began) / 1e9;
            Series series = model.fitter().series();
            double worst = DoubleStream.concat(
                            Arrays.stream(run.chains().get(0).column(0, 0, 5000)),
                            Streams.of(2, 0).doubles(20, 0.01, 20))
                    .map(f -> Math.abs(Fit.at(series, 1, f).logDensity(series)
                            - model.fitter().logDensity(f)))
                    .max()
                    .orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "%s: open %.1f s, %,d steps done at %.1f s, answer at %.1f s; f = %.5f, worst error %.1e%n",
                    name,
                    opened,
                    run.steps(),
                    ran,
                    found,
                    run.point()[0],
                    worst);
        } finally {
            Files.delete(file);
        }
    }
}
