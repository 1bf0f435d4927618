package org.drexplorer.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.Node;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.ui.model.InputFiles;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class WeightedChainsWindowTest extends WindowTest {
    private static final Path CASES = Path.of("src/test/resources/cases/weighted");

    @Test
    void aBoxDecidesWhetherTheFirstColumnIsAWeight() throws Exception {
        Path alone = Files.copy(CASES.resolve("cosmomc_1.txt"), folder.resolve("alone.txt"));
        open(ScenarioFile.open("mountains"));
        interact(() -> session.get(InputFiles.class).chainFiles().setAll(alone));
        until(() -> lookup("#firstIsWeight").tryQuery().filter(Node::isVisible).isPresent());
        until(() -> drawn().contains("column_1"));
        clickOn("#firstIsWeight");
        until(() -> drawn().contains("column_3") && !drawn().contains("column_1"));
        interact(() -> session.get(InputFiles.class).chainFiles().setAll(CASES.resolve("cosmomc_1.txt")));
        until(() -> drawn().contains("mnu") && !lookup("#firstIsWeight").query().isVisible());
    }

    private String drawn() {
        return lookup("#chainCorner").queryAs(FigureView.class).frames().stream()
                .map(frame -> frame.plot().id())
                .toList()
                .toString();
    }
}
