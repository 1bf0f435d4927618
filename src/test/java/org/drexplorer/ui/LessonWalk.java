package org.drexplorer.ui;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javax.imageio.ImageIO;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.control.GlossaryText;

/** Presents every tab and every lesson page on the whole display, measures each, and photographs it into target/lessons. */
public final class LessonWalk {
    private final Driver driver = new Driver(ScenarioFile.open("lisa"), 4000, 4000);

    public static void main(String[] lessons) throws IOException {
        Files.createDirectories(Path.of("target/lessons"));
        new LessonWalk().walk(List.of(lessons));
        System.exit(0);
    }

    private void walk(List<String> wanted) throws IOException {
        Driver.tell(() -> driver.appearance().presenting().set(true));
        for (Lesson.Tab tab : wanted.isEmpty() || wanted.contains("0") ? Lesson.Tab.values() : new Lesson.Tab[0]) {
            driver.select(SettingsReader.wordFor(tab) + "Tab");
            take("0-" + SettingsReader.wordFor(tab), 3);
        }
        for (int number = 1; number <= Lesson.BUILT_IN.size(); number++) {
            if (!wanted.isEmpty() && !wanted.contains(Integer.toString(number))) continue;
            Lesson lesson = Lesson.builtIn(Lesson.BUILT_IN.get(number - 1));
            driver.menu("lesson" + number);
            driver.until(
                    () -> lesson.title().equals(((Label) driver.stage.getScene().lookup("#lessonTitle")).getText()));
            for (int index = 0; index < lesson.pages().size(); index++) {
                Lesson.Page page = lesson.pages().get(index);
                take(number + "-" + (index + 1) + "a", 0.8);
                if (!page.choices().isEmpty())
                    driver.press(
                            "#choice" + ((page.answer() + 1) % page.choices().size() + 1));
                if (!page.button().isEmpty()) {
                    driver.press("#tryIt");
                    driver.until(() -> !((GlossaryText) driver.stage.getScene().lookup("#answer"))
                            .getText()
                            .equals("Measuring…"));
                    take(
                            number + "-" + (index + 1) + "b",
                            page.focus().plots().equals(List.of(Lesson.RESULT)) ? 0.8 : 4);
                }
                driver.press("#next");
            }
            take(number + "-end", 0.3);
        }
    }

    private void take(String name, double wait) throws IOException {
        Driver.pause(wait);
        System.out.println(name + ": " + Driver.ask(() -> PresentedPage.of(driver.stage.getScene())));
        ImageIO.write(driver.grab(), "png", new File("target/lessons/" + name + ".png"));
    }
}
