package org.drexplorer.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Spelling;
import org.drexplorer.study.Kinds;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.TargetKind;
import org.jspecify.annotations.Nullable;

/** Opens and saves scenarios. */
public final class ScenarioFile {
    private static final String DATA = "target.data";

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
        Optional<Preset> preset = Preset.named(source);
        if (preset.isPresent()) return resolve(preset.get().settings(), Path.of(""), data, overrides);
        Path file = path(source);
        if (!Files.exists(file)) {
            List<String> names = Preset.ALL.stream().map(Preset::name).toList();
            throw new BadInput(
                    source,
                    source.matches("\\w+")
                            ? "no such file, and not a preset (" + String.join(", ", names) + ")"
                                    + Spelling.suggest(source, names)
                            : "no such file");
        }
        return resolve(TomlReader.read(file), file, data, overrides);
    }

    /** Builds a scenario from settings that stood in {@code file}; a data file that they name is found beside it. */
    static Scenario resolve(Settings written, Path file, @Nullable Path data, Settings overrides) {
        SettingsReader reader = new SettingsReader(written.with(overrides));
        Scenario.checkFormat(reader);
        if (!reader.has("target.kind") && written.keys().stream().noneMatch(key -> key.startsWith("target."))) {
            throw new BadInput(file.toString(), "a scenario needs a [target] with a kind");
        }
        TargetKind kind = Kinds.of(reader);
        Path dataFile = data;
        if (dataFile == null && reader.has(DATA))
            dataFile = overrides.has(DATA) ? path(reader.text(DATA)) : file.resolveSibling(path(reader.text(DATA)));
        if (dataFile == null) return Scenario.of(Scenario.override(written, overrides), null);
        TableFormat format = kind.dataFormat()
                .orElseThrow(() -> new BadInput("a target of kind '" + kind.name() + "' takes no data file"));
        Settings settings = Scenario.override(
                data != null || overrides.has(DATA) ? written.without(kind::simulates) : written, overrides);
        return Scenario.of(settings, TableFile.read(dataFile, format, settings.under("target.columns.")));
    }

    /** The scenario as TOML, with every setting and retune as used. A data file is given by its name alone. */
    public static String text(Scenario scenario) {
        Table data = scenario.problem().data();
        return text(
                scenario,
                data == null ? "" : String.valueOf(Path.of(data.source()).getFileName()));
    }

    /** Saves a scenario. Its data are copied beside it, under a name that their content decides, so no other file is lost. */
    public static void save(Scenario scenario, Path file) {
        ProgramScenario.checkSavable(scenario);
        Table data = scenario.problem().data();
        String dataName = "";
        if (data != null) {
            CRC32 checksum = new CRC32();
            checksum.update(data.bytes());
            dataName = "data-" + HexFormat.of().toHexDigits((int) checksum.getValue()) + ".csv";
            AtomicFile.write(file.resolveSibling(dataName), data.bytes());
        }
        AtomicFile.write(file, text(scenario, dataName));
    }

    static String text(Scenario scenario, String dataName) {
        Settings settings = scenario.settings();
        return (scenario.isWrong() ? "# " + Tuning.WRONG + "\n" : "")
                + TomlWriter.text(settings.has(DATA) ? settings.with(DATA, dataName) : settings);
    }

    private static Path path(String text) {
        try {
            // A scenario written on Windows has backslashes.
            return Path.of(text.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new BadInput(text, "not a valid file name here: " + e.getReason());
        }
    }
}
