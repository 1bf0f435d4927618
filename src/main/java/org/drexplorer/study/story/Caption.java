package org.drexplorer.study.story;

import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.method.Sketch;
import org.drexplorer.study.payoff.NamedModes;

/** What is happening, in plain words that are worked out from the sampler's records. */
public final class Caption {
    public static final String LEARNING = "Learning the modes of the target…";

    private Caption() {}

    /** Where the chain is, against the best peak known. */
    public static String whereabouts(NamedModes modes, NamedModes.Place place) {
        if (modes.count() == 1 && place.isMain()) return "The chain is in the only mode found.";
        if (place.isMain()) return "The chain is in mode A, the main one.";
        if (place.depth() > 5)
            return "The chain is stuck in " + place.text() + ", " + Numbers.exponential(place.depth())
                    + " times less likely than mode A.";
        return "The chain is in " + place.text() + ", whose peak is "
                + (Math.abs(place.depth()) < 0.02 ? "as" : Numbers.exponential(-place.depth()) + " times as")
                + " high as mode A's.";
    }

    public static String waiting(Tuning tuning) {
        if (tuning.rule().learns()) return tuning.isReady() ? MixtureCaption.WAITING : LEARNING;
        return tuning.probability() == 0
                ? "It takes only small steps."
                : "It takes small steps, and about "
                        + (tuning.probability() > 0.6
                                ? Numbers.pretty(100 * tuning.probability(), 2) + "% of its steps are excursions."
                                : "one step in " + Numbers.count(Math.round(1 / tuning.probability()))
                                        + " is an excursion.");
    }

    public static String of(RecordedStep step) {
        String tried =
                "Step " + Numbers.count(step.step()) + " tries a point nearby that is " + likelihood(step.gain());
        if (step.gain() >= 0) return tried + ". A step uphill is always accepted.";
        String chance = Double.isInfinite(step.gain()) ? "" : ", so its chance is " + percent(Math.exp(step.gain()));
        return tried + chance + (step.accepted() ? ". Accepted." : ". Rejected: the chain repeats its point.");
    }

    /**
     * What an excursion is trying, or why it ended as it did.
     *
     * @param from the mode of its origin, and {@code to} that of its last point, where the modes are known
     */
    public static String of(Moment moment, Optional<NamedModes.Place> from, Optional<NamedModes.Place> to) {
        String step = "Step " + Numbers.count(moment.recorded().step());
        Optional<Sketch> sketch = moment.sketch().filter(unused -> moment.flight() >= 1 && !moment.hasMoved());
        if (sketch.isPresent())
            return step + ": " + sketch.get().beats().get(moment.beat()).words();
        if (moment.mixture().isPresent() && !moment.hasMoved()) return step + MixtureCaption.of(moment);
        if (moment.isOver()) return step + (moment.hasMoved() ? accepted(moment, from, to) : rejected(moment));
        if (moment.stage() == 1)
            return step + " is an excursion. Its first jump "
                    + (moment.decided() == 0
                            ? "is on its way…"
                            : "lands on a point " + likelihood(moment.gain(1)) + ". Rejected, but it may try again.");
        int chances = moment.chances().length;
        return step + ", stage " + Numbers.count(moment.stage()) + " of at most "
                + Numbers.count(moment.recorded().tuning().mostStages()) + ": it tries again "
                + moment.recorded().tuning().rule().retries(moment.recorded().tuning()) + ". "
                + (chances == 0
                        ? "Every try so far had an acceptance probability of almost zero."
                        : "So far, " + Numbers.count(chances, "stage") + " had an acceptance probability of "
                                + percent(Moment.CHANCE) + " or more.");
    }

    private static String accepted(Moment moment, Optional<NamedModes.Place> from, Optional<NamedModes.Place> to) {
        int stage = moment.stage();
        String verdict = ": "
                + (moment.mixture().isPresent()
                        ? MixtureCaption.found(moment)
                        : "stage " + Numbers.count(stage) + " found a point " + likelihood(moment.gain(stage)))
                + ", and was accepted with "
                + (moment.alpha(stage) == 1 ? "certainty" : "a chance of " + percent(moment.alpha(stage))) + ".";
        if (from.isEmpty() || to.isEmpty()) return verdict;
        NamedModes.Place left = from.get();
        if (left.name().equals(to.get().name())
                && Math.abs(left.depth() - to.get().depth()) < 0.1) return verdict + " It stayed in its mode.";
        return verdict + (left.depth() - to.get().depth() > 5 ? " It escaped from " : " It came from ") + left.text()
                + ".";
    }

    private static String rejected(Moment moment) {
        int nearest = moment.decidingStage();
        if (moment.stage() == 1)
            return ": the jump landed on a point " + likelihood(moment.gain(1)) + ", and was rejected.";
        String verdict = ": " + moment.recorded().outcome() + ". ";
        if (moment.alpha(nearest) >= Moment.CHANCE)
            return verdict + "Stage " + Numbers.count(nearest) + " had the best chance, "
                    + percent(moment.alpha(nearest)) + ", but was rejected too.";
        double best = IntStream.rangeClosed(1, moment.stage())
                .mapToDouble(moment::gain)
                .max()
                .orElseThrow();
        if (best < Math.log(Moment.CHANCE)) return verdict + "The best point was " + likelihood(best) + ".";
        return verdict + "The best point was " + likelihood(best)
                + ", but Eq. 4 rejected it: the reverse path is too unlikely.";
    }

    /** Against the point where the chain was. */
    public static String likelihood(double gain) {
        return Numbers.timesAsLikely(gain);
    }

    public static String percent(double chance) {
        return Numbers.chance(chance);
    }
}
