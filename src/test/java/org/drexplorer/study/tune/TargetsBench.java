package org.drexplorer.study.tune;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.drexplorer.common.Numbers;

/** Prints the table of docs/tuning.md: the worst of five seeds in each column. Arguments name the targets; none means all. The properties
 * {@code seeds}, {@code evaluations} and {@code answers} give other seeds, another budget and other targets. */
public final class TargetsBench {
    private TargetsBench() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("targets");
        int seeds = Integer.getInteger("seeds", 5);
        System.out.println(
                "| Target | Method | Evaluations | Mode error | Least ESS | Error of ln Z | Warned | `tune` |");
        System.out.println("|---|---|---|---|---|---|---|---|");
        String answers = System.getProperty("answers");
        for (Benchmark benchmark : answers == null ? Benchmark.all() : Benchmark.listedIn(Path.of(answers))) {
            if (args.length > 0 && !List.of(args).contains(benchmark.name())) continue;
            List<Benchmark.Outcome> outcomes = LongStream.rangeClosed(1, seeds)
                    .mapToObj(seed -> benchmark.run(seed, folder))
                    .toList();
            Function<ToDoubleFunction<Benchmark.Outcome>, Double> worst = measure -> outcomes.stream()
                    .mapToDouble(measure)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(Double.NaN);
            long without = outcomes.stream()
                    .filter(outcome -> Double.isNaN(outcome.evidenceError()))
                    .count();
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %s | %,.0f | %s | %,.0f | %s%s | %d of %d | %.1f s |%n",
                    benchmark.name(),
                    outcomes.stream()
                            .map(outcome -> outcome.tuned().get("adopted").asText())
                            .distinct()
                            .collect(Collectors.joining(", ")),
                    Numbers.round(worst.apply(outcome -> (double) outcome.evaluations()), 3),
                    benchmark.answer().get("weights").isEmpty()
                            ? "one mode"
                            : Numbers.fixed(worst.apply(Benchmark.Outcome::modeError), 3),
                    Numbers.round(-worst.apply(outcome -> -outcome.leastEss()), 2),
                    Numbers.fixed(worst.apply(outcome -> Math.abs(outcome.evidenceError())), 3),
                    without == 0 ? "" : " (" + without + " without)",
                    outcomes.stream().filter(Benchmark.Outcome::warned).count(),
                    seeds,
                    worst.apply(Benchmark.Outcome::tuningSeconds));
        }
    }
}
