package org.drexplorer.study.census;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Slots;

/**
 * How many binaries some chains have found, and where.
 *
 * @param catalogue the likely binaries, loudest first, and then the others; empty if the chains disagree about the count
 * @param warnings reasons not to trust it
 */
public record Census(Population population, CountOdds counts, List<Candidate> catalogue, List<String> warnings) {
    public static final int FEWEST_DRAWS = 100;
    /** A place that fewer samples hold is not listed. */
    public static final double LISTED = 0.05;

    private static final int MOST_LISTED = 12;
    private static final double LEAST_ESS = 100;

    /**
     * Counts and matches the binaries of some chains.
     *
     * @param chains the points of each, equally many and evenly spaced, without any burn-in */
    public static Census of(Population population, List<List<double[]>> chains) {
        int most = population.mostBinaries();
        if (chains.get(0).size() < FEWEST_DRAWS)
            return new Census(population, CountOdds.unknown(most), List.of(), List.of());
        CountOdds counts = CountOdds.of(
                chains.stream()
                        .map(chain -> chain.stream()
                                .mapToDouble(point -> point[Slots.COUNT])
                                .toArray())
                        .toList(),
                most);
        if (!counts.agree()) return new Census(population, counts, List.of(), List.of(disagreement(counts)));
        Optional<Population.Fit> fit =
                population.fit(chains.get(0).get(chains.get(0).size() - 1));
        List<Candidate> catalogue = fit.isPresent() ? catalogue(population, chains) : List.of();
        List<String> warnings = new ArrayList<>();
        List<String> disputed = names(catalogue, candidate -> !candidate.inEveryChain());
        if (!disputed.isEmpty())
            warnings.add(
                    "The chains agree about the count, but not about where the binaries are ("
                            + String.join(", ", disputed)
                            + "), so at least one is stuck in a secondary mode, and neither the count nor the shares can be trusted. Run longer, or use more excursions.");
        List<String> unsettled = names(
                catalogue,
                candidate -> candidate.isLikely()
                        && candidate.inEveryChain()
                        && !(candidate.rHat() < 1.05 && candidate.ess() > LEAST_ESS));
        if (!unsettled.isEmpty())
            warnings.add("R-hat is above 1.05 or the ESS is below 100 for " + String.join(", ", unsettled)
                    + ", so those means and errors are rough. Run longer.");
        if (fit.isPresent() && counts.pooled().get(most).value() > 0.2)
            warnings.add(
                    "The count is often " + most
                            + ", the highest that the prior allows. Either the data hold more binaries, or the chain is stuck in a secondary mode and explains the rest with binaries that are not there.");
        fit.map(Population.Fit::noiseLevel)
                .filter(level -> Math.abs(level.value() - 1) > Math.max(0.1, 4 * level.error()))
                .ifPresent(level -> warnings.add("What is left after the fit has " + level.text()
                        + " times the power of the assumed noise, which makes the count too "
                        + (level.value() > 1
                                ? "high. If no binary lies outside the range of frequencies, multiply"
                                : "low. Multiply")
                        + " target.noise_level by that factor."));
        return new Census(population, counts, catalogue, List.copyOf(warnings));
    }

    private static List<String> names(List<Candidate> catalogue, Predicate<Candidate> which) {
        return catalogue.stream().filter(which).map(Candidate::name).toList();
    }

    private static String disagreement(CountOdds counts) {
        List<List<Estimate>> chains = counts.byChain();
        if (chains.size() == 1)
            return "The two halves of the chain disagree about the count, so it has not settled, and no probabilities are given. Run longer, or use more excursions.";
        return "The chains, or their halves, disagree about the count ("
                + IntStream.range(0, Math.min(8, chains.size()))
                        .mapToObj(k -> {
                            int count = CountOdds.likeliest(chains.get(k));
                            return "chain " + (k + 1) + " gives " + count + " in "
                                    + Numbers.fixed(
                                            100 * chains.get(k).get(count).value(), 0) + "% of its steps";
                        })
                        .collect(Collectors.joining(", "))
                + "), so they are not pooled. A chain that is stuck in a secondary mode explains the rest with binaries that are not there. Run longer, or use more excursions.";
    }

    private static List<Candidate> catalogue(Population population, List<List<double[]>> chains) {
        Matching matching =
                new Matching(population, chains.stream().flatMap(List::stream).toList());
        List<List<int[]>> matched = chains.stream()
                .map(chain -> chain.stream().map(matching::slots).toList())
                .toList();
        List<Candidate> found = IntStream.range(0, matching.places().size())
                .mapToObj(place -> Candidate.of(
                        population,
                        matching.places().get(place),
                        chains,
                        matched.stream()
                                .map(chain -> chain.stream()
                                        .mapToInt(slots -> slots[place])
                                        .toArray())
                                .toArray(int[][]::new)))
                .filter(candidate -> candidate.share().value() >= LISTED)
                .sorted(Comparator.comparingDouble(candidate -> candidate.isLikely()
                        ? -1 - candidate.snr()
                        : -candidate.share().value()))
                .limit(MOST_LISTED)
                .toList();
        return IntStream.range(0, found.size())
                .mapToObj(k -> found.get(k).named(Character.toString('A' + k)))
                .toList();
    }

    /** The most probable count, unless there are too few draws or the chains disagree. */
    public OptionalInt likeliest() {
        return Double.isNaN(counts.pooled().get(0).value())
                ? OptionalInt.empty()
                : OptionalInt.of(CountOdds.likeliest(counts.pooled()));
    }

    /** The answer in one line. */
    public String headline() {
        if (!counts.agree()) return "No count is given, since the chains have not converged";
        if (likeliest().isEmpty()) return "Too few steps to count the binaries";
        int count = likeliest().getAsInt();
        if (!catalogue.stream().allMatch(Candidate::inEveryChain))
            return "The chains count " + count + ", but they disagree about the binaries, so do not trust that count";
        return "The most probable count is " + count + ", with probability "
                + counts.pooled().get(count).text() + (warnings.isEmpty() ? "" : ", but see the warning");
    }

    /** The candidate that is nearest to a binary, if one is near enough to be the same. */
    public Optional<Candidate> match(double[] binary) {
        return catalogue.stream()
                .filter(candidate -> population.distance(candidate.mean(), binary) < 1)
                .min(Comparator.comparingDouble(candidate -> population.distance(candidate.mean(), binary)));
    }

    /** For each candidate that never shares a sample with a likelier one of about its frequency, a sentence that says so. */
    public List<String> alternatives() {
        List<String> sentences = new ArrayList<>();
        for (int k = 0; k < catalogue.size(); k++) {
            Candidate later = catalogue.get(k);
            catalogue.subList(0, k).stream()
                    .filter(earlier -> Math.abs(earlier.mean()[Slots.FREQUENCY] - later.mean()[Slots.FREQUENCY]) < 3
                            && exclude(earlier, later))
                    .findFirst()
                    .ifPresent(earlier -> sentences.add(later.name() + " and " + earlier.name()
                            + " are almost never in the same sample, so they may be two places for one binary."));
        }
        return sentences;
    }

    private static boolean exclude(Candidate one, Candidate other) {
        double[][] chains = other.values()[0];
        double together = IntStream.range(0, chains.length)
                .mapToLong(k -> IntStream.range(0, chains[k].length)
                        .filter(n -> one.isHeldBy(k, n) && other.isHeldBy(k, n))
                        .count())
                .sum();
        return together < 0.1 * one.share().value() * other.share().value() * chains.length * chains[0].length;
    }
}
