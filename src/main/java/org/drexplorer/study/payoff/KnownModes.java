package org.drexplorer.study.payoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.ModeVisits;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;
import org.drexplorer.targets.formula.DeclaredModel;

/** The modes that a search found, with draws from them for excursions to set out from. Immutable. */
public final class KnownModes {
    /** With more of the weight than this in one mode, a chain seldom leaves it, and escapes from the others are what counts. */
    private static final double DOMINANT = 0.98;

    private static final long USUAL_EVALUATIONS = 600_000;
    private static final long SERVER_EVALUATIONS = 64_000;
    private static final long SLOW_EVALUATIONS = 12_000;
    private static final int MOST_SECONDARY = 24;
    private static final int MOST_STARTS = 8000;

    /** A draw, and the mode that it lies in. */
    record Start(State state, int mode) {}

    private final Scenario scenario;
    private final List<Peak> peaks;
    private final NamedModes named;
    private final double[] weights;
    private final List<Start> starts = new ArrayList<>();
    /** For a small target, the index here of each of its own modes, or −1. */
    private final int[] exactModes;

    private final double[] watersheds;

    /** The mode of any point, where the modes were given and not searched for. */
    private final Optional<ToIntFunction<double[]>> labels;

    private long evaluations;

    private KnownModes(Scenario scenario, List<Peak> peaks, Optional<ToIntFunction<double[]>> labels) {
        this.labels = labels;
        this.scenario = scenario;
        this.peaks = peaks;
        named = new NamedModes(scenario.model(), peaks);
        Optional<ExactAnswer> exact = model().exact().filter(unused -> labels.isEmpty());
        // A small target tells its modes apart by the first variable alone, which is no use where two peaks share a
        // stretch of it.
        double[] known = exact.filter(answer -> peaks.stream()
                                .map(peak -> answer.modeOf(peak.point()))
                                .distinct()
                                .count()
                        == peaks.size())
                .map(ExactAnswer::modeWeights)
                .orElse(new double[0]);
        watersheds = exact.map(ExactAnswer::watersheds).orElse(new double[0]);
        exactModes = IntStream.range(0, known.length)
                .map(own -> IntStream.range(0, peaks.size())
                        .filter(k -> exact.orElseThrow().modeOf(peaks.get(k).point()) == own)
                        .findFirst()
                        .orElse(-1))
                .toArray();
        double[] masses = peaks.stream()
                .mapToDouble(peak -> Math.exp(peak.logMass() - peaks.get(0).logMass()))
                .toArray();
        double total = Arrays.stream(masses).sum();
        weights = Arrays.stream(masses).map(mass -> mass / total).toArray();
    }

    /** Searches the scenario's target. This can take a second. */
    public static KnownModes of(Scenario scenario) {
        return search(scenario, budgetFor(scenario.model()));
    }

    private static long budgetFor(Model model) {
        return model.isSlow() ? SLOW_EVALUATIONS : model.isCostly() ? SERVER_EVALUATIONS : USUAL_EVALUATIONS;
    }

    /** The same, with an early result from a small search if the target is costly. */
    public static void inRounds(Scenario scenario, Consumer<KnownModes> publish) {
        if (scenario.model().isCostly()) {
            KnownModes early = search(scenario, budgetFor(scenario.model()) / 8);
            if (early.hasChoice()) publish.accept(early);
        }
        publish.accept(of(scenario));
    }

    private static KnownModes search(Scenario scenario, long budget) {
        return Activity.MODES.during(() -> {
            scenario.model().expect("The search for the modes", (double) budget);
            return of(scenario, budget, limited -> sharedPeaks(scenario, limited), SeedUse.MODES.random(scenario));
        });
    }

    /** The peaks that {@link #of(Scenario)} finds, without the draws. */
    static List<Peak> sharedPeaks(Scenario scenario) {
        return sharedPeaks(scenario, new LimitedModel(scenario.model(), budgetFor(scenario.model()) / 2));
    }

    /** A mode keeps its letter whatever the seed, and twins get theirs from left to right, not by rounding errors. */
    private static List<Peak> sharedPeaks(Scenario scenario, LimitedModel limited) {
        Optional<LearnedModes> learned = scenario.model() instanceof DeclaredModel
                ? scenario.tuning().learned().or(() -> ModeVisits.searched(scenario.model()))
                : Optional.empty();
        List<Peak> found = PeakSearch.of(scenario, learned, limited, SeedUse.MODES.random(scenario.withSeed(0)));
        return found.stream()
                .sorted(Comparator.<Peak>comparingDouble(peak ->
                                -Math.rint(50 * (peak.logMass() - found.get(0).logMass())))
                        .thenComparingDouble(peak -> peak.point()[0]))
                .toList();
    }

    static KnownModes of(Scenario scenario, long budget) {
        UniformRandomProvider random = SeedUse.MODES.random(scenario);
        return of(scenario, budget, limited -> PeakSearch.of(scenario, Optional.empty(), limited, random), random);
    }

    private static KnownModes of(
            Scenario scenario, long budget, Function<LimitedModel, List<Peak>> search, UniformRandomProvider random) {
        LimitedModel searching = new LimitedModel(scenario.model(), budget / 2);
        KnownModes modes = new KnownModes(scenario, search.apply(searching), Optional.empty());
        LimitedModel drawing = new LimitedModel(scenario.model(), budget / 2);
        if (modes.count() > 1) modes.drawStarts(drawing, random);
        modes.evaluations = searching.used() + drawing.used();
        return modes;
    }

    /** The modes for a search of settings, found with a part of its budget. */
    static KnownModes forSearch(Scenario scenario, long wholeBudget) {
        return of(scenario, Math.min(wholeBudget / 4, 5_000_000));
    }

    /** Modes that are known already. The budget pays for draws from them. */
    static KnownModes of(Scenario scenario, ModeLabels given, long budget) {
        LimitedModel limited = new LimitedModel(scenario.model(), budget);
        Target target = limited.target();
        double[] steps = scenario.model().variables().stream()
                .mapToDouble(Variable::step)
                .toArray();
        int count = given.count() < 2 ? 0 : (int) Math.min(given.count(), budget / 2);
        List<Peak> peaks = IntStream.range(0, count)
                .mapToObj(mode -> {
                    // Doubtful weights are evened out, lest a mode that matters be taken for one that does not.
                    double weight = Math.pow(
                            Math.max(Double.MIN_NORMAL, given.weight(mode)), given.weightsAreReliable() ? 1 : 0.5);
                    return Peak.spanning(
                            given.mean(mode),
                            given.covariance(mode),
                            target.logDensity(given.peak(mode)),
                            weight,
                            steps);
                })
                .toList();
        KnownModes modes = new KnownModes(scenario, peaks, Optional.of(point -> given.of(target.wrap(point))));
        if (count > 1) modes.walkFromPeaks(given, limited);
        modes.evaluations = limited.used();
        return modes;
    }

    /** The scenario's own small steps, since a mode need not be shaped like a Gaussian. One that leaves the mode is refused. */
    private void walkFromPeaks(ModeLabels given, LimitedModel limited) {
        UniformRandomProvider random = SeedUse.MODES.random(scenario);
        Move step = scenario.problem().smallStep();
        int thinning = 3 * scenario.start().length + 2;
        long steps = Math.min((long) MOST_STARTS / 2 * thinning, limited.left());
        for (int mode = 0; mode < count(); mode++) {
            State state = new State(given.peak(mode), peaks.get(mode).height());
            long own = (long) ((double) steps * shareOfStarts(mode));
            if (!Double.isFinite(state.logDensity())) continue;
            // The first tenth is burn-in.
            for (long taken = 1; taken <= own; taken++) {
                Step next = step.step(state, limited.target(), random);
                if (next.accepted() && given.of(next.state().point()) == mode) state = next.state();
                if (taken > own / 10 && (own - taken) % thinning == 0 && (own >= thinning || escapes()))
                    starts.add(new Start(state, mode));
            }
        }
    }

    private double shareOfStarts(int mode) {
        int secondary = Math.min(MOST_SECONDARY, count() - 1);
        return !escapes() ? weights[mode] : mode > 0 && mode <= secondary ? 1.0 / secondary : 0;
    }

    /** Whether the modes were given, in which case they may have any shape. */
    boolean areLabelled() {
        return labels.isPresent();
    }

    /** Whether the mode of a point is known without evaluations. */
    boolean labelsAreFree() {
        return areLabelled() || model().exact().isPresent();
    }

    private void drawStarts(LimitedModel limited, UniformRandomProvider random) {
        if (exactModes.length > 0 && !escapes()) {
            for (long left = Math.min(MOST_STARTS, limited.left()); left > 0; left--) {
                double[] point = model().exact().get().draw(random);
                int mode = exactMode(point);
                if (mode >= 0) starts.add(new Start(limited.target().start(point), mode));
            }
            return;
        }
        int thinning = 3 * scenario.start().length + 2;
        long total = Math.min(MOST_STARTS, limited.left() / (4L * thinning));
        int secondary = Math.min(MOST_SECONDARY, count() - 1);
        try {
            for (int mode = 0; mode < count(); mode++) {
                long wanted = !escapes()
                        ? Math.round(total * weights[mode])
                        : mode > 0 && mode <= secondary ? Math.max(1, total / secondary) : 0;
                if (wanted > 0) drawWithin(mode, wanted, thinning, limited, random, starts::add);
            }
        } catch (LimitedModel.Spent e) {
            // The modes are in falling order of weight, so those left without draws matter least.
            return;
        }
    }

    /** Small steps from the peak. A stretch of them that leaves the mode is taken back. */
    private void drawWithin(
            int mode,
            long wanted,
            int thinning,
            LimitedModel limited,
            UniformRandomProvider random,
            Consumer<Start> keep) {
        Peak peak = peaks.get(mode);
        Target target = limited.target();
        double[] top = model().completed(peak.point());
        State state = new State(top, target.logDensity(top));
        if (!Double.isFinite(state.logDensity())) return;
        Move step = model().hasProfile() ? scenario.problem().smallStep() : peak.smallStep();
        Basins basins = new Basins(peaks, limited.landscape());
        for (long drawn = -Math.min(wanted, 8); drawn < wanted; drawn++) {
            State next = state;
            for (int k = 0; k < thinning; k++)
                next = step.step(next, target, random).state();
            if (basins.of(next.point()).mode() == mode) state = next;
            if (drawn >= 0) keep.accept(new Start(state, mode));
        }
    }

    /**
     * Draws from one mode: exact ones where the target allows, and otherwise states of a walk from its peak. There are
     * fewer than wanted if the evaluations run out, and none if the density is zero at the peak.
     */
    public List<State> draws(int mode, int wanted, long evaluations) {
        UniformRandomProvider random = SeedUse.MODES.random(scenario);
        LimitedModel limited = new LimitedModel(model(), evaluations);
        List<State> draws = new ArrayList<>();
        try {
            if (exactModes.length > 0 && weights[mode] > 0.01) {
                ExactAnswer exact = model().exact().orElseThrow();
                Stream.generate(() -> exact.draw(random))
                        .limit(1000L * wanted)
                        .filter(point -> exactMode(point) == mode)
                        .limit(wanted)
                        .forEachOrdered(point -> draws.add(limited.target().start(point)));
            } else {
                int thinning = 6 * scenario.start().length + 4;
                drawWithin(mode, wanted, thinning, limited, random, start -> draws.add(start.state()));
            }
        } catch (LimitedModel.Spent e) {
            return List.copyOf(draws);
        }
        return List.copyOf(draws);
    }

    private int exactMode(double[] point) {
        int found = Arrays.binarySearch(watersheds, point[0]);
        return exactModes[found < 0 ? -found - 1 : found];
    }

    /** Where a jump from mode {@code from} to a point leads, if that counts: a mode's index, or {@link #count} for one not listed. */
    OptionalInt change(int from, double[] point, Basins basins) {
        int exact = labels.isPresent() ? labels.get().applyAsInt(point) : exactModes.length > 0 ? exactMode(point) : -1;
        if (areLabelled() && (exact < 0 || exact >= count())) return OptionalInt.empty();
        Basins.Home home = exact >= 0 ? new Basins.Home(exact, peaks.get(exact).height()) : basins.of(point);
        boolean counts = home.mode() != from
                && (!escapes()
                        || home.mode() == 0
                        || home.height() > peaks.get(from).height());
        return counts ? OptionalInt.of(home.mode() < 0 ? count() : home.mode()) : OptionalInt.empty();
    }

    /** The mode that a point lies in, or −1 for one that is not listed. */
    int modeOf(double[] point, Basins basins) {
        if (labels.isPresent()) return labels.get().applyAsInt(point);
        return exactModes.length > 0 ? exactMode(point) : basins.of(point).mode();
    }

    /** The mode that a point lies in, or −1 for one that is not listed. It can take a climb on {@link Model#newLandscape}. */
    public int modeOf(double[] point, Target landscape) {
        return modeOf(landscape.wrap(point), new Basins(peaks, landscape));
    }

    /** The same modes, in the same order, under their letters. */
    public NamedModes named() {
        return named;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Model model() {
        return scenario.model();
    }

    public int count() {
        return peaks.size();
    }

    /** Whether there are modes to change between, so that a payoff can be measured. */
    public boolean hasChoice() {
        return !starts.isEmpty();
    }

    /** Whether the payoff counts escapes from the secondary modes, in place of changes between all of them. */
    public boolean escapes() {
        return count() > 1 && weights[0] > DOMINANT && !(areLabelled() && weights[1] >= ModeLabels.LEAST_WEIGHT);
    }

    /** What the payoff counts, in the plural. */
    public String events() {
        return escapes() ? "escapes" : "changes of mode";
    }

    /** Where the excursions set out from, as a sentence. */
    public String describe() {
        if (!hasChoice()) return "The search found only one mode, so there is no other to change to.";
        if (escapes())
            return "One mode holds nearly all the weight, so this counts escapes to any higher mode, from "
                    + Numbers.count(starts.stream().map(Start::mode).distinct().count(), "secondary mode")
                    + " in equal shares. For a single one of them, such as the chain's start, another Na may be best.";
        return "This counts changes of mode, by excursions from the " + count()
                + " modes found, in proportion to their " + (exactModes.length > 0 ? "" : "estimated ") + "weights.";
    }

    /** Where a mode lies along the first featured variables. */
    public String place(int mode) {
        Peak peak = peaks.get(mode);
        return model().featured().stream()
                .limit(2)
                .map(i -> {
                    double at = Math.abs(peak.point()[i]) < 0.1 * peak.width(i) ? 0 : peak.point()[i];
                    return model().variables().get(i).name() + " ≈ "
                            + Numbers.pretty(at, at == 0 ? 1 : Numbers.digitsFor(at, 10 * peak.width(i)));
                })
                .collect(Collectors.joining(", "));
    }

    List<Peak> peaks() {
        return peaks;
    }

    double weight(int mode) {
        return weights[mode];
    }

    List<Start> starts() {
        return starts;
    }

    long evaluations() {
        return evaluations;
    }
}
