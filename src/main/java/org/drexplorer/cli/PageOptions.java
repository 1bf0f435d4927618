package org.drexplorer.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.drexplorer.common.BadInput;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.Finish;
import org.drexplorer.figure.posterior.ColumnChoice;
import org.drexplorer.figure.posterior.Corner;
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
            description = "The title. Mathematics goes between dollars, as in $\\sigma_1^2$.")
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

    @Option(names = "--legend", description = "Put the legends back, with --from.")
    private boolean legend;

    @Option(
            names = Finish.LAYERS,
            paramLabel = "LIST",
            description = "Which of chain,excursion,mixture,truth are drawn, or none.")
    private @Nullable String layers;

    @Option(names = Finish.COLOUR_MAP, paramLabel = "MAP", description = "viridis (default), magma, cividis or grey.")
    private @Nullable String colourMap;

    @Option(names = Finish.TRANSPARENT, negatable = true, description = "Leave the background transparent.")
    private @Nullable Boolean transparent;

    @Option(names = Finish.LETTERS, negatable = true, description = "Mark the panels (a), (b) and so on.")
    private @Nullable Boolean letters;

    @Option(names = Finish.PANEL, paramLabel = "LETTER", description = "Draw only this panel, or all.")
    private @Nullable String panel;

    @Option(
            names = ColumnChoice.COLUMNS,
            paramLabel = "NAME",
            description = "The parameters of corner, traces, autocorrelation or summary: a,b,c or all.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = ColumnChoice.LABELS,
            paramLabel = "TEXT",
            description = "Their labels, in the same order and with commas between them.")
    private List<String> labels = new ArrayList<>();

    @Option(
            names = Corner.INTERVALS,
            negatable = true,
            description = "Give each histogram of corner its median and its 68%% interval.")
    private @Nullable Boolean intervals;

    @Option(
            names = "--view",
            paramLabel = "KEY=VALUE",
            description = "What a plot of the window showed. Its export dialog writes these.")
    private Map<String, String> view = new TreeMap<>();

    /** Those that were given, by name. */
    Map<String, String> given() {
        if (noTitle && title != null) throw new BadInput("give --title or --no-title, not both");
        Map<String, String> given = new TreeMap<>(view);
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
        put.accept(Finish.LAYERS, Optional.ofNullable(layers));
        put.accept(Finish.COLOUR_MAP, Optional.ofNullable(colourMap));
        put.accept(Finish.TRANSPARENT, Optional.ofNullable(transparent).map(String::valueOf));
        put.accept(Finish.LETTERS, Optional.ofNullable(letters).map(String::valueOf));
        put.accept(Finish.PANEL, Optional.ofNullable(panel));
        put.accept(Corner.INTERVALS, Optional.ofNullable(intervals).map(String::valueOf));
        if (!columns.isEmpty()) given.put(ColumnChoice.COLUMNS, String.join(",", columns));
        if (!labels.isEmpty()) given.put(ColumnChoice.LABELS, String.join(",", labels));
        if (noLegend || legend) given.put(Edits.NO_LEGEND, String.valueOf(noLegend));
        return given;
    }
}
