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
import javafx.event.ActionEvent;
import javafx.scene.control.TextField;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javax.imageio.ImageIO;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.Picture;
import org.drexplorer.figure.Style;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.ui.session.Session;

/** Makes screenshots/ from the real window. docs/architecture.md gives the command. */
public final class Screenshots {
    private final Driver driver = new Driver(ScenarioFile.open("lisa"), 1440, 880);

    public static void main(String[] args) throws IOException {
        Files.createDirectories(Path.of("screenshots"));
        new Screenshots().takeAll();
        System.exit(0);
    }

    private BufferedImage grab() {
        WritableImage shot = Driver.ask(() -> driver.stage.getScene().snapshot(null));
        int width = (int) shot.getWidth();
        BufferedImage image = new BufferedImage(width, (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
        shot.getPixelReader()
                .getPixels(
                        0,
                        0,
                        width,
                        image.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        new Picture(image, List.of()).pixels(),
                        0,
                        width);
        return image;
    }

    private void take(String name, double wait) throws IOException {
        Driver.pause(wait);
        ImageIO.write(grab(), "png", new File("screenshots/" + name + ".png"));
    }

    private void takeAll() throws IOException {
        Session session = driver.session;
        driver.until(() -> driver.run().steps() > 4000);
        List<Drawing> frames = new ArrayList<>();
        for (int k = 0; k < 26; k++) {
            BufferedImage frame = grab();
            frames.add(
                    new Drawing("DR Explorer", (sheet, area) -> sheet.image(frame, area, true), Map.of(), "", false));
            if (k == 25) take("explore", 0.5);
            Driver.pause(0.45);
        }
        new Film(frames, Collections.nCopies(frames.size(), 45))
                .saveGif(Path.of("screenshots/explore.gif"), new Page(1100, 660, 72, 3, Style.LIGHT), Progress.NONE);

        driver.select("tuneTab");
        Driver.tell(() -> session.speed().set(30_000));
        take("tune", 3);
        Driver.tell(() -> session.sampler().setRunning(false));
        driver.select("signalTab");
        take("signal", 3);
        driver.select("posteriorTab");
        Driver.tell(() -> {
            TextField burnIn = (TextField) driver.stage.getScene().lookup("#burnIn .text-field");
            burnIn.setText("8000");
            burnIn.fireEvent(new ActionEvent());
        });
        take("posterior", 4);
        driver.select("compareTab");
        driver.press("#race");
        driver.until(() -> session.jobs().running().isEmpty());
        take("compare", 1);

        Driver.tell(() -> session.open(ScenarioFile.open("mountains"), null));
        driver.select("excursionTab");
        driver.press("#sandbox");
        Driver.pause(0.5);
        driver.press("#stageBack");
        take("excursion", 1);
        driver.menu("lesson2");
        Driver.pause(1);
        driver.press("#choice2");
        driver.press("#tryIt");
        take("lesson", 4);
        Driver.tell(() -> {
            session.look().dark().set(true);
            session.open(ScenarioFile.open("islands"), null);
        });
        driver.select("exploreTab");
        driver.runTo(50_000);
        Driver.tell(() -> session.speed().set(400));
        take("dark", 5);
    }
}
