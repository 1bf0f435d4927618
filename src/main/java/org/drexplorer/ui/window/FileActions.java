package org.drexplorer.ui.window;

import java.nio.file.Path;
import org.drexplorer.io.Preset;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.session.Session;

/** Opening and saving, in the background. A file that cannot be opened leaves the present run as it is. */
final class FileActions {
    private final Session session;

    FileActions(Session session) {
        this.session = session;
    }

    void openPreset(Preset preset) {
        session.jobs()
                .run(
                        "Opening " + preset.title(),
                        progress -> ScenarioFile.open(preset.name()),
                        scenario -> session.askAndOpen(scenario, null));
    }

    void openData(Path file) {
        session.jobs()
                .run(
                        "Analysing " + file.getFileName(),
                        progress -> ScenarioFile.open("lisa", file, Settings.EMPTY),
                        scenario -> session.askAndOpen(scenario, null));
    }
}
