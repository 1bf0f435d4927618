package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import org.drexplorer.ModelServer;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.outside.AllowedHosts;
import org.drexplorer.ui.model.Notice;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ConnectTest extends WindowTest {
    @Test
    void aSlowModelIsConnectedMappedAndWaitedFor() throws Exception {
        try (ModelServer server = new ModelServer()) {
            server.density = ModelServer.waiting(3);
            open(ScenarioFile.open("mountains"));
            clickOn("#fileMenu").clickOn("#connectModel");
            untilSaid("UM-Bridge server");
            picks.add(folder.resolve("dr_serve.py"));
            answer("Save dr_serve.py…");
            until(() -> Files.exists(folder.resolve("dr_serve.py")));
            TextField address = lookup("#modelAddress").query();
            interact(() -> address.setText(server.url().replace("127.0.0.1", "[::ffff:127.0.0.1]")));
            CheckBox slow = lookup("#modelSlow").query();
            interact(slow::fire);
            answer("Connect");
            untilSaid("not this machine");
            assertEquals(0, server.requests.get());
            answer("Allow");
            untilSaid("takes 2 numbers");
            answer("Start");
            untilSaid("maps ");
            plot("slices");
            assertFalse(fx(() -> said(Scenario.NO_JUMP)));
            assertTrue(currentRun().model().isSlow());
            choose("#share", 0);
            assertEquals(0, currentRun().model().outside().orElseThrow().share());
            server.fault = exchange -> {};
            untilSaid("Paused with nothing lost");
            int steps = run().steps();
            server.fault = null;
            until(() -> run().steps() > steps && session.get(Notice.class).get().isEmpty());
            server.infinity = "null";
            server.density = p -> p[1] > 0.9
                    ? Double.NEGATIVE_INFINITY
                    : ModelServer.waiting(3).at(p);
            untilSaid("would look the same");
            untilSaid(" gave null");
            clickOn("#posteriorTab");
            plot("corner");
            clickOn("#compareTab");
            until(() -> lookup("#race").tryQuery().isPresent());
            clickOn("#race");
            untilSaid("The race can take about");
            answer("Cancel");
            interact(currentRun()::close);
        } finally {
            AllowedHosts.forgetAll();
        }
    }
}
