package org.drexplorer.study.lesson;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The data behind a measured value, in the form in which they show it.
 *
 * @param guide the curve to compare with, such as the exact density; it may have no points
 * @param notes words at places in the plot. For bars, their names
 */
public record Plotted(Kind kind, String across, String up, Series data, Series guide, List<Note> notes) {
    public enum Kind {
        HISTOGRAM,
        LINE,
        /** A line against a logarithmic x axis. */
        LOG_LINE,
        DOTS,
        /** Samples over the bounds of two parameters, which the guide's points span. */
        SAMPLES,
        BARS
    }

    public record Series(String name, double[] xs, double[] ys) {
        static final Series NONE = new Series("", new double[0], new double[0]);
    }

    public record Note(String text, double x, double y) {}

    static Plotted of(Kind kind, String across, String up, double[] xs, double[] ys) {
        return new Plotted(kind, across, up, new Series("measured", xs, ys), Series.NONE, List.of());
    }

    static Plotted bars(String up, List<String> names, double... heights) {
        return of(
                        Kind.BARS,
                        "",
                        up,
                        IntStream.range(0, heights.length).asDoubleStream().toArray(),
                        heights)
                .noting(IntStream.range(0, heights.length)
                        .mapToObj(k -> new Note(names.get(k), k, heights[k]))
                        .toList());
    }

    Plotted against(String name, double[] xs, double[] ys) {
        return new Plotted(kind, across, up, data, new Series(name, xs, ys), notes);
    }

    Plotted noting(List<Note> words) {
        return new Plotted(kind, across, up, data, guide, words);
    }
}
