package org.drexplorer.study.race;

import java.util.List;
import java.util.Optional;
import org.drexplorer.study.Modes;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Climb;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.tuning.ModeSpacing;

/**
 * Where a race begins. A scenario that starts in its main mode, as a periodic signal's does, leaves nothing to race for,
 * so its race starts on the second highest peak along the first parameter.
 *
 * @param remarks what the user should know of that, if anything
 * @param timed whether it begins outside the main mode, so that there is a time to reach that
 */
record RaceStart(Scenario scenario, List<String> remarks, boolean timed) {
    static RaceStart of(Scenario scenario) {
        Modes modes = new Modes(scenario.model());
        int home = modes.of(scenario.start());
        if (home != modes.main()) return new RaceStart(scenario, List.of(), true);
        return secondPeak(scenario)
                .filter(peak -> modes.of(peak) != home)
                .map(peak -> new RaceStart(
                        scenario.startingAt(peak),
                        List.of("The scenario starts in the main mode, so the race starts in another: "
                                + modes.describe(modes.of(peak)) + "."),
                        true))
                .orElse(new RaceStart(
                        scenario,
                        List.of("The race starts in the main mode, so it compares only how well the samplers mix."),
                        false));
    }

    /** A profile settles some parameters out of sight, so a climb on it would not give a whole point. */
    private static Optional<double[]> secondPeak(Scenario scenario) {
        Model model = scenario.model();
        if (model.hasProfile()) return Optional.empty();
        Scan scan = model.scan(0, scenario.start(), model.variables().get(0).bounds());
        return ModeSpacing.read(scan.range(), scan.values())
                .map(spacing -> {
                    double[] point = scenario.start().clone();
                    point[0] = spacing.secondAt();
                    return Climb.from(point, model.climbingSteps(), model.newLandscape(false)::logDensity, 1e-3);
                })
                .filter(peak -> Double.isFinite(peak.logDensity()))
                .map(peak -> peak.point());
    }
}
