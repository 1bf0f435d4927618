package org.drexplorer.figure.race.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.figure.posterior.AutocorrelationPlot;
import org.drexplorer.figure.posterior.internal.Lags;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.race.Cost;
import org.drexplorer.study.race.Entrant;
import org.drexplorer.study.race.Standing;
import org.drexplorer.targets.Model;

/** The first replicate of each sampler in a race, on axes that they all share. */
public final class RacePlots {
    /** Samplers differ in more than hue. */
    private static final List<Pen> PENS = List.of(
            Pen.of(Ink.CHAIN_4, 3),
            Pen.of(Ink.CHAIN_2, 1.6).dash(),
            Pen.of(Ink.CHAIN, 1.1),
            Pen.of(Ink.CHAIN_3, 3).dash(),
            Pen.of(Ink.LATER, 1.1).dash(),
            Pen.of(Ink.FIRST, 1.8),
            Pen.of(Ink.ACCEPTED, 1.8),
            Pen.of(Ink.REVERSE, 1.1),
            Pen.of(Ink.MUTED, 3));

    private RacePlots() {}

    /** One plot for each sampler. */
    public static List<Plot> traces(Scenario scenario, List<Standing> standings, int variable) {
        Model model = scenario.model();
        Plot all = Traces.plot(
                model, scenario.start(), standings.stream().map(Standing::trace).toList(), variable);
        return standings.stream()
                .map(standing -> new Plot(
                        all.id() + " " + standing.entrant().name(),
                        all.x(),
                        all.y(),
                        Traces.plot(model, scenario.start(), List.of(standing.trace()), variable)
                                .marks()))
                .toList();
    }

    /** One plot for each variable, with a curve for each sampler that reached the main mode. Lags are in steps, or else in evaluations. */
    public static List<Plot> autocorrelations(
            Model model, List<Standing> standings, List<Integer> variables, boolean inSteps) {
        ToDoubleFunction<Standing> pitch = standing -> standing.stride() * (inSteps ? 1 : costOfAStep(standing));
        // One sampler that hardly moves would squeeze all the others against the axis.
        double[] reaches = standings.stream()
                .flatMapToDouble(standing -> variables.stream()
                        .filter(i -> standing.rho(i).length > 0)
                        .mapToDouble(i -> Lags.untilSmall(standing.rho(i)) * pitch.applyAsDouble(standing)))
                .sorted()
                .toArray();
        double lag =
                reaches.length == 0 ? 0 : Math.min(1.2 * reaches[reaches.length - 1], 5 * reaches[reaches.length / 2]);
        return variables.stream()
                .map(i -> {
                    Plot plot = AutocorrelationPlot.plot(
                            "autocorrelation of " + model.variables().get(i).name(),
                            "ρ of " + model.variables().get(i).quantity().symbol(),
                            IntStream.range(0, standings.size())
                                    .mapToObj(k -> curve(
                                            standings.get(k), i, pitch.applyAsDouble(standings.get(k)), lag, pen(k)))
                                    .toList(),
                            lag);
                    return inSteps
                            ? plot
                            : new Plot(
                                    plot.id(),
                                    plot.x()
                                            .titled("lag (evaluations)")
                                            .meaning(
                                                    "The lag in steps, times the evaluations that a step takes on average"),
                                    plot.y(),
                                    plot.marks());
                })
                .toList();
    }

    private static Curve curve(Standing standing, int variable, double pitch, double lag, Pen pen) {
        Curve byDraw = AutocorrelationPlot.curve(
                standing.entrant().name(), Lags.upTo(standing.rho(variable), lag / pitch), 1, pen);
        return new Curve(byDraw.name(), MathArrays.scale(pitch, byDraw.xs()), byDraw.ys(), pen);
    }

    /** In likelihood evaluations, on average over the first replicate. */
    public static double costOfAStep(Standing standing) {
        return standing.replicates() == 0
                ? 1
                : standing.evaluations().value() / Math.max(1, standing.trace().size());
    }

    /** What each sampler does. */
    public static String samplers(List<Standing> standings) {
        return standings.stream()
                .map(Standing::entrant)
                .map(entrant -> switch (entrant.name()) {
                    case "A", "B" ->
                        entrant.name() + " is a Metropolis chain that tries " + entrant.description() + ".";
                    case "C" -> "C is " + entrant.description().replace(", p = ", ", entered with probability ") + ".";
                    case "C_phase" -> "C, carrying the phase, also shifts the signal's phase to match each jump.";
                    case "tempering" -> "Parallel tempering has " + entrant.description() + ".";
                    case "plain" -> "Tuned plain jumps are Metropolis jumps whose settings a search chose.";
                    case "climbing" ->
                        "Climbing is a second stage that climbs to the nearest peak after a rejected jump.";
                    case "learned" -> "The learned mixture proposes from a fit to the modes that a search found.";
                    default -> "";
                })
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static Pen pen(int k) {
        return PENS.get(k % PENS.size());
    }

    /** For the curves that are drawn. */
    public static List<Key> keys(List<Standing> standings, Function<Entrant, String> name) {
        return IntStream.range(0, standings.size())
                .filter(k -> standings.get(k).rho(0).length > 0)
                .mapToObj(k -> Key.line(name.apply(standings.get(k).entrant()), pen(k)))
                .toList();
    }

    public static List<Key> truthKey(Model model, List<Integer> variables) {
        return variables.stream().anyMatch(i -> model.variables().get(i).truth().isPresent())
                ? List.of(Traces.TRUTH_KEY)
                : List.of();
    }

    public static String equalCost(long evaluations) {
        return "Each sampler has " + Numbers.count(evaluations, "likelihood evaluation")
                + ", so one that spends more of them on a step has a shorter trace.";
    }

    /** What the replicates measured, since one run of each says little. */
    public static String outcome(Model model, List<Standing> standings) {
        if (standings.stream().anyMatch(standing -> standing.replicates() == 0)) return "";
        String missing = standings.stream()
                .filter(standing -> standing.rho(model.featured().get(0)).length == 0)
                .map(standing -> standing.entrant().title())
                .collect(Collectors.joining(", "));
        String arrivals = standings.stream()
                .map(standing -> standing.entrant().title() + ", " + arrival(standing))
                .collect(Collectors.joining("; "));
        return (missing.isEmpty()
                        ? ""
                        : "There is no autocorrelation for a run that never reached the main mode: " + missing + ". ")
                + "One run of each sampler is shown, and runs vary widely."
                + (standings.get(0).isTimed()
                        ? " The evaluations needed to reach the main mode, over "
                                + Numbers.count(standings.stream()
                                        .mapToInt(Standing::replicates)
                                        .min()
                                        .orElse(0)) + " or more runs, were: " + arrivals + "."
                        : "");
    }

    private static String arrival(Standing standing) {
        double[] costs = Cost.ARRIVAL.of(standing);
        if (Double.isInfinite(costs[0])) return "never";
        double most = costs[costs.length - 1];
        return Numbers.count(Math.round(costs[0])) + " to "
                + (Double.isInfinite(most) ? "never" : Numbers.count(Math.round(most)));
    }
}
