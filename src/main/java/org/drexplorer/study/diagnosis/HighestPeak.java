package org.drexplorer.study.diagnosis;

import java.util.List;
import java.util.Optional;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.PeakCheck;
import org.drexplorer.study.Samples;
import org.drexplorer.targets.Model;

/** The highest point that a search of the target finds. {@link PeakCheck} does the work, and describes each method. */
public record HighestPeak(Model model, State top) {
    public static Optional<HighestPeak> of(Model model) {
        return PeakCheck.of(model).map(found -> new HighestPeak(model, found.top()));
    }

    public static Optional<HighestPeak> of(Model model, Optional<LearnedModes> learned) {
        return PeakCheck.of(model, learned).map(found -> new HighestPeak(model, found.top()));
    }

    public static double usualDepth(int dimension) {
        return PeakCheck.usualDepth(dimension);
    }

    public Optional<String> missedBy(double reached) {
        return new PeakCheck(model, top).missedBy(reached);
    }

    public static double reached(List<Samples> chains, int from) {
        return PeakCheck.reached(chains, from);
    }
}
