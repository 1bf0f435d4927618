package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Predicate;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.junit.jupiter.api.Test;

/** The promises of presentation mode, on the smallest projector. */
class PresentingTest extends WindowTest {
    private void present(Scenario scenario) throws Exception {
        open(scenario);
        interact(() -> appearance().presenting().set(true));
        until(stage::isFullScreen);
        interact(() -> {
            stage.setWidth(1280);
            stage.setHeight(720);
        });
        until(() -> stage.getScene().getHeight() == 720);
    }

    /** The plots need a moment to be drawn at a new size. */
    private void assertFits(String what) {
        Predicate<PresentedPage> fits = page -> page.plots() >= 0.7
                && (page.slices() == 0 || page.slices() >= 0.25)
                && page.smallestText() >= 16
                && !page.scrolls();
        PresentedPage page;
        int tries = 0;
        do {
            sleep(200);
            page = fx(() -> PresentedPage.of(stage.getScene()));
        } while (!fits.test(page) && ++tries < 25);
        assertTrue(fits.test(page), what + ": " + page);
    }

    @Test
    void theFirstScreenFillsTheProjector() throws Exception {
        present(ScenarioFile.open("lisa"));
        plot("alphaTable");
        assertFits("Explore");
        assertTrue(fx(() -> PresentedPage.of(stage.getScene()).slices() > 0.25));
    }

    @Test
    void everyLessonPageFitsBeforeAndAfterItIsTried() throws Exception {
        present(ScenarioFile.open("mountains"));
        for (String name : Lesson.BUILT_IN) {
            Lesson lesson = Lesson.builtIn(name);
            interact(() -> lookup(".menu-bar")
                    .queryAs(MenuBar.class)
                    .getMenus()
                    .get(3)
                    .getItems()
                    .get(Lesson.BUILT_IN.indexOf(name))
                    .fire());
            untilSaid(lesson.title());
            for (int turn = 0;
                    turn
                            <= lesson.pages().size()
                                    + lesson.pages().stream()
                                            .filter(page -> !page.button().isEmpty())
                                            .count();
                    turn++) {
                assertFits(name + ", turn " + turn);
                type(KeyCode.PAGE_DOWN);
            }
            untilSaid("Your predictions");
        }
    }
}
