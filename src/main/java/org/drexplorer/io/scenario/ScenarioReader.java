package org.drexplorer.io.scenario;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.scenario.internal.FormulaTable;
import org.drexplorer.io.series.SeriesFile;
import org.drexplorer.io.table.TableReader;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.io.text.TomlReader;
import org.drexplorer.study.Kinds;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.formula.FormulaKind;
import org.drexplorer.targets.outside.UmBridgeKind;
import org.drexplorer.targets.periodic.PeriodicKind;
import org.jspecify.annotations.Nullable;

/** Builds a scenario from the keys of a file, and reads the data file that they name. */
public final class ScenarioReader {
    public static final String DATA = "target.data";
    private static final String DATA_FILE = "data file";
    private static final String COLUMNS = "target.columns.";

    private ScenarioReader() {}

    /** The scenario that an exported figure carries. Its data file is beside the figure, unless {@code data} gives it. */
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
                    if (!Files.exists(found) && !FormulaTable.isBundled(found))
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
    public static Scenario resolve(
            Settings written, Path file, @Nullable Path data, Settings overrides, Consent consent) {
        return resolve(written, file, name -> Located.of(file, file.resolveSibling(name), consent), data, overrides);
    }

    /** A data file, and what the user should know of its place. */
    public record Located(Path file, List<String> warnings) {
        public static Located of(Path namer, Path file, Consent consent) {
            return new Located(file, OutsideFiles.admit(namer, DATA_FILE, List.of(file), consent));
        }
    }

    public static Scenario resolve(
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
                                || key.matches("parameter\\..*\\.(min|max|periodic|name|prior|mean|sd)"));
        Settings current = (kind instanceof PeriodicKind ? withRevision(written, otherData, otherTarget) : written)
                .without(key -> otherTarget && LearnedKeys.owns(key));
        if (located == null) return Scenario.of(Scenario.override(current, overrides), null);
        if (kind instanceof FormulaKind) {
            if (!overrides.under(COLUMNS).keys().isEmpty()
                    || !written.under(COLUMNS).keys().isEmpty())
                throw new BadInput("a formula names its columns by their headings, so it takes no target.columns");
            return Scenario.of(
                    Scenario.override(current, overrides),
                    FormulaTable.read(located.file(), reader.text(FormulaKind.FORMULA))
                            .warning(located.warnings()));
        }
        TableFormat format = kind.dataFormat()
                .orElseThrow(() -> new BadInput("a target of kind '" + kind.name() + "' takes no data file"));
        List<String> guessed =
                reader.has(Scenario.GUESSED_COLUMNS) ? reader.texts(Scenario.GUESSED_COLUMNS) : List.of();
        Settings settings = Scenario.override(
                current.without(key -> (otherData && kind.simulates(key))
                        || (guessAgain && guessed.stream().anyMatch(name -> key.equals(COLUMNS + name)))),
                overrides);

        TableReader.Chosen chosen = SeriesFile.reads(format)
                ? SeriesFile.read(
                        located.file(),
                        format,
                        settings.under(COLUMNS),
                        PeriodicKind.revision(new SettingsReader(settings)))
                : TableReader.readChoosing(located.file(), format, settings.under(COLUMNS));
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

    public static Path path(String text) {
        try {
            // A scenario written on Windows has backslashes.
            return Path.of(text.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new BadInput(text, "not a valid file name here: " + e.getReason());
        }
    }
}
