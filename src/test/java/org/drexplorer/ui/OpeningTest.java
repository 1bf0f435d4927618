package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Counts;
import org.drexplorer.study.Scenario;
import org.drexplorer.ui.control.GlossaryText;
import org.drexplorer.ui.model.InputFiles;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.window.LastOpened;
import org.drexplorer.ui.window.MainWindow;
import org.drexplorer.ui.window.Welcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class OpeningTest extends WindowTest {
    private void welcome() throws Exception {
        Scenario scenario = Welcome.scenario();
        open((shown, picker) -> MainWindow.welcome(shown, scenario, picker));
    }

    private boolean has(String query) {
        return stage.getScene().lookup(query) != null;
    }

    private String tab() {
        return has("#tabs")
                ? ((TabPane) stage.getScene().lookup("#tabs"))
                        .getSelectionModel()
                        .getSelectedItem()
                        .getText()
                : "";
    }

    private void backToTheOpening() {
        clickOn("#helpMenu").clickOn("#showWelcome");
        until(() -> has("#welcome"));
        plot("liveTarget");
    }

    @Test
    void itShowsOnePlotAndEachWayLeadsOn() throws Exception {
        welcome();
        plot("liveTarget");
        assertEquals(1, fx(() -> lookup(".figure-view").queryAll().size()));
        assertFalse(fx(() -> has(".slider") || has(".tab-pane") || has(".combo-box")));
        untilSaid(" in 100 do");

        clickOn("#wayLearn");
        untilSaid(Lesson.titleOf(Lesson.BUILT_IN.get(0)));
        backToTheOpening();

        clickOn("#wayTune").clickOn("#wayFormula");
        until(() -> lookup("#formulaPreview").tryQuery().isPresent());
        answer("Apply and restart");
        until(() -> tab().equals("Tune")
                && OnScreen.of(lookup("#tuneForMe").query()).getValue());
        backToTheOpening();

        clickOn("#wayLisa");
        until(() -> tab().equals("Explore")
                && session.get(InputFiles.class).source().equals("lisa"));
        plot("slices");
        interact(() -> MainWindow.select(stage.getScene(), "excursion"));
        interact(stage::hide);
        assertEquals(new LastOpened("lisa", "excursion", 0), LastOpened.load());
    }

    @Test
    void exploreSaysWhatItReplaysBesideTheTrueShare() throws Exception {
        open(ScenarioFile.open("mountains"));
        untilSaid("Replaying only the most instructive excursions");
        interact(() -> currentRun().sampler().runTo(5000));
        until(() -> run().steps() >= 5000 && !run().running());
        Counts counts = fx(() -> run().counts());
        untilSaid("Paused. Accepted in the whole run: " + counts.excursionsAccepted() + " of " + counts.excursions()
                + " (");
    }

    @Test
    void anOpenLessonIsReturnedTo() throws Exception {
        welcome();
        clickOn("#wayLearn");
        untilSaid(Lesson.titleOf(Lesson.BUILT_IN.get(0)));
        interact(stage::hide);
        assertEquals(
                Lesson.titleOf(Lesson.BUILT_IN.get(0)),
                LastOpened.load()
                        .read()
                        .orElseThrow()
                        .opening()
                        .lesson()
                        .orElseThrow()
                        .title());
    }

    @Test
    void aSavedRunIsReturnedTo() throws Exception {
        open(ScenarioFile.open("comb"));
        pause();
        picks.add(folder.resolve("run"));
        clickOn("#fileMenu").clickOn("#saveRun");
        until(() -> !session.get(InputFiles.class).source().isEmpty());
        int steps = fx(() -> run().steps());
        interact(stage::hide);
        assertEquals(
                steps,
                LastOpened.load().read().orElseThrow().saved().chains().get(0).size());
    }

    @Test
    void aTermOpensItsEntryByMouseAndByKeyboard() throws Exception {
        welcome();
        GlossaryText text = new GlossaryText();
        text.setText("The ghost is no mode, and a ghost is never visited.");
        interact(() -> ((VBox) stage.getScene().getRoot()).getChildren().add(0, text));
        List<Node> links = fx(
                () -> text.getChildren().filtered(part -> part.getStyleClass().contains("term")));
        assertEquals(2, links.size());
        clickOn(links.get(0));
        untilSaid("Ghost point");
        type(KeyCode.ESCAPE);
        until(() -> !said("Ghost point"));
        interact(links.get(1)::requestFocus);
        type(KeyCode.ENTER);
        untilSaid("A peak of the density");
        type(KeyCode.ENTER);
        until(() -> !said("A peak of the density"));
    }
}
