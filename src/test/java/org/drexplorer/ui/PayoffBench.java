package org.drexplorer.ui;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.control.Label;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;

/** Times the payoff map in the real window. docs/benchmarks.md gives the command. */
public final class PayoffBench {
    private static final Pattern BEST = Pattern.compile("([\\d.]+) ± ([\\d.]*\\d)");

    private PayoffBench() {}

    public static void main(String[] args) {
        Driver driver = new Driver(ScenarioFile.open(args[0]), 1440, 880);
        Driver.pause(3);
        long began = System.nanoTime();
        CompletableFuture<?> selected = CompletableFuture.runAsync(() -> {
            driver.select("tuneTab");
            driver.select("payoffTab");
        });
        for (double precision : new double[] {1, 0.2, 0.1}) {
            driver.until(() -> relativeError(driver) <= precision);
            System.out.printf(
                    Locale.ROOT,
                    "%s: the best to %.0f%% after %.1f s%n",
                    args[0],
                    100 * precision,
                    (System.nanoTime() - began) / 1e9);
        }
        selected.join();
        double[] worst = new double[2];
        for (int k = 1; k <= 15; k++) {
            Driver.tell(() -> driver.currentRun().sampler().setRunning(true));
            Driver.pause(0.5);
            long stages = driver.currentRun().tuning().stages() + 1L;
            long asked = System.nanoTime();
            Driver.tell(() -> driver.proposal().retune(Settings.of(Tuning.STAGES, stages)));
            driver.until(() -> driver.run().tuning().stages() == stages);
            worst[0] = Math.max(worst[0], (System.nanoTime() - asked) / 1e6);
            asked = System.nanoTime();
            Driver.tell(driver.currentRun()::toggleRunning);
            driver.until(() -> !driver.run().running());
            worst[1] = Math.max(worst[1], (System.nanoTime() - asked) / 1e6);
        }
        System.out.printf(
                Locale.ROOT, "while it works, worst of 15, ms: retune %.0f, pause %.0f%n", worst[0], worst[1]);
        System.exit(0);
    }

    private static double relativeError(Driver driver) {
        Matcher best =
                BEST.matcher(driver.stage.getScene().lookup("#reading") instanceof Label label ? label.getText() : "");
        return best.find()
                ? Double.parseDouble(best.group(2)) / Double.parseDouble(best.group(1))
                : Double.POSITIVE_INFINITY;
    }
}
