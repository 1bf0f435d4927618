package org.drexplorer.study.payoff;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;

/**
 * A map's best Na and Nb beside a tuning's own, in real chains with the tuning's small step and p. The payoff is a proxy,
 * and this is what it stands for: the least ESS, or where escapes are counted, how soon chains reach the main mode.
 */
public record ChainCheck(CostMeasure cost, boolean escapes, Outcome best, Outcome own) {
    public static final long USUAL_EVALUATIONS = 2_000_000;

    /** Of one setting's budget, a chain that has not reached the main mode is given up after one part in so many. */
    private static final int PARTS = 24;

    private static final int MOST_CHAINS = 2000;

    /**
     * What one setting gave.
     *
     * @param rate the least ESS, or the arrivals at the main mode, per 1,000 units of cost
     * @param missed the modes of 1% or more that the chain never visited
     * @param known whether there were enough independent samples or arrivals to trust the rate
     */
    public record Outcome(Estimate rate, int missed, boolean known) {}

    /** Takes at most {@code budget} evaluations for the chains, and as many again to tell which modes they are in. */
    public static ChainCheck of(
            KnownModes modes, Tuning tuning, int parameter, PayoffSurface surface, CostMeasure cost, long budget) {
        Model model = modes.model();
        Tuning own = tuning.rule().isExact() ? tuning : tuning.with(Tuning.Method.PAPER.setting(), model);
        Tuning best = own.with(
                JumpKeys.weights(model.variables().get(parameter).name(), surface.bestNa(), surface.bestNb()), model);
        List<Tuning> tunings = best.jumps().equals(own.jumps()) ? List.of(own) : List.of(best, own);
        long[] seeds = SeedUse.CHECK.random(modes.scenario()).longs(2).toArray();
        List<Outcome> outcomes = Cores.map(
                tunings.size(),
                k -> modes.escapes()
                        ? arrivals(modes, tunings.get(k), cost, budget / 2, seeds[k])
                        : leastEss(modes, tunings.get(k), cost, budget / 2, seeds[k]));
        return new ChainCheck(cost, modes.escapes(), outcomes.get(0), outcomes.get(outcomes.size() - 1));
    }

    private static Outcome leastEss(KnownModes modes, Tuning tuning, CostMeasure cost, long budget, long seed) {
        Scenario scenario =
                modes.scenario().startingAt(modes.starts().get(0).state().point());
        ChainScore chain =
                new ChainScore(scenario, modes.model()::newTarget, tuning, new FoundLabels(modes, budget), cost, seed);
        chain.extendTo(budget);
        ChainScore.Result result = chain.result();
        return new Outcome(
                result.leastEss(),
                result.missed(),
                result.leastEss().error() < 0.5 * result.leastEss().value());
    }

    /** Chains set out from each secondary mode in turn, and the cost of those that never arrive counts too. */
    private static Outcome arrivals(KnownModes modes, Tuning tuning, CostMeasure cost, long budget, long seed) {
        List<List<KnownModes.Start>> byMode = List.copyOf(modes.starts().stream()
                .collect(Collectors.groupingBy(KnownModes.Start::mode, TreeMap::new, Collectors.toList()))
                .values());
        UniformRandomProvider random = Streams.of(seed, 0);
        Move move = tuning.move(modes.scenario().problem().smallStep());
        Target target = new LimitedModel(modes.model(), budget).target();
        Basins basins = new Basins(modes.peaks(), new LimitedModel(modes.model(), budget).landscape());
        long arrived = 0;
        double spent = 0;
        try {
            for (int chain = 0; chain < MOST_CHAINS; chain++) {
                List<KnownModes.Start> starts = byMode.get(chain % byMode.size());
                State state = starts.get(random.nextInt(starts.size())).state();
                long end = target.evaluations() + budget / PARTS;
                for (long steps = 0; steps < budget / PARTS && target.evaluations() < end; steps++) {
                    long before = target.evaluations();
                    Step step = move.step(state, target, random);
                    spent += cost.of(tuning, step, target.evaluations() - before);
                    state = step.state();
                    if (step.accepted()
                            && step.kind() != Step.Kind.SMALL_STEP
                            && modes.modeOf(state.point(), basins) == 0) {
                        arrived++;
                        break;
                    }
                }
            }
        } catch (LimitedModel.Spent e) {
            // The last chain is one that had not arrived yet.
        }
        return new Outcome(
                new Estimate((double) arrived, Math.sqrt((double) Math.max(1, arrived)))
                        .times(1000 / Math.max(1, spent)),
                0,
                arrived >= Rate.FEWEST_EVENTS);
    }

    /** One sentence, in which "it" is the best setting. */
    public String text() {
        if (best.missed > 0)
            return "Take care: a real chain at the best setting missed " + Numbers.count(best.missed, "mode") + ".";
        if (!best.known && !own.known)
            return "Real chains " + (escapes ? "reached the main mode" : "mixed")
                    + " too seldom to check the best setting.";
        String unit = (escapes ? " arrivals at the main mode" : "") + " per 1,000 " + cost.unit();
        String found = (escapes ? "" : "a least ESS of ") + best.rate.text();
        if (best.equals(own)) return "Real chains give " + found + unit + ".";
        if (own.missed > 0)
            return "Real chains favour the best setting, with " + found + unit + ", where this setting missed "
                    + Numbers.count(own.missed, "mode") + ".";
        double lead = (best.rate.value() - own.rate.value()) / Math.hypot(best.rate.error(), own.rate.error());
        return (lead > 2
                        ? "Real chains favour the best setting"
                        : lead < -2
                                ? "Real chains do worse with the best setting than with this one"
                                : "Real chains show no clear difference between the best setting and this one")
                + ": " + found + " against " + own.rate.text() + unit + ".";
    }
}
