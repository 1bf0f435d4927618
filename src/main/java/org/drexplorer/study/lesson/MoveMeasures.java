package org.drexplorer.study.lesson;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.Chain;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.WorkedTable;

/** Measures of which moves a chain accepts. */
final class MoveMeasures {
    private static final int BINS = 15;
    private static final int MOST_POINTS = 3000;
    private static final int MOST_TABLES = 10;

    private MoveMeasures() {}

    private static Stream<Excursion> excursions(Scenario scenario) {
        if (scenario.tuning().probability() == 0) throw new BadInput("this measure needs excursions, and p is 0");
        return Stream.generate(new Chain(scenario, 0)::step)
                .limit(scenario.steps())
                .flatMap(step -> Stream.ofNullable(step.excursion()));
    }

    /** Small steps, in bins of a tenth by the ratio of the densities. */
    static Reading halfLikelyAccepted(Scenario scenario) {
        Chain chain = new Chain(scenario, 0);
        long[] tried = new long[BINS + 1];
        long[] accepted = new long[BINS + 1];
        for (long n = 0; n < scenario.steps(); n++) {
            double level = chain.state().logDensity();
            Step step = chain.step();
            State proposed = step.proposed();
            long bin = proposed == null ? Long.MAX_VALUE : Math.round(10 * Math.exp(proposed.logDensity() - level));
            if (bin > BINS) continue;
            tried[(int) bin]++;
            if (step.accepted()) accepted[(int) bin]++;
        }
        Estimate half = Estimate.share(accepted[5], tried[5]).times(100);
        return new Reading(
                half,
                Plotted.of(
                                Plotted.Kind.DOTS,
                                "density at the new point / at the old",
                                "steps accepted (%)",
                                IntStream.rangeClosed(0, BINS)
                                        .mapToDouble(bin -> bin / 10.0)
                                        .toArray(),
                                IntStream.rangeClosed(0, BINS)
                                        .mapToDouble(bin -> 100.0 * accepted[bin] / tried[bin])
                                        .toArray())
                        .against("Metropolis rule", new double[] {0, 1, BINS / 10.0}, new double[] {0, 100, 100})
                        .noting(List.of(new Plotted.Note("half as likely", 0.5, half.value()))));
    }

    /** The stage at which each excursion was accepted, or 0. */
    private static int[] outcomes(Scenario scenario) {
        return excursions(scenario)
                .mapToInt(made -> made.accepted() ? made.stages() : 0)
                .toArray();
    }

    private static Estimate percent(int[] outcomes, IntPredicate counted) {
        return Estimate.share(Arrays.stream(outcomes).filter(counted).count(), outcomes.length)
                .times(100);
    }

    static Reading excursionsAccepted(Scenario scenario) {
        int[] outcomes = outcomes(scenario);
        int most = scenario.tuning().mostStages();
        double[] stages = Arrays.stream(new Range(0, 1).grid(200))
                .map(power -> Math.rint(Math.pow(most, power)))
                .distinct()
                .toArray();
        return new Reading(
                percent(outcomes, stage -> stage > 0),
                Plotted.of(
                        Plotted.Kind.LOG_LINE,
                        "stage",
                        "accepted by then (%)",
                        stages,
                        Arrays.stream(stages)
                                .map(last -> percent(outcomes, stage -> stage > 0 && stage <= last)
                                        .value())
                                .toArray()));
    }

    static Reading laterStagesAccepted(Scenario scenario) {
        int[] outcomes = outcomes(scenario);
        Estimate later = percent(outcomes, stage -> stage > 1);
        return new Reading(
                later,
                Double.NaN,
                Double.NaN,
                Numbers.count(Arrays.stream(outcomes).filter(stage -> stage > 1).count()) + " of "
                        + Numbers.count(outcomes.length, "excursion"),
                Plotted.bars(
                        "excursions accepted (%)",
                        List.of("at stage 1", "at a later stage"),
                        percent(outcomes, stage -> stage == 1).value(),
                        later.value()));
    }

    /** The largest α of any later stage that is lower than the stage before it. */
    static Reading downhillChance(Scenario scenario) {
        List<double[]> stages = excursions(scenario)
                .flatMap(made -> IntStream.rangeClosed(2, made.stages()).mapToObj(j -> new double[] {
                    made.path().get(j).logDensity() - made.path().get(j - 1).logDensity(), 100 * made.alpha()[j - 1]
                }))
                .filter(stage -> Double.isFinite(stage[0] + stage[1]))
                .toList();
        List<double[]> lower = stages.stream().filter(stage -> stage[0] < 0).toList();
        List<double[]> shown = stages.stream()
                .filter(stage -> Math.abs(stage[0]) < 15)
                .limit(MOST_POINTS)
                .toList();
        return new Reading(
                Estimate.exact(
                        lower.stream().mapToDouble(stage -> stage[1]).max().orElse(Double.NaN)),
                Double.NaN,
                Double.NaN,
                "among " + Numbers.count(lower.size()) + " such tries",
                Plotted.of(
                                Plotted.Kind.DOTS,
                                "← lower      change of log density since the stage before      higher →",
                                "α (%)",
                                shown.stream().mapToDouble(stage -> stage[0]).toArray(),
                                shown.stream().mapToDouble(stage -> stage[1]).toArray())
                        .against("", new double[] {0, 0}, new double[] {0, 100}));
    }

    /** In the first few excursions that used all their stages. */
    static Reading cellsComputed(Scenario scenario) {
        int stages = scenario.tuning().mostStages();
        Estimate computed = Estimate.meanOf(excursions(scenario)
                .filter(made -> made.stages() == stages)
                .limit(MOST_TABLES)
                .mapToDouble(made -> 200.0 * new WorkedTable(made).cells(stages) / (stages * (stages + 1.0)))
                .toArray());
        return new Reading(
                computed,
                Plotted.bars(
                        "cells of the table (%)",
                        List.of("computed", "skipped"), computed.value(), 100 - computed.value()));
    }
}
