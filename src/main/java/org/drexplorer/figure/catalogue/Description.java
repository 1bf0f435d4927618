package org.drexplorer.figure.catalogue;

import java.util.List;
import java.util.stream.Collectors;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.SettingsReader;

/** A figure in words: what it shows, and a caption that an author can start from. */
public final class Description {
    private Description() {}

    /** A few words on a figure; any other name is its own title. */
    public static String title(String name) {
        return NamedPlot.named(name).map(NamedPlot::title).orElse(name);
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
