package org.drexplorer.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.zip.CRC32;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Checkpoint;
import org.drexplorer.study.Counts;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/** {@code checkpoint.toml}: for each chain, its state and the part of its file that goes with that state. */
record CheckpointFile(List<Checkpoint> chains, List<Extent> extents) {
    static final String NAME = "checkpoint.toml";

    /** The first {@code bytes} bytes of a chain file, and their CRC-32. */
    record Extent(long bytes, long checksum) {}

    long steps() {
        return chains.get(0).counts().steps();
    }

    Counts counts() {
        return chains.stream().map(Checkpoint::counts).reduce(Counts.ZERO, Counts::plus);
    }

    String text() {
        Map<String, Settings.Entry> entries =
                new LinkedHashMap<>(Settings.of("format", Scenario.FORMAT).entries());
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
                    .with("file_crc32", extents.get(k).checksum())
                    .entries()
                    .forEach((key, entry) -> entries.put(prefix + key, entry));
        }
        String body = TomlWriter.text(new Settings(entries));
        return body + seal(body);
    }

    /** The last line, which guards the rest against damage. */
    private static String seal(String body) {
        CRC32 checksum = new CRC32();
        checksum.update(body.getBytes(StandardCharsets.UTF_8));
        return "\n# crc32 " + checksum.getValue() + "\n";
    }

    static CheckpointFile read(Path folder, Scenario scenario) {
        TextFile file = TextFile.read(folder.resolve(NAME), 16);
        SettingsReader settings = new SettingsReader(TomlReader.read(file));
        Scenario.checkFormat(settings);
        String body = file.text().substring(0, Math.max(0, file.text().lastIndexOf("\n# crc32 ")));
        if (!file.text().equals(body + seal(body)))
            throw new BadInput(file.name(), "is damaged: its checksum does not match");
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
                    || !(Math.abs(target.logDensity(state.point()) - state.logDensity())
                            <= 1e-9 * (1 + Math.abs(state.logDensity())))) {
                throw new BadInput(
                        folder.toString(),
                        "the target in scenario.toml, or its data, is not the one that these chains sampled");
            }
            Counts counts = new Counts(
                    count.applyAsLong("steps"),
                    count.applyAsLong("likelihood_evaluations"),
                    count.applyAsLong("excursions"),
                    count.applyAsLong("excursions_accepted"));
            chains.add(new Checkpoint(counts, state, HexFormat.of().parseHex(settings.text(prefix + "random"))));
            extents.add(new Extent(count.applyAsLong("file_bytes"), count.applyAsLong("file_crc32")));
        }
        return new CheckpointFile(chains, extents);
    }
}
