package org.drexplorer.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.study.learn.Evidence;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.outside.HostNotAllowed;

/**
 * The share of time in each mode, largest first, with remarks on chains that disagree or miss the main mode.
 *
 * @param judged the number of evenly spaced samples whose modes were found
 */
public record ModeShares(List<Share> shares, int judged, List<String> remarks) {
    /**
     * One mode.
     *
     * @param exact its true weight, or NaN where that is not known
     * @param weight its weight by importance sampling; undefined without the learned stage
     */
    public record Share(String name, boolean main, double share, double exact, Estimate weight) {
        public Share(String name, boolean main, double share, double exact) {
            this(name, main, share, exact, Estimate.UNDEFINED);
        }
    }

    /** Finding a mode can take a climb, so it is done for this many evenly spaced samples. */
    private static final int CLIMBS = 240;

    /** The modes that have been visited. */
    public long visited() {
        return shares.stream().filter(share -> share.share() > 0).count();
    }

    static ModeShares of(ModeVisits visits, Optional<Evidence> evidence) {
        return new ModeShares(
                IntStream.range(0, visits.learned().modes().size())
                        .mapToObj(mode -> new Share(
                                visits.describe(mode),
                                mode == 0,
                                visits.share(mode),
                                Double.NaN,
                                evidence.map(found -> found.modeWeights().get(mode))
                                        .orElse(Estimate.UNDEFINED)))
                        .sorted(Comparator.comparingDouble(share -> -share.share()))
                        .toList(),
                visits.judged(),
                Stream.concat(
                                separated(
                                        Arrays.stream(visits.shares())
                                                .map(chain -> IntStream.range(0, chain.length)
                                                        .filter(mode -> chain[mode] > 0)
                                                        .boxed()
                                                        .collect(Collectors.toSet()))
                                                .toList(),
                                        visits::describe)
                                        .stream(),
                                visits.warnings().stream())
                        .toList());
    }

    /** A remark if chains stay in different modes, from the modes that each has visited. */
    private static Optional<String> separated(List<Set<Integer>> visited, IntFunction<String> names) {
        Map<Integer, List<Integer>> homes = IntStream.range(0, visited.size())
                .filter(k -> visited.get(k).size() == 1)
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> visited.get(k).iterator().next(), TreeMap::new, Collectors.toList()));
        if (homes.size() < 2) return Optional.empty();
        return Optional.of("Some chains never leave their modes: "
                + homes.entrySet().stream()
                        .map(home -> Summary.named(home.getValue()) + " in " + names.apply(home.getKey()))
                        .collect(Collectors.joining("; "))
                + ".");
    }

    static ModeShares of(Model model, Modes modes, List<Samples> chains, int from) {
        int rows = chains.get(0).size() - from;
        if (rows <= 0) return new ModeShares(List.of(), 0, List.of());
        if (model.isSlow())
            return new ModeShares(
                    List.of(),
                    0,
                    List.of(
                            "The model is slow, so there was no search for its modes, and a missed mode would go unnoticed. Tuning finds the modes, and saves them with the scenario."));
        try {
            return Activity.MODES.during(() -> judged(model, modes, chains, from));
        } catch (ModelUnavailable | HostNotAllowed e) {
            return new ModeShares(List.of(), 0, List.of("The search for modes could not run: " + e.getMessage() + "."));
        }
    }

    private static ModeShares judged(Model model, Modes modes, List<Samples> chains, int from) {
        int rows = chains.get(0).size() - from;
        int each = Math.min(rows, Math.max(10, (model.exact().isPresent() ? 100_000 : CLIMBS) / chains.size()));
        Map<Integer, Double> time = new TreeMap<>();
        List<Set<Integer>> visited = new ArrayList<>();
        for (int k = 0; k < chains.size(); k++) {
            Samples chain = chains.get(k);
            Map<Integer, Long> visits = IntStream.range(0, each)
                    .mapToObj(n -> modes.of(chain.point(from + (int) ((n + 0.5) * rows / each))))
                    .collect(Collectors.groupingBy(mode -> mode, Collectors.counting()));
            visits.forEach((mode, count) -> time.merge(mode, (double) count / each / chains.size(), Double::sum));
            visited.add(visits.keySet());
        }
        int main = modes.main();
        double[] exact = model.exact().map(ExactAnswer::modeWeights).orElse(new double[0]);
        for (int mode = 0; mode < exact.length; mode++) time.putIfAbsent(mode, 0.0);
        time.putIfAbsent(main, 0.0);
        List<String> remarks = new ArrayList<>();
        separated(visited, modes::describe).ifPresent(remarks::add);
        if (time.getOrDefault(main, 0.0) == 0)
            remarks.add("No chain visited the main mode (" + modes.describe(main)
                    + "), so these figures describe the wrong place, however good they look.");
        else if (exact.length > 0
                && time.entrySet().stream().anyMatch(mode -> mode.getValue() == 0 && exact[mode.getKey()] > 0.01))
            remarks.add(
                    "Some modes have not been visited. ESS and R-hat cannot see that, however good they look. Tune the sampler, or run longer.");
        return new ModeShares(
                time.entrySet().stream()
                        .map(mode -> new Share(
                                modes.describe(mode.getKey()),
                                mode.getKey() == main,
                                mode.getValue(),
                                exact.length > 0 ? exact[mode.getKey()] : Double.NaN))
                        .sorted(Comparator.comparingDouble(share -> -share.share()))
                        .toList(),
                each * chains.size(),
                remarks);
    }
}
