package org.drexplorer.cli;

import org.drexplorer.figure.Page;
import org.drexplorer.figure.PageSize;
import org.drexplorer.figure.Style;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.targets.SettingsReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The size and look of a figure. */
final class PageOptions {
    @Option(names = "--size", paramLabel = "SIZE", description = "one-column, two-columns (default) or slide.")
    private String size = "two-columns";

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
    private String style = "light";

    Page of(Catalogue.Entry entry) {
        SettingsReader options = Subcommand.options(
                "--size",
                size.replace('-', '_'),
                "--width",
                width,
                "--height",
                height,
                "--dpi",
                dpi,
                "--font-size",
                fontSize,
                "--style",
                style);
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
