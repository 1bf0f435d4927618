package org.drexplorer.ui;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import javafx.scene.control.Label;
import javax.imageio.ImageIO;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.Style;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.targets.Settings;

/** Makes screenshots/ from the real window. docs/architecture.md gives the command. With an argument, it makes only the film of tuning. */
public final class Screenshots {
    private final Driver driver = new Driver(ScenarioFile.open("lisa"), 1440, 880);

    public static void main(String[] args) throws IOException {
        Files.createDirectories(Path.of("screenshots"));
        if (args.length > 0) new Screenshots().filmADrag();
        else new Screenshots().takeAll();
        System.exit(0);
    }

    private void take(String name, double wait) throws IOException {
        Driver.pause(wait);
        ImageIO.write(driver.grab(), "png", new File("screenshots/" + name + ".png"));
    }

    private void addFrame(List<Drawing> frames) {
        BufferedImage frame = driver.grab();
        frames.add(new Drawing("DR Explorer", (sheet, area) -> sheet.image(frame, area, true), Map.of(), "", false));
    }

    /** From a jump that falls short and seldom happens, μ is moved onto the other mode and then Na is lowered. */
    private void filmADrag() {
        Driver.tell(() -> {
            driver.currentRun().open(ScenarioFile.open("mountains"), null);
            driver.proposal().retune(JumpKeys.of("x", new Jump.Triple(0.1, 0.1, 0.7, 0.5, 0.6)));
        });
        driver.select("tuneTab");
        driver.select("byEyeTab");
        List<Drawing> frames = new ArrayList<>();
        List<Integer> delays = new ArrayList<>();
        Map<String, Range> drags = new TreeMap<>(Map.of("mu", new Range(0.7, 1.25), "na", new Range(0.5, 0.05)));
        IntConsumer hold = hundredths -> {
            Driver.pause(hundredths / 60.0 + 1.2);
            addFrame(frames);
            delays.add(hundredths);
        };
        hold.accept(250);
        drags.forEach((key, way) -> {
            for (int k = 1; k <= 10; k++) {
                double value = Numbers.round(way.at(k / 10.0), 3);
                Driver.tell(() -> driver.proposal().retune(Settings.of(JumpKeys.key("x", key), value)));
                hold.accept(k < 10 ? 16 : 250);
            }
        });
        new Film(frames, delays)
                .saveGif(Path.of("screenshots/tune.gif"), new Page(1000, 611, 72, 3, Style.LIGHT), Progress.NONE);
    }

    private void takeAll() throws IOException {
        driver.until(() -> driver.run().steps() > 2500);
        driver.until(() ->
                ((Label) driver.stage.getScene().lookup("#caption")).getText().contains("escaped"));
        take("explore", 1);

        Driver.tell(() -> driver.currentRun().speed().set(30_000));
        Driver.pause(3);
        Driver.tell(() -> driver.currentRun().sampler().setRunning(false));
        driver.select("signalTab");
        take("signal", 3);
        driver.select("posteriorTab");
        Driver.pause(4);
        driver.press("#takeBurnIn");
        take("posterior", 4);
        driver.select("compareTab");
        driver.press("#race");
        driver.until(() -> driver.jobs().running().isEmpty());
        take("compare", 1);

        Driver.tell(() -> driver.currentRun().open(ScenarioFile.open("comb"), null));
        driver.select("tuneTab");
        driver.select("tunerTab");
        driver.press("#tuneForMe");
        driver.until(() -> driver.jobs().running().isEmpty());
        take("tuner", 5);
        filmADrag();
        Driver.tell(() -> driver.currentRun().open(ScenarioFile.open("mountains"), null));
        driver.select("excursionTab");
        take("excursion", 4);
        driver.menu("lesson3");
        Driver.pause(1);
        driver.press("#choice2");
        driver.press("#tryIt");
        take("lesson", 4);
        Driver.tell(() -> {
            driver.appearance().dark().set(true);
            driver.currentRun().open(ScenarioFile.open("islands"), null);
        });
        driver.select("exploreTab");
        driver.runTo(50_000);
        Driver.tell(() -> driver.currentRun().speed().set(400));
        take("dark", 5);
        Driver.tell(() -> {
            driver.appearance().dark().set(false);
            driver.currentRun().open(ScenarioFile.open("binaries"), null);
        });
        driver.runTo(150_000);
        Driver.tell(() -> driver.currentRun().sampler().setRunning(false));
        take("binaries", 6);

        Driver.tell(() -> driver.currentRun().open(ScenarioFile.open("mountains"), null));
        driver.menu("showWelcome");
        driver.until(() -> driver.stage.getScene().lookup("#welcome") != null);
        Driver.pause(0.3);
        List<Drawing> frames = new ArrayList<>();
        while (frames.size() < 90) {
            addFrame(frames);
            Driver.pause(0.12);
        }
        new Film(frames, Collections.nCopies(frames.size(), 17))
                .saveGif(Path.of("screenshots/opening.gif"), new Page(1000, 611, 72, 3, Style.LIGHT), Progress.NONE);
    }
}
