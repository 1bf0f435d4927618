package org.drexplorer.figure.binaries;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathUtils;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Arranged;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.census.Candidate;
import org.drexplorer.study.census.Census;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Slots;

/** The binaries for a page: what each adds to the spectrum, how many there are, and where each lies on the sky. */
final class BinariesPage {
    private static final int MOST_SKIES = 6;
    private static final int DOTS = 600;

    private BinariesPage() {}

    static Figure of(Snapshot run, Posterior posterior, Census census) {
        Population population = census.population();
        List<Candidate> likely = census.catalogue().stream()
                .filter(Candidate::isLikely)
                .limit(MOST_SKIES)
                .toList();
        List<Figure> above = List.of(
                SpectrumPlot.forPage(
                        "(a) Spectrum", population, run.point(), Shown.in(run.point(), Optional.of(census))),
                CountPlots.probabilities("(b) ", population, Optional.of(census)));
        List<String> remarks = new ArrayList<>(List.of(
                "(a) The power of the data, in units of the noise, and the fit of each binary in the last sample of chain 1.",
                "(b) The posterior probability of each number of binaries, with one standard error. "
                        + census.headline() + ".",
                likely.isEmpty()
                        ? ""
                        : "(c) Samples of each likely binary's colatitude θ and longitude φ, on equal scales."));
        remarks.addAll(CensusTables.assumptions(posterior));
        if (likely.isEmpty()) return Split.flowing(above, 1.7, 1).remarking(remarks);
        double span = likely.stream()
                .flatMapToDouble(one -> IntStream.of(Slots.LONGITUDE, Slots.COLATITUDE)
                        .mapToDouble(i -> one.summaries().get(i).sd()))
                .filter(sd -> sd > 0)
                .max()
                .orElse(0.1);
        Figure skies = new Captioned(
                "(c) Position on the sky",
                likely.stream()
                                .anyMatch(one ->
                                        truthOf(population, one, 3.5 * span).isPresent())
                        ? List.of(Traces.TRUTH_KEY)
                        : List.of(),
                Split.flowing(likely.stream()
                        .map(one -> sky(population, one, 3.5 * span))
                        .toList()));
        List<Figure> parts = List.of(above.get(0), above.get(1), skies);
        return new Arranged(
                        parts,
                        (sheet, area) -> (area.getHeight() > 1.3 * area.getWidth()
                                        ? Split.column(parts, 1.1, 1, likely.size())
                                        : Split.column(List.of(Split.row(above, 1.7, 1), skies)))
                                .draw(sheet, area))
                .remarking(remarks);
    }

    /** The injected binary that is nearest, if it lies in view. */
    private static Optional<double[]> truthOf(Population population, Candidate binary, double reach) {
        return population.injected().stream()
                .min(Comparator.comparingDouble(truth -> population.distance(truth, binary.mean())))
                .map(truth -> new double[] {
                    truth[Slots.FREQUENCY],
                    truth[Slots.COLATITUDE],
                    MathUtils.normalizeAngle(truth[Slots.LONGITUDE], binary.mean()[Slots.LONGITUDE])
                })
                .filter(truth -> IntStream.of(Slots.LONGITUDE, Slots.COLATITUDE)
                        .allMatch(i -> Math.abs(truth[i] - binary.mean()[i]) < reach));
    }

    private static Figure sky(Population population, Candidate binary, double reach) {
        IntFunction<Axis> axis =
                i -> Axis.of("", population.coordinates().get(i).quantity(), Range.around(binary.mean()[i], reach));
        IntFunction<double[]> samples = i -> {
            double[] all = Arrays.stream(binary.values()[i])
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .toArray();
            return IntStream.iterate(0, k -> k < all.length, k -> k + 1 + all.length / DOTS)
                    .mapToDouble(k -> all[k])
                    .toArray();
        };
        Plot plot = Plot.of(
                "sky of " + binary.name(),
                axis.apply(Slots.LONGITUDE),
                axis.apply(Slots.COLATITUDE),
                Layer.CHAIN.holding(new Dots(
                        "samples",
                        samples.apply(Slots.LONGITUDE),
                        samples.apply(Slots.COLATITUDE),
                        Ink.CHAIN,
                        0.08,
                        0.5)));
        List<Mark> truth = truthOf(population, binary, reach)
                .map(known -> List.of(
                        Mark.vertical(known[Slots.LONGITUDE], Traces.TRUTH),
                        Mark.horizontal(known[Slots.COLATITUDE], Traces.TRUTH)))
                .orElse(List.of());
        return Matrix.stack(List.of(plot.with(Layer.TRUTH.holding(truth))))
                .headed(List.of("binary " + binary.name()), List.of());
    }
}
