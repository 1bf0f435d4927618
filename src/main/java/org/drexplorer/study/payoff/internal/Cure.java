package org.drexplorer.study.payoff.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.drexplorer.common.Numbers;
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
    public static Optional<Cure> find(Origin origin, Tuning tuning, OptionalInt parameter) {
        Plan plan = Plan.only(tuning, parameter);
        Function<Change, Pool> empty = change -> new Pool(origin, changed(origin, plan, change), 1);
        List<Map.Entry<Change, Pool>> running = Change.candidates(origin, plan).stream()
                .map(change -> Map.entry(change, empty.apply(change)))
                .toList();
        while (running.size() > 1) {
            int each = Math.min(excursions(origin, tuning, running.size()), 3 * MOST_EXCURSIONS / running.size());
            running = running.stream()
                    .map(entry -> Map.entry(entry.getKey(), entry.getValue().grown(each)))
                    .sorted(Comparator.comparingDouble(
                            entry -> -entry.getValue().shares().changed().value()))
                    .limit((running.size() + 2) / 3)
                    .toList();
        }
        Shares before = trial(origin, plan);
        Change winner = running.get(0).getKey();
        Cure best = new Cure(winner, before, trial(origin, changed(origin, plan, winner)));
        if (best.changesModeMore()) return Optional.of(best);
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
        return "Too many " + verb(avoided()) + " " + change.text() + ": in a trial, "
                + Shares.inHundred(after.changed()) + " of 100 then changed mode.";
    }

    /** What to say when {@link #find} has looked at a setting with these outcomes. */
    public static String verdict(Optional<Cure> found, Shares shares) {
        return found.map(Cure::text)
                .orElse(commonest(shares) + " No change of one setting did clearly better in the trials.");
    }

    public static String commonest(Shares shares) {
        return "Most failures " + verb(shares.commonestFailure());
    }

    private static String verb(Outcome failure) {
        return switch (failure) {
            case REFUSED -> "find another mode and are refused.";
            case SAME_MODE -> "are accepted in the same mode.";
            default -> "find nothing.";
        };
    }
}
