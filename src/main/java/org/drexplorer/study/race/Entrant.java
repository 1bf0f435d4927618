package org.drexplorer.study.race;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.BigJump;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.JumpProposal;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.SmallStep;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Target;
import org.drexplorer.mcmc.Tempering;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;

/** A sampler in the race. Every one starts at the scenario's start, and takes its small step. */
public record Entrant(String name, String description, Starter starter) {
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
        Tuning tuning = hasPhase ? given.with(Settings.of(Tuning.CARRY, false), model) : given;
        Move bigJump = new BigJump(new JumpProposal(tuning.jumps()));
        double[] ladder = Tempering.ladder(scenario.start().length, hottest(scenario));
        Tempering tempering = new Tempering(small, ladder);
        List<Entrant> entrants = new ArrayList<>(List.of(
                moving("A", "big jumps with probability 0.001", small.mixedWith(bigJump, 0.001)),
                moving("B", "big jumps with probability 2/3", small.mixedWith(bigJump, 2.0 / 3)),
                moving(
                        "C",
                        (tuning.method() == Tuning.Method.NAIVE ? "the WRONG naive retry" : "delayed rejection")
                                + ", p = " + Numbers.pretty(tuning.probability(), 3) + ", "
                                + Numbers.count(tuning.stages(), "stage"),
                        tuning.move(small)),
                new Entrant(
                        "tempering",
                        ladder.length + " chains up to T = " + Numbers.pretty(ladder[ladder.length - 1], 2),
                        (start, target, random) -> {
                            State[] rungs =
                                    Collections.nCopies(ladder.length, start).toArray(State[]::new);
                            return () -> tempering.sweep(rungs, target, random);
                        })));
        if (hasPhase)
            entrants.add(moving(
                    "C_phase",
                    "C with the phase carried along",
                    tuning.with(Settings.of(Tuning.CARRY, true), model).move(small)));
        return entrants;
    }

    private static Entrant moving(String name, String description, Move move) {
        return new Entrant(name, description, (start, target, random) -> {
            State[] state = {start};
            return () -> {
                Step step = move.step(state[0], target, random);
                state[0] = step.state();
                return step;
            };
        });
    }

    /** Hot enough that the valley on the straight line from the start to the main mode is two units of log density deep. */
    private static double hottest(Scenario scenario) {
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
