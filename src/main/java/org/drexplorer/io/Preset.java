package org.drexplorer.io;

import java.util.List;
import java.util.Optional;
import org.drexplorer.io.text.TomlReader;
import org.drexplorer.targets.Settings;

/** A scenario that ships under {@code resources/presets}. */
public record Preset(String name, String title) {
    public static final List<Preset> ALL = List.of(
            new Preset("lisa", "LISA binary"),
            new Preset("mountains", "Two mountains"),
            new Preset("comb", "Comb"),
            new Preset("islands", "Islands"),
            new Preset("islands12", "Islands in 12-D"),
            new Preset("banana", "Banana"),
            new Preset("periodic", "Periodic signal"),
            new Preset("formula", "Formula"),
            new Preset("orbit", "Planet's orbit"),
            new Preset("binaries", "LISA binaries"));

    public static Optional<Preset> named(String name) {
        return ALL.stream().filter(preset -> preset.name.equals(name)).findFirst();
    }

    Settings settings() {
        return TomlReader.read(Resources.file("presets/" + name + ".toml"));
    }

    @Override
    public String toString() {
        return title;
    }
}
