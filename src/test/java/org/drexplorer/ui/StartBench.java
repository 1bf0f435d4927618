package org.drexplorer.ui;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Times the start of a window by polling the screen's pixels, beside a bare JavaFX window. It needs a display of its own, of
 * 1440×900. Each argument is a command to time, with + for its spaces; the default is the jar, by itself and on LISA.
 */
public final class StartBench {
    private static final int ROUNDS = Integer.getInteger("rounds", 11);
    private static final List<String> EVENTS = List.of("window", "first picture", "moving", "controls");

    private StartBench() {}

    /** The yardstick: a window with a button, on a violet ground. */
    public static final class Bare {
        private Bare() {}

        public static void main(String[] args) {
            Platform.startup(() -> {
                Stage stage = new Stage();
                StackPane root = new StackPane(new Button("Bare"));
                root.setStyle("-fx-background-color: #440154");
                stage.setScene(new Scene(root, 1440, 900));
                stage.show();
            });
        }
    }

    public static void main(String[] args) throws Exception {
        System.setProperty("java.awt.headless", "false");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String tests = Path.of(StartBench.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        List<List<String>> commands = new ArrayList<>(List.of(
                List.of(java, "-cp", "target/dr-explorer.jar" + File.pathSeparator + tests, Bare.class.getName())));
        for (String command : args.length > 0
                ? args
                : new String[] {java + "+-jar+target/dr-explorer.jar", java + "+-jar+target/dr-explorer.jar+lisa"})
            commands.add(List.of(command.split("\\+(?![A-Z])", -1)));
        double[][][] times = new double[commands.size()][EVENTS.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int k = 0; k < commands.size(); k++) {
                double[] one = time(commands.get(k), k == 0);
                for (int event = 0; event < one.length; event++) times[k][event][round] = one[event];
            }
        }
        for (int k = 0; k < commands.size(); k++) {
            System.out.println(k == 0 ? "bare" : commands.get(k));
            for (int event = 0; event < EVENTS.size(); event++) {
                double[] all = times[k][event];
                System.out.printf(
                        Locale.ROOT,
                        "  %s: %.2f s (%.2f to %.2f), %.2f times the bare window%n",
                        EVENTS.get(event),
                        StatUtils.percentile(all, 50),
                        StatUtils.min(all),
                        StatUtils.max(all),
                        StatUtils.percentile(all, 50) / StatUtils.percentile(times[0][1], 50));
            }
        }
    }

    /**
     * The seconds until the screen is no longer black, until it shows a map or a histogram, until a row through the traces or
     * that histogram has changed, and until the blue of the first button shows.
     */
    private static double[] time(List<String> command, boolean bare) throws Exception {
        java.awt.Robot screen = new java.awt.Robot();
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .put(
                        "JAVA_TOOL_OPTIONS",
                        "-Djava.util.prefs.userRoot=" + Files.createTempDirectory(Path.of("target"), "start"));
        long began = System.nanoTime();
        Process process = builder.start();
        double[] times = new double[EVENTS.size()];
        int[] first = {};
        boolean map = false;
        while (StatUtils.min(times) == 0) {
            Thread.sleep(25);
            if (!process.isAlive()) throw new IllegalStateException(command + " ended");
            int[] row = row(screen, 400);
            double now = (System.nanoTime() - began) / 1e9;
            if (times[0] == 0 && (row[450] & 0xffffff) != 0) times[0] = now;
            if (times[1] == 0) {
                map = holdsAMap(row(screen, 240));
                first = row(screen, map ? 790 : 600);
                if (map || holdsAHistogram(first)) times[1] = now;
                if (map && bare) Arrays.fill(times, 1, times.length, now);
            } else if (times[2] == 0 && !Arrays.equals(first, row(screen, map ? 790 : 600))) times[2] = now;
            if (times[1] > 0
                    && times[3] == 0
                    && (!map || screen.getPixelColor(172, 48).getRed() < 0x40)) times[3] = now;
        }
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
        Thread.sleep(400);
        return times;
    }

    private static int[] row(java.awt.Robot screen, int y) {
        return screen.createScreenCapture(new java.awt.Rectangle(300, y, 900, 1))
                .getRGB(0, 0, 900, 1, null, 0, 900);
    }

    private static boolean holdsAHistogram(int[] row) {
        return Arrays.stream(row)
                        .filter(rgb -> Math.abs((rgb >> 16 & 255) - 0xa4) < 24 && (rgb & 255) > (rgb >> 16 & 255) + 8)
                        .count()
                > 30;
    }

    private static boolean holdsAMap(int[] row) {
        return Arrays.stream(row)
                        .filter(rgb ->
                                Math.abs((rgb >> 16 & 255) - 0x44) < 12 && (rgb >> 8 & 255) < 60 && (rgb & 255) > 0x48)
                        .count()
                > 40;
    }
}
