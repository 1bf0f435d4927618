package org.drexplorer.study.race;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.BigJump;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.JumpProposal;
import org.drexplorer.mcmc.LearnedJump;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.SmallStep;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Target;
import org.drexplorer.mcmc.Tempering;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.Tuned;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;

/** A sampler in the race. Every one starts at the scenario's start, and takes its small step.
 *
 * @param name its key in JSON: the paper's letter, where it has one
 * @param title its name in words
 * @param chosen whether it is the best setting that the search of jumps found
 */
public record Entrant(String name, String description, Starter starter, String title, boolean chosen) {
    public Entrant(String name, String description, Starter starter) {
        this(name, description, starter, name, false);
    }

    private Entrant titled(String words) {
        return new Entrant(name, description, starter, words, chosen);
    }

    /** Makes a chain, which gives one step a call. */
    @FunctionalInterface
    public interface Starter {
        Supplier<Step> start(State start, Target target, UniformRandomProvider random);
    }

    /** The paper's A, B and C; tempering; and C with the phase carried along, where the target has a phase. */
    static List<Entrant> of(Scenario scenario, Tuning given) {
        Model model = scenario.model();
        SmallStep small = scenario.problem().smallStep();
        boolean hasPhase = model.carry()
                .filter(carry -> given.jumps().get(carry.variable()) instanceof Jump.None)
                .isPresent();
        // C is always blind. The climbing and the learned stage enter under their own names.
        Tuning blind = given.rule().hasTable() && !given.rule().learns()
                ? given
                : given.with(Tuning.Method.PAPER.setting(), model);
        Tuning tuning = hasPhase ? blind.with(Settings.of(Tuning.CARRY, false), model) : blind;
        Move bigJump = new BigJump(new JumpProposal(tuning.jumps()));
        double[] ladder = Tempering.ladder(scenario.start().length, highestTemperature(scenario));
        Tempering tempering = new Tempering(small, ladder);
        List<Entrant> entrants = new ArrayList<>(List.of(
                moving("A", "big jumps with probability 0.001", () -> small.mixedWith(bigJump, 0.001))
                        .titled("rare big jumps (A)"),
                moving("B", "big jumps with probability 2/3", () -> small.mixedWith(bigJump, 2.0 / 3))
                        .titled("frequent big jumps (B)"),
                moving("C", describe(tuning), () -> tuning.move(small))
                        .titled(tuning.rule().isExact() ? "delayed rejection (C)" : "WRONG naive retry (C)"),
                new Entrant(
                                "tempering",
                                ladder.length + " chains up to T = " + Numbers.pretty(ladder[ladder.length - 1], 2),
                                (start, target, random) -> {
                                    State[] rungs = Collections.nCopies(ladder.length, start)
                                            .toArray(State[]::new);
                                    return () -> tempering.sweep(rungs, target, random);
                                })
                        .titled("parallel tempering")));
        if (hasPhase)
            entrants.add(moving(
                            "C_phase",
                            "C with the phase carried along",
                            () -> tuning.with(Settings.of(Tuning.CARRY, true), model)
                                    .move(small))
                    .titled("C, carrying the phase"));
        return entrants;
    }

    /** The best plain jump and the best climbing stage, and the search's best setting if that is neither. */
    static List<Entrant> tuned(Scenario scenario, Tuned tuned) {
        Tuning given = scenario.tuning();
        Optional<Tuning> plain = tuned.plain().map(Payoff::tuning);
        // Where there is nothing to tune, the climbing stage takes the scenario's jumps.
        Tuning climbing = tuned.climbing()
                .map(Payoff::tuning)
                .orElseGet(() -> given.with(Tuning.Method.CLIMBING.setting(), scenario.model()));
        Predicate<Tuning> isChoice = tuning ->
                plain.isPresent() && tuning.changesSince(tuned.tuning()).keys().isEmpty();
        List<Entrant> entrants = new ArrayList<>();
        plain.ifPresent(tuning ->
                entrants.add(ofTuning("plain", "tuned plain jumps", tuning, scenario, isChoice.test(tuning))));
        entrants.add(ofTuning(
                "climbing",
                plain.isPresent() ? "tuned climbing" : "climbing",
                climbing,
                scenario,
                isChoice.test(climbing)));
        if (plain.isPresent() && entrants.stream().noneMatch(Entrant::chosen))
            entrants.add(ofTuning("tuned", "tuned excursions", tuned.tuning(), scenario, true));
        return entrants;
    }

    static Entrant learned(LearnedModes modes) {
        return moving(
                        "learned",
                        "a draw from a mixture of "
                                + Numbers.count(modes.mixture().components().size(), "component")
                                + ", then a local step",
                        () -> new LearnedJump(modes.mixture()))
                .titled("learned mixture");
    }

    private static Entrant ofTuning(String name, String title, Tuning tuning, Scenario scenario, boolean chosen) {
        Entrant entrant = moving(
                name, describe(tuning), () -> tuning.move(scenario.problem().smallStep()));
        return new Entrant(name, entrant.description, entrant.starter, title, chosen);
    }

    private static String describe(Tuning tuning) {
        String chance = ", p = " + Numbers.pretty(tuning.probability(), 3);
        if (!tuning.rule().uses(Tuning.STAGES)) return tuning.rule().label() + chance;
        return (tuning.rule().isExact() ? "delayed rejection" : "the WRONG naive retry") + chance + ", "
                + Numbers.count(tuning.stages(), "stage");
    }

    /** A move may be for one thread, so each chain gets its own. */
    private static Entrant moving(String name, String description, Supplier<Move> moves) {
        return new Entrant(name, description, (start, target, random) -> {
            Move move = moves.get();
            State[] state = {start};
            return () -> {
                Step step = move.step(state[0], target, random);
                state[0] = step.state();
                return step;
            };
        });
    }

    /** Hot enough that the valley on the straight line from the start to the main mode is two units of log density deep. */
    private static double highestTemperature(Scenario scenario) {
        Target landscape = scenario.model().newLandscape(true);
        double[] from = scenario.start();
        double[] to = scenario.model().bestPoint();
        double valley = Arrays.stream(new Range(0, 1).grid(400))
                .map(t -> landscape.logDensity(IntStream.range(0, from.length)
                        .mapToDouble(i -> from[i] + t * (to[i] - from[i]))
                        .toArray()))
                .min()
                .orElseThrow();
        return new Range(4, 1000).clamp((landscape.logDensity(from) - valley) / 2);
    }
}
