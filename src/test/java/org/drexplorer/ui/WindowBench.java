package org.drexplorer.ui;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javafx.beans.value.ChangeListener;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Progress;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/** Times the real window on the LISA preset, up to ten million steps. docs/benchmarks.md gives the command. */
public final class WindowBench {
    private static final int FRAMES = 400;

    private WindowBench() {}

    public static void main(String[] args) {
        Scenario lisa = ScenarioFile.open("lisa");
        headlessRate(lisa.withSteps(300_000));
        double headless = headlessRate(lisa.withSteps(3_000_000));
        Driver driver = new Driver(lisa, 1440, 880);
        frames(driver, 100);
        driver.runTo(100_000);
        frames(driver, FRAMES);
        driver.select("exploreTab");
        long before = Driver.ask(() -> driver.run().counts().evaluations());
        long began = System.nanoTime();
        driver.runTo(10_000_000);
        double watched = rate(Driver.ask(() -> driver.run().counts().evaluations()) - before, began);
        System.out.printf(
                Locale.ROOT, "evaluations a second: %.0f with the window, %.0f headless%n", watched, headless);
        frames(driver, FRAMES);
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        System.out.printf(
                Locale.ROOT,
                "heap in use: %d MB of %d%n",
                (runtime.totalMemory() - runtime.freeMemory()) >> 20,
                runtime.maxMemory() >> 20);
        latency(driver, lisa);
        System.exit(0);
    }

    private static double headlessRate(Scenario scenario) {
        long began = System.nanoTime();
        return rate(Run.of(scenario, Progress.NONE).snapshot().counts().evaluations(), began);
    }

    private static double rate(long evaluations, long began) {
        return evaluations * 1e9 / (System.nanoTime() - began);
    }

    /** The processor time of the JavaFX thread from one frame's snapshot to the next, at the chain's usual pace. */
    private static void frames(Driver driver, int count) {
        Driver.tell(() -> driver.currentRun().speed().set(400));
        System.out.printf(
                Locale.ROOT,
                "ms a frame, median and 99th percentile of %d, from step %d:%n",
                count,
                Driver.ask(() -> driver.run().steps()));
        for (Lesson.Tab tab : Lesson.Tab.values()) {
            driver.select(SettingsReader.wordFor(tab) + "Tab");
            List<Long> clock = new CopyOnWriteArrayList<>();
            ChangeListener<Snapshot> mark = (property, before, now) ->
                    clock.add(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime());
            Driver.tell(() -> driver.currentRun().snapshot().addListener(mark));
            while (clock.size() <= count) Driver.pause(0.2);
            Driver.tell(() -> driver.currentRun().snapshot().removeListener(mark));
            double[] times = IntStream.range(0, count)
                    .mapToDouble(k -> (clock.get(k + 1) - clock.get(k)) / 1e6)
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "  %-10s %5.1f %5.1f%n",
                    tab.title(),
                    StatUtils.percentile(times, 50),
                    StatUtils.percentile(times, 99));
        }
    }

    /** From the command until the window's snapshot shows it, while every step is an excursion of 100,000 stages. */
    private static void latency(Driver driver, Scenario lisa) {
        driver.select("exploreTab");
        Driver.tell(() -> driver.currentRun()
                .open(
                        lisa.tunedTo(lisa.tuning()
                                .with(
                                        Settings.of(Tuning.PROBABILITY, 1.0).with(Tuning.STAGES, 100_000L),
                                        lisa.model())),
                        null));
        double[] worst = new double[2];
        for (int k = 1; k <= 15; k++) {
            Driver.tell(() -> driver.currentRun().sampler().setRunning(true));
            Driver.pause(0.5);
            double na = 0.15 + k / 1000.0;
            long began = System.nanoTime();
            Driver.tell(() -> driver.proposal().retune(Settings.of("parameter.frequency.jump.na", na)));
            driver.until(() -> ((Jump.Triple) driver.run().tuning().jumps().get(0)).na() == na);
            worst[0] = Math.max(worst[0], (System.nanoTime() - began) / 1e6);
            began = System.nanoTime();
            Driver.tell(driver.currentRun()::toggleRunning);
            driver.until(() -> !driver.run().running());
            worst[1] = Math.max(worst[1], (System.nanoTime() - began) / 1e6);
        }
        System.out.printf(Locale.ROOT, "worst of 15, ms: retune %.0f, pause %.0f%n", worst[0], worst[1]);
    }
}
