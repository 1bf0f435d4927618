package org.drexplorer.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.study.census.Candidate;
import org.drexplorer.study.census.Census;
import org.drexplorer.study.census.MatchedModel;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Slots;
import org.drexplorer.targets.Variable;

/** The posterior of a run whose binaries come and go and swap slots. Nothing is averaged before they are matched. */
final class PopulationPosterior {
    /** The most draws that are matched, over all chains. */
    private static final int MOST_DRAWS = 40_000;

    private static final int PROBES = 200;

    private PopulationPosterior() {}

    static Posterior of(Snapshot run, Population population, int from, int mostDraws, Progress progress) {
        int first = run.chains().stream()
                .mapToInt(chain -> arrival(chain, from))
                .max()
                .orElseThrow();
        int perChain = Math.max(
                Census.FEWEST_DRAWS * 5,
                Math.min(MOST_DRAWS, mostDraws) / run.chains().size());
        int stride = Math.max(1, (run.steps() - first + perChain - 1) / perChain);
        int[] rows = IntStream.iterate(first, row -> row < run.steps(), row -> row + stride)
                .toArray();
        Census census = Census.of(
                population,
                run.chains().stream()
                        .map(chain -> Arrays.stream(rows).mapToObj(chain::point).toList())
                        .toList());
        MatchedModel model = new MatchedModel(run.model(), census);
        Draws draws = draws(run, model, rows, stride);

        List<String> warnings = new ArrayList<>();
        if (run.scenario().isWrong()) warnings.add(Tuning.WRONG + ".");
        run.scenario()
                .frozenCount(run.tuning())
                .ifPresent(why -> warnings.add("The count's probabilities say nothing of the data: " + why + "."));
        warnings.addAll(census.warnings());
        List<String> remarks = new ArrayList<>(warnings);
        remarks.addAll(census.alternatives());
        if (first > from)
            remarks.add("The first " + Numbers.count(first, "step")
                    + " are left out as burn-in, since a chain had not yet reached the log density at which it ends.");
        if (run.chains().size() == 1)
            remarks.add("One chain cannot show that it is stuck with a wrong count. Run two or more.");
        double used =
                (double) draws.pooled(0).length / (rows.length * run.chains().size());
        if (used < 0.995)
            remarks.add("Tables and corner plots of the parameters use the " + Numbers.fixed(100 * used, 0)
                    + "% of the samples that hold all the likely binaries.");
        Range frequencies = population.coordinates().get(Slots.FREQUENCY).bounds();
        remarks.add("Assumed: 0 to " + population.mostBinaries() + " binaries are equally likely, at frequencies from "
                + Numbers.pretty(frequencies.min(), 9) + " to " + Numbers.pretty(frequencies.max(), 9) + " a year.");
        return new Posterior(
                model,
                first,
                run.steps(),
                Diagnosis.of(draws, progress),
                Acceptance.of(run.chains(), first),
                new ModeShares(List.of(), 0, List.of()),
                List.copyOf(remarks),
                List.copyOf(warnings),
                Optional.empty());
    }

    /** The first row whose log density is above three quarters of those in the chain's last fifth, to two digits. */
    private static int arrival(Samples chain, int from) {
        int rows = chain.size() - from;
        if (rows < 5 * Census.FEWEST_DRAWS) return from;
        int last = chain.size() - rows / 5;
        double level = StatUtils.percentile(
                IntStream.range(0, PROBES)
                        .mapToDouble(k -> chain.value(last + (int) ((long) k * (rows / 5) / PROBES), chain.dimension()))
                        .toArray(),
                75);
        int arrival = IntStream.range(from, last)
                .filter(row -> chain.value(row, chain.dimension()) >= level)
                .findFirst()
                .orElse(last);
        int unit = (int) Math.pow(10, Math.max(0, Math.floor(Math.log10(Math.max(1, arrival))) - 1));
        return arrival == from ? from : Math.min(last, (arrival + unit - 1) / unit * unit);
    }

    /** The model's columns and the log density, at the draws that hold every likely binary. */
    private static Draws draws(Snapshot run, MatchedModel model, int[] rows, int stride) {
        List<Candidate> likely = model.likely();
        int columns = model.variables().size() + 1;
        double[][][] values = new double[columns][run.chains().size()][];
        for (int k = 0; k < run.chains().size(); k++) {
            int index = k;
            Samples chain = run.chains().get(k);
            int[] held = IntStream.range(0, rows.length)
                    .filter(n -> likely.stream().allMatch(candidate -> candidate.isHeldBy(index, n)))
                    .toArray();
            List<IntToDoubleFunction> readers = new ArrayList<>(List.of(n -> chain.value(rows[n], Slots.COUNT)));
            for (Candidate candidate : likely) {
                for (double[][] coordinate : candidate.values()) readers.add(n -> coordinate[index][n]);
            }
            readers.add(n -> chain.value(rows[n], chain.dimension()));
            for (int column = 0; column < columns; column++)
                values[column][k] =
                        Arrays.stream(held).mapToDouble(readers.get(column)).toArray();
        }
        return new Draws(
                Stream.concat(model.variables().stream().map(Variable::name), Stream.of("lp__"))
                        .toList(),
                values,
                stride);
    }
}
