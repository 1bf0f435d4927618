package org.drexplorer.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.DensityException;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.SmallStep;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.study.learn.Learning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.MovableModes;
import org.drexplorer.targets.ParameterKeys;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.Variable;
import org.drexplorer.targets.formula.FormulaKind;
import org.drexplorer.targets.outside.JavaKind;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a run. The same scenario gives the same chains, byte for byte.
 *
 * @param scattered whether the chains after the first start at random points, in place of {@code start}
 */
public record Scenario(
        Problem problem,
        long seed,
        long steps,
        int chains,
        double[] start,
        Tuning tuning,
        List<Retune> retunes,
        boolean scattered) {
    public static final int FORMAT = 5;

    /** The columns of the data that the program chose, where {@code target.columns} also holds those that the user did. */
    public static final String GUESSED_COLUMNS = "target.guessed_columns";

    public static final String NO_JUMP = "no parameter has a jump, so an excursion moves nothing";

    public static final String CORRELATION = "small_step.correlation";

    private static final String STARTS = "starts";
    private static final String SHARED = "shared";
    private static final String SCATTERED = "scattered";
    private static final int MAX_CHAINS = 256;
    public static final long MAX_STEPS = 1_000_000_000_000L;

    /** A scenario whose chains share their start. */
    public Scenario(
            Problem problem, long seed, long steps, int chains, double[] start, Tuning tuning, List<Retune> retunes) {
        this(problem, seed, steps, chains, start, tuning, retunes, false);
    }

    /**
     * Checks the settings and works out what they leave open. This can take a second.
     *
     * @throws BadInput naming the first key at fault
     */
    public static Scenario of(Settings given, @Nullable Table data) {
        return of(given, data, Kinds::of);
    }

    static Scenario of(Settings given, @Nullable Table data, Function<SettingsReader, TargetKind> kinds) {
        boolean stale = LearnedStamp.isStale(given, data);
        SettingsReader settings = new SettingsReader(LearnedStamp.usable(given, stale));
        checkFormat(settings);
        TargetKind kind = kinds.apply(settings);
        if (stale) settings.warn(LearnedStamp.STALE);
        long seed = settings.integer("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
        long steps = settings.integer("steps", 100_000, 0, MAX_STEPS);
        int chains = (int) settings.integer("chains", 1, 1, MAX_CHAINS);
        boolean scattered = (settings.has(STARTS)
                        ? settings.choice(STARTS, List.of(SHARED, SCATTERED))
                        : settings.use(STARTS, SHARED))
                .equals(SCATTERED);
        if (data != null) {
            settings.use("target.data", data.source());
            if (settings.has(GUESSED_COLUMNS)) settings.texts(GUESSED_COLUMNS);
            settings.given()
                    .only(key -> key.startsWith("target.columns."))
                    .entries()
                    .forEach((key, entry) -> settings.use(key, entry.value()));
            data.warnings().forEach(settings::warn);
        } else if ((kind.dataFormat().isPresent() || kind instanceof FormulaKind) && settings.has("target.data")) {
            throw settings.error("target.data", "the data file was not read");
        }
        Model model = kind.build(settings, data);
        double[][] correlation = settings.has(CORRELATION)
                ? settings.matrix(CORRELATION, model.variables().size(), model::stepCorrelation)
                : model.stepCorrelation();
        Tuning tuning = Tuning.read(settings, model);
        List<Retune> retunes = readRetunes(settings, model, tuning);
        settings.rejectUnknown();
        if (movesNothing(tuning)) settings.warn(NO_JUMP);
        SmallStep smallStep;
        try {
            smallStep = new SmallStep(
                    model.variables().stream().mapToDouble(Variable::step).toArray(), correlation);
        } catch (IllegalArgumentException e) {
            throw settings.error(CORRELATION, String.valueOf(e.getMessage()));
        }
        Problem problem = new Problem(
                model,
                data,
                smallStep,
                settings.given(),
                settings.used().without(key -> key.startsWith("retune.")),
                settings.help(),
                settings.warnings());
        // An outside model is not asked yet, so that its saved runs open without it.
        Scenario scenario = new Scenario(
                problem, seed, steps, chains, model.newTarget().wrap(model.start()), tuning, retunes, scattered);
        return model.outside().isPresent() ? scenario : scenario.started(model.start());
    }

    /** Where no start was given and the usual one has no density, the first random point that has some takes its place. */
    private Scenario started(double[] point) {
        tuning.learned().ifPresent(learned -> LearnedKeys.checkIsOf(learned, model()));
        try {
            return startingAt(point);
        } catch (BadInput noDensity) {
            if (problem.given().keys().stream().anyMatch(key -> key.matches("parameter\\..*\\.start"))) throw noDensity;
            try {
                return startingAt(ScatteredStart.draw(this, model().newLandscape(false), Streams.of(0, 0))
                        .point());
            } catch (BadInput nowhere) {
                throw new BadInput(
                        noDensity.getMessage() + ", and there is none at "
                                + Numbers.count(ScatteredStart.tries(this), "random point")
                                + " either. Give each parameter a start at which there is some, or narrow the bounds. If an exp(…) inside a log(…) underflows, write the formula in logarithms");
            }
        }
    }

    /**
     * This scenario, once an outside model has answered at the start. That also times it.
     *
     * @throws BadInput if the density there is zero or NaN
     */
    public Scenario tried() {
        if (model().outside().isEmpty()) return this;
        Scenario started = started(start);
        model().outside().get().time(started.start);
        return Arrays.equals(started.start, start) ? this : started;
    }

    /** This scenario with a mixture wherever its method needs one. Fitting it can take seconds, and is done once. */
    public Scenario prepared(Progress progress) {
        if (tuning.isReady()
                && retunes.stream().allMatch(retune -> retune.tuning().isReady())) return this;
        LearnedModes learned = learn(progress);
        // A retune is saved as its changes, so every tuning before it can carry the mixture too.
        UnaryOperator<Tuning> ready = each -> each.learned().isPresent() ? each : each.with(learned, model());
        return new Scenario(
                problem,
                seed,
                steps,
                chains,
                start,
                ready.apply(tuning),
                retunes.stream()
                        .map(retune -> new Retune(retune.step(), ready.apply(retune.tuning())))
                        .toList(),
                scattered);
    }

    /** A tuning for this target, with a mixture if its method needs one. */
    public Tuning prepared(Tuning next, Progress progress) {
        return next.isReady() ? next : next.with(learn(progress), model());
    }

    private LearnedModes learn(Progress progress) {
        long budget = Learning.usualBudget(model());
        model().expect("Learning the modes", (double) budget);
        return Learning.of(model(), start, seed, budget, progress).modes();
    }

    /** About the most evaluations that so many steps of every chain make. */
    public double cost(long moreSteps) {
        Tuning last = inForceAt(steps).tuning();
        return (double) moreSteps * chains * (1 + last.probability() * (last.cost() - 1));
    }

    public static void checkFormat(SettingsReader settings) {
        long format = settings.integer("format", FORMAT, 1, Long.MAX_VALUE);
        if (format > FORMAT) {
            throw settings.error(
                    "format",
                    "this file has format " + format + ", from a newer DR Explorer; this one reads up to format "
                            + FORMAT);
        }
    }

    /** {@code base} with {@code changes} laid over it. A jump of another kind replaces the old one whole. */
    public static Settings override(Settings base, Settings changes) {
        return base.without(old -> changes.keys().stream().anyMatch(key -> JumpKeys.conflict(old, key)))
                .with(changes);
    }

    private static List<Retune> readRetunes(SettingsReader settings, Model model, Tuning first) {
        List<Retune> retunes = new ArrayList<>();
        Map<String, Map<String, Settings.Entry>> changes = new LinkedHashMap<>();
        settings.given().under("retune.").entries().forEach((key, entry) -> {
            String[] parts = key.split("\\.", 3);
            Map<String, Settings.Entry> set = changes.computeIfAbsent(parts[0], index -> new LinkedHashMap<>());
            if (parts.length == 3 && parts[1].equals("set")) set.put(parts[2], settings.use("retune." + key, entry));
        });
        Retune last = new Retune(0, first);
        for (var change : changes.entrySet()) {
            last = new Retune(
                    settings.integer("retune." + change.getKey() + ".step", last.step(), MAX_STEPS),
                    last.tuning().with(new Settings(change.getValue()), model));
            retunes.add(last);
        }
        return List.copyOf(retunes);
    }

    public Model model() {
        return problem.model();
    }

    /** What the user should know before trusting the run. */
    public List<String> warnings() {
        // The problem's warnings are of the tuning that it was read with.
        return Stream.concat(
                        Stream.concat(
                                isWrong() ? Stream.of(Tuning.WRONG) : Stream.empty(), frozenCount(tuning).stream()),
                        problem.warnings().stream().filter(warning -> !warning.equals(NO_JUMP) || movesNothing(tuning)))
                .toList();
    }

    /** A warning, if the target has a population and this tuning leaves no step for a birth or a death. */
    Optional<String> frozenCount(Tuning used) {
        if (model().population().isEmpty() || (used.probability() < 1 && used.bigJumpProbability() > 0))
            return Optional.empty();
        return Optional.of("the number of binaries cannot change, since no step is a birth or a death; set "
                + (used.probability() == 1 ? Tuning.PROBABILITY + " below 1" : "big_jump.probability above 0"));
    }

    private static boolean movesNothing(Tuning tuning) {
        return tuning.probability() > 0
                && !tuning.learns()
                && tuning.jumps().stream().allMatch(Jump.None.class::isInstance);
    }

    /** Whether any part of the run uses the naive retry. */
    public boolean isWrong() {
        return !tuning.isExact()
                || retunes.stream().anyMatch(retune -> !retune.tuning().isExact());
    }

    /** Every setting and retune as used: what a saved scenario holds. */
    public Settings settings() {
        Settings all = problem.used().without(Tuning::owns).with(runSettings()).with(tuning.settings());
        for (int i = 0; i < start.length; i++)
            all = all.with(ParameterKeys.key(model().variables().get(i).name(), "start"), start[i]);
        Map<String, Settings.Entry> entries = new LinkedHashMap<>(all.entries());
        Tuning before = tuning;
        for (int k = 0; k < retunes.size(); k++) {
            String prefix = "retune." + k;
            entries.put(prefix + ".step", new Settings.Entry(retunes.get(k).step(), ""));
            retunes.get(k)
                    .tuning()
                    .changesSince(before)
                    .entries()
                    .forEach((key, entry) -> entries.put(prefix + ".set." + key, entry));
            before = retunes.get(k).tuning();
        }
        return LearnedStamp.stamped(new Settings(entries), problem.data());
    }

    private Settings runSettings() {
        return Settings.of("format", (long) FORMAT)
                .with("seed", seed)
                .with("steps", steps)
                .with("chains", (long) chains)
                .with(STARTS, scattered ? SCATTERED : SHARED);
    }

    /** The last retune made by the time that {@code step} steps were taken, or the first tuning at step 0. */
    public Retune inForceAt(long step) {
        for (int k = retunes.size() - 1; k >= 0; k--) {
            if (retunes.get(k).step() <= step) return retunes.get(k);
        }
        return new Retune(0, tuning);
    }

    /** Adds a retune, in place of any at that step or later. */
    public Scenario retunedAt(long step, Tuning next) {
        if (step == 0) return tunedTo(next);
        List<Retune> kept = new ArrayList<>(
                retunes.stream().filter(retune -> retune.step() < step).toList());
        if (!next.changesSince(inForceAt(step - 1).tuning()).keys().isEmpty()) kept.add(new Retune(step, next));
        return new Scenario(problem, seed, steps, chains, start, tuning, List.copyOf(kept), scattered);
    }

    /** The same problem with one tuning from the first step on. */
    public Scenario tunedTo(Tuning only) {
        return new Scenario(problem, seed, steps, chains, start, only, List.of(), scattered);
    }

    /**
     * A copy with a start array of its own, which is therefore not equal to this one.
     *
     * @deprecated nothing here tells a restart by equality; it stays for programs that call it
     */
    @Deprecated
    public Scenario startingAgain() {
        return new Scenario(problem, seed, steps, chains, start.clone(), tuning, retunes, scattered);
    }

    /**
     * The same sampler on a target with other settings. What was worked out from the old target is worked out again.
     *
     * @throws BadInput naming the first key at fault
     */
    public Scenario withTarget(Settings changes) {
        // A target's own keys describe its usual modes, so changing them puts back any that were moved by hand.
        Settings kept = problem.given()
                .only(key -> key.startsWith("target.") || key.endsWith(".name"))
                .without(key -> (key.equals(MovableModes.CENTRES) || key.equals(MovableModes.WEIGHTS))
                        && !changes.keys().isEmpty());
        Settings target =
                kept.without(key -> key.endsWith(".name")).with(runSettings()).with(changes);
        // A target's settings can decide which parameters it has, and only those that remain keep their jumps.
        List<String> gone = changes.has("target.dimensions")
                ? missingFrom(of(target, problem.data()).model())
                : List.of();
        return of(
                kept.with(tuning.settings().without(LearnedKeys::owns))
                        .without(key -> gone.stream().anyMatch(name -> key.startsWith("parameter." + name + ".")))
                        .with(target),
                problem.data());
    }

    private List<String> missingFrom(Model other) {
        List<String> names = other.variables().stream().map(Variable::name).toList();
        return model().variables().stream()
                .map(Variable::name)
                .filter(name -> !names.contains(name))
                .toList();
    }

    /**
     * The same sampler on another formula with its parameters. Those that keep their names keep their jumps.
     *
     * @throws BadInput naming the first key at fault
     */
    public Scenario withFormula(Settings declared) {
        return withFormula(declared, problem.data());
    }

    /** The same with another table to sum over, or none. */
    public Scenario withFormula(Settings declared, @Nullable Table data) {
        List<String> names = declared.children("parameter.");
        Settings kept = tuning.settings()
                .without(key ->
                        LearnedKeys.owns(key) || (JumpKeys.owns(key) && !names.contains(key.split("\\.", -1)[1])));
        return of(
                Settings.of("target.kind", "formula")
                        .with(runSettings())
                        .with(declared)
                        .with(kept),
                data);
    }

    /**
     * The same target with other keys, such as its start or small step, and without any retunes. This can take a second.
     *
     * @throws BadInput naming the first key at fault
     */
    public Scenario with(Settings changes) {
        return of(
                override(tunedTo(tuning).settings(), changes),
                problem.data(),
                reader -> ProgramScenario.isSavable(this)
                        ? Kinds.of(reader)
                        : new JavaKind(Optional.of(model().newDensity())));
    }

    public Scenario withScatteredStarts(boolean other) {
        return new Scenario(problem, seed, steps, chains, start, tuning, retunes, other);
    }

    public Scenario withSeed(long other) {
        return new Scenario(problem, other, steps, chains, start, tuning, retunes, scattered);
    }

    public Scenario withSteps(long other) {
        return new Scenario(problem, seed, other, chains, start, tuning, retunes, scattered);
    }

    public Scenario withChains(int other) {
        return new Scenario(problem, seed, steps, other, start, tuning, retunes, scattered);
    }

    /**
     * The same scenario from another start.
     *
     * @throws BadInput if the density there is zero or NaN
     */
    public Scenario startingAt(double[] point) {
        try {
            return new Scenario(
                    problem,
                    seed,
                    steps,
                    chains,
                    model().newTarget().start(point).point(),
                    tuning,
                    retunes,
                    scattered);
        } catch (DensityException e) {
            throw new BadInput(String.valueOf(e.getMessage()));
        }
    }
}
