package org.drexplorer.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.BigJump;
import org.drexplorer.mcmc.CarriedProposal;
import org.drexplorer.mcmc.Centre;
import org.drexplorer.mcmc.Climber;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.study.method.ClimbingRule;
import org.drexplorer.study.method.ExcursionRule;
import org.drexplorer.study.method.LearnedRule;
import org.drexplorer.study.method.NaiveRule;
import org.drexplorer.study.method.PaperRule;
import org.drexplorer.study.method.ShrinkingRule;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;

/**
 * The settings of the sampler that may change while it runs.
 *
 * @param probability the chance that a step is an excursion
 * @param bigJumpProbability the chance that any other step is a plain big jump, or a birth or a death if the target has a population
 * @param settings the same values as scenario keys
 * @param climbers makes the target's climb, for one thread
 * @param learned the modes and the mixture that a search found, which any method may carry for the diagnostics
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
        Settings settings,
        Supplier<Climber> climbers,
        Optional<LearnedModes> learned) {
    /** The methods that a scenario can name, each with the rule that says all about it. */
    @SuppressWarnings("ImmutableEnumChecker") // The rules have no state.
    public enum Method {
        PAPER(new PaperRule()),
        SHRINKING(new ShrinkingRule()),
        NAIVE(new NaiveRule()),
        CLIMBING(new ClimbingRule()),
        LEARNED(new LearnedRule());

        private final ExcursionRule rule;

        Method(ExcursionRule rule) {
            this.rule = rule;
        }

        public ExcursionRule rule() {
            return rule;
        }

        /** The scenario key that chooses it. */
        public Settings setting() {
            return Settings.of(METHOD, SettingsReader.wordFor(this));
        }
    }

    /** A tuning that has learned nothing. */
    public Tuning(
            double probability,
            int stages,
            Method method,
            Centre centre,
            double shrink,
            double bigJumpProbability,
            List<Jump> jumps,
            Optional<Model.Carry> carry,
            Settings settings,
            Supplier<Climber> climbers) {
        this(
                probability,
                stages,
                method,
                centre,
                shrink,
                bigJumpProbability,
                jumps,
                carry,
                settings,
                climbers,
                Optional.empty());
    }

    /** A tuning that knows no target, and so cannot climb. */
    public Tuning(
            double probability,
            int stages,
            Method method,
            Centre centre,
            double shrink,
            double bigJumpProbability,
            List<Jump> jumps,
            Optional<Model.Carry> carry,
            Settings settings) {
        this(probability, stages, method, centre, shrink, bigJumpProbability, jumps, carry, settings, () -> {
            throw new IllegalStateException("only the tuning of a scenario can climb");
        });
    }

    public static final String WRONG =
            "WRONG SAMPLER: a naive retry without the correction of Eq. 4 does not sample the target";
    public static final String METHOD = "delayed_rejection.method";
    public static final String CENTRE = "delayed_rejection.centre";
    public static final String CARRY = "delayed_rejection.carry_phase";
    public static final String SHRINK = "delayed_rejection.shrink";
    private static final double USUAL_BIRTHS_AND_DEATHS = 0.5;
    public static final int MAX_STAGES = 100_000;
    public static final String PROBABILITY = "delayed_rejection.probability";
    public static final String STAGES = "delayed_rejection.stages";

    /** Whether a retune can change a scenario key. */
    public static boolean owns(String key) {
        return key.startsWith("delayed_rejection.")
                || key.startsWith("big_jump.")
                || JumpKeys.owns(key)
                || LearnedKeys.owns(key);
    }

    static Tuning read(SettingsReader settings, Model model) {
        List<Jump> jumps = IntStream.range(0, model.jumping().size())
                .mapToObj(i -> JumpKeys.read(
                        settings,
                        model.jumping().get(i).name(),
                        model.proposedJumps().get(i)))
                .toList();
        Optional<Model.Carry> carry = model.carry().filter(offered -> settings.flag(CARRY, false));
        if (carry.isPresent() && jumps.get(carry.get().variable()) instanceof Jump.Moving)
            throw settings.error(CARRY, "the phase cannot both be carried and have a jump of its own");
        double probability = settings.number(PROBABILITY, model.proposedProbability(), SettingsReader.PROBABILITY);
        Method method = settings.choice(METHOD, model.proposesLearning() ? Method.LEARNED : Method.PAPER);
        int stages = (int) settings.integer(STAGES, model.proposedStages(), 1, MAX_STAGES);
        Centre centre = settings.choice(CENTRE, Centre.MEAN);
        double shrink = settings.number(SHRINK, 0.5, new Range(0.01, 1));
        if (method.rule().learns() && model.population().isPresent())
            throw settings.error(METHOD, Model.needsFixedParameters("the learned stage"));
        double bigJumps = settings.number(
                "big_jump.probability",
                model.population().isPresent() ? USUAL_BIRTHS_AND_DEATHS : 0,
                SettingsReader.PROBABILITY);
        Optional<LearnedModes> learned = LearnedKeys.read(settings, model);
        return new Tuning(
                method.rule().learns() ? 1 : probability,
                stages,
                method,
                centre,
                shrink,
                bigJumps,
                jumps,
                carry,
                settings.used().only(Tuning::owns),
                model::newClimber,
                learned);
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

    /** This tuning, carrying what a search found. */
    public Tuning with(LearnedModes found, Model model) {
        return with(LearnedKeys.of(found), model);
    }

    /** The same settings without what was learned, for a model with the same parameters. */
    public Tuning withoutLearned(Model model) {
        return read(new SettingsReader(settings.without(LearnedKeys::owns)), model);
    }

    /** The mixture that its first stage draws from, if its method has one and that is fitted. */
    public Optional<Mixture> mixture() {
        return learned.filter(unused -> rule().learns()).map(LearnedModes::mixture);
    }

    /** Whether it can take a step. If not, {@link Scenario#prepared} fits its mixture. */
    public boolean isReady() {
        return !rule().learns() || learned.isPresent();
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

    public ExcursionRule rule() {
        return method.rule();
    }

    // The rest of this package asks these, so that only this record depends on the package of the rules.

    boolean learns() {
        return rule().learns();
    }

    boolean isExact() {
        return rule().isExact();
    }

    boolean hasTable() {
        return rule().hasTable();
    }

    boolean uses(String key) {
        return rule().uses(key);
    }

    /** The most stages that an excursion has, which a method may fix whatever {@link #stages} says. */
    public int mostStages() {
        return rule().mostStages(this);
    }

    /** About the most evaluations that an excursion takes. */
    public int cost() {
        return rule().cost(this);
    }

    public Proposal proposal() {
        Proposal plain = rule().proposal(this);
        return carry.isPresent() && rule().uses(CARRY)
                ? new CarriedProposal(plain, carry.get().variable(), carry.get().lag())
                : plain;
    }

    /** How a stage (from 1) moves a parameter, as the jump whose {@code first} or {@code later} part it uses. */
    public Jump jumpAt(int parameter, int stage) {
        return rule().jumpAt(this, parameter, stage);
    }

    Move excursion() {
        return rule().move(this);
    }

    /** The whole sampler of a problem, for one thread. */
    Move move(Problem problem) {
        return problem.model()
                .population()
                .map(population -> population.newMove(excursion(), probability, bigJumpProbability))
                .orElseGet(() -> move(problem.smallStep()));
    }

    public Move move(Move smallStep) {
        if (rule().learns()) return excursion();
        return smallStep.mixedWith(new BigJump(proposal()), bigJumpProbability).mixedWith(excursion(), probability);
    }
}
