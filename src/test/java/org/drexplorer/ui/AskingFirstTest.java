package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.drexplorer.cli.Strangers;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.ui.plot.ExportDialog;
import org.drexplorer.ui.window.Recovery;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class AskingFirstTest extends WindowTest {
    private static final String QUESTION = "own.csv is outside the folder";

    @BeforeEach
    void openMountains() throws Exception {
        open(ScenarioFile.open("mountains"));
    }

    @Test
    void dataOutsideTheFolderAreReadOnlyAfterAYes() throws IOException {
        // Reading this file would bring an error in place of the question.
        Path own = Files.writeString(folder.resolve("own.csv"), "\0");
        Path file = Strangers.scenario(folder.resolve("sent/s.toml"), "../own.csv");
        for (String button : List.of("Cancel", "Read it")) {
            picks.add(file);
            clickOn("#fileMenu").clickOn("#openScenario");
            untilSaid(QUESTION);
            Strangers.series(own);
            assertNull(fx(() -> run().scenario().problem().data()));
            answer(button);
            until(() -> jobs().running().isEmpty());
        }
        until(() -> run().scenario().problem().data() != null);
    }

    @Test
    void recoveryAsksToo() throws IOException {
        Strangers.scenario(folder.resolve("1-1/recovered.toml"), Strangers.series(folder.resolve("own.csv")));
        interact(() -> session.get(Recovery.class).install(stage, folder));
        untilSaid("did not close normally");
        answer("Bring it back");
        untilSaid(QUESTION);
        answer("Cancel");
        until(() -> jobs().running().isEmpty());
        assertNull(fx(() -> run().scenario().problem().data()));
    }

    @Test
    void aLongFigureIsNotStartedUnasked() throws IOException {
        Path figure = Strangers.figure(folder.resolve("f.svg"), "steps = 77", "steps = 1000000000");
        interact(() -> session.get(ExportDialog.class).reopen(figure));
        untilSaid("1,000,000,000 steps");
        answer("Cancel");
        until(() -> jobs().running().isEmpty());
        assertTrue(fx(() -> lookup("#preview").tryQuery().isEmpty()));
    }
}
