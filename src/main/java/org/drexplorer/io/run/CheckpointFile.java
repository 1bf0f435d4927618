package org.drexplorer.io.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.common.Version;
import org.drexplorer.common.internal.LineEnds;
import org.drexplorer.io.disk.FileBytes;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.io.text.TomlReader;
import org.drexplorer.io.text.TomlWriter;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Checkpoint;
import org.drexplorer.study.Counts;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.learn.ImportanceSums;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.outside.UmBridgeKind;
import org.jspecify.annotations.Nullable;

/**
 * {@code checkpoint.toml}: for each chain, its state and the part of its file that goes with that state.
 *
 * @param origin null in format 1, which did not record it
 */
record CheckpointFile(
        List<Checkpoint> chains,
        List<Extent> extents,
        @Nullable Origin origin) {
    static final String CHAIN_CHECKSUM = "file_crc32";
    private static final String SETTINGS_CHECKSUM = "settings_crc32";
    private static final String DATA_CHECKSUM = "data_crc32";
    private static final String WROTE_DATA = "wrote_data";
    static final String NAME = "checkpoint.toml";

    /** The first {@code bytes} bytes of a chain file, and their CRC-32. */
    record Extent(long bytes, long checksum) {}

    /**
     * What the chains were sampled from.
     *
     * @param wroteData whether the data file is the run's own copy, which a later run may replace
     */
    record Origin(long settings, long data, boolean wroteData) {
        static Origin of(String scenarioText, Scenario scenario, boolean wroteData) {
            return of(
                    TomlReader.read(TextFile.of(RunFiles.SCENARIO, scenarioText.getBytes(StandardCharsets.UTF_8))),
                    scenario,
                    wroteData);
        }

        /** Comments, layout, the planned number of steps and the way to a server make no difference to the chains, and none to the checksum. */
        static Origin of(Settings written, Scenario scenario, boolean wroteData) {
            Table data = scenario.problem().data();
            String canonical = TomlWriter.text(new Settings(new TreeMap<>(
                            written.without(key -> key.equals("steps") || UmBridgeKind.CONNECTION.contains(key))
                                    .entries())))
                    + written.children("parameter.");
            return new Origin(
                    FileBytes.crc32(canonical.getBytes(StandardCharsets.UTF_8)),
                    data == null ? 0 : FileBytes.crc32(data.bytes()),
                    wroteData);
        }
    }

    /** Whether the text of a checkpoint says that its run wrote this data file, and nobody has changed the file since. */
    static boolean wrote(String text, Path data) {
        try {
            return text.contains(WROTE_DATA + " = true")
                    && LineEnds.checksums(Files.readAllBytes(data))
                            .anyMatch(checksum -> text.lines().anyMatch((DATA_CHECKSUM + " = " + checksum)::equals));
        } catch (IOException e) {
            return false;
        }
    }

    long steps() {
        return chains.get(0).counts().steps();
    }

    Counts counts() {
        return chains.stream().map(Checkpoint::counts).reduce(Counts.ZERO, Counts::plus);
    }

    String text() {
        Origin from = Objects.requireNonNull(origin);
        Map<String, Settings.Entry> entries = new LinkedHashMap<>(Settings.of("format", Scenario.FORMAT)
                .with("version", Version.NUMBER)
                .with(SETTINGS_CHECKSUM, from.settings())
                .with(DATA_CHECKSUM, from.data())
                .with(WROTE_DATA, from.wroteData())
                .entries());
        for (int k = 0; k < chains.size(); k++) {
            Checkpoint chain = chains.get(k);
            String prefix = "chain." + k + ".";
            Settings.of("steps", chain.counts().steps())
                    .with("likelihood_evaluations", chain.counts().evaluations())
                    .with("excursions", chain.counts().excursions())
                    .with("excursions_accepted", chain.counts().excursionsAccepted())
                    .with("point", Arrays.stream(chain.state().point()).boxed().toList())
                    .with("log_density", chain.state().logDensity())
                    .with("random", HexFormat.of().formatHex(chain.random()))
                    .with("file_bytes", extents.get(k).bytes())
                    .with(CHAIN_CHECKSUM, extents.get(k).checksum())
                    .with(keysOf(chain.importance()))
                    .entries()
                    .forEach((key, entry) -> entries.put(prefix + key, entry));
        }
        String body = TomlWriter.text(new Settings(entries));
        return body + seal(body);
    }

    private static Settings keysOf(ImportanceSums sums) {
        if (sums.draws() == 0) return Settings.EMPTY;
        return Settings.of("mixture", sums.mixture())
                .with("first_stage_draws", sums.draws())
                .with("weights", Arrays.stream(sums.sums()).boxed().toList())
                .with("squared_weights", Arrays.stream(sums.squares()).boxed().toList())
                .with("largest_weights", Arrays.stream(sums.largest()).boxed().toList());
    }

    private static ImportanceSums importance(SettingsReader settings, String prefix) {
        if (!settings.has(prefix + "mixture")) return ImportanceSums.NONE;
        return new ImportanceSums(
                settings.integer(prefix + "mixture", Long.MIN_VALUE, Long.MAX_VALUE),
                settings.integer(prefix + "first_stage_draws", 1, Long.MAX_VALUE),
                settings.numbers(prefix + "weights"),
                settings.numbers(prefix + "squared_weights"),
                settings.numbers(prefix + "largest_weights"));
    }

    /** The last line, which guards the rest against damage. */
    private static String seal(String body) {
        return "\n# crc32 " + FileBytes.crc32(body.getBytes(StandardCharsets.UTF_8)) + "\n";
    }

    /** Reads it, and holds the scenario to it, whose keys are {@code written} in the folder. */
    static CheckpointFile read(Path folder, Scenario scenario, Settings written) {
        TextFile file = TextFile.read(FolderSwap.current(folder, NAME), 16);
        SettingsReader settings = new SettingsReader(TomlReader.read(file));
        Scenario.checkFormat(settings);
        String body = file.text().substring(0, Math.max(0, file.text().lastIndexOf("\n# crc32 ")));
        if (!file.text().equals(body + seal(body)))
            throw new BadInput(file.name(), "is damaged: its checksum does not match");
        Origin origin = settings.integer("format", 1, Scenario.FORMAT) == 1
                ? null
                : checkedOrigin(folder, settings, scenario, written);
        if (settings.given().children("chain.").size() != scenario.chains()) {
            throw new BadInput(
                    file.name(),
                    "does not hold the " + Numbers.count(scenario.chains(), "chain") + " of scenario.toml");
        }
        List<Checkpoint> chains = new ArrayList<>();
        List<Extent> extents = new ArrayList<>();
        Target target = scenario.model().newTarget();
        for (int k = 0; k < scenario.chains(); k++) {
            String prefix = "chain." + k + ".";
            ToLongFunction<String> count = key -> settings.integer(prefix + key, 0, Long.MAX_VALUE);
            State state = new State(
                    settings.numbers(prefix + "point"),
                    settings.number(prefix + "log_density", new Range(-Double.MAX_VALUE, Double.MAX_VALUE)));
            if (state.point().length != scenario.start().length
                    || (scenario.model().outside().isEmpty()
                            && !Checkpoint.agrees(state, target.logDensity(state.point())))) {
                throw new BadInput(
                        folder.toString(),
                        "the target in scenario.toml, or its data, is not the one that these chains sampled");
            }
            Counts counts = new Counts(
                    count.applyAsLong("steps"),
                    count.applyAsLong("likelihood_evaluations"),
                    count.applyAsLong("excursions"),
                    count.applyAsLong("excursions_accepted"));
            chains.add(new Checkpoint(
                    counts,
                    state,
                    HexFormat.of().parseHex(settings.text(prefix + "random")),
                    importance(settings, prefix)));
            extents.add(new Extent(count.applyAsLong("file_bytes"), count.applyAsLong(CHAIN_CHECKSUM)));
        }
        return new CheckpointFile(chains, extents, origin);
    }

    private static Origin checkedOrigin(Path folder, SettingsReader recorded, Scenario scenario, Settings written) {
        Origin found = Origin.of(written, scenario, recorded.flag(WROTE_DATA, false));
        Table data = scenario.problem().data();
        long dataChecksum = recorded.integer(DATA_CHECKSUM, 0, Long.MAX_VALUE);
        if (found.settings() != recorded.integer(SETTINGS_CHECKSUM, 0, Long.MAX_VALUE)) throw edited(folder);
        if (data == null
                ? dataChecksum != 0
                : LineEnds.checksums(data.bytes()).noneMatch(checksum -> checksum == dataChecksum))
            throw new BadInput(
                    folder.toString(), "its data file was changed, and is not the one that these chains sampled");
        return found;
    }

    static BadInput edited(Path folder) {
        return new BadInput(
                folder.resolve(RunFiles.SCENARIO).toString(),
                "was edited, and is not the scenario that these chains sampled. Undo the edit, or run it into another folder");
    }
}
