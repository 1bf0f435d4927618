package org.drexplorer.study.payoff;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;

/** The tunings around one first guess, as vectors in which 1 is a fair step in every direction. Locked keys stay put. */
final class SearchSpace {
    private static final Range NA = new Range(0.01, 0.99);
    private static final Range NB = new Range(0.01, 0.99999);
    static final Range LATER_STAGES = new Range(2, 200);

    private final Tuning centre;
    private final Model model;
    private final Map<String, DoubleFunction<Object>> coordinates = new LinkedHashMap<>();

    SearchSpace(KnownModes modes, Tuning centre, Set<String> locked) {
        this.centre = centre;
        model = modes.model();
        for (int i = 0; i < centre.jumps().size(); i++) {
            String name = model.variables().get(i).name();
            Range widths = Guesses.widthLimits(modes, i);
            if (centre.jumps().get(i) instanceof Jump.Single single)
                addWidth(JumpKeys.key(name, "sigma"), single.sigma(), widths);
            if (!(centre.jumps().get(i) instanceof Jump.Triple triple)) continue;
            addWidth(JumpKeys.key(name, "sigma1"), triple.sigma1(), widths);
            addWidth(JumpKeys.key(name, "sigma2"), triple.sigma2(), widths);
            double pace = 0.4 * Math.max(triple.sigma2(), Guesses.width(modes, i));
            coordinates.put(JumpKeys.key(name, "mu"), z -> {
                double mu = Math.max(widths.min(), Math.abs(triple.mu() + z * pace));
                return Numbers.round(mu, Numbers.digitsFor(mu, pace));
            });
            addWeight(JumpKeys.key(name, "na"), triple.na(), NA);
            if (centre.stages() > 1) addWeight(JumpKeys.key(name, "nb"), triple.nb(), NB);
        }
        if (centre.stages() > 1)
            coordinates.put(Tuning.STAGES, z -> Math.round(LATER_STAGES.clamp(centre.stages() * Math.exp(0.5 * z))));
        coordinates
                .keySet()
                .removeIf(key -> locked.contains(key) || !centre.rule().uses(key));
    }

    private void addWidth(String key, double width, Range limits) {
        coordinates.put(key, z -> Numbers.round(limits.clamp(limits.clamp(width) * Math.exp(0.5 * z)), 2));
    }

    private void addWeight(String key, double weight, Range limits) {
        coordinates.put(
                key,
                z -> PayoffSurface.rounded(
                        limits.clamp(PayoffSurface.weight(PayoffSurface.logit(limits.clamp(weight)) + z))));
    }

    Tuning centre() {
        return centre;
    }

    int dimension() {
        return coordinates.size();
    }

    Tuning at(double[] position) {
        Settings changes = Settings.EMPTY;
        int index = 0;
        for (var coordinate : coordinates.entrySet())
            changes = changes.with(coordinate.getKey(), coordinate.getValue().apply(position[index++]));
        return centre.with(changes, model);
    }
}
