package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Predicate;
import javafx.scene.control.MenuBar;
import javafx.scene.control.RadioButton;
import javafx.scene.input.KeyCode;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.ui.control.GlossaryText;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The promises of presentation mode, on the smallest projector. */
@Tag("slow")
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
        // A plot that has never been drawn has no text yet, and would pass.
        until(() -> FigureView.within(stage.getScene().getRoot())
                .allMatch(plot -> plot.smallestText() < Double.POSITIVE_INFINITY));
        for (int tries = 0; tries < 3000 && !fx(() -> fits.test(PresentedPage.of(stage.getScene()))); tries++)
            sleep(20);
        PresentedPage page = fx(() -> PresentedPage.of(stage.getScene()));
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
    void aClickerWalksThroughAllTheLessonsAndEveryPageFitsBeforeAndAfterItIsTried() throws Exception {
        present(ScenarioFile.open("mountains"));
        interact(() -> lookup(".menu-bar")
                .queryAs(MenuBar.class)
                .getMenus()
                .get(3)
                .getItems()
                .get(0)
                .fire());
        for (String name : Lesson.BUILT_IN) {
            Lesson lesson = Lesson.builtIn(name);
            until(() -> lookup("#lessonTitle").queryLabeled().getText().equals(lesson.title()));
            for (Lesson.Page page : lesson.pages())
                walk(name + ", page " + (lesson.pages().indexOf(page) + 1), page);
            untilSaid("Your predictions");
            assertFits(name + ", the predictions");
            type(KeyCode.PAGE_DOWN);
        }
    }

    private void walk(String where, Lesson.Page page) {
        assertEquals(
                page.text(),
                fx(() -> lookup("#prose").queryAs(GlossaryText.class).getText()));
        assertFits(where);
        if (!page.choices().isEmpty()) {
            assertTrue(fx(() -> lookup("#tryIt").query().isDisabled()));
            assertTrue(fx(() -> run().steps() == 0 && !run().running()), "the chain must wait for the vote");
            assertTrue(fx(() -> sides().noneMatch(
                            page.setup().experiment().orElseThrow().after().label()::equals)));
            interact(lookup("#choice" + (page.answer() + 1)).queryAs(RadioButton.class)::fire);
        }
        type(KeyCode.PAGE_DOWN);
        String start = (page.choices().isEmpty() ? "" : "You predicted it. ")
                + page.explanation().split("\\{", -1)[0];
        until(() -> explanation().startsWith(start));
        assertFalse(fx(this::explanation).contains("{"));
        until(() -> run().steps() > 0
                && page.tuning().changesSince(run().tuning()).keys().isEmpty());
        assertEquals(page.tuning().method() == Tuning.Method.NAIVE, fx(() -> said("WRONG SAMPLER")));
        assertFits(where + ", tried");
        type(KeyCode.PAGE_DOWN);
    }

    private String explanation() {
        return lookup("#answer").queryAs(GlossaryText.class).getText();
    }
}
