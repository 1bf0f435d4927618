package org.drexplorer.study.story.internal;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.Chain;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.Interest;

/** Chooses the excursion whose table is best for learning to read one. */
public final class Teaching {
    /** A table of more stages does not fit on a slide with all its factors. */
    public static final int FEW = 4;

    /** An α outside this is as good as 0 or 1, and shows nothing of how the factors act. */
    private static final Range TELLING = new Range(0.02, 0.98);

    private static final long MOST_EVALUATIONS_SEARCHED = 1_000_000;

    private Teaching() {}

    /** The excursion of chain 1 with the best {@link #score}. */
    public static RecordedExcursion best(Subject subject) {
        return best(subject, Teaching::score);
    }

    /** The same by another score. */
    public static RecordedExcursion best(Subject subject, ToDoubleFunction<RecordedExcursion> merit) {
        Chain chain = new Chain(subject.scenario(), 0);
        RecordedExcursion best = subject.tabled();
        double score = merit.applyAsDouble(best);
        for (long number = 1;
                number <= subject.scenario().steps() && chain.counts().evaluations() < MOST_EVALUATIONS_SEARCHED;
                number++) {
            Progress.checkCancelled();
            Excursion made = chain.step().excursion();
            if (made == null) continue;
            RecordedExcursion recorded = new RecordedExcursion(number, made, chain.tuning());
            if (recorded.tuning().rule().hasTable() && merit.applyAsDouble(recorded) > score) {
                best = recorded;
                score = merit.applyAsDouble(recorded);
            }
        }
        return best;
    }

    /** Higher is better: first a change of mode at a later stage, then few stages, and then factors that are neither 0 nor 1. */
    public static double score(RecordedExcursion recorded) {
        int stages = recorded.excursion().stages();
        if (stages == 1) return 0;
        double interest = 100.0 * (1 + List.of(Interest.values()).indexOf(Interest.of(recorded)));
        return interest
                + (stages > FEW || !recorded.tuning().rule().hasTable()
                        ? 10.0 / stages
                        : 10 + telling(recorded) - stages / 2.0);
    }

    /** How many of the last cell's α values, its own among them, are neither 0 nor 1. */
    public static int telling(RecordedExcursion recorded) {
        WorkedTable table = new WorkedTable(recorded.excursion());
        Products products = Products.of(table, 0, table.stages());
        return (int) Stream.concat(products.forward().tries().stream(), products.backward().tries().stream())
                .filter(each -> TELLING.contains(Math.exp(each.logAlpha())))
                .count();
    }

    /** Why it was chosen, as a clause. */
    public static String reason(RecordedExcursion recorded) {
        boolean few = recorded.excursion().stages() <= FEW;
        return Interest.of(recorded).crosses()
                ? "it changes mode" + (few ? " in few stages" : "")
                : few ? "it has few stages" : "none so far is simpler";
    }

    /** Whether its first jump went a long way and was rejected, and a try near that landing was then accepted. */
    public static boolean isTextbook(RecordedExcursion recorded) {
        List<State> path = recorded.excursion().path();
        return Interest.of(recorded) == Interest.ESCAPE
                && areFar(recorded.tuning(), path.get(0).point(), path.get(1).point())
                && path.stream()
                        .skip(2)
                        .noneMatch(
                                later -> areFar(recorded.tuning(), path.get(1).point(), later.point()));
    }

    /** Whether two points lie in other modes of a tuning's mixture or, without one, more than half a big jump apart. */
    public static boolean areInOtherModes(Tuning tuning, double[] from, double[] to) {
        return tuning.mixture()
                .map(mixture -> mixture.modeOf(from) != mixture.modeOf(to))
                .orElseGet(() -> areFar(tuning, from, to));
    }

    private static boolean areFar(Tuning tuning, double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .anyMatch(i ->
                        tuning.jumps().get(i) instanceof Jump.Triple jump && Math.abs(a[i] - b[i]) > jump.mu() / 2);
    }
}
