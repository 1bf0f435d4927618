package org.drexplorer.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Activity;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.common.Numbers;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.outside.HostNotAllowed;
import org.drexplorer.targets.outside.OutsideDensity;

/**
 * The share of time in each mode, largest first, with remarks on chains that disagree or miss the main mode.
 *
 * @param judged the number of evenly spaced samples whose modes were found
 */
public record ModeShares(List<Share> shares, int judged, List<String> remarks) {
    /** One mode. {@code exact} is NaN where its true weight is not known. */
    public record Share(String name, boolean main, double share, double exact) {}

    /** Finding a mode can take a climb, so it is done for this many evenly spaced samples. */
    private static final int CLIMBS = 240;

    private static final double MOST_SECONDS = 60;

    static ModeShares of(Model model, Modes modes, List<Samples> chains, int from) {
        int rows = chains.get(0).size() - from;
        if (rows <= 0) return new ModeShares(List.of(), 0, List.of());
        Optional<OutsideDensity> outside = model.outside();
        if (outside.isEmpty()) return judged(model, modes, chains, from);
        try {
            outside.get().at(chains.get(0).point(from));
            outside.get().time(chains.get(0).point(from));
            // Some tens of evaluations for each variable in each climb, and as many climbs again in the search for the
            // main mode.
            double seconds = outside.get().seconds() * 40 * model.variables().size() * 4 * CLIMBS;
            if (seconds <= MOST_SECONDS) return Activity.MODES.during(() -> judged(model, modes, chains, from));
            return new ModeShares(
                    List.of(),
                    0,
                    List.of("The modes were not sought, which would take about " + Numbers.duration(seconds)
                            + ", so nothing here shows a missed one."));
        } catch (ModelUnavailable | HostNotAllowed e) {
            return new ModeShares(List.of(), 0, List.of("The modes were not sought: " + e.getMessage() + "."));
        }
    }

    private static ModeShares judged(Model model, Modes modes, List<Samples> chains, int from) {
        int rows = chains.get(0).size() - from;
        int each = Math.min(rows, Math.max(10, (model.exact().isPresent() ? 100_000 : CLIMBS) / chains.size()));
        Map<Integer, Double> time = new TreeMap<>();
        Map<Integer, List<Integer>> homes = new TreeMap<>();
        for (int k = 0; k < chains.size(); k++) {
            Samples chain = chains.get(k);
            Map<Integer, Long> visits = IntStream.range(0, each)
                    .mapToObj(n -> modes.of(chain.point(from + (int) ((n + 0.5) * rows / each))))
                    .collect(Collectors.groupingBy(mode -> mode, Collectors.counting()));
            visits.forEach((mode, count) -> time.merge(mode, (double) count / each / chains.size(), Double::sum));
            if (visits.size() == 1)
                homes.computeIfAbsent(visits.keySet().iterator().next(), mode -> new ArrayList<>())
                        .add(k);
        }
        int main = modes.main();
        double[] exact = model.exact().map(ExactAnswer::modeWeights).orElse(new double[0]);
        for (int mode = 0; mode < exact.length; mode++) time.putIfAbsent(mode, 0.0);
        List<String> remarks = new ArrayList<>();
        if (homes.size() > 1)
            remarks.add("Some chains never leave their modes: "
                    + homes.entrySet().stream()
                            .map(home -> Summary.named(home.getValue()) + " in " + modes.describe(home.getKey()))
                            .collect(Collectors.joining("; "))
                    + ".");
        if (time.getOrDefault(main, 0.0) == 0)
            remarks.add("No chain is seen in the main mode (" + modes.describe(main)
                    + "), so these figures describe the wrong place, however good they look.");
        else if (exact.length > 0
                && time.entrySet().stream().anyMatch(mode -> mode.getValue() == 0 && exact[mode.getKey()] > 0.01))
            remarks.add("Some modes have not been visited, so the ESS flatters the chain.");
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
