package org.drexplorer.targets.lisa;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.EvaluationCount;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.SmallStep;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Slots;
import org.drexplorer.targets.Variable;

/**
 * Births, deaths, and moves of one binary while the others stay (Green 1995). One for each thread.
 *
 * <p>A birth draws its binary from the prior, and a death picks one at random. The two are tried equally often at every count, and
 * one that would leave the range of counts is rejected. With a uniform prior on the count, both are then accepted by the
 * likelihood ratio alone. They are reported as big jumps.
 */
final class ReversibleJump implements Move {
    /** A small step is one of these multiples of the scenario's widths, since a faint binary's peak is wider than a loud one's. */
    private static final double[] SCALES = {0.3, 1, 1, 3};

    /** The share of small steps that start from the mirror image in the ecliptic, which has the same Doppler shift. */
    private static final double MIRRORED = 0.1;

    private final BinaryPrior prior;
    private final SlotLikelihood likelihood;
    private final LogDensity density;
    private final List<Parameter> coordinates;
    private final List<SmallStep> smallSteps;
    private final Move mixture;
    /** What a slot holds while it is off. */
    private final double[] placeholder;

    ReversibleJump(
            BinaryPrior prior, SlotLikelihood likelihood, Move excursion, double excursions, double birthsAndDeaths) {
        this.prior = prior;
        this.likelihood = likelihood;
        density = EvaluationCount.counted(prior.times(likelihood));
        coordinates = prior.coordinates().stream().map(Variable::parameter).toList();
        placeholder = prior.coordinates().stream().mapToDouble(Variable::start).toArray();
        smallSteps = Arrays.stream(SCALES)
                .mapToObj(scale -> new SmallStep(prior.coordinates().stream()
                        .mapToDouble(variable -> scale * variable.step())
                        .toArray()))
                .toList();
        mixture = ofOne(this::smallStep, Step.Kind.SMALL_STEP)
                .mixedWith(this::birthOrDeath, birthsAndDeaths)
                .mixedWith(ofOne(excursion, Step.Kind.EXCURSION), excursions);
    }

    /** The target only counts the evaluations, which this move makes with its own likelihood. */
    @Override
    public Step step(State from, Target target, UniformRandomProvider random) {
        likelihood.keep(from.point());
        return mixture.step(from, target, random);
    }

    private Step birthOrDeath(State from, Target target, UniformRandomProvider random) {
        double[] point = from.point();
        boolean birth = random.nextBoolean();
        Step rejected = new Step(from, Step.Kind.BIG_JUMP, 0, null);
        if (point[Slots.COUNT] == (birth ? prior.most() : 0)) return rejected;
        int[] slots = Slots.where(point, !birth);
        int slot = slots[random.nextInt(slots.length)];
        double[] proposed = birth
                ? Slots.with(point, slot, prior.drawBinary(random))
                : Slots.without(Slots.with(point, slot, placeholder), slot);
        target.countEvaluation();
        double logDensity = density.at(proposed);
        double logRatio = (logDensity - prior.logDensity(proposed)) - (from.logDensity() - prior.logDensity(point));
        return random.nextDouble() < Math.exp(logRatio)
                ? new Step(new State(proposed, logDensity), Step.Kind.BIG_JUMP, 1, null)
                : rejected;
    }

    /** Lets a move of three coordinates act on a binary that is picked at random. Its excursion keeps those three. */
    private Move ofOne(Move move, Step.Kind kind) {
        return (from, target, random) -> {
            double[] point = from.point();
            int[] slots = Slots.where(point, true);
            if (slots.length == 0) return new Step(from, kind, 0, null);
            int slot = slots[random.nextInt(slots.length)];
            Target alone = new Target(coordinates, binary -> density.at(Slots.with(point, slot, binary)))
                    .watchedBy(target::countEvaluation);
            Step step = move.step(new State(Slots.binary(point, slot), from.logDensity()), alone, random);
            State to = step.state();
            return new Step(
                    step.accepted() ? new State(Slots.with(point, slot, to.point()), to.logDensity()) : from,
                    kind,
                    step.stage(),
                    step.excursion());
        };
    }

    /** The Gaussian has no correlations, so it is symmetric with the reflection too. */
    private Step smallStep(State from, Target alone, UniformRandomProvider random) {
        double[] centre = from.point().clone();
        if (random.nextDouble() < MIRRORED) centre[Slots.COLATITUDE] = Math.PI - centre[Slots.COLATITUDE];
        return smallSteps
                .get(random.nextInt(smallSteps.size()))
                .step(new State(centre, from.logDensity()), alone, random);
    }
}
