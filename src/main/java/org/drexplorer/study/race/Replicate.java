package org.drexplorer.study.race;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.diagnostics.Autocorrelation;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Draws;
import org.drexplorer.study.Modes;
import org.drexplorer.study.Run;
import org.drexplorer.study.SampleStore;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Model;

/**
 * One replicate of one entrant.
 *
 * @param arrival the steps taken when the main mode was first reached, or −1 for never
 * @param arrivalCost the likelihood evaluations by then; the whole budget for never
 * @param tauInt by variable, in steps, once settled in the main mode; NaN where the chain gives none
 * @param trusted whether the chain was long enough for the τ_int of every featured variable
 * @param ess of the slowest featured variable; 0 for a chain that never arrived
 * @param weightErrors the share of time in each mode less its true weight; empty if that is unknown
 */
record Replicate(
        int steps,
        long evaluations,
        int arrival,
        long arrivalCost,
        double[] tauInt,
        boolean trusted,
        double ess,
        double[] weightErrors,
        List<Autocorrelation> autocorrelations,
        int stride) {
    /** The share of the chain after its arrival that is left out while it climbs from the mode's flank. */
    private static final double SETTLING = 0.1;

    private static final int MOST_DRAWS = 260_000;

    /** Ends the step in which the budget runs out. That step is not stored, so every entrant spends exactly the same. */
    private static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    static Replicate run(
            Scenario scenario, Entrant entrant, int stream, long budget, Modes modes, Consumer<Samples> watcher) {
        Model model = scenario.model();
        long[] used = {0};
        Target target = model.newTarget().watchedBy(() -> {
            Progress.checkCancelled();
            if (used[0] == budget) throw new Spent();
            used[0]++;
        });
        SampleStore store = new SampleStore(scenario.start().length);
        IntStream.Builder spent = IntStream.builder();
        Supplier<Step> chain =
                entrant.starter().start(target.start(scenario.start()), target, Streams.of(scenario.seed(), stream));
        try {
            // Proposals outside the bounds are free, so the steps need a limit of their own.
            for (long step = 1; step <= 4 * budget; step++) {
                store.add(chain.get());
                spent.add((int) used[0]);
                if (step % 4096 == 0) watcher.accept(store.view());
                if (store.bytes() > Run.budget() / 8)
                    throw new BadInput("a replicate of " + Numbers.count(budget, "evaluation")
                            + " does not fit in memory; use fewer, or a larger heap (-Xmx)");
            }
        } catch (Spent finished) {
            watcher.accept(store.view());
        }
        Samples samples = store.view();
        int arrival = arrival(scenario, samples, modes);
        return measure(
                model,
                samples,
                used[0],
                arrival,
                arrival < 0 ? budget : arrival == 0 ? 0 : spent.build().toArray()[arrival - 1]);
    }

    /** Exact for a small target. For others, modes are found at steps 3% apart, and the first hit is then narrowed down. */
    private static int arrival(Scenario scenario, Samples samples, Modes modes) {
        int main = modes.main();
        IntPredicate arrived = steps -> modes.of(steps == 0 ? scenario.start() : samples.point(steps - 1)) == main;
        double growth = scenario.model().exact().isPresent() ? 1 : 1.03;
        int before = -1;
        int now = 0;
        while (!arrived.test(now)) {
            if (now == samples.size()) return -1;
            before = now;
            now = Math.min(samples.size(), Math.max(now + 1, (int) (now * growth)));
        }
        while (now - before > 1) {
            int middle = (before + now) / 2;
            if (arrived.test(middle)) now = middle;
            else before = middle;
        }
        return now;
    }

    private static Replicate measure(Model model, Samples samples, long evaluations, int arrival, long arrivalCost) {
        int from = arrival < 0 ? samples.size() : arrival + (int) (SETTLING * (samples.size() - arrival));
        Draws draws = Draws.of(model, List.of(samples), from, MOST_DRAWS);
        List<Autocorrelation> autocorrelations = IntStream.range(0, samples.dimension())
                .mapToObj(i -> samples.size() - from < 20
                        ? new Autocorrelation(new double[0], Double.NaN, false)
                        : Autocorrelation.of(draws.values()[i]))
                .toList();
        double[] tauInt = autocorrelations.stream()
                .mapToDouble(found -> found.tauInt() * draws.stride())
                .toArray();
        double slowest =
                model.featured().stream().mapToDouble(i -> tauInt[i]).max().orElseThrow();
        double[] errors = model.exact()
                .map(exact -> {
                    double[] shares = Arrays.stream(exact.modeWeights())
                            .map(weight -> -weight)
                            .toArray();
                    for (int row = 0; row < samples.size(); row++)
                        shares[exact.modeOf(samples.point(row))] += 1.0 / samples.size();
                    return shares.length > 1 ? shares : new double[0];
                })
                .orElse(new double[0]);
        return new Replicate(
                samples.size(),
                evaluations,
                arrival,
                arrivalCost,
                tauInt,
                model.featured().stream().allMatch(i -> autocorrelations.get(i).trusted()),
                Double.isNaN(slowest) ? 0 : (samples.size() - from) / (2 * slowest),
                errors,
                autocorrelations,
                draws.stride());
    }

    /** The same without its curves, which only the first replicate needs. */
    Replicate withoutCurves() {
        return new Replicate(
                steps, evaluations, arrival, arrivalCost, tauInt, trusted, ess, weightErrors, List.of(), stride);
    }
}
