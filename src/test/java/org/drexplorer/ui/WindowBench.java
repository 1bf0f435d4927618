package org.drexplorer.ui;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Progress;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.session.Session;

/** Times the real window on the LISA preset, up to ten million steps. docs/performance.md gives the command. */
public final class WindowBench {
    private WindowBench() {}

    public static void main(String[] args) {
        Scenario lisa = ScenarioFile.open("lisa");
        Run.of(lisa.withSteps(200_000), Progress.NONE);
        long began = System.nanoTime();
        double headless = Run.of(lisa.withSteps(800_000), Progress.NONE)
                        .snapshot()
                        .counts()
                        .evaluations()
                * 1e9
                / (System.nanoTime() - began);
        Driver driver = new Driver(lisa, 1440, 880);
        driver.runTo(100_000);
        frames(driver, 400);
        frames(driver, 400);
        driver.select("exploreTab");
        driver.runTo(400_000);
        long before = Driver.ask(() -> driver.run().counts().evaluations());
        began = System.nanoTime();
        driver.runTo(10_000_000);
        System.out.printf(
                Locale.ROOT,
                "with the window / headless: %.2f%n",
                (Driver.ask(() -> driver.run().counts().evaluations()) - before)
                        * 1e9
                        / (System.nanoTime() - began)
                        / headless);
        frames(driver, 400);
        System.gc();
        System.out.printf(
                Locale.ROOT,
                "heap in use: %d MB of %d%n",
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20,
                Runtime.getRuntime().maxMemory() >> 20);
        latency(driver, lisa);
        System.exit(0);
    }

    /** The processor time of the JavaFX thread in each 33 ms frame, while the chain runs at its usual pace. */
    private static void frames(Driver driver, double speed) {
        Driver.tell(() -> driver.session.speed().set(speed));
        long thread = Driver.ask(() -> Thread.currentThread().getId());
        StringBuilder line = new StringBuilder(
                "p99 ms a frame at " + Driver.ask(() -> driver.run().steps()) + " steps:");
        for (Lesson.Tab tab : Lesson.Tab.values()) {
            driver.select(SettingsReader.wordFor(tab) + "Tab");
            double[] times = new double[120];
            for (int k = 0; k < times.length; k++) {
                long start = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
                Driver.pause(0.033);
                times[k] = (ManagementFactory.getThreadMXBean().getThreadCpuTime(thread) - start) / 1e6;
            }
            line.append(String.format(Locale.ROOT, " %s %.1f", tab.title(), StatUtils.percentile(times, 99)));
        }
        System.out.println(line);
    }

    /** From the command until the window's snapshot shows it, while every step is an excursion of 100,000 stages. */
    private static void latency(Driver driver, Scenario lisa) {
        Session session = driver.session;
        driver.select("exploreTab");
        Driver.tell(() -> session.open(
                lisa.tunedTo(lisa.tuning()
                        .with(Settings.of(Tuning.PROBABILITY, 1.0).with(Tuning.STAGES, 100_000L), lisa.model())),
                null));
        double[] worst = new double[2];
        for (int k = 1; k <= 15; k++) {
            Driver.tell(() -> session.sampler().setRunning(true));
            Driver.pause(0.5);
            double na = 0.15 + k / 1000.0;
            long began = System.nanoTime();
            Driver.tell(() -> session.retune(Settings.of("parameter.frequency.jump.na", na)));
            driver.until(() -> ((Jump.Triple) driver.run().tuning().jumps().get(0)).na() == na);
            worst[0] = Math.max(worst[0], (System.nanoTime() - began) / 1e6);
            began = System.nanoTime();
            Driver.tell(session::toggleRunning);
            driver.until(() -> !driver.run().running());
            worst[1] = Math.max(worst[1], (System.nanoTime() - began) / 1e6);
        }
        System.out.printf(Locale.ROOT, "worst of 15, ms: retune %.0f, pause %.0f%n", worst[0], worst[1]);
    }
}
