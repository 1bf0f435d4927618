package org.drexplorer.study.payoff.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.Payoff;

/**
 * A change of one setting that helped in a trial.
 *
 * @param before the trial's outcomes without the change
 * @param after those with it
 */
public record Cure(Change change, Shares before, Shares after) {
    /** The evaluations of each heat, and of the trial. */
    private static final long HEAT = 700_000;

    private static final int MOST_EXCURSIONS = 2000;

    /** A gain must be this many standard errors, and this share of what there was. */
    private static final double CLEAR = 2.5;

    private static final double WORTHWHILE = 0.05;

    /**
     * Tries the {@link Change#candidates} in heats, each of which keeps the best third. The winner may only have been
     * lucky, so it is then tried against the present setting with new random numbers. If it fails there, more stages are
     * tried, which always change mode more often and so must lower the price. The plan must have a 3-Gaussian.
     */
    public static Optional<Cure> find(Origin origin, Tuning tuning, OptionalInt parameter, Progress progress) {
        Plan plan = Plan.only(tuning, parameter);
        Function<Change, Pool> empty = change -> new Pool(origin, changed(origin, plan, change), 1);
        List<Map.Entry<Change, Pool>> running = Change.candidates(origin, plan).stream()
                .map(change -> Map.entry(change, empty.apply(change)))
                .toList();
        for (int heat = 0; running.size() > 1; heat++) {

            int each = Math.min(excursions(origin, tuning, running.size()), 3 * MOST_EXCURSIONS / running.size());
            List<Map.Entry<Change, Pool>> grown = new ArrayList<>();
            for (Map.Entry<Change, Pool> entry : running) {
                progress.reach(Math.min(0.55, 0.18 * (heat + (double) grown.size() / running.size())));
                grown.add(Map.entry(entry.getKey(), entry.getValue().grown(each)));
            }
            running = grown.stream()
                    .sorted(Comparator.comparingDouble(
                            entry -> -entry.getValue().shares().changed().value()))
                    .limit((running.size() + 2) / 3)
                    .toList();
        }
        progress.reach(0.55);
        Shares before = trial(origin, plan);
        progress.reach(0.75);
        Change winner = running.get(0).getKey();
        Cure best = new Cure(winner, before, trial(origin, changed(origin, plan, winner)));
        if (best.changesModeMore()) return Optional.of(best);
        progress.reach(0.9);
        Change longer = new Change(
                Tuning.STAGES,
                "the stages",
                tuning.stages(),
                Math.min(Tuning.MAX_STAGES, Numbers.round(3.0 * tuning.stages(), 2)));
        return Optional.of(new Cure(longer, before, trial(origin, changed(origin, plan, longer))))
                .filter(cure -> cure.changesModeMore() && cure.isCheaper());
    }

    private static Plan changed(Origin origin, Plan plan, Change change) {
        return Plan.only(plan.tuning().with(change.setting(), origin.model()), plan.parameter());
    }

    private static Shares trial(Origin origin, Plan plan) {
        return new Pool(origin, plan, 2)
                .grown(excursions(origin, plan.tuning(), 1))
                .shares();
    }

    private static int excursions(Origin origin, Tuning tuning, int settings) {
        return (int) new Range(4, MOST_EXCURSIONS)
                .clamp((double) Payoff.affordable(origin.model(), HEAT) / settings / tuning.stages());
    }

    private boolean changesModeMore() {
        double gain = after.changed().value() - before.changed().value();
        return gain
                        > CLEAR
                                * Math.hypot(
                                        after.changed().error(),
                                        before.changed().error())
                && gain > WORTHWHILE * before.changed().value();
    }

    private boolean isCheaper() {
        return after.cost() * before.changed().value()
                < before.cost() * after.changed().value();
    }

    /** The failure of which the change removed most. */
    public Outcome avoided() {
        return Collections.max(
                Outcome.FAILURES,
                Comparator.comparingDouble(failure ->
                        before.of(failure).value() - after.of(failure).value()));
    }

    public String text() {
        Outcome avoided = avoided();
        String failure = switch (avoided) {
            case REFUSED -> "are refused";
            case SAME_MODE -> "stay in the same mode";
            default -> "find nothing";
        };
        return change.text() + ", so that fewer " + failure + " ("
                + Shares.inHundred(after.of(avoided).value()) + ", not "
                + Shares.inHundred(before.of(avoided).value()) + "). In a trial, " + Shares.inHundred(after.changed())
                + " then changed mode.";
    }

    /** What to say when {@link #find} has found none for a setting with these outcomes. */
    public static String none(Origin origin, int parameter, Shares shares) {
        double[] aims = origin.aims(parameter);
        boolean oneSided = aims.length > 0
                && IntStream.range(0, origin.modes().count())
                        .allMatch(other -> origin.offsetOf(other, parameter) * aims[0] >= 0);
        return "No single change did clearly better in the trials, though several together might."
                + (oneSided && shares.of(Outcome.NOTHING).value() > 0.4
                        ? " Half the big jumps go the way that has no mode."
                        : "");
    }
}
