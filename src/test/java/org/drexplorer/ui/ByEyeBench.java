package org.drexplorer.ui;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.figure.tuning.internal.ByEye;
import org.drexplorer.figure.tuning.internal.Headline;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.internal.Shares;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.plot.FigureView;

/** Times the page "By eye" in the real window, with the chain running. docs/benchmarks.md gives the command. */
public final class ByEyeBench {
    private static final int REPEATS = 5;

    private final Driver driver;
    private final String name;

    private ByEyeBench(String preset) {
        driver = new Driver(ScenarioFile.open(preset), 1440, 880);
        name = driver.currentRun().model().jumping().get(0).name();
    }

    public static void main(String[] args) {
        new ByEyeBench(args[0]).run(args[0]);
        System.exit(0);
    }

    private void run(String preset) {
        driver.select("tuneTab");
        untilAdvised();
        Map<String, List<Double>> seconds = new LinkedHashMap<>();
        for (int k = 1; k <= REPEATS; k++) {
            Jump.Triple jump = Driver.ask(() -> driver.proposal().tunedJump().orElseThrow());
            long stages = Driver.ask(() -> driver.currentRun().tuning().stages());
            int sign = k % 2 == 0 ? 1 : -1;
            time(seconds, "Na", Settings.of(JumpKeys.key(name, "na"), jump.na() + 0.01), false);
            time(seconds, "stages", Settings.of(Tuning.STAGES, stages + sign), false);
            time(seconds, "μ", Settings.of(JumpKeys.key(name, "mu"), jump.mu() + 0.01), true);
        }
        seconds.forEach((what, times) -> System.out.printf(
                Locale.ROOT,
                "%s, %s: median %.3f s, worst %.3f s%n",
                preset,
                what,
                StatUtils.percentile(
                        times.stream().mapToDouble(Double::doubleValue).toArray(), 50),
                Collections.max(times)));
    }

    private void time(Map<String, List<Double>> seconds, String what, Settings change, boolean measures) {
        Optional<Shares> before = Driver.ask(this::onScreen);
        long began = System.nanoTime();
        Consumer<String> note = event ->
                seconds.computeIfAbsent(what + event, key -> new ArrayList<>()).add((System.nanoTime() - began) / 1e9);
        Driver.tell(() -> driver.proposal().retune(change));
        Tuning wanted = Driver.ask(() -> driver.currentRun().tuning());
        driver.until(() -> picture()
                        .filter(shown -> shown.strips().orElseThrow().tuning().equals(wanted))
                        .isPresent()
                && onScreen().isPresent()
                && !onScreen().equals(before));
        note.accept(", first picture");
        if (!measures) return;
        driver.until(() -> onScreen()
                .filter(shares ->
                        shares.changed().error() <= 0.1 * shares.changed().value())
                .isPresent());
        note.accept(", changes to a tenth");
        untilAdvised();
        note.accept(", advice");
    }

    private Optional<FigureView> view() {
        return Optional.ofNullable((FigureView) driver.stage.getScene().lookup("#outcomesPlot"));
    }

    /** What the pixels on screen were drawn from. */
    private Optional<ByEye> picture() {
        return view().map(FigureView::onScreen).filter(ByEye.class::isInstance).map(ByEye.class::cast);
    }

    private Optional<Shares> onScreen() {
        return picture().map(ByEye::headline).filter(Headline::current).map(Headline::shares);
    }

    private void untilAdvised() {
        driver.until(() -> picture()
                .filter(shown -> shown.headline().advice().contains("trial"))
                .isPresent());
    }
}
