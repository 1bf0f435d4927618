package org.drexplorer.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Spelling;
import org.drexplorer.common.Version;
import org.drexplorer.study.Kinds;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.outside.UmBridgeKind;
import org.drexplorer.targets.periodic.PeriodicKind;
import org.jspecify.annotations.Nullable;

/** Opens and saves scenarios. */
public final class ScenarioFile {
    static final String DATA = "target.data";
    private static final String DATA_FILE = "data file";
    private static final String COLUMNS = "target.columns.";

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
        if (preset.isPresent()) return resolve(preset.get().settings(), Path.of(""), data, overrides, consent);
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
        return resolve(TomlReader.read(file), file, data, overrides, consent);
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
        Settings written = TomlReader.read(TextFile.of(figure.toString(), toml.getBytes(StandardCharsets.UTF_8)));
        return resolve(
                written,
                figure,
                name -> {
                    Path found = data != null ? data : figure.resolveSibling(name);
                    List<String> warnings =
                            data != null ? List.of() : OutsideFiles.admit(figure, DATA_FILE, List.of(found), consent);
                    if (!Files.exists(found))
                        throw new BadInput(
                                figure.toString(),
                                "it was drawn from the data file " + name + ", and " + found
                                        + " is absent; put it there, or give it to the command figure with --data");
                    return new Located(found, warnings);
                },
                null,
                overrides);
    }

    /** Builds a scenario from settings that stood in {@code file}; a data file that they name is found beside it. */
    static Scenario resolve(Settings written, Path file, @Nullable Path data, Settings overrides, Consent consent) {
        return resolve(written, file, name -> Located.of(file, file.resolveSibling(name), consent), data, overrides);
    }

    /** A data file, and what the user should know of its place. */
    record Located(Path file, List<String> warnings) {
        static Located of(Path namer, Path file, Consent consent) {
            return new Located(file, OutsideFiles.admit(namer, DATA_FILE, List.of(file), consent));
        }
    }

    static Scenario resolve(
            Settings written, Path file, Function<Path, Located> locate, @Nullable Path data, Settings overrides) {
        SettingsReader reader = new SettingsReader(written.with(overrides));
        Scenario.checkFormat(reader);
        if (!reader.has("target.kind") && written.keys().stream().noneMatch(key -> key.startsWith("target."))) {
            throw new BadInput(file.toString(), "a scenario needs a [target] with a kind");
        }
        TargetKind kind = Kinds.of(reader);
        Located located = data == null ? null : new Located(data, List.of());
        if (located == null && reader.has(DATA))
            located = overrides.has(DATA)
                    ? new Located(path(reader.text(DATA)), List.of())
                    : locate.apply(path(reader.text(DATA)));
        boolean otherData = data != null || overrides.has(DATA);
        // What was guessed of one file says nothing of another, and gives way to the user's own choice.
        boolean guessAgain = otherData || !overrides.under(COLUMNS).keys().isEmpty();
        // What was learned of one target says nothing of another.
        boolean otherTarget = otherData
                || overrides.keys().stream()
                        .anyMatch(key -> (key.startsWith("target.") && !UmBridgeKind.CONNECTION.contains(key))
                                || key.matches("parameter\\..*\\.(min|max|periodic|name)"));
        Settings current = (kind instanceof PeriodicKind ? withRevision(written, otherData, otherTarget) : written)
                .without(key -> otherTarget && LearnedKeys.owns(key));
        if (located == null) return Scenario.of(Scenario.override(current, overrides), null);
        TableFormat format = kind.dataFormat()
                .orElseThrow(() -> new BadInput("a target of kind '" + kind.name() + "' takes no data file"));
        List<String> guessed =
                reader.has(Scenario.GUESSED_COLUMNS) ? reader.texts(Scenario.GUESSED_COLUMNS) : List.of();
        Settings settings = Scenario.override(
                current.without(key -> (otherData && kind.simulates(key))
                        || (guessAgain && guessed.stream().anyMatch(name -> key.equals(COLUMNS + name)))),
                overrides);
        long revision = SeriesFile.reads(format) ? PeriodicKind.revision(new SettingsReader(settings)) : 1;
        TableFile.Chosen chosen = revision > 1
                ? SeriesFile.read(located.file(), format, settings.under(COLUMNS), revision)
                : TableFile.readChoosing(located.file(), format, settings.under(COLUMNS));
        return Scenario.of(
                withColumns(settings, chosen.columns(), guessAgain ? List.of() : guessed),
                chosen.table().warning(located.warnings()));
    }

    /** A saved series keeps the reader, the arithmetic and the fitted noise that made its chains. */
    private static Settings withRevision(Settings written, boolean otherData, boolean otherTarget) {
        Settings kept = written.without(key -> otherTarget && PeriodicKind.isFitted(key));
        if (otherData) return kept.without(PeriodicKind.REVISION::equals);
        boolean saved = Stream.of("min", "max", "start", "step")
                .allMatch(field -> written.has(ParameterKeys.key("frequency", field)));
        long format = new SettingsReader(written).integer("format", Scenario.FORMAT, 1, Long.MAX_VALUE);
        return saved && format < 4 && !written.has(PeriodicKind.REVISION)
                ? kept.with(PeriodicKind.REVISION, format < 3 ? 1L : 2L)
                : kept;
    }

    /** Records every column that was used, and which of them nobody asked for. */
    private static Settings withColumns(Settings settings, Settings columns, List<String> guessedBefore) {
        List<String> guessed = columns.keys().stream()
                .filter(name -> guessedBefore.contains(name) || !settings.has(COLUMNS + name))
                .toList();
        Settings all = settings.without(key -> key.startsWith(COLUMNS));
        for (String name : columns.keys())
            all = all.with(COLUMNS + name, columns.value(name).orElseThrow());
        return all.with(Scenario.GUESSED_COLUMNS, guessed);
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
        Exports.checkTarget(file, Exports.inputsOf(scenario, List.of()));
        Table data = scenario.problem().data();
        AtomicFile.write(file, text(scenario, data == null ? "" : copyBeside(file, data.bytes())));
    }

    /** The CRC-32 of a scenario's data file, in hexadecimal; empty if it has none. */
    public static String dataChecksum(Scenario scenario) {
        Table data = scenario.problem().data();
        return data == null ? "" : Long.toHexString(CheckpointFile.crc32(data.bytes()));
    }

    /** Returns the copy's name. An earlier copy that somebody has edited is theirs, and is passed over. */
    private static String copyBeside(Path file, byte[] bytes) {
        String stem = "data-" + HexFormat.of().toHexDigits((int) CheckpointFile.crc32(bytes));
        for (int number = 1; ; number++) {
            Path copy = file.resolveSibling(stem + (number == 1 ? "" : "-" + number) + ".csv");
            if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) AtomicFile.write(copy, bytes);
            else if (!RunFiles.holds(copy, bytes)) continue;
            return String.valueOf(copy.getFileName());
        }
    }

    static String text(Scenario scenario, String dataName) {
        Settings settings = scenario.settings();
        return (scenario.isWrong() ? "# " + Tuning.WRONG + "\n" : "")
                + TomlWriter.text(settings.has(DATA) ? settings.with(DATA, dataName) : settings)
                + "\n# Written by DR Explorer " + Version.NUMBER + "\n";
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
