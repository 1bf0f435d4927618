package org.drexplorer.study;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Prior;
import org.drexplorer.mcmc.State;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.formula.DeclaredModel;

/** Notices samples that are piled against a bound which the user chose, so that the bound decides the result and not the data. */
final class PiledSamples {
    private static final int FEWEST = 500;

    /** The tenth percentile of the distance from a bound, over its median: 0.2 for a flat density, and more for one that falls to the bound. */
    private static final double RISING = 0.23;

    /** The 90th percentile over the median: 2.4 for a Gaussian that peaks on the bound, and 3.3 for one that peaks far beyond it. */
    private static final double STEEP = 2.9;

    private PiledSamples() {}

    static List<String> warnings(Model model, List<State> samples) {
        if (!(model instanceof DeclaredModel) || samples.size() < FEWEST) return List.of();
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < model.variables().size(); i++) {
            int index = i;
            Parameter parameter = model.variables().get(i).parameter();
            Prior prior = model.priors().get(i);
            for (double bound :
                    parameter.periodic() ? new double[0] : new double[] {parameter.min(), parameter.max()}) {
                Percentile distance = new Percentile();
                distance.setData(samples.stream()
                        .mapToDouble(sample -> Math.abs(prior.toScale(sample.point()[index]) - prior.toScale(bound))
                                / prior.scaled().width())
                        .toArray());
                double median = distance.evaluate(50);
                double most = distance.evaluate(90);
                // A width or an amplitude often peaks at its natural limit of 0, and nothing is wrong with that.
                if (most < 0.5 && distance.evaluate(10) < RISING * median && (bound != 0 || most > STEEP * median))
                    warnings.add("The samples of " + parameter.name() + " are piled against its "
                            + (bound == parameter.min() ? "min, " : "max, ") + Numbers.plain(bound, 10)
                            + ". Unless that is a physical limit, widen the bounds: the peak may lie beyond.");
            }
        }
        return warnings;
    }
}
