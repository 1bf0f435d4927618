package org.drexplorer.figure;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/**
 * The parts of a figure that are printed, and their look.
 *
 * @param letters whether the panels are marked (a), (b) and so on
 * @param panel the one panel to print, counted from 0 in the order of those letters
 */
public record Finish(Set<Layer> layers, ColourMap colours, boolean transparent, boolean letters, OptionalInt panel) {
    static final Finish USUAL =
            new Finish(Set.of(Layer.values()), ColourMap.VIRIDIS, false, false, OptionalInt.empty());
    public static final String LAYERS = "--layers";
    public static final String COLOUR_MAP = "--colour-map";
    public static final String TRANSPARENT = "--transparent";
    public static final String LETTERS = "--letters";
    public static final String PANEL = "--panel";

    static Finish of(Map<String, String> options) {
        String layers =
                options.getOrDefault(LAYERS, "chain,excursion,truth,mixture").strip();
        return new Finish(
                layers.equals("none")
                        ? Set.of()
                        : Stream.of(layers.split(",", -1))
                                .map(name -> choice(LAYERS, name, Layer.CHAIN))
                                .collect(Collectors.toUnmodifiableSet()),
                choice(COLOUR_MAP, options.getOrDefault(COLOUR_MAP, "viridis"), ColourMap.VIRIDIS),
                Boolean.parseBoolean(options.get(TRANSPARENT)),
                Boolean.parseBoolean(options.get(LETTERS)),
                panel(options.getOrDefault(PANEL, "all")));
    }

    static <E extends Enum<E>> E choice(String option, String typed, E example) {
        return new SettingsReader(Settings.of(option, typed.strip())).choice(option, example);
    }

    private static OptionalInt panel(String typed) {
        String name = typed.strip().replaceAll("[()]", "").toLowerCase(Locale.ROOT);
        if (name.equals("all")) return OptionalInt.empty();
        return OptionalInt.of(IntStream.range(0, 26 * 27)
                .filter(k -> letter(k).equals(name))
                .findFirst()
                .orElseThrow(
                        () -> new BadInput(PANEL, "must be a panel's letter, such as b, or all, not '" + typed + "'")));
    }

    /** a to z, then aa, ab and so on. */
    public static String letter(int panel) {
        return (panel < 26 ? "" : letter(panel / 26 - 1)) + Character.toString('a' + panel % 26);
    }

    Finish opaque() {
        return new Finish(layers, colours, false, letters, panel);
    }

    Finish unlettered() {
        return new Finish(layers, colours, transparent, false, panel);
    }
}
