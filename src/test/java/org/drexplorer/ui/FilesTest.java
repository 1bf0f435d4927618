package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javax.imageio.ImageIO;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.io.RunFolder;
import org.drexplorer.io.ScenarioFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class FilesTest extends WindowTest {
    @BeforeEach
    void openMountains() throws Exception {
        open(ScenarioFile.open("mountains"));
    }

    private void file(String item, Path answer) {
        picks.add(answer);
        clickOn("#fileMenu").clickOn(item);
    }

    @Tag("slow")
    @Test
    void aSavedRunIsItsScenariosChainAndCanBeContinued() throws IOException {
        enter("#x_nb", "0.7");
        until(() -> run().retune().step() > 0 && run().steps() > run().retune().step() + 20);
        pause();
        int steps = fx(() -> run().steps());
        file("#saveRun", folder.resolve("run"));
        untilSaid("Saved run");
        file("#saveScenario", folder.resolve("s.toml"));
        untilSaid("Saved s.toml");
        Shell.ok("run", folder.resolve("s.toml"), "--out", folder.resolve("replay"));
        assertEquals(-1, Files.mismatch(folder.resolve("run/chain-1.csv"), folder.resolve("replay/chain-1.csv")));

        clickOn("#reset");
        until(() -> run().steps() == 0);
        clickOn("#fileMenu")
                .clickOn("#recentMenu")
                .clickOn(folder.resolve("s.toml").toString());
        until(() -> run().scenario().retunes().size() == 1);
        file("#openRun", folder.resolve("run"));
        until(() -> run().steps() == steps && !run().running());
        clickOn("#step");
        until(() -> run().steps() == steps + 1);
        Shell.ok("resume", folder.resolve("replay"), "--steps", 1);
        assertArrayEquals(
                RunFolder.open(folder.resolve("replay"), Progress.NONE)
                        .snapshot()
                        .point(),
                fx(() -> run().point()));
        assertEquals(0.7, fx(this::sampledTriple).nb());
    }

    @Tag("slow")
    @Test
    void aLongUnsavedRunIsNotDiscardedUnasked() {
        interact(() -> currentRun().speed().set(Double.POSITIVE_INFINITY));
        until(() -> run().steps() > 250_000);
        pause();
        clickOn("#fileMenu").clickOn("#quit");
        untilSaid("are not saved");
        answer("Cancel");
        clickOn("#reset");
        untilSaid("are not saved");
        assertTrue(fx(() -> stage.isShowing() && run().steps() > 250_000));
        answer("Discard");
        until(() -> run().steps() == 0);
    }

    @Test
    void aPlotIsExportedAtTheChosenSizeAndCopied() throws IOException {
        openMenuOf(plot("traces")).clickOn("#export");
        until(() -> lookup("#preview")
                .tryQueryAs(ImageView.class)
                .map(ImageView::getImage)
                .isPresent());
        enter("#pageWidth", "127");
        enter("#dpi", "9000");
        untilSaid("must be from 20 to 2400");
        enter("#dpi", "100");
        picks.add(folder.resolve("a.png"));
        clickOn("#exportSave");
        untilSaid("Saved a.png");
        assertEquals(500, ImageIO.read(folder.resolve("a.png").toFile()).getWidth());
        openMenuOf(plot("traces")).clickOn("#copy");
        until(() -> Clipboard.getSystemClipboard().hasImage());
    }

    @Tag("slow")
    @Test
    void theButtonAndTheMenuExportWithAnAuthorsEdits() throws IOException {
        clickOn(fx(() -> plot("traces").lookup(".export-button")));
        clickOn("#editsTab");
        enter("#editXRange", "5");
        untilSaid("must be two rising numbers");
        enter("#editXRange", "0:50");
        enter("#editTitle", "My \\Sigma");
        interact(() -> lookup("#format").queryComboBox().getSelectionModel().select(1));
        picks.add(folder.resolve("a.svg"));
        clickOn("#exportSave");
        untilSaid("Saved a.svg");
        assertTrue(Files.readString(folder.resolve("a.svg")).contains(">My Σ<"));
        clickOn("#fileMenu").clickOn("#exportFigure");
        until(() -> lookup("#editTitle").tryQuery().isPresent());
    }
}
