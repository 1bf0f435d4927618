package org.drexplorer.io.scenario;

import org.drexplorer.common.Version;
import org.drexplorer.io.text.TomlWriter;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;

/** Writes a scenario as TOML, with every setting and retune as used. */
public final class ScenarioText {
    private ScenarioText() {}

    public static String of(Scenario scenario, String dataName) {
        Settings settings = scenario.settings();
        return (scenario.isWrong() ? "# " + Tuning.WRONG + "\n" : "")
                + TomlWriter.text(
                        settings.has(ScenarioReader.DATA) ? settings.with(ScenarioReader.DATA, dataName) : settings)
                + "\n# Written by DR Explorer " + Version.NUMBER + "\n";
    }
}
