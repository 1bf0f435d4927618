package org.drexplorer.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.BigJump;
import org.drexplorer.mcmc.CarriedProposal;
import org.drexplorer.mcmc.Centre;
import org.drexplorer.mcmc.DelayedRejection;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.JumpProposal;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.NaiveRetry;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.ShrinkingProposal;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/**
 * The settings of the sampler that may change while it runs.
 *
 * @param probability the chance that a step is an excursion
 * @param bigJumpProbability the chance that any other step is a plain big jump
 * @param settings the same values as scenario keys
 */
public record Tuning(
        double probability,
        int stages,
        Method method,
        Centre centre,
        double shrink,
        double bigJumpProbability,
        List<Jump> jumps,
        Optional<Model.Carry> carry,
        Settings settings) {
    /** How an excursion proposes and decides. */
    public enum Method {
        /** The paper's jumps, decided by Eq. 4. */
        PAPER,
        /** Gaussians around the origin that shrink at each stage, decided by Eq. 4. */
        SHRINKING,
        /** The paper's jumps without the correction. It does not sample the target. */
        NAIVE
    }

    public static final String WRONG =
            "WRONG SAMPLER: a naive retry without the correction of Eq. 4 does not sample the target";
    public static final String METHOD = "delayed_rejection.method";
    public static final String CENTRE = "delayed_rejection.centre";
    public static final String CARRY = "delayed_rejection.carry_phase";
    public static final String SHRINK = "delayed_rejection.shrink";
    public static final int MAX_STAGES = 100_000;
    public static final String PROBABILITY = "delayed_rejection.probability";
    public static final String STAGES = "delayed_rejection.stages";

    static boolean owns(String key) {
        return key.startsWith("delayed_rejection.") || key.startsWith("big_jump.") || JumpKeys.owns(key);
    }

    static Tuning read(SettingsReader settings, Model model) {
        List<Jump> jumps = IntStream.range(0, model.variables().size())
                .mapToObj(i -> JumpKeys.read(
                        settings,
                        model.variables().get(i).name(),
                        model.proposedJumps().get(i)))
                .toList();
        Optional<Model.Carry> carry = model.carry().filter(offered -> settings.flag(CARRY, false));
        if (carry.isPresent() && jumps.get(carry.get().variable()) instanceof Jump.Moving)
            throw settings.error(CARRY, "the phase cannot both be carried and have a jump of its own");
        return new Tuning(
                settings.number(PROBABILITY, 0.001, SettingsReader.PROBABILITY),
                (int) settings.integer(STAGES, 2000, 1, MAX_STAGES),
                settings.choice(METHOD, Method.PAPER),
                settings.choice(CENTRE, Centre.MEAN),
                settings.number(SHRINK, 0.5, new Range(0.01, 1)),
                settings.number("big_jump.probability", 0, SettingsReader.PROBABILITY),
                jumps,
                carry,
                settings.used().only(Tuning::owns));
    }

    /**
     * This tuning with some keys changed.
     *
     * @throws BadInput if a key cannot be retuned or a value is out of range
     */
    public Tuning with(Settings changes, Model model) {
        SettingsReader reader = new SettingsReader(Scenario.override(settings, changes));
        for (String key : changes.keys()) {
            if (!owns(key))
                throw reader.error(key, "a retune can change only delayed_rejection, big_jump and a parameter's jump");
        }
        Tuning changed = read(reader, model);
        reader.rejectUnknown();
        return changed;
    }

    /** The keys that turn {@code before} into this tuning. */
    public Settings changesSince(Tuning before) {
        return settings.without(key -> settings.value(key).equals(before.settings.value(key)));
    }

    /** The index of the first parameter that has a 3-Gaussian jump. */
    public OptionalInt tripleIndex() {
        return IntStream.range(0, jumps.size())
                .filter(i -> jumps.get(i) instanceof Jump.Triple)
                .findFirst();
    }

    public Proposal proposal() {
        Proposal plain =
                method == Method.SHRINKING ? new ShrinkingProposal(jumps, shrink) : new JumpProposal(jumps, centre);
        return carry.isPresent()
                ? new CarriedProposal(plain, carry.get().variable(), carry.get().lag())
                : plain;
    }

    /** How a stage (from 1) moves a parameter, as the jump whose {@code first} or {@code later} part it uses. */
    public Jump jumpAt(int parameter, int stage) {
        return method == Method.SHRINKING && jumps.get(parameter) instanceof Jump.Moving moving
                ? new Jump.Single(moving.reach() * ShrinkingProposal.scale(shrink, stage))
                : jumps.get(parameter);
    }

    Move excursion() {
        return method == Method.NAIVE ? new NaiveRetry(proposal(), stages) : new DelayedRejection(proposal(), stages);
    }

    public Move move(Move smallStep) {
        return smallStep.mixedWith(new BigJump(proposal()), bigJumpProbability).mixedWith(excursion(), probability);
    }
}
