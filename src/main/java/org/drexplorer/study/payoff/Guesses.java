package org.drexplorer.study.payoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Variable;

/** First guesses at a plain jump, read from where the modes lie. They owe nothing to the scenario's own widths. */
final class Guesses {
    private static final int MOST_WAYS = 16;

    private final KnownModes modes;
    private final Tuning given;
    private final Set<String> locked;
    /** From one mode to another: those between the heaviest modes first, and no two alike. */
    private final List<double[]> ways = new ArrayList<>();

    private final int leading;

    private Guesses(KnownModes modes, Tuning given, Set<String> locked) {
        this.modes = modes;
        this.given = given;
        this.locked = locked;
        List<Parameter> parameters =
                modes.model().variables().stream().map(Variable::parameter).toList();
        // The modes are in falling order of weight, and two can trade no more than the lighter one has.
        for (int lighter = 1; lighter < modes.count(); lighter++) {
            for (int heavier = 0; heavier < (modes.escapes() ? 1 : lighter) && ways.size() < MOST_WAYS; heavier++) {
                double[] way = Arrays.stream(modes.peaks()
                                .get(heavier)
                                .wayFrom(modes.peaks().get(lighter).point(), parameters))
                        .map(Math::abs)
                        .toArray();
                if (ways.stream()
                        .noneMatch(known -> IntStream.range(0, way.length)
                                .allMatch(i -> Math.abs(known[i] - way[i]) <= width(modes, i) / 2))) ways.add(way);
            }
        }
        leading = IntStream.range(0, parameters.size())
                .boxed()
                .max(Comparator.comparingDouble(this::separation))
                .orElseThrow();
    }

    /** Tunings of one stage: a few for each way between modes, some broad ones, and the given one. */
    static List<Tuning> of(KnownModes modes, Tuning given, Set<String> locked) {
        Guesses guesses = new Guesses(modes, given, locked);
        List<Tuning> all = new ArrayList<>();
        for (double[] way : guesses.ways) {
            all.add(guesses.tuning(i -> guesses.aimed(i, way[i], 0.3)));
            all.add(guesses.tuning(i -> guesses.aimed(i, way[i], 1.5)));
            // A thin ring is far wider than the jump that carries it onto its twin may be.
            if (modes.areLabelled()) all.add(guesses.tuning(i -> guesses.aimed(i, way[i], 0.08)));
            if (modes.count() > 2) all.add(guesses.tuning(i -> guesses.linking(i, way[i])));
        }
        for (double share : new double[] {0.15, 0.4, 1}) {
            for (double na : new double[] {0.1, 0.6}) all.add(guesses.tuning(i -> guesses.broad(i, share, na)));
        }
        for (double share : new double[] {0.3, 0.6}) all.add(guesses.tuning(i -> guesses.farthest(i, share)));
        if (given.tripleIndex().isPresent()) all.add(guesses.tuning(given.jumps()::get));
        return all;
    }

    /**
     * Tunings for the climbing stage, from some plain ones. A climb needs only to land in the right basin, so the Gaussians that
     * would have to hit a mode are narrowed to its own width. A jump that overshoots a little is surer to leave its own basin.
     */
    static List<Tuning> climbing(KnownModes modes, List<Tuning> plain, Set<String> locked) {
        return plain.stream()
                .flatMap(tuning -> {
                    Settings narrowed = Settings.EMPTY;
                    Settings longer = Settings.EMPTY;
                    for (int i = 0; i < tuning.jumps().size(); i++) {
                        String key =
                                JumpKeys.key(modes.model().variables().get(i).name(), "sigma");
                        if (tuning.jumps().get(i) instanceof Jump.Single single && !locked.contains(key))
                            narrowed = narrowed.with(key, Numbers.round(Math.min(single.sigma(), width(modes, i)), 2));
                        String mu =
                                JumpKeys.key(modes.model().variables().get(i).name(), "mu");
                        if (tuning.jumps().get(i) instanceof Jump.Triple triple && !locked.contains(mu))
                            longer = longer.with(mu, Numbers.round(1.25 * triple.mu(), 3));
                    }
                    return Stream.of(narrowed, narrowed.with(longer), Settings.EMPTY)
                            .map(changes -> tuning.with(changes.with(Tuning.Method.CLIMBING.setting()), modes.model()));
                })
                .toList();
    }

    /**
     * A tuning of several stages, and others like it. To be reversible, later stages need an Na that is not tiny, and widths that
     * cover the drift of their centre, where a plain jump does best with neither.
     */
    static List<Tuning> staged(KnownModes modes, Tuning start, Set<String> locked) {
        Map<Settings, Tuning> all = new LinkedHashMap<>(Map.of(Settings.EMPTY, start));
        for (double looseness : new double[] {0.3, 1.2}) {
            for (double na : new double[] {0.15, 0.5}) {
                for (double nb : new double[] {0.6, 0.9})
                    all.computeIfAbsent(
                            loosened(modes, start, looseness, na, nb).without(locked::contains),
                            changes -> start.with(changes, modes.model()));
            }
        }
        return List.copyOf(all.values());
    }

    private static Settings loosened(KnownModes modes, Tuning start, double looseness, double na, double nb) {
        Settings changes = Settings.EMPTY;
        for (int i = 0; i < start.jumps().size(); i++) {
            if (!(start.jumps().get(i) instanceof Jump.Triple triple)) continue;
            double least = Numbers.round(looseness * width(modes, i), 2);
            changes = changes.with(JumpKeys.of(
                    modes.model().variables().get(i).name(),
                    new Jump.Triple(
                            Math.max(least, triple.sigma1()),
                            Math.max(least, triple.sigma2()),
                            triple.mu(),
                            triple.na() > 0.9 ? triple.na() : na,
                            nb)));
        }
        return changes;
    }

    /** The width of the heaviest mode along a variable, or the small step where the modes were not mapped along it. */
    static double width(KnownModes modes, int variable) {
        double width = modes.peaks().get(0).width(variable);
        return width > 0 ? width : modes.model().variables().get(variable).step();
    }

    /** From a small part of a mode's width, to the span of all the modes. */
    static Range widthLimits(KnownModes modes, int variable) {
        double width = width(modes, variable);
        double span = Range.of(modes.peaks().stream()
                        .mapToDouble(peak -> peak.point()[variable])
                        .toArray())
                .width();
        // Escapes are judged on a fixed sample of landing points, which a jump far narrower than a mode would slip
        // through.
        double least = modes.escapes() ? Math.min(1, 0.3 * modes.peaks().get(0).free().length) : 0.05;
        return new Range(
                least * width,
                Math.min(
                        span + 4 * width,
                        Math.max(
                                width,
                                modes.model().variables().get(variable).bounds().width())));
    }

    private double typical(int variable) {
        return Math.sqrt(ways.stream()
                .mapToDouble(way -> way[variable] * way[variable])
                .average()
                .orElseThrow());
    }

    /** How far apart the modes lie along a variable, in their own widths. */
    private double separation(int variable) {
        return typical(variable) / width(modes, variable);
    }

    /** A jump keeps its kind, except that the variable which parts the modes best gets a 3-Gaussian if none has a use for one. */
    private boolean takesTriple(int variable) {
        Jump jump = given.jumps().get(variable);
        boolean served = IntStream.range(0, given.jumps().size())
                .anyMatch(i -> given.jumps().get(i) instanceof Jump.Triple && separation(i) > 1);
        return jump instanceof Jump.Triple || (variable == leading && !served);
    }

    private boolean isStill(int variable) {
        return given.jumps().get(variable) instanceof Jump.None && !takesTriple(variable);
    }

    private Jump aimed(int variable, double distance, double looseness) {
        double width = width(modes, variable);
        boolean crosses = distance > width;
        if (isStill(variable) && separation(variable) < 0.5) return new Jump.None();
        if (!isStill(variable) && !takesTriple(variable))
            return new Jump.Single(Math.max(distance, looseness * width / 2));
        double mu = crosses ? distance : Math.max(width, typical(variable));
        return new Jump.Triple(looseness * width, looseness * width, mu, crosses ? 0.05 : 0.95, 0.7);
    }

    /** An aimed jump whose central Gaussian is wide enough to reach the modes that it is not aimed at. */
    private Jump linking(int variable, double distance) {
        Jump aimed = aimed(variable, distance, 0.5);
        double reach = typical(variable);
        if (aimed instanceof Jump.Single single) return new Jump.Single(Math.max(single.sigma(), reach / 3));
        if (!(aimed instanceof Jump.Triple triple) || triple.na() > 0.5) return aimed;
        return new Jump.Triple(Math.max(reach, triple.sigma1()), triple.sigma2(), triple.mu(), 0.2, triple.nb());
    }

    private Jump broad(int variable, double share, double na) {
        double reach = Math.max(width(modes, variable) / 4, typical(variable));
        if (isStill(variable) && separation(variable) < 0.5) return new Jump.None();
        if (!takesTriple(variable)) return new Jump.Single(Math.sqrt(share) * reach);
        return new Jump.Triple(share * reach, share * reach, Math.max(reach / 10, ways.get(0)[variable]), na, 0.7);
    }

    /** Big jumps for the modes farthest from the heaviest, and the central Gaussian for those nearby. */
    private Jump farthest(int variable, double share) {
        Range spread = Range.of(modes.peaks().stream()
                .mapToDouble(
                        peak -> peak.point()[variable] - modes.peaks().get(0).point()[variable])
                .toArray());
        double reach = Math.max(width(modes, variable), Math.max(-spread.min(), spread.max()));
        if (isStill(variable) && separation(variable) < 0.5) return new Jump.None();
        return takesTriple(variable)
                ? new Jump.Triple(reach / 8, share * reach / 4, 0.85 * reach, share, 0.7)
                : new Jump.Single(2 * share * typical(variable) + width(modes, variable));
    }

    private Tuning tuning(IntFunction<Jump> jumps) {
        Settings changes = Settings.of(Tuning.STAGES, 1L);
        for (int i = 0; i < given.jumps().size(); i++) {
            String name = modes.model().variables().get(i).name();
            Settings own = JumpKeys.of(name, given.jumps().get(i));
            Settings guessed = JumpKeys.of(name, jumps.apply(i));
            int variable = i;
            boolean carried =
                    given.carry().filter(carry -> carry.variable() == variable).isPresent();
            // A lock holds the kind of its jump too.
            if (carried
                    || (!own.keys().equals(guessed.keys())
                            && own.keys().stream().anyMatch(locked::contains))) continue;
            changes =
                    changes.with(guessed.without(key -> own.has(key) && (locked.contains(key) || key.endsWith(".nb"))));
        }
        return given.with(changes, modes.model());
    }
}
