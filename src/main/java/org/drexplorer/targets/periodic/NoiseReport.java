package org.drexplorer.targets.periodic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.targets.Table;
import org.jspecify.annotations.Nullable;

/**
 * Says what noise was found, in words and as JSON.
 *
 * @param afterFit what the curve of the main peak leaves, which is less than {@code noise} if that peak does not stand out
 * @param labels of each offset
 * @param lines of the file, on which the outliers stand
 */
record NoiseReport(Noise noise, Noise afterFit, List<String> labels, List<Integer> lines, int independent) {
    private static final int LINES_NAMED = 8;

    static NoiseReport of(NoiseSearch search, NoiseSearch.Result found, @Nullable Table data) {
        Series observed = search.observed();
        Noise noise = found.noise();
        Noise afterFit = search.leftByPeak(found);
        int independent = found.fitter().series().independent();
        String[] labels = new String[observed.instruments()];
        Arrays.fill(labels, "");
        if (data == null) return new NoiseReport(noise, afterFit, List.of(labels), List.of(), independent);
        int[] order = Series.order(data);
        for (int n = 0; n < order.length; n++)
            labels[observed.instrument()[n]] =
                    (Series.label(data, "instrument", order[n]) + " " + Series.label(data, "band", order[n])).strip();
        return new NoiseReport(
                noise,
                afterFit,
                List.of(labels),
                noise.outliers().stream()
                        .map(n -> data.lines()[order[n]])
                        .sorted()
                        .toList(),
                independent);
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (Collections.max(afterFit.jitter()) < 0.7 * Collections.max(noise.jitter()))
            sentences.add("The curve of the highest peak leaves "
                    + (afterFit.hasJitter() ? "a jitter of " + jitter(afterFit) : "no jitter")
                    + ". Since that peak may be chance, the errors were widened to hold the whole scatter, "
                    + jitter(noise) + ", which may well be a signal.");
        else if (noise.hasJitter())
            sentences.add("The values scatter more than their errors allow, so a jitter of " + jitter(noise)
                    + " was added to the errors in quadrature. It may be noise, or a signal that the fitted curve does not describe."
                    + " If it is a signal, the period can be off by several times its error.");
        if (!lines.isEmpty())
            sentences.add(Numbers.count(lines.size(), "outlier") + (lines.size() == 1 ? " was" : " were")
                    + " left out of the fit, on " + (lines.size() == 1 ? "line " : "lines ")
                    + lines.stream().limit(LINES_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                    + (lines.size() > LINES_NAMED ? " and others." : "."));
        if (noise.nightCorrelation() > 0)
            sentences.add("Rows of the same night share part of their noise (correlation "
                    + Numbers.pretty(noise.nightCorrelation(), 2) + "), so the series counts as "
                    + Numbers.count(independent, "independent row") + ".");
        return sentences;
    }

    private String jitter(Noise noise) {
        if (noise.jitter().stream().distinct().count() == 1)
            return Numbers.pretty(noise.jitter().get(0), 2);
        return IntStream.range(0, labels.size())
                .mapToObj(g -> Numbers.pretty(noise.jitter().get(g), 2) + " ("
                        + (labels.get(g).isEmpty() ? "no label" : labels.get(g)) + ")")
                .collect(Collectors.joining(", "));
    }

    Map<String, Object> figures() {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put(
                "jitter",
                IntStream.range(0, labels.size())
                        .mapToObj(g -> {
                            Map<String, Object> one = new LinkedHashMap<>();
                            one.put("label", labels.get(g));
                            one.put("value", noise.jitter().get(g));
                            one.put("after_fit", afterFit.jitter().get(g));
                            return one;
                        })
                        .toList());
        figures.put("outlier_lines", lines);
        figures.put("night_correlation", noise.nightCorrelation());
        figures.put("independent_rows", independent);
        return figures;
    }
}
