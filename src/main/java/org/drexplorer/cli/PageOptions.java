package org.drexplorer.cli;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.drexplorer.common.BadInput;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.PageSize;
import org.drexplorer.figure.Style;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.targets.SettingsReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The size and look of a figure, and its author's edits. */
final class PageOptions {
    @Option(names = "--size", paramLabel = "SIZE", description = "one-column, two-columns (default) or slide.")
    private @Nullable String size;

    @Option(names = "--width", paramLabel = "MM", description = "Width in millimetres.")
    private @Nullable String width;

    @Option(names = "--height", paramLabel = "MM", description = "Height in millimetres.")
    private @Nullable String height;

    @Option(
            names = "--dpi",
            paramLabel = "N",
            description = "Resolution of a PNG or GIF (default: 300, and 192 for a slide).")
    private @Nullable String dpi;

    @Option(names = "--font-size", paramLabel = "PT", description = "Size of the axis titles, in points.")
    private @Nullable String fontSize;

    @Option(names = "--style", paramLabel = "STYLE", description = "light (default), dark or greyscale.")
    private @Nullable String style;

    @Option(
            names = Edits.TITLE,
            paramLabel = "TEXT",
            description = "The title. Symbols can be typed as \\sigma_1 or x^{-2}.")
    private @Nullable String title;

    @Option(names = "--no-title", description = "Leave out every heading.")
    private boolean noTitle;

    @Option(
            names = Edits.X_LABEL,
            paramLabel = "TEXT",
            description = "The label of the first panel's x axis, and of those like it.")
    private @Nullable String xLabel;

    @Option(names = Edits.Y_LABEL, paramLabel = "TEXT", description = "The same for y.")
    private @Nullable String yLabel;

    @Option(names = Edits.X_RANGE, paramLabel = "A:B", description = "The range of that x axis.")
    private @Nullable String xRange;

    @Option(names = Edits.Y_RANGE, paramLabel = "A:B", description = "The same for y.")
    private @Nullable String yRange;

    @Option(names = Edits.NO_LEGEND, description = "Leave out the legends.")
    private boolean noLegend;

    @Option(names = Edits.FONT, paramLabel = "FACE", description = "sans (default) or serif.")
    private @Nullable String font;

    /** Those that were given, by name. */
    Map<String, String> given() {
        if (noTitle && title != null) throw new BadInput("give --title or --no-title, not both");
        Map<String, String> given = new TreeMap<>();
        BiConsumer<String, Optional<String>> put = (name, value) -> value.ifPresent(text -> given.put(name, text));
        put.accept("--size", Optional.ofNullable(size));
        put.accept("--width", Optional.ofNullable(width));
        put.accept("--height", Optional.ofNullable(height));
        put.accept("--dpi", Optional.ofNullable(dpi));
        put.accept("--font-size", Optional.ofNullable(fontSize));
        put.accept("--style", Optional.ofNullable(style));
        put.accept(Edits.TITLE, Optional.ofNullable(noTitle ? "" : title));
        put.accept(Edits.X_LABEL, Optional.ofNullable(xLabel));
        put.accept(Edits.Y_LABEL, Optional.ofNullable(yLabel));
        put.accept(Edits.X_RANGE, Optional.ofNullable(xRange));
        put.accept(Edits.Y_RANGE, Optional.ofNullable(yRange));
        put.accept(Edits.FONT, Optional.ofNullable(font));
        if (noLegend) given.put(Edits.NO_LEGEND, "true");
        return given;
    }

    static Page page(Catalogue.Entry entry, Map<String, String> given) {
        SettingsReader options = Subcommand.options(
                "--size",
                given.getOrDefault("--size", "two-columns").replace('-', '_'),
                "--width",
                given.get("--width"),
                "--height",
                given.get("--height"),
                "--dpi",
                given.get("--dpi"),
                "--font-size",
                given.get("--font-size"),
                "--style",
                given.get("--style"));
        Page usual = entry.page(options.choice("--size", PageSize.TWO_COLUMNS), options.choice("--style", Style.LIGHT));
        double across = options.number("--width", usual.width() / Page.MILLIMETRE, SettingsReader.ANY);
        double down =
                options.number("--height", Math.max(20, across * usual.height() / usual.width()), SettingsReader.ANY);
        return new Page(
                across * Page.MILLIMETRE,
                down * Page.MILLIMETRE,
                options.number("--dpi", usual.dpi(), SettingsReader.ANY),
                options.number("--font-size", usual.fontSize(), SettingsReader.ANY),
                usual.style());
    }
}
