package org.drexplorer.study.payoff.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;

/**
 * Another value for one setting.
 *
 * @param key a scenario key
 * @param symbol its name on screen
 */
public record Change(String key, String symbol, double from, double to) {
    private static final double[] NAS = {0.02, 0.15, 0.5, 0.85};
    private static final double[] NBS = {0.3, 0.7, 0.9, 0.99, 0.999};
    private static final int MOST_AIMS = 3;
    private static final int MOST_GAUSSIANS = 3;

    /** The changes worth a trial: to Na, Nb, μ and the widths. The plan must have a 3-Gaussian. */
    static List<Change> candidates(Origin origin, Plan plan) {
        Tuning tuning = plan.tuning();
        Model model = origin.model();
        Jump.Triple jump = plan.triple(tuning);
        int parameter = plan.parameter().getAsInt();
        double width = origin.modes().named().width(origin.mode(), parameter);
        double[] aims = Arrays.stream(origin.aims(parameter))
                .limit(MOST_AIMS)
                .map(aim -> Numbers.round(Math.abs(aim), Math.max(3, Numbers.digitsFor(aim, 3 * width))))
                .filter(aim -> Math.abs(aim - jump.mu()) > width / 2)
                .toArray();
        List<Stream<Change>> all = new ArrayList<>(List.of(
                of(plan.key(model, "na"), "Na", jump.na(), NAS),
                of(plan.key(model, "nb"), "Nb", jump.nb(), tuning.stages() > 1 ? NBS : new double[0]),
                of(plan.key(model, "mu"), "μ", jump.mu(), aims),
                scaled(plan.key(model, "mu"), "μ", jump.mu(), 0.85, 1.18),
                scaled(plan.key(model, "sigma1"), "σ₁", jump.sigma1(), 0.25, 0.5, 2),
                scaled(plan.key(model, "sigma2"), "σ₂", jump.sigma2(), 0.25, 0.5, 2)));
        IntStream.range(0, tuning.jumps().size())
                .filter(i -> tuning.jumps().get(i) instanceof Jump.Single)
                .limit(MOST_GAUSSIANS)
                .forEach(i -> all.add(scaled(
                        JumpKeys.key(model.jumping().get(i).name(), "sigma"),
                        "σ(" + model.jumping().get(i).quantity().symbol() + ")",
                        ((Jump.Single) tuning.jumps().get(i)).sigma(),
                        0.4,
                        2.5)));
        return all.stream().flatMap(changes -> changes).toList();
    }

    private static Stream<Change> scaled(String key, String symbol, double from, double... factors) {
        return of(
                key,
                symbol,
                from,
                Arrays.stream(factors)
                        .map(factor -> Numbers.round(factor * from, 2))
                        .toArray());
    }

    private static Stream<Change> of(String key, String symbol, double from, double... values) {
        return Arrays.stream(values).filter(to -> to != from).mapToObj(to -> new Change(key, symbol, from, to));
    }

    public Settings setting() {
        return key.equals(Tuning.STAGES) ? Settings.of(key, (long) to) : Settings.of(key, to);
    }

    /** "Lower Na to 0.15". */
    public String text() {
        return (to < from ? "Lower " : "Raise ") + symbol + " to " + Numbers.pretty(to, 9);
    }
}
