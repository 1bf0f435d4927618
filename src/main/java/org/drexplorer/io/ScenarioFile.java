package org.drexplorer.io;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Spelling;
import org.drexplorer.io.disk.FileBytes;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.io.scenario.ScenarioReader;
import org.drexplorer.io.scenario.ScenarioText;
import org.drexplorer.io.text.TomlReader;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;
import org.jspecify.annotations.Nullable;

/** Opens and saves scenarios. */
public final class ScenarioFile {

    private ScenarioFile() {}

    /** Opens a preset by its name, or a TOML file. */
    public static Scenario open(String source) {
        return open(source, null, Settings.EMPTY);
    }

    /**
     * Opens a preset or a file, with changes.
     *
     * @param data a file to analyse in place of the scenario's own data
     */
    public static Scenario open(String source, @Nullable Path data, Settings overrides) {
        return open(source, data, overrides, Consent.ASSUMED);
    }

    /** The same, asking before it reads data that the file names outside its own folder. */
    public static Scenario open(String source, @Nullable Path data, Settings overrides, Consent consent) {
        Optional<Preset> preset = Preset.named(source);
        if (preset.isPresent())
            return ScenarioReader.resolve(
                    preset.get().settings(), Path.of("presets", source + ".toml"), data, overrides, consent);
        Path file = ScenarioReader.path(source);
        if (!Files.exists(file)) {
            List<String> names = Preset.ALL.stream().map(Preset::name).toList();
            throw new BadInput(
                    source,
                    source.matches("\\w+")
                            ? "no such file, and not a preset (" + String.join(", ", names) + ")"
                                    + Spelling.suggest(source, names)
                            : "no such file");
        }
        return ScenarioReader.resolve(TomlReader.read(file), file, data, overrides, consent);
    }

    /**
     * Opens the scenario that an exported figure carries.
     *
     * @param data where its data file is, if not beside the figure
     */
    public static Scenario carriedBy(Path figure, String toml, @Nullable Path data, Settings overrides) {
        return carriedBy(figure, toml, data, overrides, Consent.ASSUMED);
    }

    /** The same, asking before it reads data that the figure names outside its own folder. */
    public static Scenario carriedBy(
            Path figure, String toml, @Nullable Path data, Settings overrides, Consent consent) {
        return ScenarioReader.carriedBy(figure, toml, data, overrides, consent);
    }

    /** The scenario as TOML, with every setting and retune as used. A data file is given by its name alone. */
    public static String text(Scenario scenario) {
        Table data = scenario.problem().data();
        return ScenarioText.of(
                scenario,
                data == null ? "" : String.valueOf(Path.of(data.source()).getFileName()));
    }

    /** Saves a scenario. Its data are copied beside it, under a name that their content decides, so no other file is lost. */
    public static void save(Scenario scenario, Path file) {
        ProgramScenario.checkSavable(scenario);
        Exports.checkTarget(file, Exports.inputsOf(scenario, List.of()));
        Table data = scenario.problem().data();
        AtomicFile.write(file, ScenarioText.of(scenario, data == null ? "" : copyBeside(file, data.bytes())));
    }

    /** The CRC-32 of a scenario's data file, in hexadecimal; empty if it has none. */
    public static String dataChecksum(Scenario scenario) {
        Table data = scenario.problem().data();
        return data == null ? "" : Long.toHexString(FileBytes.crc32(data.bytes()));
    }

    /** Returns the copy's name. An earlier copy that somebody has edited is theirs, and is passed over. */
    private static String copyBeside(Path file, byte[] bytes) {
        String stem = "data-" + HexFormat.of().toHexDigits((int) FileBytes.crc32(bytes));
        for (int number = 1; ; number++) {
            Path copy = file.resolveSibling(stem + (number == 1 ? "" : "-" + number) + ".csv");
            if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) AtomicFile.write(copy, bytes);
            else if (!FileBytes.holds(copy, bytes)) continue;
            return String.valueOf(copy.getFileName());
        }
    }
}
