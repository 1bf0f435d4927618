package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.ui.model.InputFiles;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class WeightedChainsWindowTest extends WindowTest {
    private static final Path CASES = Path.of("src/test/resources/cases/weighted");

    @Test
    void theDialogChoosesTheWeightAndOtherFilesAreReadAfresh() throws Exception {
        Path alone = Files.copy(CASES.resolve("cosmomc_1.txt"), folder.resolve("alone.txt"));
        open(ScenarioFile.open("mountains"));
        interact(() -> session.get(InputFiles.class).chainFiles().setAll(alone));
        untilReadAs("1 Markov chain");
        until(() -> drawn().contains("column_1"));
        choose("#readWeights", "column_1");
        clickOn("#formApply");
        until(() -> drawn().contains("column_3") && !drawn().contains("column_1"));

        interact(() ->
                session.get(InputFiles.class).chainFiles().setAll(CASES.resolveSibling("samplers/dynesty-logwt.csv")));
        untilReadAs("weighted samples, not a chain");
        assertTrue(lookup("#chainBurnIn").query().isDisabled());
    }

    @Test
    void walkersAreFoundAndCanBeOverruledAndABadNumberKeepsTheDialogOpen() throws Exception {
        open(ScenarioFile.open("mountains"));
        interact(() ->
                session.get(InputFiles.class).chainFiles().setAll(CASES.resolveSibling("samplers/emcee-flat.csv")));
        untilReadAs("8 walkers in turn");
        String notes = lookup("#chainNotes").queryLabeled().getText();
        assertTrue(notes.contains("8 rows before") && !notes.contains("--rows"), notes);
        choose("#readRows", "walkers=");
        interact(() -> lookup("#readWalkers").queryAs(TextField.class).setText("x"));
        clickOn("#formApply");
        until(() -> lookup("#formProblem").queryLabeled().getText().contains("whole number"));
        interact(() -> lookup("#readRows").<String>queryComboBox().setValue("chain"));
        clickOn("#formApply");
        untilReadAs("1 Markov chain");
    }

    private void choose(String box, String value) throws Exception {
        clickOn("#readAs");
        until(() -> lookup(box).tryQuery().isPresent());
        interact(() -> lookup(box).<String>queryComboBox().setValue(value));
    }

    private void untilReadAs(String description) throws Exception {
        until(() -> lookup("#readAs")
                .tryQueryAs(Button.class)
                .filter(button -> button.getText().contains(description))
                .isPresent());
    }

    private String drawn() {
        return lookup("#chainCorner").queryAs(FigureView.class).frames().stream()
                .map(frame -> frame.plot().id())
                .toList()
                .toString();
    }
}
