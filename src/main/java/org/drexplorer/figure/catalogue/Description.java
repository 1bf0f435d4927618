package org.drexplorer.figure.catalogue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.SettingsReader;

/** A figure in words: what it shows, and a caption that an author can start from. */
public final class Description {
    private static final Map<String, String> TITLES = Map.ofEntries(
            Map.entry("overview", "The target and the traces"),
            Map.entry("slices", "The chain on the target"),
            Map.entry("traces", "Traces of the chain"),
            Map.entry("proposal", "The proposal densities"),
            Map.entry("alpha-table", "The alpha table of an excursion"),
            Map.entry("excursion", "An excursion and its table"),
            Map.entry("flows", "The two flows that Eq. 4 balances"),
            Map.entry("payoff", "Payoff over Na and Nb"),
            Map.entry("payoff-later", "Payoff of the later stages"),
            Map.entry("ap-loss", "The AP loss"),
            Map.entry("cpe-loss", "The CPE loss"),
            Map.entry("shift-loss", "The loss of one shifted stage"),
            Map.entry("measured-map", "Changes of mode from the start, counted"),
            Map.entry("corner", "The posterior"),
            Map.entry("autocorrelation", "Autocorrelation of the chain"),
            Map.entry("summary", "Summary of the posterior"),
            Map.entry("binaries", "The binaries and their count"),
            Map.entry("catalogue", "The catalogue of binaries"),
            Map.entry("race", "Samplers at equal cost"),
            Map.entry("race-costs", "What each sampler costs"),
            Map.entry("dimensions", "Payoff against the dimension"),
            Map.entry("paper-1", "Slices through the peak"),
            Map.entry("paper-2", "The cost of repeats"),
            Map.entry("paper-3", "The path of an excursion"),
            Map.entry("paper-4", "The 3-Gaussian proposals"),
            Map.entry("paper-5", "The AP loss, by width"),
            Map.entry("paper-6", "Where Eq. 13 holds"),
            Map.entry("paper-7", "The CPE loss, by width"),
            Map.entry("paper-8", "The alpha table"),
            Map.entry("paper-9", "The signal and the best fits"),
            Map.entry("paper-10", "Chains A, B and C"));

    private Description() {}

    /** A few words on a figure of the catalogue; any other name is its own title. */
    public static String title(String name) {
        return TITLES.getOrDefault(name, name);
    }

    /** What a figure shows, then the target, the sampler's settings at the last step, and the seed. */
    public static String caption(String shows, Scenario scenario, int burnIn) {
        Tuning tuning = scenario.inForceAt(scenario.steps()).tuning();
        long retunes = scenario.retunes().stream()
                .filter(retune -> retune.step() <= scenario.steps())
                .count();
        return shows + ". Target: " + scenario.model().title() + ". Sampler: "
                + (tuning.probability() == 0
                        ? "small Metropolis steps only"
                        : "delayed rejection (" + SettingsReader.wordFor(tuning.method())
                                + " method) with excursion probability " + Numbers.pretty(tuning.probability(), 6)
                                + "; " + PinnedFigure.settings(scenario.model(), tuning))
                + (retunes == 0
                        ? ""
                        : ", in force from step "
                                + Numbers.count(
                                        scenario.inForceAt(scenario.steps()).step()) + " after "
                                + Numbers.count(retunes, "retune"))
                + ". " + Numbers.count(scenario.chains(), "chain") + " of " + Numbers.count(scenario.steps(), "step")
                + (burnIn == 0 ? "" : ", with a burn-in of " + Numbers.count(burnIn)) + ", seed " + scenario.seed()
                + "."
                + (scenario.isWrong() ? " " + Tuning.WRONG + "." : "");
    }

    /** A line for a POSIX shell. */
    public static String command(List<String> arguments) {
        return "java -jar dr-explorer.jar "
                + arguments.stream()
                        .map(word -> word.matches("[\\w=.,:+/-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" "));
    }
}
